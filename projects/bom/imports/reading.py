"""A parts list from CAD or a spreadsheet, as rows with their parents. It needs no project."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from catalog.spreadsheets.errors import TooManyRows
from catalog.spreadsheets.read import Row, Table, heading_key, read_table
from core.files import UnreadableFile
from projects.bom.imports.columns import SYNONYMS, read_measure, read_process, read_quantity
from projects.bom.models import MAX_LINES, Line, Unit, too_many_lines
from projects.design.models import MAX_LEVELS

_TEXTS = ("part_number", "stock", "material", "supplier", "drawn_by")
_MEASURES = {
    "cut_length": ("mm", 2), "cut_width": ("mm", 2), "unit_mass": ("kg", 6), "unit_price": ("", 4),
}  # fmt: skip
_NAMES = ("description", "name", "part_number")
_TOTAL = re.compile(r"(sous|sub|grand)?(total|totaux|totals|somme|sum)(general)?")
_UNCHECKED = ["assembly", "item", "calculation", "deletion", "uid"]


@dataclass(frozen=True)
class Problem:
    row: int | None
    column: str
    value: str
    message: str

    def __str__(self) -> str:
        row = gettext("Row %(row)s") % {"row": self.row} if self.row else ""
        place = ", ".join(filter(None, [row, self.column, self.value and f"“{self.value}”"]))
        return f"{place} – {self.message}" if place else self.message


@dataclass(eq=False)
class Entry:
    """A row of the file: a part or, if others are inside it, an assembly."""

    row: Row
    line: Line
    parent: "Entry | None" = None
    has_children: bool = False
    is_readable: bool = True

    @property
    def depth(self) -> int:
        return self.parent.depth + 1 if self.parent else 0


@dataclass
class Reading:
    """`problems` stop an import. `remarks` do not: rows passed over, words not understood."""

    table: Table
    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)

    def about(self, row: Row, column: str, message: str) -> Problem:
        title, value = self.table.title(column), self.table.cell(row, column)
        return Problem(row.number, title, value[:200], message)

    @property
    def given(self) -> list[str]:
        """The fields of a line that this file speaks of. An import leaves the others alone."""
        optional = [name for name in (*_TEXTS, *_MEASURES, "process") if name in self.table.columns]
        return ["number", "designation", "quantity", "unit", *optional]


def read_bill(
    content: bytes, columns: Mapping[str, int | None] | None = None, headless: bool = False
) -> Reading:
    """`columns` overrides the positions found. With `headless`, the heading is a part too."""
    try:
        table = read_table(content, SYNONYMS, max_rows=2 * MAX_LINES)
    except TooManyRows:
        raise UnreadableFile(too_many_lines()) from None
    chosen = {name: x for name, x in {**table.columns, **(columns or {})}.items() if x is not None}
    table = replace(table, columns=chosen)
    if headless:
        rows = sorted([table.heading, *table.rows], key=lambda row: row.number)
        table = replace(table, rows=rows, heading=Row(0, ("",) * max(len(r.cells) for r in rows)))
    reading = Reading(table)
    if "quantity" not in chosen or not chosen.keys() & set(_NAMES):
        message = gettext(
            "No heading was found for the quantity or the designation. Say which columns they are."
        )
        reading.problems.append(Problem(None, "", "", message))
        return reading
    for row in table.rows:
        if _is_a_part(table, row):
            reading.entries.append(_entry(reading, row))
        else:
            text = " ".join(filter(None, row.cells))[:200]
            reading.remarks.append(
                Problem(row.number, "", text, gettext("Passed over: not a part."))
            )
    if len(reading.entries) > MAX_LINES:
        raise UnreadableFile(too_many_lines())
    if not reading.entries:
        reading.problems.append(Problem(None, "", "", gettext("This file lists no part.")))
    _nest(reading)
    for entry in reading.entries:
        _check(reading, entry)
    reading.problems.sort(key=lambda problem: problem.row or 0)
    return reading


def _is_a_part(table: Table, row: Row) -> bool:
    """Not a total, nor a footer or a sub-title on its own in the row."""
    filled, supplier = [cell for cell in row.cells if cell], table.cell(row, "supplier")
    is_numbered = (
        any(map(str.isdigit, table.cell(row, "item"))) and len(table.cell(row, "item")) < 12
    )
    if is_numbered and len(filled) > 1:
        return True
    if any(_TOTAL.fullmatch(heading_key(cell)) for cell in filled if cell != supplier):
        return False
    return len(filled) > 1 or ("item" not in table.columns and bool(_name(table, row)))


def _name(table: Table, row: Row) -> str:
    return " ".join(next(filter(None, (table.cell(row, name) for name in _NAMES)), "").split())


def _entry(reading: Reading, row: Row) -> Entry:
    table = reading.table
    number = table.cell(row, "item")
    # A French spreadsheet shows item 1.1 as 1,1.
    if re.fullmatch(r"\d+(,\d+)+", number):
        number = number.replace(",", ".")
    texts: dict[str, Any] = {name: " ".join(table.cell(row, name).split()) for name in _TEXTS}
    line = Line(number=number, designation=_name(table, row), imported=True, **texts)
    entry = Entry(row, line)

    def refuse(column: str, message: str) -> None:
        reading.problems.append(reading.about(row, column, message))

    try:
        if not table.cell(row, "quantity"):
            raise ValidationError(gettext("The quantity is missing."))
        unit = table.cell(row, "unit") or table.unit("quantity")
        line.quantity, line.unit = read_quantity(table.cell(row, "quantity"), unit, table.spelling)
    except ValidationError as error:
        refuse("quantity", error.messages[0])
        entry.is_readable = False
    for name, (unit, places) in _MEASURES.items():
        try:
            value = read_measure(table.cell(row, name), table.unit(name), unit, table.spelling)
            setattr(line, name, value and Decimal(f"{value:.{places}f}"))
        except ValidationError as error:
            refuse(name, error.messages[0])
    if (process := read_process(table.cell(row, "process"))) is None:
        message = gettext("Not a process that is known here, so it is left blank.")
        reading.remarks.append(reading.about(row, "process", message))
    line.process = process or ""
    if extra := table.overflow(row):
        message = gettext(
            "This row has more cells than the heading. "
            "Put quotes around a value that holds the separator."
        )
        reading.problems.append(Problem(row.number, "", extra[:200], message))
        entry.is_readable = False
    return entry


def _nest(reading: Reading) -> None:
    if "level" in reading.table.columns and not _levels_are_numbers(reading):
        _nest_by_level(reading)
    else:
        _nest_by_number(reading)
    for entry in reading.entries:
        if entry.parent:
            entry.parent.has_children = True
    _number_the_rest(reading)


def _levels_are_numbers(reading: Reading) -> bool:
    """Some programs head 1, 1.1, 1.2 "Level": these are then the item numbers."""
    cells = [reading.table.cell(entry.row, "level") for entry in reading.entries]
    if not any(re.fullmatch(r"\d+(\.\d+)*\.[1-9]\d*", cell) for cell in cells):
        return False
    for entry, cell in zip(reading.entries, cells, strict=True):
        entry.line.number = cell
    return True


def _nest_by_level(reading: Reading) -> None:
    above: list[tuple[int, Entry]] = []
    for entry in reading.entries:
        digits = re.fullmatch(r"\.*(\d{1,3})(?:[.,]0+)?", reading.table.cell(entry.row, "level"))
        if digits is None:
            message = gettext("A level is a whole number.")
            reading.problems.append(reading.about(entry.row, "level", message))
            continue
        above = [pair for pair in above if pair[0] < int(digits[1])]
        entry.parent = above[-1][1] if above else None
        above.append((int(digits[1]), entry))
        _require_depth(entry, len(above))


def _nest_by_number(reading: Reading) -> None:
    """1.10 is inside 1, wherever that row is: a list headed at the bottom runs upwards."""

    def place(entry: Entry) -> tuple[str, ...]:
        number = entry.line.number.rstrip(".").removesuffix(".0")
        return reading.table.cell(entry.row, "assembly"), *number.split(".")

    known = {place(entry): entry for entry in reversed(reading.entries) if entry.line.number}
    for entry in reading.entries:
        steps = place(entry)
        _require_depth(entry, len(steps) - 1)
        holders = (known.get(steps[:length]) for length in range(len(steps) - 1, 1, -1))
        entry.parent = next(filter(None, holders), None)


def _require_depth(entry: Entry, levels: int) -> None:
    if levels > MAX_LEVELS:
        message = gettext(
            "Row %(row)s is too deep: a bill of materials has at most %(limit)s levels."
        )
        raise UnreadableFile(message % {"row": entry.row.number, "limit": MAX_LEVELS})


def _number_the_rest(reading: Reading) -> None:
    """Rows without a number get one; two of the same in one assembly are refused."""
    taken: dict[object, Entry] = {}
    used = {entry.line.number for entry in reading.entries}
    spare = (number for n in range(1, 3 * MAX_LINES) if (number := f"{10 * n:03d}") not in used)
    for entry in reading.entries:
        entry.line.number = entry.line.number or next(spare)
        place = (reading.table.cell(entry.row, "assembly"), entry.parent, entry.line.number)
        if (first := taken.setdefault(place, entry)) is not entry:
            message = gettext("Row %(row)s has this number too.") % {"row": first.row.number}
            if "." in entry.line.number:
                message += " " + gettext(
                    "A spreadsheet turns 1.10 into 1.1 unless the column is text."
                )
            reading.problems.append(reading.about(entry.row, "item", message))


def _check(reading: Reading, entry: Entry) -> None:
    """By the model's own rules, each told of the cell that it came from."""
    line = entry.line
    found = {} if entry.has_children else line.problems()
    try:
        line.clean_fields(_UNCHECKED)
    except ValidationError as error:
        found |= {name: messages[0] for name, messages in error.message_dict.items()}
    if entry.has_children and (
        line.unit != Unit.PIECE or line.quantity % 1 or line.quantity > 9999
    ):
        found["quantity"] = gettext("An assembly is counted in whole numbers, up to 9999.")
    if not line.designation:
        found["designation"], entry.is_readable = gettext("This part has no name."), False
    if line.quantity <= 0:
        entry.is_readable = False
    table = reading.table
    named = [name for name in _NAMES if name in table.columns]
    source = next((name for name in named if table.cell(entry.row, name)), named[0])
    sources = {"number": "item", "designation": source, "unit": "quantity"}
    for name, message in found.items():
        reading.problems.append(reading.about(entry.row, sources.get(name, name), message))
