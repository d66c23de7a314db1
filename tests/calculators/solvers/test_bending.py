"""The beam solver against anaStruct, a finite-element program, and against closed forms."""

import random

import pytest

from calculators.solvers.bending import (
    DEFLECTION,
    MOMENT,
    SHEAR,
    Beam,
    Load,
    Spread,
    Support,
    Unsolvable,
    solve,
    stiffness_for,
)
from tests.calculators.finite_elements import finite_elements
from tests.helpers import calculate

DIVISIONS = 12


def seeded_beam(seed):
    """Everything sits on a coarse grid, so loads often fall on supports and at the ends."""
    generator = random.Random(seed)
    length = generator.randrange(600, 6000, 120)
    grid = [length * index / DIVISIONS for index in range(DIVISIONS + 1)]
    inertia = 10 ** generator.uniform(4.5, 7)
    places = generator.sample([*grid[1:-1], 0, length], generator.choice([1, 2, 2, 3, 3, 4, 5]))
    supports = []
    for x in places:
        kind = generator.choice(["pin", "pin", "fixed", "spring"]) if places[1:] else "fixed"
        stiffness = 205000 * inertia / length**3 * 10 ** generator.uniform(1, 3.5)
        supports.append({"position": x, "kind": kind})
        if kind == "spring":
            supports[-1]["stiffness"] = stiffness

    def rows(most, column, size):
        return [
            {"position": generator.choice([*grid, 0, length, *places]), column: size()}
            for _ in range(generator.randint(0, most))
        ]

    spreads = []
    for _ in range(generator.randint(0, 2)):
        start, end = sorted(generator.sample(grid, 2))
        spreads.append({"start": start, "end": end, "intensity": generator.uniform(-1, 3)})
        if generator.random() < 0.5:
            spreads[-1]["end_intensity"] = generator.uniform(-1, 3)
    off_the_supports = generator.choice([x for x in grid if x not in places])
    return {
        "length": length,
        "modulus": 205000,
        "inertia": inertia,
        "supports": supports,
        "point_loads": [
            {"position": off_the_supports, "force": generator.uniform(200, 3000)},
            *rows(3, "force", lambda: generator.uniform(-1500, 3000)),
        ],
        "distributed_loads": spreads,
        "moments": rows(2, "moment", lambda: generator.uniform(-800, 800)),
    }


@pytest.mark.parametrize("seed", range(200))
def test_the_calculator_agrees_with_finite_elements(seed):
    inputs = seeded_beam(seed)
    ours = calculate("beam", **inputs)
    theirs = finite_elements(
        inputs, [inputs["length"] * i / DIVISIONS for i in range(DIVISIONS + 1)]
    )
    largest = max(map(abs, theirs.reactions))
    assert ours.reactions == pytest.approx(theirs.reactions, rel=1e-3, abs=1e-5 * largest)
    assert ours.max_moment == pytest.approx(theirs.max_moment / 1000, rel=1e-3)
    assert ours.max_shear == pytest.approx(theirs.max_shear, rel=1e-3)
    assert ours.max_deflection == pytest.approx(theirs.max_deflection, rel=1e-3)


def test_a_triangular_load_has_its_extrema_at_the_textbook_places():
    beam = Beam(1000, (Support(0), Support(1000)), spreads=(Spread(0, 1000, 0, 2),))
    solution = solve(beam, 1e9)
    assert solution.peak(MOMENT) == pytest.approx((1000 / 3**0.5, 2e6 / (9 * 3**0.5)))
    assert solution.peak(DEFLECTION) == pytest.approx((519.33, -0.0065222 * 2e3), rel=1e-5)
    assert solution.peak(SHEAR) == pytest.approx((1000, -2000 / 3))


def test_two_hundred_supports_lose_no_accuracy():
    # Far from the ends, each span of a continuous beam behaves as if fixed at both.
    solution = solve(Beam(199_000, tuple(Support(1000 * i) for i in range(200))), 1e9, weight=1)
    assert solution.reactions[150] == pytest.approx(1000, rel=1e-5)
    assert solution.at(150_500, DEFLECTION) == pytest.approx(-1e12 / 384e9, rel=1e-4)


def test_a_mechanism_has_no_solution():
    with pytest.raises(Unsolvable):
        solve(Beam(1000, (Support(500),), (Load(500, 10),)), 1e9)


def test_the_stiffness_needed_leaves_room_for_the_springs():
    springs = (Support(0, stiffness=500), Support(1000, stiffness=500))
    solution = solve(Beam(1000, springs, (Load(500, 1000),)), 1e9)
    # The springs sink by 1 mm, which leaves 2 mm for F·L³/(48·E·I).
    assert stiffness_for(solution, 3) == pytest.approx(1e12 / 96, rel=1e-5)
    assert stiffness_for(solution, 0.9) is None
