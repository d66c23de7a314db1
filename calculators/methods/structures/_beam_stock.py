"""The stock profiles that would carry a beam's loads, each with its own weight and material."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calculators.engine import Part
from calculators.engine.parts import Shelf
from calculators.methods._common import GRAVITY
from calculators.methods.structures._profiles import FAMILIES, geometry, is_profile
from calculators.solvers.bending import (
    DEFLECTION,
    MOMENT,
    Beam,
    Solution,
    Support,
    Unsolvable,
    solve,
)

# "What fits" lists them all.
LISTED = 5


class Candidate(NamedTuple):
    """Sorts what is stocked first, then by mass."""

    to_order: bool
    linear_mass: float  # kg/m
    code: str
    stiffness: float
    section_modulus: float
    yield_strength: float


class Passing(NamedTuple):
    candidate: Candidate
    stress: float
    deflection: float


class Stock:
    """Compared by identity, so that it is a cheap key."""

    def __init__(self, offered: Sequence[Part]) -> None:
        self.offered = offered
        self.parts = {part.code: part for part in offered}
        self.candidates = sorted(filter(None, map(_candidate, offered)))


_last_stock: dict[str, Stock] = {}


def stock_on(shelf: Shelf) -> Stock:
    """Worked out again only when the catalog's profiles are no longer the same."""
    offered, stock = shelf.parts(*FAMILIES), _last_stock.get("profiles")
    if not stock or offered != stock.offered:
        stock = _last_stock["profiles"] = Stock(offered)
    return stock


def _candidate(part: Part) -> Candidate | None:
    density, modulus, strength = map(part.properties.get, ("density", "modulus", "yield_strength"))
    if not (density and modulus and strength and is_profile(part)):
        return None
    section = geometry(part)
    mass, stiffness = density * section["area"] * 1e-6, modulus * section["inertia"]
    return Candidate(
        not part.stocked, mass, part.code, stiffness, section["section_modulus"], strength
    )


# "What fits" runs the calculator for every profile, and each run would repeat this search.
@lru_cache(maxsize=16)
def lightest(
    beam: Beam, stock: Stock, limit: float | None, factor: float, weighed: bool
) -> list[Passing]:
    """The first few that pass in stress, with the safety `factor`, and in deflection."""
    M_load, M_weight, v_load, v_weight = _at_the_worst_places(beam)
    found: list[Passing] = []
    for each in stock.candidates:
        weight = each.linear_mass * GRAVITY.value / 1000 if weighed else 0.0
        allowed_moment = each.yield_strength * each.section_modulus / factor * (1 + 1e-9)
        allowed_deflection = limit * (1 + 1e-9) if limit else float("inf")
        if (
            abs(M_load + weight * M_weight) > allowed_moment
            or abs(v_load + weight * v_weight) > allowed_deflection * each.stiffness
        ):
            continue
        try:
            solution = solve(beam, each.stiffness, weight)
        except Unsolvable:
            continue
        M, f = (abs(solution.peak(order).value) for order in (MOMENT, DEFLECTION))
        if M <= allowed_moment and f <= allowed_deflection:
            found.append(Passing(each, M / each.section_modulus, f))
        if len(found) == LISTED:
            break
    return found


def _at_the_worst_places(beam: Beam) -> list[float]:
    """M, then E·I·v, under the loads and under a unit weight: they rule most profiles out.

    On springs these depend on the profile; zeros then rule none out.
    """
    if beam.has_springs:
        return [0.0] * 4
    loaded, heavy = solve(beam, 1), _under_unit_weight(beam.length, beam.supports)
    worst = {order: loaded.peak(order).position for order in (MOMENT, DEFLECTION)}
    return [solution.at(x, order) for order, x in worst.items() for solution in (loaded, heavy)]


@lru_cache(maxsize=16)
def _under_unit_weight(length: float, supports: tuple[Support, ...]) -> Solution:
    return solve(Beam(length, supports), 1, weight=1)
