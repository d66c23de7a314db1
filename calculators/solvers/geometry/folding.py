"""The plane geometry of a folded strip."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import TypeAlias

# A point of the strip's middle, and its heading there in radians.
Pose: TypeAlias = tuple[complex, float]


def middle_line(
    straights: Sequence[float], angles: Sequence[float], radius: float, steps: int
) -> list[list[Pose]]:
    """For each flange: its two ends, then `steps` points along the bend that follows it."""
    at, heading, runs = 0j, 0.0, []
    for straight, angle in zip(straights, [*angles, 0], strict=True):
        end = at + straight * direction(heading)
        run = [(at, heading), (end, heading)]
        to_centre = 1j * math.copysign(radius, angle) * direction(heading)
        for step in range(1, steps + 1 if angle else 0):
            turn = math.radians(angle) * step / steps
            run.append((end + to_centre * (1 - direction(turn)), heading + turn))
        runs.append(run)
        at, heading = run[-1]
    return runs


def direction(heading: float) -> complex:
    return complex(math.cos(heading), math.sin(heading))


def corners(straights: Sequence[float], angles: Sequence[float], radius: float) -> list[complex]:
    """The ends of the straight parts, in order."""
    return [at for run in middle_line(straights, angles, radius, 1) for at, _heading in run[:2]]


def crosses_itself(points: Sequence[complex]) -> bool:
    def parts(a: complex, b: complex, c: complex, d: complex) -> bool:
        """Whether the line through a and b has c and d on opposite sides."""
        along = (b - a).conjugate()
        return (along * (c - a)).imag * (along * (d - a)).imag < -1e-9

    return any(
        parts(*first, *second) and parts(*second, *first)
        for first, second in combinations(pairwise(points), 2)
    )
