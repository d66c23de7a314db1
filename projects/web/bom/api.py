from decimal import Decimal
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, views
from rest_framework.request import Request
from rest_framework.response import Response

from catalog.models import Item
from projects.bom.bill import Bill, Part, Row, Sum, next_number
from projects.bom.from_catalog import line_from_catalog, take_from_catalog
from projects.bom.models import Kind, Line
from projects.bom.supply import Supply
from projects.design.models import Calculation
from projects.orders.standing import supplies_of
from projects.web.access import project_to_read
from projects.web.rest import AssemblyField, TrackedSerializer, TrackedViewSet


class CalculationField(AssemblyField):
    def get_queryset(self) -> QuerySet[Any]:
        return Calculation.objects.filter(assembly__in=super().get_queryset())


class ItemField(AssemblyField):
    def get_queryset(self) -> QuerySet[Any]:
        return Item.objects.all()


class LineSerializer(TrackedSerializer):
    assembly = AssemblyField()
    item = ItemField(required=False, allow_null=True)
    calculation = CalculationField(required=False, allow_null=True)
    kind = serializers.ChoiceField(Kind.choices, read_only=True)

    class Meta:
        model = Line
        fields = ["id", "uid", "kind", *Line.EDITED, "revision"]
        read_only_fields = ["picker"]
        extra_kwargs = {"number": {"required": False}, "designation": {"required": False}}

    def validate(self, data: dict[str, Any]) -> dict[str, Any]:
        if not (self.instance or data.get("item") or data.get("designation")):
            raise serializers.ValidationError({"designation": self.error_messages["required"]})
        return data

    def applied(self, **given: Any) -> Line:
        """A catalog item fills what the request leaves out, as it does on the page."""
        item = self.validated_data.get("item")
        if self.instance is None:
            self.instance = line_from_catalog(item) if item else Line()
            self.instance.number = next_number(self.context["view"].project)
        elif item and item != self.instance.item:
            take_from_catalog(self.instance, item)
        elif self.instance.item and self.validated_data.get("item", True) is None:
            self.instance.stock = ""
        line: Line = super().applied(**given)
        line.follow_links()
        return line


class Lines(TrackedViewSet):
    queryset = Line.objects.select_related("item")
    serializer_class = LineSerializer
    project_lookup, lookup_url_kwarg = "assembly__project", "line_id"


class WholeBill(views.APIView):
    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, project_id: int) -> Response:
        """`assemblies` with their lines, the flattened `parts`, and `totals`. Unknown is null."""
        bill = Bill(project_to_read(request, project_id))
        stock = supplies_of(bill)
        assemblies = [
            {
                "id": branch.assembly.pk,
                "parent": branch.assembly.parent_id,
                "name": branch.assembly.name,
                "quantity": branch.assembly.quantity,
                "total_quantity": branch.count,
                "lines": [
                    {"id": row.line.pk, "number": row.line.number, "quantity": row.line.quantity}
                    | _summed(row, stock)
                    for row in rows
                ],
            }
            for branch, rows in bill.sections
        ]
        parts = [
            {"lines": [row.line.pk for row in part.rows]} | _summed(part, stock)
            for part in bill.parts
        ]
        totals = {"quantities": bill.quantities, "mass": _sum(bill.mass), "cost": _sum(bill.cost)}
        return Response({"assemblies": assemblies, "parts": parts, "totals": totals})


def _summed(row: Row | Part, stock: dict[int, Supply]) -> dict[str, Any]:
    line = row.line
    supply = stock.get(line.item_id or 0)
    names = ("kind", "designation", "stock", "cut_length", "cut_width", "material", "unit")
    return {name: getattr(line, name) for name in names} | {
        "item": line.item_id,
        "total_quantity": row.total,
        "mass": row.mass,
        "cost": row.cost,
        "availability": supply.state if supply else None,
    }


def _sum(total: Sum) -> dict[str, Decimal | int | None]:
    return {"value": total.exact, "known": total.known, "unknown_lines": total.unknown}
