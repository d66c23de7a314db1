from decimal import Decimal
from typing import Any

from rest_framework import serializers

from calculators.engine.render.words import plain
from catalog.stock.checks import MAX_QUANTITY
from core.language import language
from projects.orders.cutting import KERF
from projects.orders.models import Order, OrderEvent, OrderLine, State
from projects.web.bom.api import ItemField


def _quantity(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(12, 3, min_value=Decimal(0), max_value=MAX_QUANTITY, **options)


class OrderLineSerializer(serializers.ModelSerializer[OrderLine]):
    reserved = _quantity(read_only=True)
    served_as = serializers.CharField(read_only=True)

    class Meta:
        model = OrderLine
        exclude = ["order", "reservation"]


class OrderEventSerializer(serializers.ModelSerializer[OrderEvent]):
    user = serializers.EmailField(source="user.email", allow_null=True)
    parts = serializers.SerializerMethodField()

    class Meta:
        model = OrderEvent
        fields = ["at", "step", "user", "comment", "parts"]

    def get_parts(self, event: OrderEvent) -> list[str]:
        return [plain(part, language()) for part in event.parts]


class OrderSerializer(serializers.ModelSerializer[Order]):
    raised_by = serializers.EmailField(source="raised_by.email", allow_null=True)
    lines = OrderLineSerializer(many=True)
    events = OrderEventSerializer(many=True)

    class Meta:
        model = Order
        exclude = ["token"]


class OrderFilterSerializer(serializers.Serializer[Any]):
    state = serializers.ChoiceField(State.choices, required=False)
    project = serializers.IntegerField(required=False)


class NewOrderSerializer(serializers.Serializer[Any]):
    project = serializers.IntegerField()
    quantities = serializers.DictField(
        child=_quantity(),
        required=False,
        help_text="By the `key` of the project's needs. By default, all that is left to order.",
    )
    note = serializers.CharField(max_length=1000, required=False, allow_blank=True)
    needed_by = serializers.DateField(required=False, allow_null=True)
    extra = serializers.BooleanField(default=False, help_text="Allow more than is left to order.")
    token = serializers.UUIDField(required=False, help_text="Sent twice, it raises one order.")


class OrderStepSerializer(serializers.Serializer[Any]):
    comment = serializers.CharField(max_length=1000, default="", allow_blank=True)
    revision = serializers.IntegerField(
        default=None, help_text="Send it, to get 409 if the order has changed since."
    )


class OrderAcceptSerializer(OrderStepSerializer):
    partial = serializers.BooleanField(default=False, help_text="Reserve what there is.")  # type: ignore[assignment]


class OrderSubstituteSerializer(OrderStepSerializer):
    line_id = serializers.IntegerField()
    item = ItemField()


class _CountedSerializer(OrderStepSerializer):
    def validate_quantities(self, quantities: dict[str, Decimal]) -> dict[int, Decimal]:
        whole = serializers.IntegerField()
        return {whole.run_validation(pk): quantity for pk, quantity in quantities.items()}


class OrderHandOverSerializer(_CountedSerializer):
    quantities = serializers.DictField(
        child=_quantity(), required=False, help_text="By line id. By default, all that is owed."
    )
    kerf = serializers.DecimalField(3, 1, min_value=Decimal(0), max_value=50, default=KERF)


class OrderReturnSerializer(_CountedSerializer):
    quantities = serializers.DictField(child=_quantity(), help_text="By line id.")
    restock = serializers.BooleanField(default=True)


class CutBookingSerializer(serializers.Serializer[Any]):
    fingerprint = serializers.CharField(help_text="That of the plan read with the same query.")
