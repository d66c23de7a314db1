"""A straight beam on any supports, under forces, distributed loads and couples (thesis §3.5–3.12).

Example: 4000 N at the end of a 1050 mm cantilever of Ø55 steel gives 4200 N·m and 16.76 mm.
"""

import math
from itertools import pairwise

from calculators.engine import (
    Calculator,
    Check,
    Finding,
    InputError,
    Method,
    Quantity,
    Result,
    Sheet,
    Words,
    _,
    joined,
    largest,
)
from calculators.figures.structures.beam import diagrams, sketch
from calculators.figures.structures.marks import approximately, support_name
from calculators.methods._common import GRAVITY
from calculators.methods.structures._beam_inputs import Given, model_of
from calculators.methods.structures._beam_stock import Passing, lightest, stock_on
from calculators.methods.structures._beam_working import (
    write_equations,
    write_equilibrium,
    write_textbook_case,
)
from calculators.methods.structures._profiles import ORIENTATION
from calculators.solvers.bending import (
    DEFLECTION,
    MOMENT,
    SHEAR,
    SLOPE,
    Beam,
    Solution,
    Unsolvable,
    solve,
    stiffness_for,
)
from calculators.standards.sources import THESIS, thesis

# Past this slope, in radians, taking v″ for the curvature is wrong by over 1.5 %.
SMALL_SLOPE = 0.1


class Found:
    own_weight = Result("q_0", "N/mm", _("Own weight"))
    reactions = Result("R", "N", _("Reactions"))
    max_reaction = Result("R_max", "N", _("Largest reaction"), key=True)
    max_shear = Result("V_max", "N", _("Largest shear force"))
    max_moment = Result("M_max", "N·m", _("Largest bending moment"), key=True)
    max_moment_position = Result("x_M", "mm", _("Position of the largest moment"))
    max_deflection = Result("f", "mm", _("Largest deflection"), key=True)
    max_deflection_position = Result("x_f", "mm", _("Position of the largest deflection"))
    max_slope = Result("θ_max", "°", _("Largest slope"))
    bending_stress = Result("σ", "MPa", _("Bending stress"), key=True)
    required_section_modulus = Result("W_min", "mm³", _("Section modulus needed"))
    allowable_deflection = Result("f_adm", "mm", _("Allowable deflection"))
    required_inertia = Result("I_min", "mm⁴", _("Second moment of area needed"))
    lightest_profile = Finding(_("Lightest stock profile"), key=True)


class Checks:
    stress = Check(
        _("Bending stress"),
        _("Take a section with W of {modulus} or more, a stronger material, or a shorter span."),
    )
    deflection = Check(_("Deflection"), joined("{advice}", advice=""))


def calculate(given: Given, sheet: Sheet) -> None:
    E, I_y = given.modulus, given.inertia
    beam = model_of(given)
    warn_of_mixed_sections(given, sheet)

    sheet.heading(_("Equilibrium"))
    weight = own_weight(given, sheet)
    if not weight and not beam.load_scale:
        raise InputError.at(Given.point_loads, _("The beam carries nothing: give it a load."))
    try:
        solution = solve(beam, E.value * I_y.value, weight)
    except Unsolvable:
        cause = _("These supports barely hold the beam: move them apart, or stiffen the springs.")
        raise InputError.at(Given.supports, cause) from None
    reactions = write_equilibrium(sheet, solution)
    sheet.collect(Found.reactions, reactions)
    sheet.step(Found.max_reaction, largest(*[abs(R) if R < 0 else R for R in reactions]))
    if lifting := [support_name(index) for index, R in enumerate(reactions) if R < 0]:
        sheet.warn(_("The beam lifts at {supports}: it must be held down there."), supports=lifting)

    if sheet.is_read:
        write_equations(sheet, solution)
    M_max, f = find_extrema(solution, sheet)
    write_textbook_case(sheet, solution, E, I_y)

    if given.deflection_limit or given.section_modulus or given.yield_strength:
        sheet.heading(_("Verification"))
    check_stress(given, sheet, M_max)
    f_adm = check_deflection(given, sheet, solution, f)
    if sheet.is_read:
        list_stock(given, sheet, beam, f_adm)
    sheet.draw(lambda: diagrams(solution, f_adm.value if f_adm else None))


