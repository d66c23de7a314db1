import math
from itertools import pairwise

import pytest

from calculators import registry
from calculators.solvers.geometry.outlines import outlines
from calculators.solvers.geometry.sections import profile_section
from calculators.solvers.geometry.shapes import SHAPES
from tests.helpers import calculate, refusal

NAMES = ("height", "width", "diameter", "thickness", "flange_thickness", "top_width", "offset")
SIZES = [
    dict(zip(NAMES, (60, 40, 50, 4, 7, 22, 15), strict=True)) | {"angle": 100},
    dict(zip(NAMES, (30, 70, 20, 3, 2, 90, 80), strict=True)) | {"angle": 250},
]


def integrated(polygons):
    """S, ∫y, ∫z, ∫y², ∫z² and ∫yz by Green's theorem. Polygons after the first are holes."""
    totals = [0] * 6
    for index, polygon in enumerate(polygons):
        sums = [0] * 6
        for (y, z), (Y, Z) in pairwise([*polygon, polygon[0]]):
            terms = (1 / 2, (y + Y) / 6, (z + Z) / 6, (y * y + y * Y + Y * Y) / 12)
            terms += ((z * z + z * Z + Z * Z) / 12, (y * Z + 2 * y * z + 2 * Y * Z + Y * z) / 24)
            sums = [s + term * (y * Z - Y * z) for s, term in zip(sums, terms, strict=True)]
        sign = math.copysign(1, sums[0]) * (-1 if index else 1)
        totals = [total + sign * s for total, s in zip(totals, sums, strict=True)]
    return totals


@pytest.mark.parametrize("sizes", SIZES)
@pytest.mark.parametrize("shape", SHAPES)
def test_the_formulas_agree_with_an_integration_of_the_outline(shape, sizes):
    given = {name: sizes[name] for name in SHAPES[shape].dimensions}
    found = calculate("section", shape=shape, **given)
    plain = [math.radians(size) if name == "angle" else size for name, size in given.items()]
    polygons = outlines(shape, plain, sides=1000)
    S, Sy, Sz, Syy, Szz, Syz = integrated(polygons)
    y_G, z_G = Sy / S, Sz / S
    I_y, I_z, I_yz = Szz - S * z_G**2, Syy - S * y_G**2, Syz - S * y_G * z_G

    def about(degrees):
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        return I_y * cos**2 + I_z * sin**2 - 2 * I_yz * sin * cos

    expected = {
        "area": S,
        "centroid_y": y_G,
        "centroid_z": z_G,
        "inertia_y": I_y,
        "inertia_z": I_z,
        "inertia_min": min(about(tenth / 10) for tenth in range(1800)),
        "section_modulus_y": I_y / max(abs(z - z_G) for _y, z in polygons[0]),
        "section_modulus_z": I_z / max(abs(y - y_G) for y, _z in polygons[0]),
    }
    assert {name: getattr(found, name) for name in expected} == pytest.approx(expected, rel=1e-4)
    if abs(I_yz) > 1e-3:
        assert about(found.principal_angle) == pytest.approx(found.inertia_max, rel=1e-4)


def test_an_angle_is_most_stressed_at_the_inner_corner_of_a_toe():
    # It is 14.886 mm from the weak axis, and 25.456 mm from the strong one.
    found = calculate("section", shape="angle", height=40, width=40, thickness=4)
    assert found.section_modulus_min == pytest.approx(
        1 / math.hypot(14.886 / 18_796.9, 25.456 / 73_365), rel=1e-4
    )
    assert "not principal" in found.warnings


def test_a_stock_profile_fills_the_shape_and_the_density():
    found = calculate("section", profile="ROND-2017-20")
    assert found.linear_mass == pytest.approx(2800 * math.pi * 1e-4)


def test_walls_that_meet_are_refused():
    assert "thickness" in refusal("section", shape="round-tube", diameter=20, thickness=10)
    assert "thickness" in refusal("section", shape="channel", height=10, width=40, thickness=5)


def test_the_catalog_gets_no_section_for_an_incomplete_part():
    assert profile_section("round-bar", {"diameter": 2}).area == pytest.approx(math.pi)
    assert profile_section("round-tube", {"diameter": 20}) is None
    assert profile_section("round-tube", {"diameter": 20, "thickness": 12}) is None
    assert profile_section("nut", {"diameter": 8}) is None


def test_the_reference_page_prints_the_formulas(client, db):
    assert "section-formulas" in registry.references()
    assert "b·h³/12" in client.get("/reference/section-formulas/").content.decode()
