from functools import cached_property
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import signed_in
from calculators import registry
from calculators.engine import InputError
from calculators.engine.errors import NO_FIELD, Problem
from calculators.engine.render.answer import answer
from calculators.engine.render.words import plain
from calculators.saving.typed import MAX_SIZE, TOO_LARGE, Typed
from calculators.shelves import current_shelf
from calculators.web.attempt import Attempt
from core.language import language
from projects.design import editing
from projects.design.links.link import Link
from projects.design.links.out_of_date import out_of_date, standing_verdict
from projects.design.links.surviving import surviving
from projects.design.models import Assembly, Calculation, Project
from projects.design.updating import bring_up_to_date
from projects.design.workings import transact
from projects.teams.models import own_team
from projects.web.access import project_to_change
from projects.web.history.api import ChangeSerializer
from projects.web.links.api import LinkSerializer, checked_links
from projects.web.rest import AssemblyField, Conflicts, TrackedSerializer, TrackedViewSet


class ProjectSerializer(TrackedSerializer):
    team_name = serializers.CharField(source="team.name", read_only=True)

    class Meta:
        model = Project
        fields = [
            "id",
            "name",
            "description",
            "team",
            "team_name",
            "archived",
            "template_for",
            "created_at",
            "revision",
        ]
        read_only_fields = ["archived", "template_for"]
        extra_kwargs = {"team": {"required": False}}

    def validate_team(self, team: Any) -> Any:
        own = signed_in(self.context["request"]).teams.filter(pk=team.pk).exists()
        if not own or (self.instance and team != self.instance.team):
            raise serializers.ValidationError(gettext("A project stays with one of your teams."))
        return team


class Projects(
    Conflicts,
    mixins.CreateModelMixin,
    mixins.UpdateModelMixin,
    viewsets.ReadOnlyModelViewSet[Project],
):
    queryset = Project.objects.none()  # tells the schema the model
    serializer_class = ProjectSerializer
    lookup_url_kwarg, lookup_value_converter = "project_id", "int"
    http_method_names = ["get", "post", "patch", "head", "options"]

    def get_queryset(self) -> QuerySet[Project]:
        visible = Project.objects.visible_to(signed_in(self.request))
        return visible.select_related("team").prefetch_related("template_for")

    def get_object(self) -> Any:
        if self.request.method == "PATCH":
            return project_to_change(self.request, self.kwargs["project_id"])
        return super().get_object()

    @transaction.atomic
    def perform_create(self, serializer: Any) -> None:
        user = signed_in(self.request)
        editing.commit(serializer.applied(team=own_team(user)), user)

    def perform_update(self, serializer: Any) -> None:
        based_on = serializer.validated_data.get("revision")
        editing.commit(serializer.applied(), signed_in(self.request), based_on)

    @extend_schema(request=None, responses={200: ChangeSerializer, 204: None})
    @action(detail=True, methods=["post"], url_path="update", url_name="update")
    def bring_up_to_date(self, request: Request, project_id: int) -> Response:
        """Work the out-of-date calculations out again, and say what moved. 204 if none was."""
        change = bring_up_to_date(project_to_change(request, project_id), signed_in(request))
        return Response(ChangeSerializer(change).data) if change else Response(status=204)


class AssemblySerializer(TrackedSerializer):
    parent = AssemblyField(required=False, allow_null=True)  # type: ignore[assignment]

    class Meta:
        model = Assembly
        fields = ["id", "uid", *Assembly.EDITED, "revision"]


class Assemblies(TrackedViewSet):
    queryset = Assembly.objects.all()
    serializer_class = AssemblySerializer
    lookup_url_kwarg = "assembly_id"


class CalculationSerializer(TrackedSerializer):
    assembly = AssemblyField()
    inputs = serializers.DictField(help_text="All of them: they replace the saved ones.")
    links = serializers.ListField(child=LinkSerializer(), required=False, max_length=1000)
    inputs_revision = serializers.IntegerField(
        required=False, help_text="As revision, for inputs and links."
    )
    verdict = serializers.SerializerMethodField(
        help_text="pass, fail, none or broken. Never pass while it is out of date."
    )
    out_of_date = serializers.SerializerMethodField(
        help_text="Its calculator has changed, or that of a calculation that it follows."
    )
    outputs = serializers.SerializerMethodField()
    problems = serializers.SerializerMethodField()

    class Meta:
        model = Calculation
        fields = [
            "id", "uid", "calculator", *Calculation.EDITED, "inputs", "links", "verdict", "outputs",
            "problems", "out_of_date", "calculator_revision", "revision", "inputs_revision",
            "updated_at",
        ]  # fmt: skip
        read_only_fields = ["calculator_revision", "updated_at"]

    def get_verdict(self, calculation: Calculation) -> str:
        return standing_verdict(calculation.verdict, self.get_out_of_date(calculation))

    def get_out_of_date(self, calculation: Calculation) -> bool:
        return calculation.uid in self._out_of_date

    @cached_property
    def _out_of_date(self) -> set[UUID]:
        return out_of_date(self.context["view"].project)

    def get_outputs(self, calculation: Calculation) -> dict[str, Any]:
        record = calculation.record
        return answer(record, language())["outputs"] if record else {}

    def get_problems(self, calculation: Calculation) -> list[str]:
        return [plain(problem, language()) for problem in calculation.problems]

    def validate_calculator(self, slug: str) -> str:
        if slug not in registry.calculators() or (
            self.instance and slug != self.instance.calculator
        ):
            raise serializers.ValidationError(gettext("This is not a calculator that it can be."))
        return slug


class Calculations(TrackedViewSet):
    queryset = Calculation.objects.select_related("assembly")
    serializer_class = CalculationSerializer
    project_lookup, lookup_url_kwarg = "assembly__project", "calculation_id"

    def perform_create(self, serializer: Any) -> None:
        self.perform_update(serializer)

    def perform_update(self, serializer: Any) -> None:
        data, user = serializer.validated_data, signed_in(self.request)
        inputs, links, based_on = (
            data.pop(n, None) for n in ("inputs", "links", "inputs_revision")
        )
        calculation = serializer.applied()
        given = inputs is not None or links is not None
        numbers = _inputs_and_links(calculation, inputs, links) if given else None

        def change() -> None:
            if calculation.pk:
                editing.commit(calculation, user, data.get("revision"))
            if numbers:
                editing.save_inputs(calculation, user, *numbers, based_on)

        transact(change)
        calculation.refresh_from_db()


def _inputs_and_links(
    calculation: Calculation, inputs: dict[str, Any] | None, links: list[Any] | None
) -> tuple[dict[str, Any], list[Link]]:
    calculator = registry.get(calculation.calculator)
    portable = calculation.inputs
    if inputs is not None:
        if len(repr(inputs)) > MAX_SIZE:
            raise InputError(Problem(NO_FIELD, TOO_LARGE))
        attempt = Attempt(calculator, inputs)
        # A linked input need not be given; what else is wrong shows when it is calculated.
        linked = {link["target"].split(".")[0] for link in links or []}
        if refused := [problem for problem in attempt.problems if problem.field not in linked]:
            raise InputError(*refused)
        portable = attempt.portable
    if links is not None:
        return portable, checked_links(calculator, portable, links)
    saved = Typed(calculator, calculation.inputs or {}, language(), current_shelf()).portable
    return portable, surviving(calculator, Link.all_in(calculation.links), saved, portable)[0]
