"""What building the machine takes from the workshop: equal pieces summed, cut sizes kept."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import ROUND_UP, Decimal
from typing import NamedTuple

from catalog.models import Item
from catalog.stock.sizes import ZERO, Size
from projects.bom.bill import Row
from projects.bom.models import Kind, Line, Unit


class Want(NamedTuple):
    """What makes two pieces the same to the workshop. The texts count only without an item."""

    item_id: int | None
    size: Size
    unit: str
    designation: str = ""
    part_number: str = ""
    material: str = ""
    supplier: str = ""


# How much of each thing no longer depends on the free stock. The orders know.
Secured = Mapping[Want, Decimal]


@dataclass
class Need:
    want: Want
    item: Item | None
    quantity: Decimal = ZERO
    rows: list[Row] = field(default_factory=list)


def needs_of(rows: Iterable[Row]) -> list[Need]:
    needs: dict[Want, Need] = {}
    for row in rows:
        line = row.line
        if not names_its_supply(line):
            continue
        want, quantity = _wanted(row)
        need = needs.setdefault(want, Need(want, line.item))
        need.quantity += quantity
        need.rows.append(row)
    return list(needs.values())


def names_its_supply(line: Line) -> bool:
    """A made part may not yet say what it is made from."""
    if line.item:
        return not line.misfits(line.item)
    return line.kind != Kind.MADE or bool(line.stock or line.cut_length)


def pieces_left(needs: Iterable[Need], secured: Secured) -> dict[int, dict[Size, Decimal]]:
    """By item: what is needed beyond the `secured` quantities."""
    pieces: dict[int, dict[Size, Decimal]] = defaultdict(dict)
    for need in needs:
        left = need.quantity - secured.get(need.want, ZERO)
        if need.item and left > 0:
            pieces[need.item.pk][need.want.size] = left
    return dict(pieces)


def _wanted(row: Row) -> tuple[Want, Decimal]:
    line = row.line
    if line.item and line.unit == Unit.METRE:
        # 0.75 m of chain in each of two assemblies is two lengths, not one of 1.5 m.
        want = Want(line.item_id, _size(line.quantity * 1000, None), Unit.PIECE)
        return want, Decimal(row.branch.count)
    want = Want(line.item_id, _size(line.cut_length, line.cut_width), line.unit)
    if line.item is None:
        want = want._replace(
            designation=line.stock or line.designation,
            # A made part's own number says nothing of its stock.
            part_number="" if line.kind == Kind.MADE else line.part_number,
            material=line.material,
            supplier=line.supplier,
        )
    return want, row.total


def _size(length: Decimal | None, width: Decimal | None) -> Size:
    """The ledger keeps tenths of a millimetre, and a blank's longer side first."""
    sides = [(side or ZERO).quantize(Decimal("0.1"), ROUND_UP) for side in (length, width)]
    return Size(max(sides), min(sides))
