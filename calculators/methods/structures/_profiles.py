"""The catalog's profiles and materials, as this family uses them."""

from collections.abc import Callable

from calculators.engine import Number, Part, Picker, Typical, _
from calculators.solvers.geometry.sections import PROFILE_SHAPES, profile_section

FAMILIES = tuple(family for family in PROFILE_SHAPES if family != "key-stock")
ORIENTATION = _("Tubes stand upright, flat bars lie flat, and angles count their weakest axis.")

MODULI = (Typical(205_000, _("Steel")), Typical(70_000, _("Aluminium alloy")), Typical(3500, "PVC"))
DENSITIES = (Typical(7800, _("Steel")), Typical(2800, _("Aluminium alloy")), Typical(1400, "PVC"))
YIELD_STRENGTHS = (
    Typical(235, "S235"),
    Typical(295, "E295"),
    Typical(355, "S355"),
    Typical(450, "34CrMo4"),
    Typical(240, "2017 (AU4G)"),
)


def modulus_input(example: float | None = 205_000) -> Number:
    return Number(
        "E",
        "MPa",
        _("Young's modulus"),
        minimum=0.001,
        maximum=1e7,
        example=example,
        typical=MODULI,
    )


def yield_strength_input(example: float = 235) -> Number:
    return Number(
        "R_e", "MPa", _("Yield strength"), minimum=0.001, maximum=1e5, example=example,
        typical=YIELD_STRENGTHS,
    )  # fmt: skip


def material_picker(*properties: str) -> Picker:
    return Picker(_("Material"), ["material"], lambda part: part.take(*properties))


def profile_picker(gives: Callable[[Part], dict[str, object]]) -> Picker:
    """Its "what fits" lists the lightest first."""
    return Picker(
        _("Stock profile"), FAMILIES, gives, only=is_profile, size=linear_mass, cut_length="length",
        help=_("Fills the values below. For any other shape, start from the section calculator."),
    )  # fmt: skip


def is_profile(part: Part) -> bool:
    return profile_section(part.family, part.properties) is not None


def geometry(part: Part) -> dict[str, float]:
    """For a part that `is_profile`; rounded as a table of profiles would be."""
    section = profile_section(part.family, part.properties)
    assert section
    weakest = part.family == "angle"
    values = {
        "area": section.area,
        "inertia": section.inertia_min if weakest else section.inertia_y,
        "inertia_min": section.inertia_min,
        "section_modulus": section.modulus_min if weakest else section.modulus_y,
    }
    return {name: float(f"{value:.6g}") for name, value in values.items()}


def linear_mass(part: Part) -> float:
    """In kg/m."""
    return geometry(part)["area"] * float(part.properties.get("density") or 0) * 1e-6
