from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import mixins, permissions, serializers, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import is_workshop_staff, signed_in
from catalog import numbers
from catalog.edition import new_edition
from catalog.families import FAMILIES, MATERIAL, Unit
from catalog.items import rules
from catalog.items.words import terms_of
from catalog.models import Item, Movement
from catalog.properties import PROPERTIES
from catalog.stock import ledger
from catalog.stock.availability import Availability
from catalog.stock.checks import StockError
from catalog.stock.sizes import ZERO, Size
from core.rest import Errors


class Staff(permissions.BasePermission):
    def has_permission(self, request: Request, view: Any) -> bool:
        return is_workshop_staff(request.user)


class StaffOrReadOnly(Staff):
    def has_permission(self, request: Request, view: Any) -> bool:
        return request.method in permissions.SAFE_METHODS or super().has_permission(request, view)


class Number(serializers.DecimalField):
    """A JSON number, or text as people type it."""

    def __init__(self, unit: str = "", places: int | None = None, **kwargs: Any) -> None:
        super().__init__(None, None, coerce_to_string=False, **kwargs)
        self.unit, self.places = unit, places

    def to_internal_value(self, data: Any) -> Decimal:
        number = numbers.read(data, self.unit)
        if self.places is not None:
            numbers.require_places(number, self.places)
        return number


class StockSerializer(serializers.Serializer[Availability]):
    """In the item's unit. `on_hand` and `available` are null until it is counted."""

    counted = serializers.BooleanField()
    on_hand = Number(allow_null=True)
    reserved = Number()
    available = Number(allow_null=True)

    def get_attribute(self, instance: Any) -> Availability:
        return Availability.of(instance)


_AMOUNT: dict[str, Any] = {
    "required": False, "allow_null": True, "min_value": 0, "max_value": 99_999_999
}  # fmt: skip


class CodeField(serializers.SlugRelatedField):  # type: ignore[type-arg]
    def to_internal_value(self, data: Any) -> Any:
        return super().to_internal_value(serializers.CharField().run_validation(data))


class ItemSerializer(serializers.ModelSerializer[Item]):
    family = serializers.ChoiceField(list(FAMILIES))
    material = CodeField(
        "code", queryset=Item.objects.filter(family=MATERIAL), required=False, allow_null=True
    )
    properties = serializers.DictField(required=False)
    minimum = Number(places=3, **_AMOUNT)
    price = Number(places=4, **_AMOUNT)
    unit = serializers.ChoiceField(Unit.values, read_only=True)
    unit_mass = Number(read_only=True, allow_null=True)
    stock = StockSerializer(read_only=True)

    class Meta:
        model = Item
        fields = [
            "id", "code", "family", "designation", "material", "supplier", "stocked", "tolerance",
            "properties", "unit", "unit_mass", "price", "location", "minimum", "stock", "source",
            "note", "archived",
        ]  # fmt: skip

    def validate_code(self, code: str) -> str:
        if self.instance is None:
            rules.require_free_code(code)
        elif code != self.instance.code:
            raise ValidationError(
                gettext("A code never changes: saved calculations name the item by it.")
            )
        return code

    def validate_properties(self, typed: dict[str, Any]) -> dict[str, Any]:
        """They replace all of the item's; a null is left out."""
        values, errors = {}, []
        for name, value in typed.items():
            try:
                if name not in PROPERTIES:
                    raise ValidationError(gettext("There is no such property."))
                if value not in (None, ""):
                    values[name] = rules.read_property(name, value)
            except ValidationError as error:
                errors.append(f"{name!a}: {error.messages[0]}")
        if errors:
            raise serializers.ValidationError(errors)
        return values

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        stored = self.instance or Item()
        names = ("code", "family", "material", "properties")
        edited = Item(**{name: attrs.get(name, getattr(stored, name)) for name in names})
        errors: dict[str, list[str]] = {}
        for name, problem in rules.problems_of(edited, stored.family).items():
            if name in PROPERTIES:
                errors.setdefault("properties", []).append(f"{name!a}: {problem}")
            else:
                errors[name] = [problem]
        if errors:
            raise serializers.ValidationError(errors)
        return attrs


