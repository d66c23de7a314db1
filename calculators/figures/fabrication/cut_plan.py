"""Stock bars with their pieces, to scale."""

from collections.abc import Iterator, Sequence
from functools import cache

from calculators.engine import Figure, Quantity, Words, _, joined
from calculators.figures.canvas import Canvas, box
from calculators.solvers.cutting import Pattern

# One figure must fit a page. The table of the plan lists the patterns that are not drawn.
_PER_FIGURE, _MAX_DRAWN = 12, 60
_LEFT, _SPAN, _PITCH = 10, 420, 46


@cache
def sketch() -> Figure:
    canvas = Canvas(140)
    canvas.polygon(box(20, 62, 44, 88), "shade")
    for left, right in ((44, 170), (180, 306)):
        canvas.polygon(box(left, 62, right, 88), "subject")
    canvas.polygon(box(316, 62, 420, 88), "shade")
    canvas.text((368, 75), _("Offcut"), style="small")
    canvas.measure_across((20, 62), (420, 62), 26, "L")
    canvas.measure_across((20, 88), (44, 88), 122, "e")
    canvas.measure_across((44, 88), (170, 88), 122, "l")
    canvas.measure_across((306, 88), (316, 88), 122, "")
    canvas.text((328, 110), "k", style="symbol")
    return canvas.figure(_("A bar: its trim, two pieces, the kerfs and the offcut."))


def bars_figures(
    length: float, trim: float, kerf: float, patterns: Sequence[Pattern]
) -> Iterator[Figure]:
    scale = _SPAN / length
    for first in range(0, min(len(patterns), _MAX_DRAWN), _PER_FIGURE):
        drawn = patterns[first : first + _PER_FIGURE]
        canvas = Canvas(_PITCH * len(drawn) + 6)
        for index, pattern in enumerate(drawn):
            top = _PITCH * index + 22
            title = _("Pattern {number} (× {bars})").format(
                number=first + index + 1, bars=pattern.bars
            )
            canvas.text((_LEFT, top - 10), title, "start", "strong")
            offcut = _("offcut {length}").format(length=Quantity(pattern.offcut, "mm"))
            canvas.text((_LEFT + _SPAN, top - 10), offcut, "end", "small")
            canvas.polygon(box(_LEFT, top, _LEFT + _SPAN, top + 20), "shade")
            x = _LEFT + trim * scale
            for piece, count in pattern.pieces:
                _draw_run(canvas, (x, top), piece, count, kerf, scale)
                x += count * (piece + kerf) * scale
        caption = _("Each bar to scale, in mm; what is left is grey.")
        if len(patterns) > _MAX_DRAWN:
            caption = _("The first {count} patterns, to scale, in mm. The table lists them all.")
            caption = caption.format(count=_MAX_DRAWN)
        yield canvas.figure(caption)


def _draw_run(
    canvas: Canvas, corner: tuple[float, float], piece: float, count: int, kerf: float, scale: float
) -> None:
    """Pieces of one length, side by side; as one block if they are too short to tell apart."""
    (left, top), width, pitch = corner, piece * scale, (piece + kerf) * scale
    run, label_width = (count - 1) * pitch + width, 6.5 * len(f"{piece:g}") + 3
    if width < 3:
        canvas.polygon(box(left, top, left + run, top + 20), "subject")
        if run >= label_width + 50:
            words: Words = joined("{n} × {length}", n=count, length=piece)
            canvas.text((left + run / 2, top + 10), words)
        return
    for x in (left + n * pitch for n in range(count)):
        canvas.polygon(box(x, top, x + width, top + 20), "subject")
        if width >= label_width:
            canvas.text((x + width / 2, top + 10), piece, style="small")
