"""Laying pieces out on the bars or sheets of one item, offcuts first. Sizes are in mm."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from calculators.solvers.cutting import plan_cuts
from catalog.stock.sizes import ZERO, Pieces, Size


class Box(NamedTuple):
    x: Decimal
    y: Decimal
    dx: Decimal
    dy: Decimal

    @property
    def size(self) -> Size:
        return Size(max(self.dx, self.dy), min(self.dx, self.dy))


@dataclass(frozen=True)
class Cut:
    """One bar or sheet: where its pieces lie, and what is left of it."""

    source: Size
    pieces: tuple[Box, ...]
    rests: tuple[Box, ...]


@dataclass
class Layout:
    """How many of each `Cut` to make. `too_large` pieces fit nothing, not even a new bar."""

    cuts: Counter[Cut] = field(default_factory=Counter)
    too_large: Counter[Size] = field(default_factory=Counter)


@dataclass(eq=False)
class _Stock:
    source: Size
    pieces: list[Box] = field(default_factory=list)
    rests: list[Box] = field(default_factory=list)


def lay_out(wanted: Pieces, offcuts: Pieces, full: Size, kerf: Decimal, seconds: float) -> Layout:
    """Largest first, each from the smallest offcut that holds it; the rest from full stock."""
    layout, spare = Layout(), Counter({size: int(count) for size, count in offcuts.items()})
    opened: list[_Stock] = []
    for_new_bars: Counter[Decimal] = Counter()
    for size in sorted(wanted, key=lambda size: (size.amount, size), reverse=True):
        for placed in range(int(wanted[size])):
            if _place(size, opened, spare, kerf):
                continue
            if full.width and full.holds(size):
                _place(size, opened, Counter([full]), kerf)
                continue
            left = int(wanted[size]) - placed
            if full.holds(size):
                for_new_bars[size.length] = left
            else:
                layout.too_large[size] = left
            break
    layout.cuts.update(Cut(each.source, tuple(each.pieces), tuple(each.rests)) for each in opened)
    for cut, bars in _new_bars(for_new_bars, full, kerf, seconds):
        layout.cuts[cut] += bars
    return layout


def _place(size: Size, opened: list[_Stock], spare: Counter[Size], kerf: Decimal) -> bool:
    rests = [(stock, box) for stock in opened for box in stock.rests if box.size.holds(size)]
    best = min(rests, key=lambda pair: pair[1].size.amount, default=None)
    unused = min((s for s in +spare if s.holds(size)), key=lambda s: (s.amount, s), default=None)
    if unused and (best is None or unused.amount < best[1].size.amount):
        spare[unused] -= 1
        opened.append(_Stock(unused, rests=[Box(ZERO, ZERO, *unused)]))
        best = opened[-1], opened[-1].rests[0]
    if best is None:
        return False
    stock, box = best
    piece, left = max(_splits(box, size, kerf), key=lambda way: _largest(way[1]))
    stock.pieces.append(piece)
    stock.rests.remove(box)
    stock.rests += left
    return True


def _splits(box: Box, size: Size, kerf: Decimal) -> Iterator[tuple[Box, list[Box]]]:
    """Each way to take the piece from a corner with cuts that go right across, as a shear's do."""
    if not size.width:
        rest = box._replace(x=box.x + size.length + kerf, dx=box.dx - size.length - kerf)
        yield box._replace(dx=size.length), [rest] if rest.dx > 0 else []
        return
    for dx, dy in (size, size[::-1]):
        if dx > box.dx or dy > box.dy:
            continue
        beside = box._replace(x=box.x + dx + kerf, dx=box.dx - dx - kerf)
        below = box._replace(y=box.y + dy + kerf, dy=box.dy - dy - kerf)
        for rests in ([beside, below._replace(dx=dx)], [beside._replace(dy=dy), below]):
            yield box._replace(dx=dx, dy=dy), [rest for rest in rests if rest.dx > 0 < rest.dy]


def _largest(boxes: list[Box]) -> Decimal:
    return max((box.size.amount for box in boxes), default=ZERO)


def _new_bars(
    lengths: Counter[Decimal], full: Size, kerf: Decimal, seconds: float
) -> Iterator[tuple[Cut, int]]:
    wanted = [(float(length), count) for length, count in lengths.items()]
    exact = {float(length): length for length in lengths}
    for pattern in plan_cuts(float(full.length), float(kerf), wanted, seconds).patterns:
        pieces, x = [], ZERO
        for length, count in pattern.pieces:
            for _piece in range(count):
                pieces.append(Box(x, ZERO, exact[length], ZERO))
                x += exact[length] + kerf
        rests = (Box(x, ZERO, full.length - x, ZERO),) if x < full.length else ()
        yield Cut(full, tuple(pieces), rests), pattern.bars
