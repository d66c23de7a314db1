"""The beam's solution, written out as by hand: equilibrium, equations, textbook formula."""

import math
from collections.abc import Iterator, Sequence

from calculators.engine import (
    Expression,
    Message,
    Notation,
    Quantity,
    Result,
    Sheet,
    Words,
    _,
    joined,
    total,
)
from calculators.figures.structures.marks import approximately, support_name
from calculators.solvers.bending import DEFLECTION, MOMENT, SHEAR, Beam, Solution
from calculators.standards.structures.textbook import BEAM_CASES, LAYOUTS, LOADINGS

MAX_EQUATIONS = 40
_POWERS = ("", "·u", "·u²", "·u³", "·u⁴", "·u⁵")


def write_equilibrium(sheet: Sheet, solution: Solution) -> list[Quantity]:
    """Returns the reactions, in the order of the supports."""
    beam = solution.beam
    origin = beam.supports[0].position
    actions = list(_actions(solution, origin))
    force = _denoised(sum(each[1] for each in actions), solution.noise[SHEAR])
    moment = _denoised(sum(each[2] for each in actions), solution.noise[MOMENT])
    Q, M_Q = approximately(force, "N", "Q"), approximately(moment / 1000, "N·m", "M_Q")
    rows: list[Sequence[Words]] = [
        [name, approximately(F, "N"), approximately(M / 1000, "N·m")] for name, F, M in actions
    ]
    sheet.grid(
        _("Loads"),
        [_("Load"), _("Resultant"), _("Moment about A")],
        [*rows, [_("Totals Q and M_Q"), Q, M_Q]],
        note=_("A is the first support. Here forces count downward, and moments clockwise."),
    )
    names = [support_name(index) for index in range(len(beam.supports))]
    R = [
        Result(f"R_{name}", "N", _("Reaction at {support}").format(support=name)) for name in names
    ]
    C = [
        Result(f"C_{name}", "N·m", _("Fixing moment at {support}").format(support=name))
        for name in names
    ]
    if len(names) == 1:
        R_A = sheet.step(R[0], Q)
        sheet.step(C[0], M_Q, note=_("Positive anticlockwise."))
        return [R_A]
    if not beam.redundancy:
        x_A, x_B = (
            Quantity(s.position, "mm", f"x_{n}") for s, n in zip(beam.supports, "AB", strict=True)
        )
        R_B = sheet.step(R[1], M_Q / (x_B - x_A), note=_("From the moments about A."))
        return [sheet.step(R[0], Q - R_B, note=_("From the vertical forces.")), R_B]

    fixing = {
        C[i]: solution.fixing_moments[i] / 1000 for i, s in enumerate(beam.supports) if s.fixed
    }
    how = _(
        "Statically indeterminate, of degree {degree}. Solved with what each support imposes: "
        "v = 0 at a pin, v = v′ = 0 at a fixed end, v = −R/k at a spring."
    ).format(degree=beam.redundancy)
    found = sheet.solved(
        _("Reactions"), dict(zip(R, solution.reactions, strict=True)) | fixing, how=how
    )
    held = sum(solution.fixing_moments) + sum(
        reaction * (support.position - origin)
        for reaction, support in zip(solution.reactions, beam.supports, strict=True)
    )
    balance = _("The reactions add up to {force}, for {Q}; their moment is {moment}, for {M_Q}.")
    sheet.remark(
        _("Check of the equilibrium"),
        balance.format(
            force=approximately(
                _denoised(sum(solution.reactions), 100 * solution.noise[SHEAR]), "N"
            ),
            moment=approximately(_denoised(held, 100 * solution.noise[MOMENT]) / 1000, "N·m"),
            Q=joined("Q = {value}", value=Q),
            M_Q=joined("M_Q = {value}", value=M_Q),
        ),
    )
    return found[: len(names)]


def _actions(solution: Solution, origin: float) -> Iterator[tuple[Words, float, float]]:
    """Each load's name, downward resultant and clockwise moment."""
    beam = solution.beam
    for number, (x, force) in enumerate(beam.forces, start=1):
        yield Notation(f"F_{number}"), force, force * (x - origin)
    for number, (start, end, first, last) in enumerate(beam.spreads, start=1):
        span = end - start
        force = (first + last) * span / 2
        yield (
            Notation(f"q_{number}"),
            force,
            force * (start - origin) + (first + 2 * last) * span**2 / 6,
        )
    for number, (_x, couple) in enumerate(beam.couples, start=1):
        yield Notation(f"C_{number}"), 0, -couple
    if weight := solution.weight * beam.length:
        yield _("Own weight"), weight, weight * (beam.length / 2 - origin)


def _denoised(value: float, noise: float) -> float:
    return value if abs(value) > noise else 0.0


