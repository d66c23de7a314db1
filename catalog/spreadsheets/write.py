"""Tables as CSV and XLSX files. Text stays text: it never becomes a formula or a number."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias

from core.language import language

Cell: TypeAlias = str | Decimal | None


@dataclass(frozen=True)
class Column:
    heading: str
    width: int = 18


def never_a_formula(cell: str) -> str:
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def csv_file(columns: Sequence[Column], rows: Sequence[Sequence[Cell]]) -> bytes:
    """As Excel expects it in the active language, with the mark that makes it read UTF-8."""
    french = language() == "fr"

    def text(cell: Cell) -> str:
        if isinstance(cell, Decimal):
            return f"{cell.normalize():f}".replace(".", "," if french else ".")
        return never_a_formula(cell or "")

    file = io.StringIO()
    writer = csv.writer(file, delimiter=";" if french else ",")
    writer.writerow(column.heading for column in columns)
    writer.writerows([text(cell) for cell in row] for row in rows)
    return file.getvalue().encode("utf-8-sig")


def xlsx_file(
    name: str, title: str, columns: Sequence[Column], rows: Sequence[Sequence[Cell]]
) -> bytes:
    """The headings are on the first row, for programs; the `title` heads the printed pages."""
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"title": title})
        sheet = book.add_worksheet(name)
        ruled = {"border": 1, "border_color": "#b6bec9", "valign": "top"}
        heading = book.add_format(
            {**ruled, "bold": 1, "font_color": "white", "bg_color": "#1b2430"}
        )
        number = book.add_format(ruled)
        text = book.add_format({**ruled, "num_format": "@", "text_wrap": True})
        for x, column in enumerate(columns):
            sheet.set_column(x, x, column.width)
            sheet.write_string(0, x, column.heading, heading)
        for y, row in enumerate(rows, start=1):
            for x, cell in enumerate(row):
                if isinstance(cell, Decimal):
                    sheet.write_number(y, x, float(cell), number)
                elif cell:
                    sheet.write_string(y, x, cell, text)
                else:
                    sheet.write_blank(y, x, None, number)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(rows), len(columns) - 1)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        sheet.set_header("&L&B" + title[:110].replace("&", "&&"))
        sheet.set_footer("&R&P / &N")
    return file.getvalue()
