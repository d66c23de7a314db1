"""Closing the gap between a quick plan and its bound, with HiGHS.

Gilmore and Gomory's linear program over patterns raises the bound, and rounding it finds better
plans. If a gap remains, an integer program tries the patterns that a better plan could use.
"""

import math
import time
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import highspy
import numpy as np

from calculators.solvers.cutting.heuristics import Counts, Job, Packing, quick_plan

_SLACK = 1e-6
_MAX_PATTERNS = 5000
_MAX_NODES = 300_000


@dataclass(frozen=True)
class _Relaxation:
    """Fractions of bars. At these `prices` of the pieces, no bar is worth more than 1."""

    bars: dict[Counts, float]
    prices: Sequence[float]
    bound: float


class _Model:
    """The fewest bars that cover the demand, over the patterns added."""

    def __init__(self, job: Job, patterns: Iterable[Counts]) -> None:
        self.highs = highspy.Highs()  # type: ignore[no-untyped-call]  # its hints omit this one
        self.highs.setOptionValue("output_flag", False)
        # No pool of threads: one would not survive a fork, and would starve the other requests.
        self.highs.setOptionValue("threads", 1)
        # Presolve gains nothing here, and does not watch the clock closely.
        self.highs.setOptionValue("presolve", "off")
        for wanted in job.demand:
            self.highs.addRow(wanted, math.inf, 0, np.empty(0, np.int32), np.empty(0))
        self.patterns: list[Counts] = []
        for counts in dict.fromkeys(patterns):
            self.add(counts)

    def add(self, counts: Counts) -> None:
        column = np.array(counts, np.float64)
        rows = np.flatnonzero(column).astype(np.int32)
        self.highs.addCol(1, 0, math.inf, len(rows), rows, column[rows])
        self.patterns.append(counts)

    def solve(self, deadline: float) -> highspy.HighsModelStatus:
        # HiGHS counts its limit over all the runs of a model.
        left = max(deadline - time.monotonic(), 0.0)
        self.highs.setOptionValue("time_limit", self.highs.getRunTime() + left)
        self.highs.run()
        return self.highs.getModelStatus()

    def bars(self) -> dict[Counts, float]:
        return dict(zip(self.patterns, self.highs.getSolution().col_value, strict=True))


def improve(job: Job, best: Packing, bound: int, deadline: float) -> tuple[Packing, int]:
    """A plan and a bound, neither worse than those given."""
    root = _relax(job, best, _part_way(deadline, 0.6))
    if root is None:
        return best, bound
    bound = max(bound, math.ceil(root.bound - _SLACK))
    if best.total() > bound:
        best = _dive(job, root, best, bound, _part_way(deadline, 0.7))
    if best.total() > bound:
        return _branch(job, root, best, bound, deadline)
    return best, bound


def _part_way(deadline: float, share: float) -> float:
    now = time.monotonic()
    return now + share * (deadline - now)


def _relax(job: Job, start: Iterable[Counts], deadline: float) -> _Relaxation | None:
    """Add the most valuable pattern until none is worth more than a bar, or time is up."""
    model = _Model(job, map(job.clipped, start))
    loose, safe = job.coarse(safe=False), job.coarse(safe=True)
    found = None
    while model.solve(deadline) == highspy.HighsModelStatus.kOptimal:
        prices = np.maximum(model.highs.getSolution().row_dual, 0)
        counts, worth = _most_valuable(loose, prices.tolist())
        # Farley's bound holds at every turn, not only at the last.
        scaled = prices / max(worth, 1)
        found = _Relaxation(model.bars(), scaled.tolist(), float(scaled @ job.demand))
        if job.load(counts) > job.capacity:
            counts, worth = _most_valuable(safe, prices.tolist())
        if worth <= 1 + _SLACK or counts in found.bars or time.monotonic() > deadline:
            break
        model.add(counts)
    return found


