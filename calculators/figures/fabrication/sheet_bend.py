"""A bend's notation, the folded profile and its blank."""

import math
from collections.abc import Sequence
from functools import cache

from calculators.engine import Figure, Quantity, _
from calculators.figures.canvas import Anchor, Canvas, Point, arc, box, polar
from calculators.solvers.geometry.folding import direction, middle_line


@cache
def sketch() -> Figure:
    canvas, centre = Canvas(250), (220.0, 120.0)

    def fibre(radius: float) -> list[Point]:
        bend = arc(centre, radius, 270, 330)
        return [(50, 120 + radius), *bend, polar(bend[-1], 120, 60)]

    inside, outside = fibre(50), fibre(76)
    canvas.polygon(inside + outside[::-1], "subject")
    canvas.line(*fibre(60), style="centre")
    apex = (220 + 76 * math.tan(math.radians(30)), 196.0)
    canvas.line((220, 196), (390, 196))
    canvas.line(apex, outside[-2])
    canvas.circle(apex, 2.2, "ink")
    canvas.measure_across((50, 196), apex, 232, "a_1")
    ends = [polar(point, 20, -30) for point in (apex, outside[-1])]
    for point in (apex, outside[-1]):
        canvas.line(point, polar(point, 24, -30))
    canvas.dimension(*ends)
    canvas.text(polar(polar(ends[0], 110, 60), 14, -30), "a_2", style="symbol")
    canvas.line(*arc(apex, 62, 0, 60), style="accent-thin")
    canvas.text(polar(apex, 74, 18), "θ", style="load")
    canvas.arrow(centre, polar(centre, 50, 300))
    canvas.text((222, 143), "r", style="symbol")
    canvas.measure_up((50, 170), (50, 196), 34, "t", "end")
    canvas.dimension((100, 170), (100, 180))
    canvas.text((100, 146), "k·t", style="symbol")
    canvas.leader((180, 180), (160, 108), _("neutral fibre"))
    canvas.leader(apex, (296, 226), _("apex"))
    return canvas.figure(_("Flanges are measured outside, to the apex; θ is the angle turned."))


def profile_figure(
    flanges: Sequence[float],
    straights: Sequence[float],
    angles: Sequence[float],
    r: float,
    t: float,
) -> Figure:
    runs = middle_line(straights, angles, r + t / 2, 8)
    # The longest flange lies level.
    level = direction(-runs[flanges.index(max(flanges))][0][1])
    faces = [
        [(at + side * 1j * direction(heading)) * level for run in runs for at, heading in run]
        for side in (t / 2, -t / 2)
    ]
    outline = faces[0] + faces[1][::-1]
    xs, ys = [z.real for z in outline], [z.imag for z in outline]
    wide, high = max(xs) - min(xs), max(ys) - min(ys)
    scale = min(300 / max(wide, 1e-9), 170 / max(high, 1e-9))
    canvas = Canvas(round(high * scale) + 64)

    def on_paper(z: complex) -> Point:
        return 220 + (z.real - min(xs) - wide / 2) * scale, 32 + (max(ys) - z.imag) * scale

    canvas.polygon([on_paper(z) for z in outline], "subject")
    for index, ((start, heading), (end, _heading), *_bend) in enumerate(runs):
        if flanges[index] * scale < 14:
            continue
        turn = angles[min(index, len(angles) - 1)]
        outward = direction(heading) * level * (-1j if turn >= 0 else 1j)
        x, y = on_paper((start + end) / 2 * level + outward * t / 2)
        anchor: Anchor = "middle"
        if abs(outward.real) > 0.5:
            anchor = "start" if outward.real > 0 else "end"
        canvas.text((x + 9 * outward.real, y - 13 * outward.imag), flanges[index], anchor)
    return canvas.figure(_("The folded profile, to scale, with its outside lengths in mm."))


def blank_figure(
    length: float, bends: Sequence[tuple[float, float]], angles: Sequence[float]
) -> Figure:
    """`bends` are the position of each bend line, and the width of its zone."""
    canvas, left, scale = Canvas(150), 30.0, 380 / max(length, 1e-9)
    for line, zone in bends:
        start, end = (left + (line + side * zone / 2) * scale for side in (-1, 1))
        canvas.polygon(box(start, 44, end, 104), "accent-zone")
    canvas.polygon(box(left, 44, left + 380, 104), "outline")
    canvas.measure_across((left, 44), (left + 380, 44), 26, round(length, 2), "plain")
    canvas.line((left, 104), (left, 112))
    canvas.text((left, 121), 0, style="small")
    labelled = left - 18
    for (line, _zone), angle in zip(bends, angles, strict=True):
        x = left + line * scale
        canvas.line((x, 40), (x, 112), style="centre")
        # A label that would cover the last is left to the steps.
        if x - labelled >= 40:
            canvas.text((x, 121), round(line, 2))
            canvas.text((x, 138), Quantity(angle, "°", signed=True), style="accent")
            labelled = x
    return canvas.figure(_("The blank, with its bend lines measured from the first edge, in mm."))
