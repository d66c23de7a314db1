"""Every change of stock. Each function is one transaction, and raises `StockError` or writes all.

A quantity is a number of pieces (or kg). Bars and sheets also have a `size`, by default the full
one. To work on several items in one transaction, call `lock()` on all of them first.
"""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext

from catalog.items.models import Item
from catalog.numbers import shown
from catalog.stock.availability import pieces_by_item
from catalog.stock.checks import (
    MAX_QUANTITY,
    StockError,
    checked_count,
    checked_quantity,
    checked_size,
)
from catalog.stock.models import Lot, Movement, Reservation, Stock
from catalog.stock.sizes import ZERO, Pieces, Size, can_cut, pieces_text, total

Kind = Movement.Kind
_BATCH = 5000


def lock(item_ids: Iterable[int]) -> None:
    """Until the transaction ends. Always in order of id, so that two callers cannot deadlock."""
    for ids in _batches(item_ids):
        items = Item.objects.filter(pk__in=ids).order_by("pk")
        list(items.select_for_update(no_key=True).values_list("pk"))


@transaction.atomic
def receive(
    item: Item,
    quantity: Decimal | int,
    user: User | None,
    reason: str = "",
    *,
    size: Size | None = None,
    kind: Movement.Kind = Kind.RECEIPT,
) -> list[Movement]:
    """A delivery; or, by `kind`, a return or an offcut. An uncounted item stays uncounted."""
    quantity, size = checked_quantity(item, quantity), checked_size(item, size)
    book = _Book(item, user, reason)
    book.move(kind, size, quantity)
    return book.close()


@transaction.atomic
def issue(
    item: Item,
    quantity: Decimal | int,
    user: User | None,
    reason: str = "",
    *,
    size: Size | None = None,
    kerf: Decimal = ZERO,
    offcuts: Sequence[Size] = (),
    reservation: Reservation | None = None,
    promised: bool = False,
    uncounted: bool = False,
) -> list[Movement]:
    """Take pieces out, never below zero nor out of what is reserved for others.

    A length is cut from the shortest bar that holds it, losing `kerf` a cut; the rest goes back.
    Sheets, and bars cut to the caller's own plan, leave whole: `offcuts` are what goes back.
    `reservation` is the one that this fulfils; `promised` says that the caller has just released
    those of the pieces that it cuts. With `uncounted`, what the ledger lacks of an item that was
    never counted is taken to have been on the shelf.
    """
    quantity, size = checked_quantity(item, quantity), checked_size(item, size)
    offcuts = [checked_size(item, offcut) for offcut in offcuts]
    if sum(each.amount for each in offcuts) > quantity * size.amount or not all(
        size.holds(each) for each in offcuts
    ):
        raise StockError("length", gettext("The offcuts are larger than what they are cut from."))
    if kerf < 0:
        raise ValueError("A saw cut has no negative width.")
    book = _Book(item, user, reason)
    trusted = uncounted and not book.counted
    was_promised = reservation is not None and book.fulfil(reservation, size, quantity)

    missing = book.take(size, quantity, kerf, may_cut=not size.width and not offcuts)
    if missing and not trusted:
        raise book.shortage(size, quantity, quantity - missing)
    if missing:
        book.move(Kind.FOUND, size, missing)
        book.move(Kind.ISSUE, size, -missing)
    for offcut in offcuts:
        book.move(Kind.OFFCUT, offcut, Decimal(1))
    if not (trusted or promised or was_promised or can_cut(book.promised(), book.lots)):
        raise StockError("quantity", gettext("That would take stock that is reserved."))
    return book.close()


def count(
    item: Item, found: Pieces | Decimal | int, user: User | None, reason: str = ""
) -> list[Movement]:
    """Everything that is on the shelf: a quantity, or one for each size. Other sizes go to zero."""
    pieces = found if isinstance(found, Mapping) else {Size(): Decimal(found)}
    return count_many({item: pieces}, user, reason)


@transaction.atomic
def count_many(found: Mapping[Item, Pieces], user: User | None, reason: str = "") -> list[Movement]:
    """`count()` for a whole stocktaking, in a few queries."""
    counted = {item.pk: checked_count(item, pieces) for item, pieces in found.items()}
    lock(counted)
    now = timezone.now()
    movements = []
    for ids in _batches(counted):
        before = pieces_by_item(Lot.objects.filter(item__in=ids))
        for pk in ids:
            # An empty shelf leaves a line too: it says who saw it empty.
            for size in sorted({*counted[pk], *before[pk]} or {Size()}, reverse=True):
                balance = counted[pk].get(size, ZERO)
                change = balance - before[pk].get(size, ZERO)
                movements.append(_line(pk, Kind.COUNT, size, change, balance, user, reason))
        _store_lots({pk: counted[pk] for pk in ids})
    Stock.objects.bulk_create(
        [Stock(item_id=pk, on_hand=total(lots), counted_at=now) for pk, lots in counted.items()],
        update_conflicts=True,
        unique_fields=["item"],
        update_fields=["on_hand", "counted_at"],
    )
    return Movement.objects.bulk_create(movements, _BATCH)


