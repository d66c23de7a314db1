"""A round shaft in bending and torsion (Béchet's closing exercise).

Example: 180 N·m of bending with 80 N·m of torque on Ø40 give 31.35 MPa by Tresca.
"""

import math
from itertools import pairwise

from calculators.engine import (
    Calculator,
    Check,
    Expression,
    InputError,
    Method,
    Notation,
    Quantity,
    Result,
    Sheet,
    _,
    pi,
    ratio,
    smallest,
    sqrt,
)
from calculators.figures.structures.marks import approximately
from calculators.figures.structures.shaft import moment_diagrams, sketch, stress_by_diameter
from calculators.methods.structures._shaft_inputs import Given
from calculators.methods.structures._shaft_layout import element_of, refuse_incomplete
from calculators.solvers.bending import DEFLECTION, SLOPE
from calculators.solvers.two_planes import Layout
from calculators.standards.sources import BECHET, IN_BECHET, IN_SHIGLEY, shigley

MPA, MM = Quantity(1, "MPa"), Quantity(1, "mm")


class Found:
    bearing_load_a = Result("R_A", "N", _("Load on bearing A"), key=True)
    bearing_load_b = Result("R_B", "N", _("Load on bearing B"), key=True)
    worst_position = Result("x", "mm", _("Position of the worst section"))
    worst_moment = Result("M_f", "N·m", _("Bending moment"))
    worst_torque = Result("M_t", "N·m", _("Torque"))
    equivalent_moment = Result("M_eq", "N·m", _("Equivalent moment"))
    core_diameter = Result("d′", "mm", _("Core of the shaft"), exact=True)
    section_modulus = Result("W", "mm³", _("Section modulus"))
    bending_stress = Result("σ", "MPa", _("Bending stress"))
    shear_stress = Result("τ", "MPa", _("Torsional stress"))
    equivalent_stress = Result("σ_eq", "MPa", _("Equivalent stress"), key=True)
    min_diameter = Result("d_min", "mm", _("Least diameter"), key=True)
    twist_rate = Result("θ", "°/m", _("Twist per metre"))
    twist_angle = Result("φ", "°", _("Angle of twist"))
    max_deflection = Result("f", "mm", _("Largest deflection at an element"))
    bearing_slope = Result("ψ", "°", _("Largest slope at a bearing"))
    estimated_endurance = Result("σ_D", "MPa", _("Endurance limit"))
    fatigue_factor = Result("s_D", "", _("Safety factor in fatigue"))


class Checks:
    stress = Check(
        _("Bending with torsion"),
        _("Take a diameter of {diameter} or more, or a stronger material."),
    )
    twist = Check(
        _("Twist"), _("Take a diameter of {diameter} or more; a stronger steel twists as much.")
    )
    fatigue = Check(
        _("Fatigue"), _("Take a larger diameter or a stronger material, or soften the notch.")
    )


def calculate(given: Given, sheet: Sheet) -> None:
    R_e, s = given.yield_strength, given.safety_factor
    refuse_impossible_section(given)
    layout = solve_layout(given, sheet) if given.mode == "layout" else None
    M_f, M_t = (
        worst_section(given, sheet, layout) if layout else (given.bending_moment, given.torque)
    )

    sheet.heading(_("Strength"))
    tresca = given.criterion == "tresca"
    name = "Tresca" if tresca else "von Mises"
    torsion = M_t**2 if tresca else 0.75 * M_t**2
    M_eq = sheet.step(Found.equivalent_moment, sqrt(M_f**2 + torsion), source=name)
    d_min = least_diameter(given, sheet, M_eq)
    point = None
    if d := given.diameter:
        W = section_modulus(given, sheet, d)
        sigma = sheet.step(Found.bending_stress, _magnitude(M_f) / W)
        tau = sheet.step(Found.shear_stress, _magnitude(M_t) / (2 * W))
        combined = sqrt(sigma**2 + (4 if tresca else 3) * tau**2)
        sigma_eq = sheet.step(Found.equivalent_stress, combined, source=name)
        passes = sheet.check(Checks.stress, s * sigma_eq <= R_e, diameter=d_min.rounded_up("mm"))
        point = (d.value, s.value * sigma_eq.value, passes)
        check_stiffness(given, sheet, d, layout)
        if given.fatigue:
            check_fatigue(given, sheet, d, W, layout)
    else:
        sheet.warn(_("Nothing is checked until you give a diameter."))

    if layout:
        sheet.draw(lambda: moment_diagrams(layout))
    if M_eq > 0:
        bore, depth = (size.value if size else 0 for size in (given.bore, given.keyway_depth))
        sheet.draw(lambda: stress_by_diameter(d_min.value, R_e.value, bore, depth, point))
    elif not layout:
        raise InputError.at(
            Given.torque, _("The shaft carries nothing: give a torque or a moment.")
        )