def _most_valuable(job: Job, prices: Sequence[float]) -> tuple[Counts, float]:
    """The bounded knapsack, by dynamic programming."""
    worth, history = np.zeros(job.capacity + 1), []
    for index, count in job.bundles():
        if prices[index] > 0:
            size = count * job.sizes[index]
            with_it = worth[: len(worth) - size] + count * prices[index]
            history.append((index, count, size, with_it > worth[size:]))
            np.maximum(worth[size:], with_it, out=worth[size:])
    counts, room = [0] * len(job.sizes), job.capacity
    for index, count, size, taken in reversed(history):
        if room >= size and taken[room - size]:
            counts[index] += count
            room -= size
    return tuple(counts), float(worth[-1])


def _cut(job: Job, bars: dict[Counts, int]) -> tuple[Packing, Job]:
    """These bars without their surplus pieces, and what is then left to cut."""
    packing: Packing = Counter()
    for pattern, left in bars.items():
        while left and any(counts := job.clipped(pattern)):
            repeats = min(left, job.repeats(counts))
            packing[counts] += repeats
            job, left = job.without(counts, repeats), left - repeats
    return packing, job


def _dive(job: Job, root: _Relaxation, best: Packing, bound: int, deadline: float) -> Packing:
    """Keep the whole bars of the relaxation, or its largest fraction, and relax what is left."""
    kept: Packing = Counter()
    relaxed: _Relaxation | None = root
    while relaxed and kept.total() + relaxed.bound - _SLACK <= best.total() - 1:
        whole = {counts: int(bars + _SLACK) for counts, bars in relaxed.bars.items()}
        if not any(whole.values()):
            whole = {max(relaxed.bars, key=relaxed.bars.__getitem__): 1}
        cut, job = _cut(job, whole)
        kept += cut
        rest = quick_plan(job, bound - kept.total(), deadline)
        best = min(best, kept + rest, key=Counter.total)
        if best.total() == bound or not rest or time.monotonic() > deadline:
            break
        relaxed = _relax(job, [*rest, *relaxed.bars], deadline)
    return best


def _branch(
    job: Job, root: _Relaxation, best: Packing, bound: int, deadline: float
) -> tuple[Packing, int]:
    # Together, the bars of a better plan fall short of a worth of 1 each by this much at most.
    shortfall = best.total() - 1 - root.bound + _SLACK
    patterns, complete = _patterns_worth(job, root.prices, 1 - shortfall, deadline)
    model = _Model(job, [*best, *root.bars, *patterns])
    count = len(model.patterns)
    columns = np.arange(count, dtype=np.int32)
    model.highs.changeColsIntegrality(count, columns, np.ones(count, np.uint8))
    model.highs.addRow(bound, best.total() - 1, count, columns, np.ones(count))
    model.highs.setOptionValue("mip_rel_gap", 0.0)
    status = model.solve(deadline)
    settled = status == highspy.HighsModelStatus.kInfeasible
    if model.highs.getSolution().value_valid:
        packing, left = _cut(job, {c: max(round(bars), 0) for c, bars in model.bars().items()})
        if not any(left.demand) and packing.total() < best.total():
            best, settled = packing, status == highspy.HighsModelStatus.kOptimal
    return best, best.total() if complete and settled else bound


def _patterns_worth(
    job: Job, prices: Sequence[float], least: float, deadline: float
) -> tuple[list[Counts], bool]:
    """The patterns worth `least` or more that take no further piece, and whether that is all."""
    rates = [price / size for price, size in zip(prices, job.sizes, strict=True)]
    best_rate = [max(rates[index:], default=0) for index in range(len(rates) + 1)]
    found: list[Counts] = []
    # The counts so far, their room left and worth, and the smallest size still wanted.
    stack: list[tuple[Counts, int, float, float]] = [((), job.capacity, 0.0, math.inf)]
    for _node in range(_MAX_NODES):
        if not stack or len(found) >= _MAX_PATTERNS or time.monotonic() > deadline:
            break
        counts, room, worth, smallest = stack.pop()
        index = len(counts)
        if worth + room * best_rate[index] < least:
            continue
        if index == len(job.sizes):
            if room < smallest:
                found.append(counts)
            continue
        size, wanted = job.sizes[index], job.demand[index]
        for n in range(min(wanted, room // size) + 1):
            still = size if n < wanted else smallest
            stack.append(((*counts, n), room - n * size, worth + n * prices[index], still))
    return found, not stack
