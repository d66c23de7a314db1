"""Cut plans for 6 m bars with a 2 mm kerf, against first-fit decreasing alone (no time given)."""

import random
import statistics
import time

from calculators.solvers.cutting import plan_cuts

# Pieces, lengths, shortest and longest, decimals, seeded cases.
CASES = (
    (250, 15, 200, 2500, 0, 20),
    (250, 15, 1200, 3200, 0, 20),
    (250, 15, 200, 2500, 1, 20),
    (5000, 200, 200, 3200, 1, 2),
)


def order(seed, count, kinds, shortest, longest, decimals):
    generator = random.Random(seed)
    lengths = [round(generator.uniform(shortest, longest), decimals) for _ in range(kinds)]
    picks = lengths + generator.choices(lengths, k=count - kinds)
    return [(length, picks.count(length)) for length in dict.fromkeys(lengths)]


def main():
    for *shape, seeds in CASES:
        times, proven, bars, bound, first_fit = [], 0, 0, 0, 0
        for seed in range(seeds):
            pieces = order(seed, *shape)
            start = time.perf_counter()
            plan = plan_cuts(6000, 2, pieces)
            times.append(1000 * (time.perf_counter() - start))
            proven, bars, bound = proven + plan.proven, bars + plan.bars, bound + plan.lower_bound
            first_fit += plan_cuts(6000, 2, pieces, seconds=0).bars
        print(
            "  {} pieces of {} lengths, {} to {} mm, {} decimals:".format(*shape),
            f"median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms;",
            f"{proven}/{seeds} proven; {bars} bars (bound {bound}, first-fit {first_fit})",
        )
