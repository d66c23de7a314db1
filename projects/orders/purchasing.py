"""What to buy, to serve the open orders and keep each item at its minimum."""

import math
from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from django.utils.translation import gettext

from calculators.solvers.cutting import MAX_PIECES
from catalog.families import Unit as StockUnit
from catalog.models import Item
from catalog.spreadsheets.write import Cell, Column
from catalog.stock.availability import LOW, Holding, holdings
from catalog.stock.sizes import ZERO, Size, full_size, pieces_text, total
from projects.bom.models import Unit, quantity_text
from projects.orders.cutting import KERF, SHORTEST_OFFCUT, plan_item
from projects.orders.models import AT_THE_WORKSHOP, OrderLine
from projects.orders.ordered import want_of


@dataclass(frozen=True)
class Purchase:
    """`demand` and `on_hand` are in `unit`. `to_buy` counts whole bars, sheets or pieces.

    Where only a count can tell, `on_hand` and `to_buy` are None.
    """

    item: Item | None
    designation: str
    reference: str
    supplier: str
    unit: str
    demand: Decimal
    on_hand: Decimal | None
    to_buy: dict[Size, Decimal] | None
    orders: list[int]

    @property
    def amount(self) -> Decimal | None:
        """What to buy, in `unit`."""
        if self.to_buy is None:
            return None
        return total(self.to_buy) if self.item else sum(self.to_buy.values(), ZERO)

    @property
    def cost(self) -> Decimal | None:
        price = self.item.price if self.item else None
        return None if price is None or not self.amount else round(price * self.amount, 2)

    @property
    def shown_to_buy(self) -> str:
        if self.to_buy is None:
            return gettext("Count it first")
        return " + ".join(
            pieces_text(size, count) if size.length else quantity_text(count, self.unit)
            for size, count in self.to_buy.items()
        )


def purchases() -> list[Purchase]:
    """What must be bought first, by supplier. A constant number of queries."""
    by_item: dict[int, dict[OrderLine, Decimal]] = defaultdict(dict)
    unlisted = defaultdict(list)
    for line in OrderLine.objects.filter(order__state__in=AT_THE_WORKSHOP):
        if line.to_take and line.item_id:
            by_item[line.item_id][line] = line.to_take
        elif line.to_take:
            unlisted[want_of(line)].append(line)
    low = Item.objects.offered().filter(LOW).values_list("pk", flat=True)
    found = [_of_item(held, by_item[pk]) for pk, held in holdings([*by_item, *low]).items()]
    found += [_of_unlisted(lines) for lines in unlisted.values()]
    return sorted(found, key=lambda each: (each.to_buy == {}, each.supplier, each.designation))


def spreadsheet() -> tuple[list[Column], list[list[Cell]]]:
    columns = [
        Column(gettext("Supplier")),
        Column(gettext("Part number"), 22),
        Column(gettext("Designation"), 44),
        Column(gettext("To buy"), 22),
        Column(gettext("Quantity"), 11),
        Column(gettext("Unit"), 9),
        Column(gettext("Cost"), 11),
        Column(gettext("Ordered by teams"), 14),
        Column(gettext("On hand"), 11),
        Column(gettext("Orders")),
    ]
    rows: list[list[Cell]] = [
        [
            each.supplier, each.reference, each.designation, each.shown_to_buy, each.amount,
            str(Unit(each.unit).label), each.cost, each.demand, each.on_hand,
            ", ".join(map(str, each.orders)),
        ]
        for each in purchases()
        if each.to_buy != {}
    ]  # fmt: skip
    return columns, rows


def _of_item(held: Holding, lines: dict[OrderLine, Decimal]) -> Purchase:
    item = held.item
    demand = sum((line.size.amount * quantity for line, quantity in lines.items()), ZERO)
    is_known = held.counted or not item.stocked
    to_buy = _to_buy(held, lines, demand)
    return Purchase(
        item=item,
        designation=item.designation,
        reference=item.code,
        supplier=item.supplier,
        unit=item.unit,
        demand=demand,
        on_hand=held.known if is_known else None,
        to_buy=to_buy if is_known or not to_buy else None,
        orders=sorted({line.order_id for line in lines}),
    )


def _to_buy(held: Holding, lines: dict[OrderLine, Decimal], demand: Decimal) -> dict[Size, Decimal]:
    item, full = held.item, full_size(held.item)
    pieces: dict[Size, Decimal] = {}
    bars = 0
    if item.is_cut_to_length and sum(lines.values()) <= MAX_PIECES:
        # Enough metres are not enough: the pieces must fit the bars.
        plan = plan_item(held, lines, KERF, SHORTEST_OFFCUT, seconds=0.05)
        pieces = {size: Decimal(count) for size, count in plan.layout.too_large.items()}
        bars = plan.lacking
    gap = demand + (item.minimum or ZERO) - held.known - total(pieces)
    if item.is_cut_to_length and not full.length:
        # With no stock size, it is bought by the metre or the square metre.
        full = Size(Decimal(1000), Decimal(1000 if item.unit == StockUnit.SQUARE_METRE else 0))
    count = (
        gap if item.unit == StockUnit.KILOGRAM else Decimal(max(bars, math.ceil(gap / full.amount)))
    )
    return ({full: count + pieces.pop(full, ZERO)} if count > 0 else {}) | pieces


def _of_unlisted(lines: list[OrderLine]) -> Purchase:
    first, demand = lines[0], sum((line.to_take for line in lines), ZERO)
    return Purchase(
        item=None,
        designation=", ".join(filter(None, [first.designation, first.material])),
        reference=first.part_number,
        supplier=first.supplier,
        unit=first.unit,
        demand=demand,
        on_hand=ZERO,
        to_buy={first.size: demand},
        orders=sorted({line.order_id for line in lines}),
    )
