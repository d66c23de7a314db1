"""Cutting pieces from the fewest bars of one length. Plain numbers in mm; no sheet, no Django."""

import math
import time
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from calculators.solvers.cutting.heuristics import Job, lower_bound, quick_plan

MAX_PIECES = 5000
# Of the five seconds allowed, the rest is for a busy machine, and for writing the plan out.
SECONDS = 3.5
# Lengths are whole nanometres, so that an exact fit is never lost to binary fractions.
_PER_MM = 10**6


@dataclass(frozen=True)
class Pattern:
    """`bars` bars cut alike. `pieces` are (length, quantity) on each, the longest first."""

    bars: int
    pieces: tuple[tuple[float, int], ...]
    offcut: float


@dataclass(frozen=True)
class Plan:
    """No plan has fewer bars than `lower_bound`."""

    patterns: tuple[Pattern, ...]
    lower_bound: int

    @property
    def bars(self) -> int:
        return sum(pattern.bars for pattern in self.patterns)

    @property
    def proven(self) -> bool:
        return self.bars == self.lower_bound


def plan_cuts(
    stock_length: float, kerf: float, pieces: Iterable[tuple[float, int]], seconds: float = SECONDS
) -> Plan:
    """The best plan found in `seconds` for these (length, quantity), the fullest bars first.

    n pieces fit a bar when their lengths and n − 1 kerfs do. An offcut is what the last cut leaves.
    Raises ValueError for a piece that fits no bar, and for more than MAX_PIECES.
    """
    deadline = time.monotonic() + seconds
    bar, cut = round(stock_length * _PER_MM), round(kerf * _PER_MM)
    wanted: Counter[int] = Counter()
    for length, quantity in pieces:
        if not 0 < round(length * _PER_MM) <= bar or quantity < 1 or cut < 0:
            raise ValueError(f"Cannot cut {quantity} × {length} mm from {stock_length} mm.")
        wanted[round(length * _PER_MM)] += quantity
    if wanted.total() > MAX_PIECES:
        raise ValueError(f"A plan holds at most {MAX_PIECES} pieces.")
    if not wanted:
        return Plan((), 0)

    # With one kerf added to each piece and one to the bar, this is plain bin packing.
    lengths = sorted(wanted, reverse=True)
    unit = math.gcd(*(length + cut for length in lengths))
    job = Job(
        capacity=(bar + cut) // unit,
        sizes=tuple((length + cut) // unit for length in lengths),
        demand=tuple(wanted[length] for length in lengths),
    )
    bound = lower_bound(job)
    packing = quick_plan(job, bound, deadline)
    if packing.total() > bound and time.monotonic() < deadline:
        # HiGHS is slow to load, and most plans never need it.
        from calculators.solvers.cutting.exact import improve

        packing, bound = improve(job, packing, bound, deadline)

    patterns = []
    for counts, bars in packing.items():
        on_bar = [(length, n) for length, n in zip(lengths, counts, strict=True) if n]
        left = max(bar - sum(n * (length + cut) for length, n in on_bar), 0)
        in_mm = tuple((length / _PER_MM, n) for length, n in on_bar)
        patterns.append(Pattern(bars, in_mm, left / _PER_MM))
    return Plan(tuple(sorted(patterns, key=lambda pattern: pattern.offcut)), bound)