def warn_of_mixed_sections(given: Given, sheet: Sheet) -> None:
    """W/√(I·S) is i/v: 1 for two bare flanges, 0.5 for a round bar, 0.35 for a triangle."""
    W, S = given.section_modulus, given.area
    if W and S and not 0.25 <= W.value / math.sqrt(given.inertia.value) / math.sqrt(S.value) <= 1:
        sheet.warn(_("I, W and S do not look like those of one section: check all three."))


def own_weight(given: Given, sheet: Sheet) -> float:
    S, rho = given.area, given.density
    if given.weightless:
        return 0
    if not S or not rho:
        sheet.warn(
            _("The own weight is not counted: pick a profile, or give the area and density.")
        )
        return 0
    return sheet.step(Found.own_weight, rho * S * GRAVITY).value


def find_extrema(solution: Solution, sheet: Sheet) -> tuple[Quantity, Quantity]:
    f, slope, M, V = (solution.peak(order) for order in (DEFLECTION, SLOPE, MOMENT, SHEAR))
    sheet.heading(_("Extreme values"))
    M_max, *_others = sheet.solved(
        _("Internal forces"),
        {
            Found.max_moment: abs(M.value) / 1000,
            Found.max_moment_position: M.position,
            Found.max_shear: abs(V.value),
        },
        how=_("Magnitudes, sought at the ends of each span and where the derivative is zero."),
    )
    f_max, *_others = sheet.solved(
        _("Deflected shape"),
        {
            Found.max_deflection: abs(f.value),
            Found.max_deflection_position: f.position,
            Found.max_slope: math.degrees(abs(slope.value)),
        },
        how=_("The beam moves up there.") if f.value > 0 else "",
    )
    if abs(slope.value) > SMALL_SLOPE:
        sheet.warn(
            _("The slope is over 0.1 rad: this theory of small deflections no longer holds.")
        )
    return M_max, f_max


def check_stress(given: Given, sheet: Sheet, M_max: Quantity) -> None:
    W, R_e, s = given.section_modulus, given.yield_strength, given.safety_factor
    sigma = W and sheet.step(Found.bending_stress, M_max / W)
    W_min = R_e and sheet.step(Found.required_section_modulus, s * M_max / R_e)
    if sigma and R_e and W_min:
        sheet.check(Checks.stress, s * sigma <= R_e, modulus=W_min.rounded_up("mm³"))
    else:
        sheet.warn(_("The stress is not checked: give the section modulus and the yield strength."))


def check_deflection(
    given: Given, sheet: Sheet, solution: Solution, f: Quantity
) -> Quantity | None:
    f_adm, L, E, I_y = given.deflection_limit, given.length, given.modulus, given.inertia
    if not f_adm:
        sheet.warn(_("The deflection is not checked: give the allowable one."))
        return None
    if not f_adm.unit:
        f_adm = sheet.step(Found.allowable_deflection, L / f_adm, source=thesis("3.11"))
        places = sorted([0, L.value, *(support.position for support in solution.beam.supports)])
        if (span := max(b - a for a, b in pairwise(places))) < L.value:
            whole = _("The limit is a share of the whole length, but the longest span is {span}.")
            sheet.warn(whole, span=approximately(span, "mm"))

    note = _("For the present own weight: check the section that you then choose.")
    I_min = None
    if not solution.beam.has_springs:
        I_min = sheet.step(
            Found.required_inertia, I_y * f / f_adm, note=note if solution.weight else ""
        )
    elif stiffness := _stiffness_on_springs(solution, f_adm.value):
        how = _("By trial, since the springs' travel does not depend on I.")
        values = {Found.required_inertia: stiffness / E.value}
        [I_min] = sheet.solved(Found.required_inertia.label, values, how=how)
    advice = _("The springs alone sink too far: stiffen them.")
    if I_min:
        advice = _("Take a section with I of {inertia} or more, or add a support.")
        advice = advice.format(inertia=I_min.rounded_up("mm⁴"))
    sheet.check(Checks.deflection, f <= f_adm, advice=advice)
    return f_adm


