from collections.abc import Callable
from typing import Any

from django.db.models import Prefetch, QuerySet
from django.http import HttpResponse
from django.utils.translation import gettext
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import views, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import signed_in
from core.files import download
from core.rest import AnyAccept
from projects.bom.bill import Bill
from projects.orders.models import Order, OrderEvent, OrderLine, Step
from projects.orders.papers import order_form_pdf
from projects.orders.raising import offers, raise_order
from projects.orders.rules import Outdated, require_role
from projects.orders.workflow import Handling
from projects.web.access import order_to_read, project_to_change, project_to_read
from projects.web.orders import serializers

_LINE_FIELDS = (
    "designation", "part_number", "material", "length", "width", "unit", "used_for",
    "outside_stock_list",
)  # fmt: skip


def _step(name: str, step: Step, serializer: Any = serializers.OrderStepSerializer) -> Any:
    """POST /orders/{id}/name/ runs the `Handling` method of that name."""

    def view(self: "Orders", request: Request, order_id: int) -> Response:
        order, user = order_to_read(request, order_id), signed_in(request)
        require_role(user, order, step)
        asked = serializer(data=request.data)
        asked.is_valid(raise_exception=True)
        data = dict(asked.validated_data)
        taken = Handling(order, user, data.pop("comment"), data.pop("revision"))
        try:
            getattr(taken, name)(**data)
        except Outdated:
            detail = gettext("This step cannot be taken as the order now stands.")
            return Response({"detail": detail, "current": self.shown(order)}, status=409)
        return Response(self.shown(order))

    view.__name__, view.__doc__ = name, getattr(Handling, name).__doc__
    routed: Callable[..., Any] = action(["post"], True, name.replace("_", "-"))(view)
    return extend_schema(request=serializer, responses=serializers.OrderSerializer)(routed)


class Orders(viewsets.ReadOnlyModelViewSet):  # type: ignore[type-arg]
    queryset = Order.objects.none()
    serializer_class = serializers.OrderSerializer
    lookup_url_kwarg, lookup_value_converter = "order_id", "int"

    approve = _step("approve", Step.APPROVED)
    accept = _step("accept", Step.ACCEPTED, serializers.OrderAcceptSerializer)
    reserve = _step("reserve", Step.RESERVED)
    substitute = _step("substitute", Step.SUBSTITUTED, serializers.OrderSubstituteSerializer)
    ready = _step("ready", Step.READY)
    hand_over = _step("hand_over", Step.HANDED_OVER, serializers.OrderHandOverSerializer)
    take_back = _step("take_back", Step.RETURNED, serializers.OrderReturnSerializer)
    refuse = _step("refuse", Step.REFUSED)
    cancel = _step("cancel", Step.CANCELLED)

    def get_queryset(self) -> QuerySet[Order]:
        if getattr(self, "swagger_fake_view", False):
            return Order.objects.none()
        orders = Order.objects.visible_to(signed_in(self.request)).select_related("raised_by")
        return orders.prefetch_related(
            Prefetch("lines", OrderLine.objects.select_related("item", "reservation")),
            Prefetch("events", OrderEvent.objects.select_related("user")),
        )

    @extend_schema(parameters=[serializers.OrderFilterSerializer])
    def list(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        asked = serializers.OrderFilterSerializer(data=request.query_params)
        asked.is_valid(raise_exception=True)
        page = self.paginate_queryset(self.get_queryset().filter(**asked.validated_data))
        return self.get_paginated_response(self.get_serializer(page, many=True).data)

    @extend_schema(request=serializers.NewOrderSerializer, responses={201: serializer_class})
    def create(self, request: Request) -> Response:
        """Raise an order from a project's bill of materials."""
        asked = serializers.NewOrderSerializer(data=request.data)
        asked.is_valid(raise_exception=True)
        data = dict(asked.validated_data)
        project = project_to_change(request, data.pop("project"))
        return Response(self.shown(raise_order(project, signed_in(request), **data)), status=201)

    def shown(self, order: Order) -> Any:
        return self.get_serializer(self.get_queryset().get(pk=order.pk)).data


class OrderForm(views.APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, order_id: int) -> HttpResponse:
        return download(order_form_pdf(order_to_read(request, order_id)), f"order-{order_id}.pdf")


class Needs(views.APIView):
    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, project_id: int) -> Response:
        """What the bill of materials needs from the workshop, and what is left to order."""
        rows = []
        for offer in offers(Bill(project_to_read(request, project_id))):
            line = offer.line()
            figures = {"needed": offer.need.quantity, "ordered": offer.ordered, "left": offer.left}
            words = {name: getattr(line, name) for name in _LINE_FIELDS}
            rows.append({"key": offer.key, "item": line.item_id, **words, **figures})
        return Response({"count": len(rows), "results": rows})