@extend_schema_view(
    list=extend_schema(
        parameters=[
            OpenApiParameter("search", str),
            OpenApiParameter("family", str, enum=list(FAMILIES)),
            OpenApiParameter("archived", bool, description="The archived items instead."),
        ]
    )
)
class Items(mixins.CreateModelMixin, mixins.UpdateModelMixin, viewsets.ReadOnlyModelViewSet[Item]):
    """An item is archived, never deleted: a saved calculation may name it."""

    serializer_class = ItemSerializer
    permission_classes = (StaffOrReadOnly,)

    def get_queryset(self) -> QuerySet[Item]:
        items, asked = Item.objects.select_related("material", "stock"), self.request.query_params
        if self.action != "list":
            return items
        if family := asked.get("family"):
            if family not in FAMILIES:
                raise serializers.ValidationError({"family": [gettext("There is no such family.")]})
            items = items.filter(family=family)
        items = items.filter(archived=asked.get("archived", "").lower() in ("true", "1"))
        return items.matching(terms_of(asked.get("search", "")))

    def create(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        with new_edition():
            return super().create(request, *args, **kwargs)

    def update(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        with new_edition():
            return super().update(request, *args, **kwargs)


class MovementSerializer(serializers.ModelSerializer[Movement]):
    """`quantity` is the signed change in pieces of that size, `balance` their count after it."""

    quantity = Number()
    length = Number()
    width = Number()
    balance = Number()
    user = serializers.EmailField(source="user.email", allow_null=True)

    class Meta:
        model = Movement
        fields = [
            "id", "item", "kind", "quantity", "length", "width", "balance", "reason", "user",
            "created_at",
        ]  # fmt: skip


class PiecesSerializer(serializers.Serializer[Any]):
    quantity = Number()
    length = Number("mm", default=ZERO)
    width = Number("mm", default=ZERO)


class NewMovementSerializer(PiecesSerializer):
    """A count gives all that is on the shelf: the sizes after the first go in `other_sizes`."""

    item = serializers.PrimaryKeyRelatedField(
        queryset=Item.objects.all(), pk_field=serializers.IntegerField(min_value=1)
    )
    kind = serializers.ChoiceField(["receipt", "return", "offcut", "issue", "count"])
    reason = serializers.CharField(max_length=200, default="", allow_blank=True)
    uncounted = serializers.BooleanField(
        default=False, help_text="Issue an item that was never counted, beyond its receipts."
    )
    other_sizes = serializers.ListField(child=PiecesSerializer(), default=list, max_length=200)


class WrittenSerializer(serializers.Serializer[Any]):
    movements = MovementSerializer(many=True)


@extend_schema_view(list=extend_schema(parameters=[OpenApiParameter("item", int)]))
class Movements(mixins.CreateModelMixin, viewsets.ReadOnlyModelViewSet[Movement]):
    serializer_class = MovementSerializer
    permission_classes = (Staff,)

    def get_queryset(self) -> QuerySet[Movement]:
        movements, item = Movement.objects.select_related("user"), self.request.GET.get("item")
        if item and not (item.isdecimal() and len(item) < 19):
            raise serializers.ValidationError({"item": [gettext("Give the id of an item.")]})
        return movements.filter(item=int(item)) if item else movements

    @extend_schema(request=NewMovementSerializer, responses={201: WrittenSerializer, 400: Errors})
    def create(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        asked = NewMovementSerializer(data=request.data)
        asked.is_valid(raise_exception=True)
        try:
            written = _write(asked.validated_data, request)
        except StockError as error:
            raise serializers.ValidationError({error.field: error.messages}) from None
        return Response(WrittenSerializer({"movements": written}).data, status=201)


def _write(asked: dict[str, Any], request: Request) -> list[Movement]:
    item, user, reason = asked["item"], signed_in(request), asked["reason"]
    rows = [asked, *asked["other_sizes"]]
    pieces = {Size(row["length"], row["width"]): row["quantity"] for row in rows}
    if len(pieces) < len(rows) or (len(rows) > 1 and asked["kind"] != "count"):
        raise StockError("other_sizes", gettext("Only a count has several sizes, each given once."))
    if asked["kind"] == "count":
        return ledger.count(item, pieces, user, reason)
    [(size, quantity)] = pieces.items()
    if asked["kind"] == "issue":
        return ledger.issue(item, quantity, user, reason, size=size, uncounted=asked["uncounted"])
    return ledger.receive(item, quantity, user, reason, size=size, kind=asked["kind"])
