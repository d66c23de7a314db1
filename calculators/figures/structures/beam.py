"""A beam with its supports and loads, and its diagrams beneath it."""

from functools import cache

from calculators.engine import Figure, _, joined
from calculators.figures.canvas import Canvas, Point
from calculators.figures.structures.diagram import PITCH, Stack, local_extrema
from calculators.figures.structures.marks import (
    LINE,
    approximately,
    pin,
    spring,
    support_name,
    text_width,
    wall,
)
from calculators.solvers.bending import DEFLECTION, MOMENT, SHEAR, Solution

_BEAM = 92  # the height at which the beam is drawn
_FIRST_DIAGRAM = 162


@cache
def sketch() -> Figure:
    canvas, y = Canvas(200), 84
    _spread(canvas, 165, 270, y, 16, 32)
    canvas.text((158, y - 24), "q", style="load")
    sag = [
        (40 + 5 * n, y + 2 + 48 * (n / 44) ** 2 * (1 - n / 44) * (3 - 2 * n / 44))
        for n in range(45)
    ]
    canvas.line(*sag, (320, y - 5), (400, y - 1), style="dashed")
    canvas.line((40, y), (400, y), style="heavy")
    wall(canvas, 40, y, -1)
    pin(canvas, 260, y + 2)
    spring(canvas, 400, y + 2)
    canvas.arrow((110, y - 56), (110, y - 2), load=True)
    canvas.text((117, y - 50), "F", "start", "load")
    canvas.turning_arrow((335, y), 19, -40, 200)
    canvas.text((335, y - 31), "C", style="load")
    canvas.dimension((168, y + 2), (168, y + 15))
    canvas.text((176, y + 25), "f", "start", "symbol")
    canvas.arrow((260, y + 58), (260, y + 26), load=True)
    canvas.text((268, y + 50), "R", "start", "load")
    canvas.text((417, y + 10), "k", style="symbol")
    canvas.measure_across((40, y + 20), (110, y + 4), y + 60, "x")
    canvas.measure_across((40, y + 20), (400, y + 26), y + 100, "L")
    canvas.leader((38, y - 12), (42, y - 72), _("fixed end"))
    canvas.leader((263, y + 11), (290, y + 32), _("pinned support"))
    canvas.leader((396, y + 14), (384, y + 58), _("elastic support"))
    return canvas.figure(_("The kinds of support and of load, each in its positive direction."))


def diagrams(solution: Solution, limit: float | None) -> Figure:
    beam = solution.beam
    tops = [_FIRST_DIAGRAM + index * PITCH for index in range(3)]
    stack = Stack(Canvas(tops[-1] + PITCH + 38), 0, beam.length)
    supports = [support.position for support in beam.supports]
    stack.axis([0, beam.length, *supports, *beam.nodes], tops)
    _loads(stack, solution)
    _supports(stack, solution)
    for top, title, order, unit in (
        (tops[0], _("Shear force V (N)"), SHEAR, 1),
        (tops[1], _("Bending moment M (N·m)"), MOMENT, 1000),
        (tops[2], _("Deflection v (mm)"), DEFLECTION, 1),
    ):
        curve: list[Point] = []
        for piece in solution.pieces:
            is_curved = any(piece.derivatives[order + 2 :])
            places = (
                stack.samples(piece.start, piece.end) if is_curved else [piece.start, piece.end]
            )
            values = solution.values(piece, places, order)
            curve += [(x, value / unit) for x, value in zip(places, values, strict=True)]
        extrema = local_extrema([(x, value / unit) for x, value in solution.turning_points[order]])
        if order != SHEAR:
            # On a plateau, the place that the outputs name rather than its middle.
            position, value = solution.peak(order)
            extrema[0] = (position, value / unit)
        allowed = limit if order == DEFLECTION else None
        stack.diagram(top, title, curve, extrema, allowed, placed=order != SHEAR)
    return stack.canvas.figure(
        _("The loads and reactions, then the shear force, the bending moment and the deflection.")
    )


