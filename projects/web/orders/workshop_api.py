"""The workshop's resources across orders. `?order=` may be repeated."""

from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.utils.translation import gettext
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import permissions, views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import is_workshop_staff, signed_in
from catalog.stock.sizes import Size
from core.rest import AnyAccept
from projects.orders import cutting, papers, purchasing
from projects.orders.rules import Outdated
from projects.web.orders.forms import ChoiceForm
from projects.web.orders.serializers import CutBookingSerializer
from projects.web.orders.workshop_views import paper, planned, purchasing_file

_CHOICE = [
    OpenApiParameter("order", int, many=True, description="By default, all in preparation."),
    OpenApiParameter("kerf", float, description="The saw cut, in mm."),
    OpenApiParameter("shortest", float, description="The smallest offcut to keep, in mm."),
]
_FILE = {(200, "*/*"): OpenApiTypes.BINARY}


class _IsStaff(permissions.BasePermission):
    def has_permission(self, request: Request, view: Any) -> bool:
        return is_workshop_staff(request.user)


class _ForStaff(views.APIView):
    permission_classes = [_IsStaff]
    content_negotiation_class = AnyAccept

    def choice(self) -> ChoiceForm:
        form = ChoiceForm(self.request.query_params)
        if not form.is_valid():
            raise ValidationError(form.errors.as_data())
        return form


class PickList(_ForStaff):
    @extend_schema(parameters=_CHOICE[:1], responses=OpenApiTypes.OBJECT)
    def get(self, request: Request) -> Response:
        rows = [
            {
                "location": line.item.location if line.item else "",
                "item": line.item_id,
                "designation": line.served_as,
                **_pieces(line.size, line.to_take),
                "order": line.order_id,
            }
            for line in papers.to_pick(self.choice().order_ids)
        ]
        return Response({"count": len(rows), "results": rows})


class CutPlan(_ForStaff):
    @extend_schema(parameters=_CHOICE, responses=OpenApiTypes.OBJECT)
    def get(self, request: Request) -> Response:
        plans = planned(self.choice())
        return Response({"fingerprint": cutting.fingerprint(plans), "items": map(_plan, plans)})

    @extend_schema(parameters=_CHOICE, request=CutBookingSerializer, responses={204: None})
    def post(self, request: Request) -> Response:
        """Book the cuts: the stock goes out, and the new offcuts come back."""
        form, asked = self.choice(), CutBookingSerializer(data=request.data)
        asked.is_valid(raise_exception=True)
        data, seen = form.cleaned_data, asked.validated_data["fingerprint"]
        try:
            cutting.book_plan(
                form.order_ids, signed_in(request), data["kerf"], data["shortest"], seen
            )
        except Outdated:
            detail = gettext("That plan was already booked, or the stock has changed since.")
            return Response({"detail": detail}, status=409)
        return Response(status=204)


class Paper(_ForStaff):
    @extend_schema(parameters=_CHOICE, responses=_FILE)
    def get(self, request: Request, name: str) -> HttpResponse:
        return paper(self.choice(), name)


class Purchasing(_ForStaff):
    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request) -> Response:
        """Demand against stock. `to_buy` is null where only a count can tell."""
        names = ("designation", "supplier", "unit", "demand", "on_hand", "cost", "orders")
        rows = [
            {name: getattr(each, name) for name in names}
            | {
                "item": each.item.pk if each.item else None,
                "to_buy": None
                if each.to_buy is None
                else [_pieces(*x) for x in each.to_buy.items()],
            }
            for each in purchasing.purchases()
        ]
        return Response({"count": len(rows), "results": rows})


class PurchasingFile(_ForStaff):
    @extend_schema(responses=_FILE)
    def get(self, request: Request, extension: str) -> HttpResponse:
        return purchasing_file(extension)


def _pieces(size: Size, quantity: object) -> dict[str, object]:
    return {**size._asdict(), "quantity": quantity}


def _plan(plan: cutting.ItemPlan) -> dict[str, Any]:
    return {
        "item": plan.holding.item.pk,
        "possible": plan.is_possible,
        "lacking": plan.lacking,
        "too_large": [_pieces(*each) for each in plan.layout.too_large.items()],
        "cuts": [
            {
                "source": _pieces(cut.source, count),
                "pieces": [box.size._asdict() for box in cut.pieces],
                "offcuts": [size._asdict() for size in plan.kept(cut)],
            }
            for cut, count in plan.layout.cuts.items()
        ],
    }
