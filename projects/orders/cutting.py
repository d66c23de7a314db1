"""The cut plan of some orders, and its booking: stock goes out, and new offcuts come back."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext

from calculators.engine import joined
from calculators.engine.messages import to_text
from calculators.solvers.cutting import MAX_PIECES, SECONDS
from catalog.stock import ledger
from catalog.stock.availability import Holding, holdings
from catalog.stock.checks import StockError
from catalog.stock.sizes import ZERO, Size, full_size
from projects.orders import stock
from projects.orders.layout import Cut, Layout, lay_out
from projects.orders.models import IN_PREPARATION, Order, OrderEvent, OrderLine, Step
from projects.orders.rules import Outdated

KERF = Decimal(2)
SHORTEST_OFFCUT = Decimal(50)


@dataclass(frozen=True)
class ItemPlan:
    """All the pieces of one bar or sheet item. Rests under `shortest` are scrap."""

    holding: Holding
    lines: Mapping[OrderLine, Decimal]
    layout: Layout
    shortest: Decimal

    @property
    def full(self) -> Size:
        return full_size(self.holding.item)

    @property
    def lacking(self) -> int:
        """Full bars or sheets that the ledger does not have."""
        used = sum(count for cut, count in self.layout.cuts.items() if cut.source == self.full)
        return max(used - int(self.holding.lots.get(self.full, 0)), 0)

    @property
    def is_possible(self) -> bool:
        """What was never counted is taken to be on the shelf."""
        return not (self.holding.counted and (self.lacking or self.layout.too_large))

    def kept(self, cut: Cut) -> list[Size]:
        sizes = [rest.size for rest in cut.rests]
        return [size for size in sizes if (size.width or size.length) >= self.shortest]


def plan_items(
    wanted: Mapping[OrderLine, Decimal],
    kerf: Decimal = KERF,
    shortest: Decimal = SHORTEST_OFFCUT,
    seconds: float = SECONDS,
) -> list[ItemPlan]:
    if sum(wanted.values()) > MAX_PIECES:
        message = gettext("A cut plan holds at most %(limit)s pieces.")
        raise ValidationError(message % {"limit": MAX_PIECES})
    by_item: dict[int, dict[OrderLine, Decimal]] = defaultdict(dict)
    for line, quantity in wanted.items():
        by_item[line.item_id or 0][line] = quantity
    held = sorted(
        holdings(by_item).values(), key=lambda h: (h.item.family, h.item.sort_key, h.item.pk)
    )
    return [plan_item(h, by_item[h.item.pk], kerf, shortest, seconds / len(held)) for h in held]


def plan_item(
    holding: Holding,
    lines: Mapping[OrderLine, Decimal],
    kerf: Decimal,
    shortest: Decimal,
    seconds: float,
) -> ItemPlan:
    pieces: dict[Size, Decimal] = defaultdict(Decimal)
    for line, quantity in lines.items():
        pieces[line.size] += quantity
    full = full_size(holding.item)
    offcuts = {size: count for size, count in holding.lots.items() if size != full}
    # A chain is parted at a pin, and loses nothing.
    kerf = ZERO if holding.item.family == "chain" else kerf
    return ItemPlan(holding, lines, lay_out(pieces, offcuts, full, kerf, seconds), shortest)


def still_to_cut(order_ids: Iterable[int]) -> dict[OrderLine, Decimal]:
    lines = OrderLine.objects.filter(
        order__in=order_ids, order__state__in=IN_PREPARATION, length__gt=0, item__isnull=False
    ).select_related("order", "item", "reservation")
    return {line: line.to_take for line in lines if line.to_take}


def fingerprint(plans: Sequence[ItemPlan]) -> str:
    """The same as long as the same cuts would be booked for the same lines."""
    told = [
        (
            [(line.pk, int(quantity)) for line, quantity in plan.lines.items()],
            sorted(repr((cut, count, plan.kept(cut))) for cut, count in plan.layout.cuts.items()),
        )
        for plan in plans
        if plan.is_possible
    ]
    return hashlib.sha256(repr(told).encode()).hexdigest()


@transaction.atomic
def book_plan(
    order_ids: Sequence[int], user: User, kerf: Decimal, shortest: Decimal, seen: str
) -> None:
    """Book the plan whose fingerprint was `seen`, but for the items that the stock cannot give."""
    list(Order.objects.filter(pk__in=order_ids).order_by("pk").select_for_update())
    wanted = still_to_cut(order_ids)
    ledger.lock(line.item_id for line in wanted if line.item_id)
    plans = [plan for plan in plan_items(wanted, kerf, shortest) if plan.is_possible]
    if not plans or fingerprint(plans) != seen:
        raise Outdated
    parts = defaultdict(list)
    for plan in plans:
        _book(plan, user)
        OrderLine.objects.bulk_update(plan.lines, ["cut"])
        for line, quantity in plan.lines.items():
            text = joined("{count} × {part}", count=float(quantity), part=line.words)
            parts[line.order_id].append(to_text(text))
    Order.objects.filter(pk__in=parts).update(revision=F("revision") + 1)
    OrderEvent.objects.bulk_create(
        OrderEvent(order_id=pk, step=Step.CUT, user=user, parts=cut) for pk, cut in parts.items()
    )


def cut_now(wanted: Mapping[OrderLine, Decimal], kerf: Decimal, user: User) -> None:
    """At a hand-over, under its locks. The caller saves the lines."""
    for plan in plan_items(wanted, kerf, seconds=1):
        if not plan.is_possible:
            message = gettext(
                "The stock of “%(item)s” cannot give these pieces, saw cuts included."
            )
            raise ValidationError(message % {"item": plan.holding.item})
        _book(plan, user)


def _book(plan: ItemPlan, user: User) -> None:
    item = plan.holding.item
    reason = ", ".join(dict.fromkeys(map(stock.reason, plan.lines)))
    promised = all(line.reserved >= quantity for line, quantity in plan.lines.items())
    for line, quantity in plan.lines.items():
        stock.release(line, quantity)
        line.cut += quantity
    sources: Counter[tuple[Size, tuple[Size, ...]]] = Counter()
    # Only of an item never counted, which is taken to have been found at that size.
    for size, count in plan.layout.too_large.items():
        sources[size, ()] += count
    for cut, count in plan.layout.cuts.items():
        sources[cut.source, tuple(plan.kept(cut))] += count
    try:
        for (size, kept), count in sources.items():
            ledger.issue(
                item, count, user, reason, size=size, offcuts=kept * count, promised=promised,
                uncounted=True,
            )  # fmt: skip
    except StockError as error:
        raise ValidationError(f"{item} – {error.messages[0]}") from None
