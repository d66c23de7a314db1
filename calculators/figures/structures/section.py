"""Cross-sections: what each dimension is, and one drawn to scale."""

from collections.abc import Callable, Mapping
from functools import cache

from calculators.engine import Figure, Quantity, _, joined
from calculators.figures.canvas import Canvas, Point, arc, polar
from calculators.figures.structures.marks import approximately
from calculators.solvers.geometry.outlines import outlines


def _draw(
    canvas: Canvas, shape: str, sizes: list[float], corner: Point, scale: float = 1
) -> Callable[[float, float], Point]:
    """With its bottom left at `corner`. Returns where a point (y, z) of it falls."""

    def at(y: float, z: float) -> Point:
        return corner[0] + scale * y, corner[1] - scale * z

    canvas.section(*[[at(*point) for point in outline] for outline in outlines(shape, sizes)])
    return at


@cache
def sketch() -> Figure:
    canvas = Canvas(250)
    at = _draw(canvas, "channel", [84, 60, 10, 14], (44, 100))
    canvas.measure_up(at(0, 84), at(0, 0), 26, "h", "end")
    canvas.measure_across(at(0, 0), at(60, 0), 126, "b")
    canvas.measure_up(at(60, 84), at(60, 70), 118, "t_f")
    canvas.dimension(at(0, 42), at(10, 42))
    canvas.text(at(22, 33), "t", style="symbol")
    at = _draw(canvas, "round-tube", [84, 11], (180, 100))
    canvas.measure_across(at(0, 42), at(84, 42), 126, "d")
    canvas.dimension(at(73, 42), at(84, 42))
    canvas.text(at(60, 52), "t", style="symbol")
    at = _draw(canvas, "angle", [84, 70, 11], (326, 100))
    _axes(canvas, at(21, 28), (-34, 68), (-40, 62))
    at = _draw(canvas, "trapezoid", [56, 90, 46], (30, 228))
    canvas.measure_across(at(22, 56), at(68, 56), 160, "a")
    at = _draw(canvas, "parallelogram", [56, 66, 30], (174, 228))
    canvas.measure_across(at(0, 0), at(30, 56), 160, "c")
    at = _draw(canvas, "sector", [130, 1.6], (316, 228))
    centre = at(46.6, 0)
    canvas.line(*arc(centre, 73, 44, 136))
    canvas.text(polar(centre, 83, 90), "α", style="symbol")
    canvas.text(at(88, 16), "d/2", style="symbol")
    return canvas.figure(_("The dimensions of the shapes, and the axes through the centroid G."))


def to_scale(shape: str, size: Mapping[str, float], centroid: Point, turn: float | None) -> Figure:
    """`turn` is the angle of the strong principal axis, where that is neither y nor z."""
    canvas, sizes = Canvas(290), list(size.values())
    edge = outlines(shape, sizes)[0]
    width, height = max(y for y, _z in edge), max(z for _y, z in edge)
    scale = min(210 / width, 180 / height)
    at = _draw(canvas, shape, sizes, (220 - scale * width / 2, 130 + scale * height / 2), scale)
    (left, bottom), (right, top), G = at(0, 0), at(width, height), at(*centroid)
    _axes(canvas, G, (left - G[0] - 10, right - G[0] + 24), (G[1] - bottom - 10, G[1] - top + 24))
    if turn is not None:
        for angle, name in ((turn, "I_max"), (turn + 90, "I_min")):
            canvas.line(polar(G, -55, angle), polar(G, 96, angle), style="accent-thin")
            canvas.text(polar(G, 111, angle), name, style="load")
    canvas.measure_across(
        (left, bottom), (right, bottom), bottom + 34, approximately(width), "plain"
    )
    canvas.measure_up((left, top), (left, bottom), left - 26, approximately(height), "end", "plain")
    place = joined("G ({y} ; {z})", y=approximately(centroid[0]), z=approximately(centroid[1]))
    canvas.text((436, 278), place, "end", "small")
    if "thickness" in size:
        wall = joined("t = {t}", t=Quantity(size["thickness"], "mm"))
        canvas.text((4, 278), wall, "start", "small")
    return canvas.figure(_("The section to scale, in mm, with its centroid G and its axes."))


def _axes(canvas: Canvas, G: Point, across: Point, up: Point) -> None:
    """`across` and `up` are how far each axis runs on either side of G."""
    x, y = G
    canvas.line((x + across[0], y), (x + across[1], y), style="centre")
    canvas.line((x, y - up[0]), (x, y - up[1]), style="centre")
    canvas.text((x + across[1] + 8, y), "y", style="symbol")
    canvas.text((x + 8, y - up[1]), "z", style="symbol")
    canvas.circle(G, 3.5, "accent")
    canvas.text((x + 11, y - 10), "G", style="load")