def _magnitude(moment: Quantity) -> Expression:
    return abs(moment) if moment < 0 else moment


def refuse_impossible_section(given: Given) -> None:
    d, d_i, t_1 = given.diameter, given.bore, given.keyway_depth
    if not d:
        return
    less = _("Must be less than {limit} for this shape.")
    if d_i and d_i >= d:
        raise InputError.at(Given.bore, less.format(limit=d))
    wall = (d - d_i if d_i else d) / 2
    if t_1 and t_1 >= wall:
        raise InputError.at(Given.keyway_depth, less.format(limit=Quantity(wall.to("mm"), "mm")))


def solve_layout(given: Given, sheet: Sheet) -> Layout:
    bearings = (given.bearing_a.value, given.bearing_b.value)
    places = [*bearings, *(row.position.value for row in given.elements)]
    if abs(bearings[1] - bearings[0]) < max(0.01, 1e-3 * (max(places) - min(places))):
        cause = _(
            "The two bearings are at one place, so the shaft is free to tip. Move them apart."
        )
        raise InputError.at(Given.bearing_b, cause)
    refuse_incomplete(given.elements, Given.elements)

    sheet.heading(_("Forces on the shaft"))
    drive = (given.torque, given.pressure_angle, given.belt_factor)
    layout = Layout(bearings, [element_of(row, sheet, *drive) for row in given.elements])
    sheet.grid(
        _("Components"),
        [_("Element"), "x", Notation("F_y"), Notation("F_z"), Notation("M_t")],
        [
            [
                each.number,
                Quantity(each.position, "mm"),
                approximately(each.force_y, "N"),
                approximately(each.force_z, "N"),
                approximately(each.torque, "N·m"),
            ]
            for each in layout.elements
        ],
    )
    for index, load in enumerate((Found.bearing_load_a, Found.bearing_load_b)):
        components = {
            Result(
                f"{load.symbol}{axis}", "N", _("along {axis}").format(axis=axis)
            ): plane.reactions[index]
            for axis, plane in zip("yz", layout.planes, strict=True)
        }
        R_y, R_z = sheet.solved(
            _("Reaction at {support}").format(support="AB"[index]),
            components,
            how=_("From the moments about the other bearing, in each plane."),
        )
        sheet.step(load, sqrt(R_y**2 + R_z**2))
    return layout


def worst_section(given: Given, sheet: Sheet, layout: Layout) -> tuple[Quantity, Quantity]:
    sheet.heading(_("Worst section"))
    sheet.grid(
        _("Moments (N·m)"),
        ["x", *map(Notation, ("M_xy", "M_xz", "M_f", "M_t"))],
        [
            [
                Quantity(each.position, "mm"),
                *map(approximately, (each.moment_y, each.moment_z, each.moment, each.torque)),
            ]
            for each in layout.stations
        ],
        note=_("M_f is the resultant of the two planes. M_t is the larger of the two sides."),
    )
    share = 1 if given.criterion == "tresca" else 0.75
    worst = max(layout.stations, key=lambda each: each.moment**2 + share * each.torque**2)
    _x, M_f, M_t = sheet.solved(
        _("Worst section"),
        {
            Found.worst_position: worst.position,
            Found.worst_moment: worst.moment,
            Found.worst_torque: worst.torque,
        },
        how=_("The row with the largest equivalent moment."),
    )
    return M_f, M_t


