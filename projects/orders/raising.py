"""From a bill of materials to the raw-material order and parts request of handbook §13.2."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from uuid import UUID, uuid4

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from catalog.numbers import shown
from catalog.stock.checks import MAX_QUANTITY
from catalog.stock.sizes import ZERO, full_size
from projects.bom.bill import Bill
from projects.bom.models import Kind, Unit
from projects.bom.needs import Need, needs_of
from projects.design import editing
from projects.design.models import Project
from projects.orders.models import Order, OrderEvent, OrderLine, State, Step
from projects.orders.notices import tell
from projects.orders.ordered import ordered

MAX_LINES = 1000
_LONGEST = 200_000


@dataclass(frozen=True)
class Offer:
    """One thing that the bill needs, and how much of it is already on order or received."""

    need: Need
    ordered: Decimal

    @property
    def key(self) -> str:
        want = self.need.want
        # A unit may be an enumeration's member or its text.
        return hashlib.sha256(repr(want._replace(unit=str(want.unit))).encode()).hexdigest()[:16]

    @property
    def left(self) -> Decimal:
        return max(self.need.quantity - self.ordered, ZERO)

    def line(self, quantity: Decimal = ZERO) -> OrderLine:
        want, item = self.need.want, self.need.item
        line = OrderLine(quantity=quantity, unit=want.unit, **want.size._asdict())
        line.used_for = ", ".join(
            str(row.line) if row.line.kind == Kind.MADE and row.line.cut_from else row.line.number
            for row in self.need.rows[:30]
        )[:300]
        if item is None:
            line.designation, line.part_number = want.designation, want.part_number
            line.material, line.supplier = want.material, want.supplier
            line.outside_stock_list = True
            return line
        line.item = line.requested_item = item
        line.designation, line.part_number = item.designation, item.code
        line.material, line.supplier = str(item.material or "")[:100], item.supplier
        full = full_size(item)
        too_large = bool(full.length) and not full.holds(want.size)
        line.outside_stock_list = item.archived or not item.stocked or too_large
        return line


def offers(bill: Bill) -> list[Offer]:
    """Raw stock first, each item's longest pieces first."""
    before = ordered(bill.project)

    def rank(need: Need) -> tuple[object, ...]:
        name = (need.item.family, need.item.sort_key) if need.item else ("", need.want.designation)
        return not need.want.size.length, not need.item, name, -need.want.size.length

    needs = sorted(needs_of(bill.rows), key=rank)
    return [Offer(need, before.get(need.want, ZERO)) for need in needs]


def raise_order(
    project: Project,
    user: User,
    quantities: Mapping[str, Decimal] | None = None,
    *,
    note: str = "",
    needed_by: date | None = None,
    extra: bool = False,
    token: UUID | None = None,
) -> Order:
    """`quantities` are by offer key: by default, all that is left. Only `extra` may exceed it."""
    with editing.locked(project):
        if token and (same := project.orders.filter(token=token).first()):
            return same
        lines = _lines(offers(Bill(project)), quantities, extra)
        course = project.team.course
        # Without a course there is no teacher to ask.
        waits = course and (course.approve_every_order or any(x.outside_stock_list for x in lines))
        order = project.orders.create(
            project_name=project.name,
            team_name=project.team.name,
            course_name=course.name if course else "",
            state=State.AWAITING_APPROVAL if waits else State.REQUESTED,
            note=note,
            needed_by=needed_by,
            raised_by=user,
            token=token or uuid4(),
        )
        for line in lines:
            line.order = order
        OrderLine.objects.bulk_create(lines)
        OrderEvent.objects.create(order=order, step=Step.RAISED, user=user)
        tell(order, Step.RAISED, user)
        return order


def _lines(
    offered: list[Offer], quantities: Mapping[str, Decimal] | None, extra: bool
) -> list[OrderLine]:
    by_key = {offer.key: offer for offer in offered}
    if quantities is None:
        quantities = {key: offer.left for key, offer in by_key.items()}
    if any(quantity and key not in by_key for key, quantity in quantities.items()):
        raise ValidationError(
            gettext("The bill of materials has changed meanwhile. Check the lines.")
        )
    lines, problems = [], []
    for key, offer in by_key.items():
        if quantity := quantities.get(key):
            lines.append(offer.line(quantity))
            if cause := _problem(offer, quantity, extra):
                problems.append(f"{lines[-1]} – {cause}")
    if problems:
        raise ValidationError(problems)
    if not lines:
        raise ValidationError(gettext("There is nothing left to order."))
    if len(lines) > MAX_LINES:
        raise ValidationError(
            gettext("An order holds at most %(limit)s lines.") % {"limit": MAX_LINES}
        )
    return lines


def _problem(offer: Offer, quantity: Decimal, extra: bool) -> str:
    want = offer.need.want
    if not 0 < quantity <= MAX_QUANTITY:
        return gettext("It must be between %(low)s and %(high)s.") % {
            "low": 0,
            "high": shown(MAX_QUANTITY),
        }
    if want.size.length > _LONGEST:
        return gettext("It must be at most %(limit)s.") % {"limit": f"{shown(_LONGEST)} mm"}
    if want.unit == Unit.PIECE and quantity % 1:
        return gettext("Pieces are counted in whole numbers.")
    if quantity > offer.left and not extra:
        message = gettext("Only %(left)s left to order. To get more, say that you want spares.")
        return message % {"left": shown(offer.left)}
    return ""
