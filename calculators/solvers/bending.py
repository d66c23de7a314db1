"""A straight beam of constant stiffness, solved exactly by Macaulay's method. In N and mm.

Loads are positive downward and couples anticlockwise; reactions and the deflection v are positive
upward; a sagging moment is positive. So E·I·v″ = M, M′ = V and V′ = −q, and between two
consecutive loads or supports E·I·v is one polynomial, of degree 5 at most.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

# The derivatives of E·I·v.
DEFLECTION, SLOPE, MOMENT, SHEAR = range(4)
# What is smaller than this share of the loads' effect is rounding noise.
NOISE = 1e-11

Derivatives: TypeAlias = Sequence[float]
Polynomial: TypeAlias = tuple[float, float, float, float, float, float]  # from the constant up


class Support(NamedTuple):
    position: float
    fixed: bool = False
    stiffness: float | None = None  # None is rigid


class Load(NamedTuple):
    """A force or a couple."""

    position: float
    value: float


class Spread(NamedTuple):
    start: float
    end: float
    intensity: float
    end_intensity: float


class Peak(NamedTuple):
    position: float
    value: float


class Piece(NamedTuple):
    start: float
    end: float
    derivatives: Derivatives  # of E·I·v at the start, from the 0th to the 5th


class Unsolvable(ArithmeticError):
    """The supports do not hold the beam, or hold it too weakly to calculate."""


@dataclass(frozen=True)
class Beam:
    length: float
    supports: tuple[Support, ...]
    forces: tuple[Load, ...] = ()
    spreads: tuple[Spread, ...] = ()
    couples: tuple[Load, ...] = ()

    @property
    def is_mechanism(self) -> bool:
        places = {support.position for support in self.supports}
        return len(places) < 2 and not any(support.fixed for support in self.supports)

    @property
    def redundancy(self) -> int:
        """How many reactions statics alone cannot give."""
        return sum(1 + support.fixed for support in self.supports) - 2

    @property
    def has_springs(self) -> bool:
        return any(support.stiffness for support in self.supports)

    @cached_property
    def nodes(self) -> list[float]:
        places = {0.0, self.length, *(x for spread in self.spreads for x in spread[:2])}
        return sorted(places.union(each[0] for each in self.supports + self.forces + self.couples))

    @cached_property
    def intensities(self) -> list[tuple[float, float]]:
        """The distributed load just after each node, and its gradient."""
        found = []
        for x in self.nodes:
            q = gradient = 0.0
            for start, end, first, last in self.spreads:
                if start <= x < end:
                    rise = (last - first) / (end - start)
                    q, gradient = q + first + rise * (x - start), gradient + rise
            found.append((q, gradient))
        return found

    @cached_property
    def load_scale(self) -> float:
        """A force of the order of all the loads, whatever their signs."""
        return (
            sum(abs(force.value) for force in self.forces)
            + sum(abs(couple.value) for couple in self.couples) / self.length
            + sum(
                (abs(first) + abs(last)) * (end - start) for start, end, first, last in self.spreads
            )
        )


@dataclass(frozen=True)
class Solution:
    beam: Beam
    stiffness: float  # E·I
    weight: float  # per unit length
    reactions: list[float]
    fixing_moments: list[float]  # anticlockwise; 0 where the support is not fixed
    pieces: list[Piece]

    def at(self, x: float, order: int) -> float:
        """The deflection, slope, moment or shear force just after x."""
        index = min(bisect_right(self.beam.nodes, x), len(self.pieces)) - 1
        return self.values(self.pieces[index], [x], order)[0]

    def values(self, piece: Piece, places: Sequence[float], order: int) -> list[float]:
        polynomial = _polynomial(piece.derivatives, order, self.stiffness if order < MOMENT else 1)
        return _evaluate(polynomial, [x - piece.start for x in places], self._floors[order])

    def peak(self, order: int) -> Peak:
        """The value of the largest magnitude, with its sign; the leftmost of equal ones."""
        peak, to_beat = (0.0, 0.0), 0.0
        for point in self.turning_points[order]:
            if not -to_beat <= point[1] <= to_beat:
                peak, to_beat = point, abs(point[1]) * (1 + 1e-9)
        return Peak(*peak)

    @cached_property
    def _floors(self) -> list[float]:
        """The noise in v, v′, M and V; the load q has none."""
        v, slope, M, V = self.noise
        return [v / self.stiffness, slope / self.stiffness, M, V, 0.0]

    @cached_property
    def noise(self) -> list[float]:
        L = self.beam.length
        force = NOISE * (self.beam.load_scale + self.weight * L)
        # Many short spans deflect far less than the whole length would.
        span = L / len(self.beam.supports)
        return [force * span**3 / 100, force * span**2 / 100, force * L, force]

    @cached_property
    def turning_points(self) -> list[list[tuple[float, float]]]:
        """For each order, (x, value) at the ends of each piece and where its derivative is 0."""
        points: list[list[tuple[float, float]]] = [[], [], [], [], []]
        for start, end, derivatives in self.pieces:
            roots: list[float] = []
            # Between two roots of its derivative a polynomial is monotonic, so has one at most.
            for order in range(4 if derivatives[5] else SHEAR, -1, -1):
                polynomial = _polynomial(
                    derivatives, order, self.stiffness if order < MOMENT else 1
                )
                places = [0.0, *roots, end - start]
                values = _evaluate(polynomial, places, self._floors[order])
                roots, before = [], values[0]
                for index, value in enumerate(values):
                    points[order].append((start + places[index], value))
                    if order and (before < 0 < value or value < 0 < before):
                        roots.append(
                            _root(polynomial, places[index - 1], places[index], before, value)
                        )
                    elif not value and 0 < index < len(places) - 1:
                        roots.append(places[index])
                    before = value
        return points[:4]


def solve(beam: Beam, stiffness: float, weight: float = 0.0) -> Solution:
    """`stiffness` is E·I, and `weight` a load spread over the whole length."""
    if beam.is_mechanism:
        raise Unsolvable
    L, supports = beam.length, beam.supports
    sources, conditions, rigid = _equations(L, supports)
    matrix = rigid.copy()
    for index, support in enumerate(supports, start=2):
        if support.stiffness:
            matrix[index, index] += stiffness / (support.stiffness * L**3)
    free = _integrate(beam, weight, [])
    loading = [-free[x][order] / L ** (3 - order) for x, order in conditions]
    try:
        unknowns: list[float] = np.linalg.solve(matrix, loading).tolist()
    except np.linalg.LinAlgError:
        raise Unsolvable from None
    scale = beam.load_scale + weight * L
    # Reactions this large would drown the loads in their rounding.
    if not all(abs(force) <= 1e7 * scale for force in unknowns[2:]):
        raise Unsolvable

    jumps = [(a, n, force * L ** (3 - n)) for (a, n), force in zip(sources, unknowns, strict=True)]
    held = _integrate(beam, weight, jumps)
    forces = [force if abs(force) > NOISE * scale else 0.0 for force in unknowns[2:]]
    moments = iter(forces[len(supports) :])
    return Solution(
        beam,
        stiffness,
        weight,
        reactions=forces[: len(supports)],
        fixing_moments=[0.0 - L * next(moments) if s.fixed else 0.0 for s in supports],
        pieces=[Piece(start, end, held[start]) for start, end in pairwise(beam.nodes)],
    )


def stiffness_for(solution: Solution, limit: float) -> float | None:
    """The E·I at which the largest deflection is `limit`; None if springs leave no such value."""
    deflection = abs(solution.peak(DEFLECTION).value)
    if not solution.beam.has_springs or not deflection:
        return solution.stiffness * deflection / limit

    def passes(stiffness: float) -> bool:
        return abs(solve(solution.beam, stiffness, solution.weight).peak(DEFLECTION).value) <= limit

    # A spring's own travel does not shrink with E·I, so there is no proportion to use.
    near, factor = solution.stiffness, 1 / 8 if deflection <= limit else 8
    for _step in range(9):
        if passes(near * factor) != (deflection <= limit):
            break
        near *= factor
    else:
        return None
    soft, stiff = sorted((near, near * factor))
    while stiff > soft * (1 + 1e-6):
        middle = (soft * stiff) ** 0.5
        soft, stiff = (soft, middle) if passes(middle) else (middle, stiff)
    return stiff


# The search for a profile solves the same supports many times.
@lru_cache(maxsize=8)
def _equations(
    L: float, supports: tuple[Support, ...]
) -> tuple[list[tuple[float, int]], list[tuple[float, int]], NDArray[np.float64]]:
    """The unknowns and the conditions, each as (x, order), and the effect of one on the other."""
    fixed = [support.position for support in supports if support.fixed]
    # The unknowns are forces: E·I·v(0)/L³, E·I·v′(0)/L², the reactions, the fixing moments over L.
    sources = [(0.0, 0), (0.0, 1), *((s.position, 3) for s in supports), *((x, 2) for x in fixed)]
    # Nothing is left past the right end; each support holds v, and a fixed one v′ too.
    conditions = [(L, SHEAR), (L, MOMENT), *((s.position, DEFLECTION) for s in supports)]
    conditions += [(x, SLOPE) for x in fixed]
    matrix = [
        [
            ((x - a) / L) ** (power - order) / (1, 1, 2, 6)[power - order]
            if x >= a and power >= order
            else 0.0
            for a, power in sources
        ]
        for x, order in conditions
    ]
    return sources, conditions, np.array(matrix)


def _integrate(
    beam: Beam, weight: float, jumps: Sequence[tuple[float, int, float]]
) -> dict[float, Derivatives]:
    """From the left, the derivatives just after each node. A jump is (x, order, size)."""
    at_node: dict[float, list[float]] = defaultdict(lambda: [0.0] * 4)
    for x, order, size in jumps:
        at_node[x][order] += size
    for order, loads in ((SHEAR, beam.forces), (MOMENT, beam.couples)):
        for x, value in loads:
            at_node[x][order] -= value
    states: dict[float, Derivatives] = {}
    v = slope = M = V = dV = d2V = previous = 0.0
    for x, (q, gradient) in zip(beam.nodes, beam.intensities, strict=True):
        u, jump = x - previous, at_node[x]
        v += jump[0] + u * (slope + u / 2 * (M + u / 3 * (V + u / 4 * (dV + u / 5 * d2V))))
        slope += jump[1] + u * (M + u / 2 * (V + u / 3 * (dV + u / 4 * d2V)))
        M += jump[2] + u * (V + u / 2 * (dV + u / 3 * d2V))
        V += jump[3] + u * (dV + u / 2 * d2V)
        dV, d2V, previous = -q - weight, -gradient, x
        states[x] = (v, slope, M, V, dV, d2V)
    return states


def _polynomial(derivatives: Derivatives, order: int, divisor: float) -> Polynomial:
    """Taylor's coefficients of one of the derivatives."""
    a, b, c, d, e, f = (*derivatives[order:], 0.0, 0.0, 0.0, 0.0)[:6]
    k = 1 / divisor
    return k * a, k * b, k * c / 2, k * d / 6, k * e / 24, k * f / 120


def _evaluate(polynomial: Polynomial, places: Sequence[float], noise: float) -> list[float]:
    a, b, c, d, e, f = polynomial
    return [
        0.0
        if -noise <= (value := a + u * (b + u * (c + u * (d + u * (e + u * f))))) <= noise
        else value
        for u in places
    ]


def _root(polynomial: Polynomial, low: float, high: float, at_low: float, at_high: float) -> float:
    """Newton's method from the chord, kept inside its bracket by bisection. Of degree 4 at most."""
    a, b, c, d, e, _f = polynomial
    u, tolerance = low + (high - low) * at_low / (at_low - at_high), 1e-9 * (high - low)
    for _step in range(60):
        value = a + u * (b + u * (c + u * (d + u * e)))
        gradient = b + u * (2 * c + u * (3 * d + u * 4 * e))
        low, high = (u, high) if (value < 0) == (at_low < 0) else (low, u)
        after = u - value / gradient if gradient else -1.0
        if not low <= after <= high:
            after = (low + high) / 2
        if -tolerance <= after - u <= tolerance:
            return after
        u = after
    return u