def least_diameter(given: Given, sheet: Sheet, M_eq: Quantity) -> Quantity:
    d_i, t_1 = given.bore, given.keyway_depth
    core = (32 * given.safety_factor * M_eq / (pi * given.yield_strength)) ** ratio(1, 3)
    if d_i and d_i > 0:
        solid = sheet.step(Result("d_0", "mm", _("Least diameter if solid")), core)
        found = d_i.value + solid.value
        # From above, this iteration closes in at least four times a step.
        for _step in range(40):
            found = (d_i.value**4 + solid.value**3 * found) ** 0.25
        hollow = Result("d_1", "mm", _("Least diameter with this bore"))
        [core] = sheet.solved(
            hollow.label, {hollow: found}, how=_("The root of d⁴ − d_i⁴ = d_0³·d.")
        )
    return sheet.step(Found.min_diameter, core + 2 * t_1 if t_1 else core)


def section_modulus(given: Given, sheet: Sheet, d: Quantity) -> Quantity:
    d_i, t_1 = given.bore, given.keyway_depth
    if t_1:
        d = sheet.step(Found.core_diameter, d - 2 * t_1, source=IN_BECHET)
    return sheet.step(
        Found.section_modulus, pi * (d**4 - d_i**4) / (32 * d) if d_i else pi * d**3 / 32
    )


def check_stiffness(given: Given, sheet: Sheet, d: Quantity, layout: Layout | None) -> None:
    E, d_i, limit = given.modulus, given.bore, given.twist_limit
    if not E:
        if limit or vars(given).get("length"):
            raise InputError.at(Given.modulus, _("Needed for the twist."))
        return
    sheet.heading(_("Twist and deflection") if layout else _("Twist"))
    G = sheet.step(Result("G", "MPa", _("Shear modulus")), E / (2 * (1 + given.poisson)))
    polar = Result("I_0", "mm⁴", _("Polar second moment of area"))
    I_0 = sheet.step(polar, pi * (d**4 - d_i**4 if d_i else d**4) / 32)
    M_t = approximately(max(map(abs, layout.torques)), "N·m", "M_t,max") if layout else given.torque
    theta = sheet.step(Found.twist_rate, _magnitude(M_t) / (G * I_0))
    if layout:
        deform_layout(sheet, layout, G.value * I_0.value, E.value * I_0.value / 2)
    elif given.length:
        sheet.step(Found.twist_angle, theta * given.length)
    if limit:
        needed = 32 * I_0 * theta / (pi * limit)
        enough = sqrt(sqrt(needed + d_i**4 if d_i else needed)).rounded_up("mm")
        sheet.check(Checks.twist, theta <= limit, diameter=enough)


def deform_layout(sheet: Sheet, layout: Layout, torsional: float, bending: float) -> None:
    """The stiffnesses are G·I_0 and E·I, in N·mm²."""
    turned = [0.0]
    for (start, end), torque in zip(pairwise(layout.places), layout.torques, strict=True):
        turned.append(turned[-1] + 1000 * torque * (end - start) / torsional)
    deflection = max(math.hypot(*layout.components(x, DEFLECTION)) for x in layout.places)
    slope = max(math.hypot(*layout.components(x, SLOPE)) for x in layout.bearings)
    sheet.solved(
        _("Deflected shape"),
        {
            Found.twist_angle: math.degrees(max(turned) - min(turned)),
            Found.max_deflection: deflection / bending,
            Found.bearing_slope: math.degrees(slope / bending),
        },
        how=_("Resultants of the two planes. Compare them with what the gears and bearings allow."),
    )


