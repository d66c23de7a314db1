from dataclasses import asdict
from typing import Any

from django.utils.translation import gettext
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import parsers, serializers, views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import signed_in
from catalog.items.recognition import recogniser
from catalog.spreadsheets.read import MAX_COLUMNS
from core.files import UnreadableFile, read_upload
from projects.bom.imports.applying import apply
from projects.bom.imports.columns import LABELS
from projects.bom.imports.plan import Plan
from projects.bom.imports.reading import Entry, Reading, read_bill
from projects.design import editing
from projects.web.access import project_to_change
from projects.web.rest import AssemblyField

_FIELDS = (
    "unit", "part_number", "stock", "cut_length", "cut_width", "material", "process", "supplier",
    "drawn_by", "unit_mass", "unit_price",
)  # fmt: skip


class BomFileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(max_length=255)
    columns = serializers.JSONField(
        binary=True,
        required=False,
        help_text='Overrides the columns found, counted from 0: {"quantity": 3, "material": null}.',
    )
    headless = serializers.BooleanField(default=False, help_text="The file has no heading.")

    def validate_columns(self, columns: Any) -> Any:
        if not isinstance(columns, dict) or not columns.keys() <= LABELS.keys():
            message = gettext("Give a position for any of these names: %(names)s.")
            raise serializers.ValidationError(message % {"names": ", ".join(LABELS)})
        position = serializers.IntegerField(min_value=0, max_value=MAX_COLUMNS, allow_null=True)
        return {name: position.run_validation(x) for name, x in columns.items()}

    def reading(self) -> Reading:
        self.is_valid(raise_exception=True)
        data = self.validated_data
        try:
            return read_bill(read_upload(data["file"]), data.get("columns"), data["headless"])
        except UnreadableFile as error:
            raise serializers.ValidationError({"file": str(error)}) from None


class BomImportSerializer(BomFileSerializer):
    into = AssemblyField(required=False, help_text="By default, where this list went last time.")
    matches = serializers.JSONField(
        binary=True, required=False, help_text='The proposals to confirm: {"row": item id}.'
    )
    remove_missing = serializers.BooleanField(default=False)
    dry_run = serializers.BooleanField(default=False, help_text="Only say what would change.")

    def validate_matches(self, matches: Any) -> dict[int, int]:
        whole = serializers.IntegerField()
        given = serializers.DictField(child=serializers.IntegerField()).run_validation(matches)
        return {whole.run_validation(row): pk for row, pk in given.items()}


class Preview(views.APIView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(request=BomFileSerializer, responses=OpenApiTypes.OBJECT)
    def post(self, request: Request) -> Response:
        """How a file reads, as `lines` and `problems`. Nothing is stored."""
        reading, catalog = BomFileSerializer(data=request.data).reading(), recogniser()
        lines = [
            _line(entry) | {"matches": [e.pk for e in entry.line.recognised_in(catalog).same]}
            for entry in reading.entries
            if entry.is_readable
        ]
        return Response(
            {
                "lines": lines,
                "problems": [asdict(problem) for problem in reading.problems],
                "remarks": [asdict(remark) for remark in reading.remarks],
                "headings": reading.table.heading.cells,
                "columns": reading.table.columns,
                "code_page": reading.table.code_page or None,
            }
        )


class Import(views.APIView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(request=BomImportSerializer, responses=OpenApiTypes.OBJECT)
    def post(self, request: Request, project_id: int) -> Response:
        """Import a file, all or nothing, and say what changed."""
        project = project_to_change(request, project_id)
        asked = BomImportSerializer(data=request.data, context={"view": self})
        reading, data = asked.reading(), asked.validated_data
        with editing.locked(project):
            plan = Plan(project, reading, data["file"].name, data.get("into"))
            plan.confirm(data.get("matches", {}))
            plan.require_room(data["remove_missing"])
            answer = _answer(plan)
            if not data["dry_run"]:
                if plan.problems:
                    errors = {"file": [str(problem) for problem in plan.problems[:200]]}
                    return Response({"errors": errors}, status=400)
                apply(plan, signed_in(request), data["remove_missing"])
        return Response(answer)


def _line(entry: Entry) -> dict[str, Any]:
    line = entry.line
    return {
        "row": entry.row.number,
        "item": line.number,
        "parent": entry.parent.line.number if entry.parent else None,
        "name": line.designation,
        "quantity": line.quantity if line.quantity % 1 else int(line.quantity),
        "is_assembly": entry.has_children,
    } | {name: getattr(line, name) for name in _FIELDS}


def _answer(plan: Plan) -> dict[str, Any]:
    return {
        "counts": plan.counts,
        "lines": [
            _line(step.entry)
            | {"status": step.status, "changed": [row["field"] for row in step.differences]}
            for step in plan.steps
        ],
        "missing": [line.pk for line in plan.missing],
        "matches": [
            {"row": match.row, "items": [{"id": i.pk, "designation": str(i)} for i in match.items]}
            for match in plan.matches
        ],
        "problems": [asdict(problem) for problem in plan.problems],
    }