@transaction.atomic
def reserve(
    item: Item,
    quantity: Decimal | int,
    user: User | None,
    reason: str = "",
    *,
    size: Size | None = None,
) -> Reservation:
    """Promise pieces, of their cut size. An uncounted item is promised on trust."""
    quantity, size = checked_quantity(item, quantity), checked_size(item, size)
    book = _Book(item, user, reason)
    reservation = Reservation.objects.create(
        item=item, quantity=quantity, user=user, reason=reason[:200], **size._asdict()
    )
    if book.counted and not can_cut(book.promised(), book.lots):
        message = gettext("There is not enough unreserved stock of “%(item)s” for %(wanted)s.")
        raise StockError("quantity", message % {"item": item, "wanted": reservation})
    book.close()
    return reservation


@transaction.atomic
def release(reservation: Reservation, quantity: Decimal | int | None = None) -> None:
    """Give back some, or all that is left. Releasing twice does no harm."""
    book = _Book(reservation.item, None, "")
    some = Decimal("Infinity") if quantity is None else checked_quantity(book.item, quantity)
    book.fulfil(reservation, reservation.size, some)
    book.close()


class _Book:
    """One item's stock, locked, while a transaction works on it."""

    def __init__(self, item: Item, user: User | None, reason: str) -> None:
        lock([item.pk])
        self.item, self.user, self.reason = item, user, reason
        self.stock = Stock.objects.get_or_create(item_id=item.pk)[0]
        self.counted = self.stock.counted_at is not None
        self.lots = {lot.size: lot.quantity for lot in Lot.objects.filter(item=item)}
        self._movements: list[Movement] = []

    def promised(self) -> dict[Size, Decimal]:
        return pieces_by_item(Reservation.objects.filter(item=self.item))[self.item.pk]

    def move(self, kind: Movement.Kind, size: Size, change: Decimal) -> None:
        balance = self.lots.pop(size, ZERO) + change
        if balance > MAX_QUANTITY:
            message = gettext("The stock would exceed %(limit)s.")
            raise StockError("quantity", message % {"limit": shown(MAX_QUANTITY)})
        if balance:
            self.lots[size] = balance
        line = _line(self.item.pk, kind, size, change, balance, self.user, self.reason)
        self._movements.append(line)

    def take(self, size: Size, missing: Decimal, kerf: Decimal, may_cut: bool) -> Decimal:
        """Returns how many pieces could not be had."""
        if whole := min(missing, self.lots.get(size, ZERO)):
            self.move(Kind.ISSUE, size, -whole)
            missing -= whole
        while missing and may_cut and (bars := [bar for bar in self.lots if bar.holds(size)]):
            bar, step = min(bars), size.length + kerf
            # The last piece of a bar needs no cut after it.
            each = min((bar.length + kerf) // step, missing)
            used = min(self.lots[bar], missing // each)
            self.move(Kind.ISSUE, bar, -used)
            if (rest := round(bar.length - each * step, 1)) > 0:
                self.move(Kind.OFFCUT, Size(rest), used)
            missing -= used * each
        return missing

    def fulfil(self, reservation: Reservation, size: Size, quantity: Decimal) -> bool:
        """Take pieces off a reservation. Returns whether it held them all."""
        if reservation.item_id != self.item.pk:
            raise ValueError("This reservation is for another item.")
        reservation.refresh_from_db(fields=["quantity"])
        held = reservation.size == size and reservation.quantity >= quantity
        reservation.quantity -= min(quantity, reservation.quantity)
        reservation.save(update_fields=["quantity"])
        return held

    def shortage(self, size: Size, wanted: Decimal, possible: Decimal) -> StockError:
        message = (
            gettext("The stock can give only %(possible)s of the %(wanted)s asked for.")
            if self.counted
            else gettext(
                "This item has not been counted, and the ledger knows of only %(possible)s of the "
                "%(wanted)s asked for. Count it, or confirm that they are on the shelf."
            )
        )
        figures = {"possible": shown(possible), "wanted": pieces_text(size, wanted)}
        return StockError("quantity", message % figures)

    def close(self) -> list[Movement]:
        if self._movements:
            _store_lots({self.item.pk: self.lots})
        self.stock.on_hand, self.stock.reserved = total(self.lots), total(self.promised())
        self.stock.save()
        return Movement.objects.bulk_create(self._movements)


def _line(
    item_id: int,
    kind: Movement.Kind,
    size: Size,
    change: Decimal,
    balance: Decimal,
    user: User | None,
    reason: str,
) -> Movement:
    return Movement(
        item_id=item_id,
        kind=kind,
        quantity=change,
        balance=balance,
        user=user,
        reason=reason[:200],
        **size._asdict(),
    )


def _store_lots(lots: Mapping[int, Pieces]) -> None:
    Lot.objects.filter(item__in=list(lots)).delete()
    Lot.objects.bulk_create(
        Lot(item_id=pk, quantity=quantity, **size._asdict())
        for pk, pieces in lots.items()
        for size, quantity in pieces.items()
    )


def _batches(item_ids: Iterable[int]) -> list[list[int]]:
    ids = sorted(set(item_ids))
    return [ids[start : start + _BATCH] for start in range(0, len(ids), _BATCH)]
