"""Bin packing in whole numbers: a lower bound, and two quick ways to a plan."""

import time
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import TypeAlias

# How many of each size are on one bar; and how many bars are cut each way.
Counts: TypeAlias = tuple[int, ...]
Packing: TypeAlias = Counter[Counts]

# The most cells in a dynamic program's table: a 6 m bar to 0.1 mm is still exact.
MAX_CELLS = 2**16


@dataclass(frozen=True)
class Job:
    """`sizes` are in descending order."""

    capacity: int
    sizes: tuple[int, ...]
    demand: Counts

    def load(self, counts: Counts) -> int:
        return sum(n * size for n, size in zip(counts, self.sizes, strict=True))

    def without(self, counts: Counts, bars: int) -> "Job":
        left = tuple(d - bars * n for d, n in zip(self.demand, counts, strict=True))
        return replace(self, demand=left)

    def clipped(self, counts: Counts) -> Counts:
        """Without the pieces that are not wanted."""
        return tuple(map(min, counts, self.demand))

    def repeats(self, counts: Counts) -> int:
        return min(d // n for d, n in zip(self.demand, counts, strict=True) if n)

    def coarse(self, *, safe: bool) -> "Job":
        """On a grid of MAX_CELLS at most. Rounding up is `safe`: what fits then truly fits."""
        if self.capacity <= MAX_CELLS:
            return self
        sign = -1 if safe else 1
        sizes = tuple(sign * (sign * size * MAX_CELLS // self.capacity) for size in self.sizes)
        return Job(MAX_CELLS, sizes, self.demand)

    def bundles(self) -> Iterator[tuple[int, int]]:
        """(index, count) by 1, 2, 4…: taking or leaving each makes any count that fits a bar."""
        for index, (size, wanted) in enumerate(zip(self.sizes, self.demand, strict=True)):
            left, count = min(wanted, self.capacity // size) if size else wanted, 1
            while left:
                count = min(count, left)
                yield index, count
                left, count = left - count, 2 * count


def lower_bound(job: Job) -> int:
    """The total length, and Fekete and Schepers' bounds for pieces that leave gaps."""
    capacity, bound = job.capacity, -(-job.load(job.demand) // job.capacity)
    for k in range(1, 11):
        # No bar holds more than k of these shares.
        shares = (((k + 1) * size - 1) // capacity for size in job.sizes)
        total = sum(share * n for share, n in zip(shares, job.demand, strict=True))
        bound = max(bound, -(-total // k))
    return bound


def quick_plan(job: Job, bound: int, deadline: float) -> Packing:
    """First-fit decreasing; or, if that misses the bound, each bar filled as full as it can be."""
    first = _bar_by_bar(job, _first_fit, deadline)
    if first.total() <= bound:
        return first
    return min(first, _bar_by_bar(job, _fullest, deadline), key=Counter.total)


def _bar_by_bar(job: Job, fill: Callable[[Job], Counts], deadline: float) -> Packing:
    packing: Packing = Counter()
    while any(job.demand):
        counts = fill(job) if time.monotonic() < deadline else _first_fit(job)
        bars = job.repeats(counts)
        packing[counts] += bars
        job = job.without(counts, bars)
    return packing


def _first_fit(job: Job) -> Counts:
    room, counts = job.capacity, []
    for size, wanted in zip(job.sizes, job.demand, strict=True):
        counts.append(min(wanted, room // size))
        room -= counts[-1] * size
    return tuple(counts)


def _fullest(job: Job) -> Counts:
    """The longest piece left, and the others that best fill the rest of its bar (subset sum)."""
    longest = next(index for index, wanted in enumerate(job.demand) if wanted)
    counts = [int(index == longest) for index in range(len(job.sizes))]
    rest = replace(job.without(tuple(counts), 1), capacity=job.capacity - job.sizes[longest])
    rest = rest.coarse(safe=True)
    # Bit n is set when some of the bundles so far add up to n.
    sums, mask, history = 1, (2 << rest.capacity) - 1, []
    for index, count in rest.bundles():
        history.append((index, count, sums))
        sums |= (sums << count * rest.sizes[index]) & mask
        if sums >> rest.capacity:
            break
    target = sums.bit_length() - 1
    for index, count, before in reversed(history):
        if not before >> target & 1:
            counts[index] += count
            target -= count * rest.sizes[index]
    return tuple(counts)