def check_fatigue(
    given: Given, sheet: Sheet, d: Quantity, W: Quantity, layout: Layout | None
) -> None:
    R_m, K_f = given.tensile_strength, given.notch_factor
    if not R_m:
        raise InputError.at(Given.tensile_strength, _("Needed for the fatigue check."))
    if R_m < given.yield_strength:
        raise InputError.at(
            Given.tensile_strength,
            _("Must be at least {limit}.").format(limit=given.yield_strength),
        )
    sheet.heading(_("Fatigue"))
    sigma_D = given.endurance_limit or estimate_endurance(given, sheet, d, R_m)
    if layout:
        # Bending counts for more here, so the worst section may be another one.
        weight = math.sqrt(3) / 2 * sigma_D.value / R_m.value
        worst = max(layout.stations, key=lambda each: each.moment + weight * each.torque)
        sheet.remark(_("Position of the worst section"), Quantity(worst.position, "mm"))
        M_f, M_t = (
            approximately(worst.moment, "N·m", "M_f"),
            approximately(worst.torque, "N·m", "M_t"),
        )
    else:
        M_f, M_t = given.bending_moment, given.torque
    sigma_a = sheet.step(Result("σ_a", "MPa", _("Alternating stress")), K_f * _magnitude(M_f) / W)
    steady = sqrt(Quantity(3)) * K_f * _magnitude(M_t) / (2 * W)
    sigma_m = sheet.step(Result("σ_m", "MPa", _("Mean stress")), steady, source="von Mises")
    if sigma_a > 0 or sigma_m > 0:
        s_D = sheet.step(
            Found.fatigue_factor, 1 / (sigma_a / sigma_D + sigma_m / R_m), source="Goodman"
        )
        sheet.check(Checks.fatigue, s_D >= given.safety_factor)


def estimate_endurance(given: Given, sheet: Sheet, d: Quantity, R_m: Quantity) -> Quantity:
    E = given.modulus
    if d.value > 254 or (E and not 180_000 <= E.value <= 230_000):
        cause = _("Give it: the estimate holds only for steel, up to Ø254.")
        raise InputError.at(Given.endurance_limit, cause)
    sheet.warn(_("The endurance limit is an estimate, for machined steel only."))
    surface = smallest(1, 4.51 * (R_m / MPA) ** -0.265)
    k_a = sheet.step(Result("k_a", "", _("Surface factor")), surface, source=IN_SHIGLEY)
    size = 1.24 * (d / MM) ** -0.107 if d.value <= 51 else 1.51 * (d / MM) ** -0.157
    k_b = sheet.step(Result("k_b", "", _("Size factor")), smallest(1, size), source=IN_SHIGLEY)
    polished = smallest(R_m / 2, Quantity(700, "MPa"))
    return sheet.step(Found.estimated_endurance, k_a * k_b * polished)


CALCULATOR = Calculator(
    slug="shaft",
    title=_("Shaft in bending and torsion"),
    summary=_("Bearing loads, the worst section, the least diameter, twist and fatigue."),
    keywords=_("shaft axle torsion bending Tresca von Mises Goodman fatigue gear pulley hollow"),
    given=Given,
    found=Found,
    checks=Checks,
    calculate=calculate,
    sketch=sketch,
    method=Method(
        assumptions=[
            _("A ductile, weightless shaft of one diameter, on bearings that act as pins."),
            _("Gears are spur gears. A belt or a chain pulls along the line of centres."),
            _("A keyway leaves a core of d − 2·t_1, taken to be at the worst section."),
            _("In fatigue the bending is fully reversed, the torque steady, and K_f acts on both."),
        ],
        limits=[
            _("Axial force, transverse shear and critical speed are not checked."),
            _("The estimated endurance limit is a mean, at room temperature, with no corrosion."),
        ],
        sources=[BECHET, shigley("6–7")],
    ),
)
