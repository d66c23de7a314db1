"""An order's steps. Each is one transaction, which locks the order, then its items, then checks."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field
from decimal import Decimal

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext

from calculators.engine import Words, joined
from calculators.engine.messages import to_text
from catalog.families import Unit
from catalog.models import Item, Movement
from catalog.numbers import shown
from catalog.stock import ledger
from projects.orders import stock
from projects.orders.cutting import KERF, cut_now
from projects.orders.models import AT_THE_WORKSHOP, Order, OrderEvent, OrderLine, State, Step
from projects.orders.notices import tell
from projects.orders.rules import Outdated, require_role, steps_open_to

Quantities = Mapping[int, Decimal]


@dataclass
class Handling:
    """One person's step on an order. With a `revision`, only if the order is still at it."""

    order: Order
    user: User
    comment: str = ""
    revision: int | None = None
    _parts: list[Words] = field(default_factory=list)

    def approve(self) -> None:
        with self._step(Step.APPROVED):
            self.order.state = State.REQUESTED

    def accept(self, partial: bool = False) -> None:
        """Reserve everything; or, with `partial`, what there is, the rest staying owed."""
        with self._step(Step.ACCEPTED) as lines:
            lacking = stock.reserve(lines, self.user)
            # Nobody expects a part that is not stocked to be on the shelf.
            short = [line for line in lacking if not line.outside_stock_list]
            if short and not partial:
                raise ValidationError([_shortage(line) for line in short], code="short")
            self.order.state = State.ACCEPTED

    def reserve(self) -> None:
        """After a delivery to the workshop: reserve what was lacking."""
        with self._step(Step.RESERVED) as lines:
            before = sum(line.reserved for line in lines)
            stock.reserve(lines, self.user)
            if sum(line.reserved for line in lines) == before:
                raise ValidationError(gettext("There is nothing more in stock to reserve."))

    def substitute(self, line_id: int, item: Item) -> None:
        """Serve another item for what has not yet left the stock."""
        with self._step(Step.SUBSTITUTED, also=item) as lines:
            line = _line(lines, line_id)
            _require_substitute(line, item)
            before = line.words
            stock.release(line)
            if taken := line.quantity - line.to_take:
                # What has left the stock stays on a line of the item that it was.
                served = copy(line)
                served.pk, served.quantity, served.reservation = None, taken, None
                served.save()
                line.quantity = line.to_take
                line.cut = line.delivered = line.returned = Decimal(0)
            line.item, line.reservation = item, None
            if self.order.state != State.REQUESTED:
                stock.reserve([line], self.user)
            self._parts.append(joined("{a} → {b}", a=before, b=item.designation))

    def ready(self) -> None:
        with self._step(Step.READY):
            self.order.state = State.READY

    def hand_over(self, quantities: Quantities | None = None, kerf: Decimal = KERF) -> None:
        """By line id; by default all that is owed. Pieces not cut beforehand are cut now."""
        with self._step(Step.HANDED_OVER) as lines:
            given = self._counted(lines, quantities, "owed")
            uncut = {x: quantity - x.cut for x, quantity in given.items() if quantity > x.cut}
            cut_now({x: more for x, more in uncut.items() if x.item and x.length}, kerf, self.user)
            for line, quantity in given.items():
                if line.item and line.length:
                    line.cut -= quantity
                elif line.item:
                    stock.issue(line, quantity, self.user)
                line.delivered += quantity
            self.order.state = State.ACCEPTED if any(x.owed for x in lines) else State.HANDED_OVER

    def take_back(self, quantities: Quantities, restock: bool = True) -> None:
        with self._step(Step.RETURNED) as lines:
            for line, quantity in self._counted(lines, quantities, "kept").items():
                if restock:
                    stock.put_back(line, quantity, self.user, Movement.Kind.RETURN)
                line.returned += quantity

    def refuse(self) -> None:
        with self._step(Step.REFUSED):
            if not self.comment.strip():
                raise ValidationError({"comment": gettext("Tell the team why.")})
            self.order.state = State.REFUSED

    def cancel(self) -> None:
        """What is reserved is released, and pieces already cut go back as offcuts."""
        with self._step(Step.CANCELLED) as lines:
            for line in lines:
                stock.release(line)
                if line.cut:
                    stock.put_back(line, line.cut, self.user, Movement.Kind.OFFCUT)
                    line.cut = Decimal(0)
            self.order.state = State.CANCELLED

    @contextmanager
    def _step(self, step: Step, also: Item | None = None) -> Iterator[list[OrderLine]]:
        order, self._parts = self.order, []
        roles = require_role(self.user, order, step)
        with transaction.atomic():
            locking = Order.objects.select_for_update()
            order.refresh_from_db(fields=["state", "revision"], from_queryset=locking)
            if self.revision not in (None, order.revision) or step not in steps_open_to(
                roles, order
            ):
                raise Outdated
            was_at_the_workshop = order.state in AT_THE_WORKSHOP
            lines = order.read_lines()
            ledger.lock(item.pk for item in [also, *(line.item for line in lines)] if item)
            yield lines
            OrderLine.objects.bulk_update(lines, _CHANGING)
            order.revision += 1
            order.save(update_fields=["state", "revision"])
            parts = [to_text(part) for part in self._parts]
            OrderEvent.objects.create(
                order=order, step=step, user=self.user, comment=self.comment, parts=parts
            )
            tell(order, step, self.user, was_at_the_workshop)

    def _counted(
        self, lines: list[OrderLine], quantities: Quantities | None, limit: str
    ) -> dict[OrderLine, Decimal]:
        if quantities is None:
            quantities = {line.pk: getattr(line, limit) for line in lines}
        counted = {_line(lines, pk): Decimal(some) for pk, some in quantities.items() if some}
        for line, quantity in counted.items():
            if not 0 < quantity <= (most := getattr(line, limit)):
                cause = gettext("It must be between %(low)s and %(high)s.") % {
                    "low": 0,
                    "high": shown(most),
                }
                raise ValidationError(f"{line} – {cause}")
            if line.unit == Unit.PIECE and quantity % 1:
                raise ValidationError(f"{line} – {gettext('Pieces are counted in whole numbers.')}")
            self._parts.append(joined("{count} × {part}", count=float(quantity), part=line.words))
        if not counted:
            raise ValidationError(gettext("Give a quantity for at least one line."))
        return counted


_CHANGING = ["quantity", "item", "reservation", "cut", "delivered", "returned"]


def _line(lines: list[OrderLine], line_id: int) -> OrderLine:
    for line in lines:
        if line.pk == line_id:
            return line
    raise ValidationError(gettext("This order has no line %(id)s.") % {"id": line_id})


def _shortage(line: OrderLine) -> str:
    message = gettext("%(part)s – only %(some)s of %(all)s can be reserved.")
    return message % {"part": line, "some": shown(line.reserved), "all": shown(line.to_take)}


def _require_substitute(line: OrderLine, item: Item) -> None:
    if not line.to_take:
        raise ValidationError(gettext("All of this line has already left the stock."))
    if item == line.item:
        raise ValidationError({"item": gettext("This is already the line’s item.")})
    if item.is_material or item.archived or item.unit != line.stock_unit:
        message = gettext("“%(item)s” is not counted or cut like this line.")
        raise ValidationError({"item": message % {"item": item}})