def write_equations(sheet: Sheet, solution: Solution) -> None:
    sheet.heading(_("Equations of each span"))
    sheet.remark(
        _("Conventions"),
        _(
            "u is in m, from the start of the span. V is in N, M in N·m and E·I·v in N·m³. "
            "E·I·v″ = M and M′ = V; v counts upward, and a positive M stretches the underside."
        ),
    )
    for start, end, derivatives in solution.pieces[:MAX_EQUATIONS]:
        noise = [*solution.noise, *(solution.noise[SHEAR] / (end - start) ** n for n in (1, 2))]
        # In N and m.
        values = [_denoised(d, noise[n]) * 1000.0 ** (n - 3) for n, d in enumerate(derivatives)]
        sheet.grid(
            _("x from {start} to {end} mm").format(start=start, end=end),
            [_("Function"), _("Equation")],
            [
                [name, _polynomial(values[order:])]
                for name, order in (("V", SHEAR), ("M", MOMENT), ("E·I·v", DEFLECTION))
            ],
        )
    if len(solution.pieces) > MAX_EQUATIONS:
        cut = _("Only the first {shown} of the {count} spans are written out.")
        sheet.remark(_("Other spans"), cut.format(shown=MAX_EQUATIONS, count=len(solution.pieces)))


def _polynomial(derivatives: Sequence[float]) -> Words:
    pattern, numbers = "", {}
    for power, derivative in enumerate(derivatives):
        if derivative:
            signs = (" +\u00a0", " −\u00a0") if pattern else ("", "−")
            pattern += f"{signs[derivative < 0]}{{c{power}}}{_POWERS[power]}"
            numbers[f"c{power}"] = approximately(abs(derivative) / math.factorial(power))
    return joined(pattern, **numbers) if pattern else "0"


def write_textbook_case(sheet: Sheet, solution: Solution, E: Quantity, I_y: Quantity) -> None:
    """The formulas of the case, if it is one. They are a second way to the solver's maxima."""
    beam = solution.beam
    layout, loads = _layout(beam), _loadings(solution)
    if not loads or not all((layout, name) in BEAM_CASES for name in loads):
        return
    cases = [(BEAM_CASES[layout, name], *load) for name, load in loads.items()]
    one_way = len({load.value > 0 for _case, load, _a in cases}) == 1
    if len(cases) > 1 and not (one_way and all(case.adds_to_uniform for case, *_rest in cases)):
        return
    L = Quantity(beam.length, "mm", "L")

    def summed(terms: list[Expression]) -> Expression:
        return abs(total(terms)) if terms[0].si < 0 else total(terms)

    sheet.heading(_("Textbook case"))
    loadings: list[Message] = [LOADINGS[name] for name in loads]
    sheet.remark(LAYOUTS[layout], loadings)
    moments = [case.moment(load, L, a) for case, load, a in cases]
    sheet.step(Result("M_max", "N·m", _("Largest bending moment")), summed(moments))
    deflections = [case.deflection(load, L, a, E, I_y) for case, load, a in cases]
    sheet.step(Result("f", "mm", _("Largest deflection")), summed(deflections))


def _layout(beam: Beam) -> str:
    if beam.has_springs or any(0 < support.position < beam.length for support in beam.supports):
        return ""
    kinds = tuple(sorted(support.fixed for support in beam.supports))
    layouts = {(0, 0): "simple", (1,): "cantilever", (1, 1): "fixed", (0, 1): "propped"}
    return layouts.get(kinds, "")


def _loadings(solution: Solution) -> dict[str, tuple[Quantity, Quantity | None]]:
    """By name, the load and its distance a; nothing if any load is not a textbook one."""
    beam, L = solution.beam, solution.beam.length
    held = [support.position for support in beam.supports]
    is_cantilever = len(held) == 1
    # A force on a support bends nothing.
    forces = sorted((abs(x - held[0]), F) for x, F in beam.forces if F and x not in held)
    found: dict[str, tuple[Quantity, Quantity | None]] = {}
    match forces, [(abs(x - held[0]), C) for x, C in beam.couples if C]:
        case [], []:
            pass
        case [], [(x, C)] if x == L:
            found["couple"] = Quantity(C / 1000, "N·m", "C"), None
        case [(x, F)], [] if is_cantilever:
            found["tip" if x == L else "along"] = Quantity(F, "N", "F"), Quantity(x, "mm", "a")
        case [(x, F)], []:
            a = Quantity(min(x, L - x), "mm", "a")
            found["middle" if x == L / 2 else "off-centre"] = Quantity(F, "N", "F"), a
        case [(_x, F), *_others], [] if forces == [(L * n / 4, F) for n in (1, 2, 3)]:
            found["quarters"] = Quantity(F, "N", "F"), None
        case _:
            return {}
    if any(spread != (0, L, spread.intensity, spread.intensity) for spread in beam.spreads):
        return {}
    if q := solution.weight + sum(spread.intensity for spread in beam.spreads):
        found["uniform"] = approximately(q, "N/mm", "q"), None
    return found
