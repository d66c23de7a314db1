"""A saved calculation's sweeps and alternatives in the API."""

from typing import Any

from django.utils.translation import gettext
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import signed_in
from calculators.engine.record import open_record
from calculators.engine.render.answer import answer
from calculators.engine.render.words import plain, say
from calculators.explore.compare import MAX_VARIANTS
from calculators.saving.studies import Alternative, SweepStudy
from calculators.saving.typed import MAX_SIZE, TOO_LARGE
from core.language import language
from projects.design import studies
from projects.design.links.out_of_date import out_of_date, standing_verdict
from projects.design.models import Calculation
from projects.design.workings import transact
from projects.web.links.api import RealField
from projects.web.rest import InProject


class SweepSerializer(serializers.Serializer[Any]):
    vary = serializers.CharField(help_text="An input, or input.row.column; rows count from 1.")
    plot = serializers.CharField(
        default="", allow_blank=True, help_text="An output, or _checks for every utilisation."
    )
    low = RealField(default=None, allow_null=True, help_text="If null, it follows the input.")
    high = RealField(default=None, allow_null=True)
    title = serializers.CharField(read_only=True)
    drawn = serializers.BooleanField(
        read_only=True, help_text="False while the inputs no longer allow this sweep."
    )

    def to_representation(self, study: SweepStudy) -> dict[str, Any]:
        title = plain(study["title"], language())
        return {**study["settings"], "title": title, "drawn": bool(study["figure"])}


class AlternativeSerializer(serializers.Serializer[Any]):
    inputs = serializers.DictField(help_text="All of them, but linked ones may be left out.")
    verdict = serializers.CharField(read_only=True, help_text="pass, fail, none or broken")
    outputs = serializers.DictField(read_only=True)

    def validate_inputs(self, inputs: dict[str, Any]) -> dict[str, Any]:
        if len(repr(inputs)) > MAX_SIZE:
            raise serializers.ValidationError(say(TOO_LARGE, language()))
        return inputs

    def to_representation(self, alternative: Alternative) -> dict[str, Any]:
        record = alternative["record"]
        found = answer(open_record(dict(record)), language()) if record else {}
        return {
            "inputs": alternative["inputs"],
            "verdict": standing_verdict(found.get("verdict", "broken"), self.context["stale"]),
            "outputs": found.get("outputs", {}),
        }


class StudiesSerializer(serializers.Serializer[Any]):
    # Not `read_only`, which the schema takes for "always there".
    out_of_date = serializers.BooleanField(
        required=False, help_text="Given only if the calculation is. Ignored in a request."
    )
    sweeps = serializers.ListField(
        child=SweepSerializer(), required=False, max_length=studies.MAX_SWEEPS
    )
    alternatives = serializers.ListField(
        child=AlternativeSerializer(), required=False, max_length=MAX_VARIANTS
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not attrs.keys() & {"sweeps", "alternatives"}:
            raise serializers.ValidationError(
                gettext("Give the sweeps, the alternatives, or both.")
            )
        return attrs


class KeptStudies(InProject):
    queryset = Calculation.objects.select_related("assembly")
    serializer_class = StudiesSerializer
    project_lookup, lookup_url_kwarg = "assembly__project", "calculation_id"

    def retrieve(self, request: Request, **ids: int) -> Response:
        """What the note shows with this calculation."""
        return self._shown(self.get_object())

    def partial_update(self, request: Request, **ids: int) -> Response:
        """Each list that is given replaces the one that was kept."""
        saved, user = self.get_object(), signed_in(request)
        sent = StudiesSerializer(data=request.data)
        sent.is_valid(raise_exception=True)

        def change() -> None:
            if "sweeps" in sent.validated_data:
                studies.set_sweeps(saved, user, sent.validated_data["sweeps"])
            if "alternatives" in sent.validated_data:
                variants = [each["inputs"] for each in sent.validated_data["alternatives"]]
                studies.set_alternatives(saved, user, variants)

        transact(change)
        return self._shown(saved)

    def _shown(self, saved: Calculation) -> Response:
        stale = saved.uid in out_of_date(self.project)
        kept = {"sweeps": [], "alternatives": []} | saved.studies
        if stale:
            kept["out_of_date"] = True
        return Response(StudiesSerializer(kept, context={"stale": stale}).data)
