"""What the ledger accepts as a quantity and a size."""

from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from catalog.families import Unit
from catalog.items.models import Item
from catalog.numbers import shown
from catalog.stock.sizes import ZERO, Pieces, Size, full_size

MAX_QUANTITY = 1_000_000
_MAX_SIDE = 200_000


class StockError(ValidationError):
    """Nothing was written. `field` names what to correct, such as "quantity" or "length"."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


def checked_quantity(item: Item, quantity: Decimal | int, *, may_be_zero: bool = False) -> Decimal:
    quantity = Decimal(quantity)
    if item.is_material:
        raise StockError("item", gettext("A material has no stock: its bars and sheets do."))
    if not quantity.is_finite() or quantity > MAX_QUANTITY:
        raise StockError("quantity", _too_large(MAX_QUANTITY))
    if quantity < 0 and may_be_zero:
        raise StockError("quantity", gettext("A count cannot be negative."))
    if quantity <= 0 and not may_be_zero:
        raise StockError("quantity", gettext("It must be more than zero."))
    if item.unit != Unit.KILOGRAM and quantity % 1:
        raise StockError("quantity", gettext("Pieces are counted in whole numbers."))
    if quantity != round(quantity, 3):
        raise StockError(
            "quantity", gettext("At most %(places)s decimal places are kept.") % {"places": 3}
        )
    return quantity


def checked_size(item: Item, size: Size | None) -> Size:
    """No size is the full size. A sheet's longer side is its length."""
    size = Size(*map(Decimal, size if size and any(size) else full_size(item)))
    needed = {"length": item.is_cut_to_length, "width": item.unit == Unit.SQUARE_METRE}
    for (field, is_needed), side in zip(needed.items(), size, strict=True):
        if side and not is_needed:
            raise StockError(
                field, gettext("This item is not cut to that dimension: leave it blank.")
            )
        if is_needed and side <= 0:
            raise StockError(field, gettext("Give this dimension in mm, more than zero."))
        if side > _MAX_SIDE:
            raise StockError(field, _too_large(_MAX_SIDE))
        if side != round(side, 1):
            raise StockError(field, gettext("Lengths are in mm, to a tenth at most."))
    return Size(max(size), min(size))


def checked_count(item: Item, found: Pieces) -> dict[Size, Decimal]:
    """Without the sizes of which there are none."""
    counted: dict[Size, Decimal] = {}
    for size, typed in (found or {Size(): ZERO}).items():
        if quantity := checked_quantity(item, typed, may_be_zero=True):
            size = checked_size(item, size)
            counted[size] = counted.get(size, ZERO) + quantity
    return counted


def _too_large(limit: int) -> str:
    return gettext("It must be at most %(limit)s.") % {"limit": shown(limit)}
