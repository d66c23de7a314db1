"""A project's bill of materials on paper and as XLSX and CSV, with the columns of handbook §12."""

from decimal import Decimal
from typing import Any

from django.utils.translation import gettext, pgettext

from catalog.spreadsheets.write import Cell, Column, csv_file, xlsx_file
from projects.bom.bill import Bill, Row
from projects.bom.display import shown_sections
from projects.bom.figures import totals
from projects.bom.imports.places import path_text
from projects.design.links.out_of_date import out_of_date
from projects.design.models import Project


def bom_on_paper(project: Project) -> dict[str, Any]:
    """Plain words in the active language. No date or stock: the same bill gives the same dict."""
    bill = Bill(project)
    return {"sections": shown_sections(bill, {}), "totals": totals(bill)}


def bom_context(project: Project) -> dict[str, Any]:
    return {"project": project, "bom": bom_on_paper(project), "stale": bool(out_of_date(project))}


def bom_xlsx(project: Project) -> bytes:
    name = gettext("Bill of materials")
    return xlsx_file(name, f"{name} – {project}", _columns(), _rows(project))


def bom_csv(project: Project) -> bytes:
    return csv_file(_columns(), _rows(project))


def _columns() -> list[Column]:
    return [
        Column(gettext("Item no."), 10),
        Column(gettext("Quantity"), 11),
        Column(gettext("Designation"), 42),
        Column(gettext("Material")),
        Column(pgettext("bill of materials", "Process"), 22),
        Column(gettext("Supplier")),
        Column(gettext("Drawn by"), 22),
        Column(gettext("Unit"), 9),
        Column(gettext("Assembly"), 28),
        Column(gettext("Part number"), 14),
        Column(gettext("Raw stock"), 28),
        Column(gettext("Cut length (mm)"), 14),
        Column(gettext("Blank width (mm)"), 14),
        Column(gettext("Unit mass (kg)"), 14),
        Column(gettext("Unit price"), 12),
        Column(gettext("Total quantity"), 14),
        Column(gettext("Total mass (kg)"), 14),
        Column(gettext("Total cost"), 12),
    ]


def _rows(project: Project) -> list[list[Cell]]:
    return [_cells(row) for row in Bill(project).rows]


def _cells(row: Row) -> list[Cell]:
    line = row.line
    return [
        line.number,
        line.quantity,
        line.designation,
        line.material,
        line.get_process_display(),
        line.supplier,
        line.drawn_by,
        line.get_unit_display(),
        path_text(row.branch),
        line.part_number,
        line.cut_from,
        line.cut_length,
        line.cut_width,
        line.unit_mass,
        line.unit_price,
        row.total,
        _rounded(row.mass, 4),
        _rounded(row.cost, 2),
    ]


def _rounded(value: Decimal | None, places: int) -> Decimal | None:
    return None if value is None else Decimal(f"{value:.{places}f}")