def _loads(stack: Stack, solution: Solution) -> None:
    canvas, labels, beam = stack.canvas, stack.labels, solution.beam
    if solution.weight:
        weight = _("own weight {weight}").format(weight=approximately(solution.weight, "N/mm"))
        canvas.text((canvas.width - 4, 7), weight, "end", "small")
        labels.reserve((canvas.width - 85, 7), 170)
    strongest = max((abs(q) for spread in beam.spreads for q in spread[2:]), default=0) or 1
    heights = [
        (26 * abs(q) / strongest, 26 * abs(last) / strongest) for *_ends, q, last in beam.spreads
    ]
    # The tallest first, so that it hides none.
    for index in sorted(range(len(heights)), key=lambda index: -max(heights[index])):
        start, end, first, last = beam.spreads[index]
        signed = (26 * first / strongest, 26 * last / strongest)
        _spread(canvas, stack.x(start), stack.x(end), _BEAM, *signed)
    canvas.line((stack.left, _BEAM), (stack.right, _BEAM), style="heavy")

    for position, force in beam.forces:
        x = stack.x(position)
        ends: list[Point] = [(x, _BEAM - 52), (x, _BEAM - 2)]
        if force:
            canvas.arrow(*(ends if force > 0 else ends[::-1]), load=True)
        labels.number([(x, _BEAM - 61), (x, _BEAM - 61 - LINE)], abs(force), "N", "accent")
        for level in (15, 28, 41):
            labels.reserve((x, _BEAM - level), 2)
    for position, couple in beam.couples:
        x = stack.x(position)
        if couple:
            canvas.turning_arrow((x, _BEAM), 17, *((-30, 210) if couple > 0 else (210, -30)))
            canvas.circle((x, _BEAM), 3, "accent")
        rises = (36, 49) if beam.spreads else (27, 40)
        places = [(x + shift, _BEAM - rise) for shift in (0, 34, -34) for rise in rises]
        labels.number([*places, (x, _BEAM - 74)], abs(couple) / 1000, "N·m", "accent")
    for start, end, first, last in beam.spreads:
        words = joined(
            "{first} → {last}", first=approximately(first), last=approximately(last, "N/mm")
        )
        width = text_width(last, "N/mm") + (0 if first == last else text_width(first) + 18)
        places = [
            (stack.x(start + (end - start) * share), _BEAM - rise)
            for rise in (36, 49, 74)
            for share in (0.5, 0.75, 0.25, 0.87, 0.13)
        ]
        labels.put(places, approximately(first, "N/mm") if first == last else words, width, "small")


def _spread(canvas: Canvas, left: float, right: float, y: float, first: float, last: float) -> None:
    """`first` and `last` are heights, negative for a load that acts upward."""
    count = 1 + int((right - left) / 20)
    tops = [
        (left + (right - left) * n / count, first + (last - first) * n / count)
        for n in range(count + 1)
    ]
    outline = [(x, y - 2 - abs(height)) for x, height in tops]
    canvas.polygon([(left, y), *outline, (right, y)], "accent-zone")
    canvas.line((left, y), *outline, (right, y), style="accent-thin")
    # One path for all the arrows: a live request redraws them at every key.
    strokes = []
    for x, height in tops:
        if abs(height) > 6:
            tip, back = (y - 2, -5) if height > 0 else (y - 2 + height, 5)
            strokes.append(f"M{x:.1f} {y:.1f}v{-2 - abs(height):.1f}")
            strokes.append(f"M{x - 2.5:.1f} {tip + back:.1f}l2.5 {-back}l2.5 {back}")
    canvas.path("".join(strokes), "accent-thin")


def _supports(stack: Stack, solution: Solution) -> None:
    canvas, labels, beam = stack.canvas, stack.labels, solution.beam
    for index, (position, fixed, stiffness) in enumerate(beam.supports):
        x, reaction = stack.x(position), solution.reactions[index]
        if fixed:
            wall(canvas, x, _BEAM, 1 if position > beam.length / 2 else -1)
        else:
            (spring if stiffness else pin)(canvas, x, _BEAM + 2)
        name = support_name(index)
        words = joined(f"R_{name} = {{value}}", value=approximately(reaction, "N"))
        places = [(x, _BEAM + 33 + 15 * line) for line in range(3)]
        labels.put(places, words, text_width(reaction, "N") + 28, "plain")
        if fixed:
            moment = solution.fixing_moments[index] / 1000
            words = joined(f"C_{name} = {{value}}", value=approximately(moment, "N·m"))
            labels.put(places, words, text_width(moment, "N·m") + 28, "plain")
