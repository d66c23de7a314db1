from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext
from rest_framework import serializers

from calculators.engine import Calculator, Refusal
from calculators.engine.render.words import say
from calculators.engine.typed_numbers import read_number
from calculators.engine.units import UNITS
from core.language import language
from projects.design.links.link import Link, Target, misplaced
from projects.design.links.models import Parameter
from projects.web.rest import TrackedSerializer, TrackedViewSet


class RealField(serializers.FloatField):
    """Never a NaN or an infinity."""

    def to_internal_value(self, data: Any) -> float:
        try:
            return read_number(data, UNITS[""], language())
        except Refusal as refusal:
            raise serializers.ValidationError(say(refusal.cause, language())) from None


class ParameterSerializer(TrackedSerializer):
    value = RealField()
    unit = serializers.ChoiceField(list(UNITS), required=False, allow_blank=True)

    class Meta:
        model = Parameter
        fields = ["id", "uid", *Parameter.EDITED, "revision"]


class Parameters(TrackedViewSet):
    queryset = Parameter.objects.all()
    serializer_class = ParameterSerializer
    lookup_url_kwarg = "parameter_id"


class LinkSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        return {
            "target": serializers.CharField(
                help_text="An input, or input.row.column; rows count from 1."
            ),
            "source": serializers.UUIDField(
                help_text="The uid of a parameter or of a calculation."
            ),
            "output": serializers.CharField(required=False, allow_blank=True),
            "factor": RealField(required=False),
        }

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        # A PATCH makes every nested field optional.
        if not {"target", "source"} <= attrs.keys():
            raise serializers.ValidationError(gettext("A link needs its target and its source."))
        return attrs


def checked_links(
    calculator: Calculator[Any], inputs: Mapping[str, Any], sent: list[dict[str, Any]]
) -> list[Link]:
    links = [
        Link(Target.parse(s["target"]), str(s["source"]), s.get("output", ""), s.get("factor", 1.0))
        for s in sent
    ]
    if wrong := misplaced(calculator, inputs, links):
        cause = gettext("“%(name)s” is not a numeric input of this case, or is linked twice.")
        name = sent[links.index(wrong)]["target"]
        raise serializers.ValidationError({"links": [cause % {"name": name}]})
    return links
