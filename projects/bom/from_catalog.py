"""Putting a catalog item on a line."""

from django.utils.translation import gettext

from catalog.models import Item
from projects.bom.models import Line, Process


def line_from_catalog(item: Item) -> Line:
    line = Line(designation=item.designation)
    line.process = Process.MACHINING if item.is_cut_to_length else Process.STANDARD
    if item.family == "chain":
        line.process = Process.STANDARD
    elif item.family in ("sheet", "rectangular-tube", "round-tube", "angle"):
        line.process = Process.SHEET_AND_TUBE
    take_from_catalog(line, item)
    return line


def take_from_catalog(line: Line, item: Item) -> None:
    """Put this item on the line. A designation of the team's own is kept."""
    if line.designation == line.stock:
        line.designation = item.designation
    line.item, line.stock = item, item.designation
    line.material = str(item.material or line.material)[:100]
    line.supplier = item.supplier or gettext("Workshop")