def _stiffness_on_springs(solution: Solution, limit: float) -> float | None:
    try:
        return stiffness_for(solution, limit)
    except Unsolvable:
        return None


def list_stock(given: Given, sheet: Sheet, beam: Beam, f_adm: Quantity | None) -> None:
    stock = stock_on(sheet.shelf)
    if not stock.candidates:
        return
    limit, s = f_adm.value if f_adm else None, given.safety_factor
    passing = lightest(beam, stock, limit, s.value, not given.weightless)
    sheet.heading(_("Stock profiles"))
    if not passing:
        none = _("None passes. Add a support, shorten the span, or order a larger section.")
        sheet.remark(Found.lightest_profile.label, none)
        return

    def row(each: Passing) -> list[Words]:
        part = stock.parts[each.candidate.code]
        name: Words = part.designation
        if not part.stocked:
            name = _("{profile} (to order)").format(profile=name)
        if (bar := part.properties.get("stock_length") or math.inf) < beam.length:
            name = _("{profile} (bars of {length} only)").format(
                profile=name, length=Quantity(bar, "mm")
            )
        mass = approximately(each.candidate.linear_mass * beam.length / 1000, "kg")
        return [name, mass, approximately(each.stress, "MPa"), approximately(each.deflection, "mm")]

    rows = [row(each) for each in passing]
    title = _("Passing in stress alone, lightest first")
    if f_adm:
        title = _("Passing in stress and deflection, lightest first")
        sheet.state(Found.lightest_profile, rows[0][0], value=passing[0].candidate.code)
    basis = _("Each in its own material, under its own weight too.")
    if given.weightless:
        basis = _("Each in its own material, without its weight.")
    note = joined("{basis} {orientation}", basis=basis, orientation=ORIENTATION)
    sheet.grid(title, [_("Profile"), _("Mass"), "σ", "f"], rows, note=note)


CALCULATOR = Calculator(
    slug="beam",
    title=_("Beam"),
    summary=_("Reactions, shear, moment and deflection on any supports, and the lightest profile."),
    keywords=_("bending deflection cantilever continuous indeterminate diagram tube Macaulay"),
    given=Given,
    found=Found,
    checks=Checks,
    calculate=calculate,
    sketch=sketch,
    method=Method(
        assumptions=[
            _("A straight, elastic beam of constant section, bent in one plane (Euler–Bernoulli)."),
            _("Supports are level, and hold the beam both up and down."),
            _("Macaulay's method gives exact polynomials, whose roots give the extreme values."),
            ORIENTATION,
        ],
        limits=[
            _("Spans over about 10 times the depth: shear stress and strain are neglected."),
            _("Static loads. Sideways buckling, torsion, welds and crushing are not checked."),
        ],
        sources=[THESIS],
        errata=[
            _(
                "Thesis §3.5 has a wrong constant, and takes span 1's equation at mid-span: "
                "1 mm needs 256 cm⁴, not 607 cm⁴. It also omits the own weight, with which its "
                "100 × 5.5 tube sags 1.26 mm and misses the limit."
            ),
            _(
                "Thesis §3.11 calls the screw fixed at both ends, but its 9.2 mm is the pinned "
                "value. Fixed, it sags 1.84 mm, and more on its root diameter."
            ),
            _(
                "Thesis §3.12 checks the deflection only. Its Ø55 arm carries 257 MPa, above the "
                "yield strength of S235."
            ),
        ],
    ),
)
