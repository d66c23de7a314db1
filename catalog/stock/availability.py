"""What there is of an item. "Not counted" is None, never zero."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_DOWN, Decimal

from django.db.models import F, Q, QuerySet
from django.utils.translation import gettext

from catalog.families import Unit
from catalog.items.models import Item
from catalog.numbers import shown
from catalog.stock.models import Lot, Reservation, Stock
from catalog.stock.sizes import ZERO, Pieces, Size, can_cut

COUNTED = Q(stock__counted_at__isnull=False)
AVAILABLE = Q(stock__on_hand__gt=F("stock__reserved"))
# The margin keeps SQLite's binary arithmetic from putting an item at its minimum under it.
_NOISE = Decimal("0.0000001")
LOW = COUNTED & (
    Q(stock__on_hand__lt=F("stock__reserved") + F("minimum") - _NOISE)
    | Q(stock__on_hand__lt=F("stock__reserved"))
)


def amount_text(amount: Decimal, unit: Unit) -> str:
    number = shown(amount.quantize(Decimal("0.001"), ROUND_DOWN))
    return number if unit == Unit.PIECE else f"{number}\N{NO-BREAK SPACE}{unit.label}"


@dataclass(frozen=True)
class Availability:
    """Totals in the item's unit. `known` is what the ledger holds, counted or not."""

    item: Item
    counted: bool
    known: Decimal
    reserved: Decimal

    @classmethod
    def of(cls, item: Item) -> "Availability":
        """No query if the item was read with `select_related("stock")`."""
        stock: Stock | None = getattr(item, "stock", None)
        if stock is None:
            return cls(item, False, ZERO, ZERO)
        return cls(item, stock.counted_at is not None, stock.on_hand, stock.reserved)

    @property
    def on_hand(self) -> Decimal | None:
        return self.known if self.counted else None

    @property
    def available(self) -> Decimal | None:
        """Negative when a count found less than was reserved."""
        return self.known - self.reserved if self.counted else None

    @property
    def is_low(self) -> bool:
        return self.available is not None and self.available < (self.item.minimum or 0)

    @property
    def state(self) -> str:
        if self.known > self.reserved:
            return "available"
        if self.item.archived or not self.item.stocked:
            return "to-order"
        return "none" if self.counted else "not-counted"

    @property
    def words(self) -> str:
        if self.item.archived:
            return gettext("Archived")
        if self.state == "to-order":
            return gettext("To order")
        if self.item.is_material:
            return gettext("Kept in stock")
        if self.state == "not-counted":
            return gettext("Not counted")
        if self.state == "none":
            return gettext("All reserved") if self.known else gettext("Out of stock")
        free = {"amount": amount_text(self.known - self.reserved, self.item.unit)}
        return (
            gettext("%(amount)s in stock") if self.counted else gettext("At least %(amount)s")
        ) % free


@dataclass(frozen=True)
class Holding(Availability):
    """With the size of every piece on hand and reserved."""

    lots: Pieces
    promised: Pieces

    def covers(self, wanted: Pieces) -> bool | None:
        """Whether these pieces are there besides the reserved ones; None if it takes a count."""
        together = dict(self.promised)
        for size, quantity in wanted.items():
            together[size] = together.get(size, ZERO) + quantity
        if can_cut(together, self.lots):
            return True
        return False if self.counted else None


def holdings(item_ids: Iterable[int]) -> dict[int, Holding]:
    """By item id, read afresh in three queries."""
    ids = set(item_ids)
    lots = pieces_by_item(Lot.objects.filter(item__in=ids))
    promised = pieces_by_item(Reservation.objects.filter(item__in=ids))
    return {
        item.pk: Holding(
            **vars(Availability.of(item)), lots=lots[item.pk], promised=promised[item.pk]
        )
        for item in Item.objects.filter(pk__in=ids).select_related("stock", "material").order_by()
    }


def pieces_by_item(rows: QuerySet[Lot] | QuerySet[Reservation]) -> dict[int, dict[Size, Decimal]]:
    found: dict[int, dict[Size, Decimal]] = defaultdict(dict)
    for row in rows.filter(quantity__gt=0):
        found[row.item_id][row.size] = found[row.item_id].get(row.size, ZERO) + row.quantity
    return found
