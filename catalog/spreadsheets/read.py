"""The one reader of uploaded tables: CSV, XLSX, XLS or ODS, told apart by content.

Cells are text, so "1.10" and "010" stay as typed, and rows keep the numbers that the user sees.
A workbook cell that holds a number comes without its display format, with a decimal point.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice

from django.utils.translation import gettext

from calculators.registry import folded
from catalog.spreadsheets import text, workbooks
from catalog.spreadsheets.errors import TooManyRows
from core.files import UnreadableFile, require_upload_size
from core.language import language

MAX_COLUMNS = 500
# How far from the top or the bottom a heading may be.
_EDGE = 30
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]\W*$")
_INVISIBLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\u200b-\u200f\u2060\ufeff]")

Synonyms = Mapping[str, Iterable[str]]


@dataclass(frozen=True)
class Row:
    number: int
    cells: tuple[str, ...]

    def at(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    """`columns` gives the position of each name found; `replace()` it to map them by hand.

    `spelling` is the language in which to read numbers, and `code_page` is set when it was guessed.
    """

    heading: Row
    rows: list[Row]
    columns: Mapping[str, int]
    spelling: str = "en"
    code_page: str = ""
    other_sheets: list[str] = field(default_factory=list)

    def cell(self, row: Row, name: str) -> str:
        return row.at(self.columns.get(name))

    def title(self, name: str) -> str:
        """The column's heading, as the file spells it."""
        return self.heading.at(self.columns.get(name))

    def unit(self, name: str) -> str:
        """What the heading has in brackets: "mm" in "Length (mm)"."""
        brackets = _BRACKETS.search(self.title(name))
        return brackets[1].strip() if brackets else ""

    @property
    def unused_headings(self) -> list[str]:
        used = set(self.columns.values())
        return [cell for x, cell in enumerate(self.heading.cells) if cell and x not in used]

    def overflow(self, row: Row) -> str:
        """What lies right of the last heading: often the sign of a separator inside a value."""
        return " ".join(filter(None, row.cells[len(self.heading.cells) :]))


def read_table(
    content: bytes, synonyms: Synonyms, *, required: Collection[str] = (), max_rows: int
) -> Table:
    """The rows under (or over) the row that best matches `synonyms`: {name: its headings}.

    Headings match whatever their case, accents, punctuation and unit in brackets. Where a file has
    two synonyms of a name, the one listed first wins. Of a workbook, the first sheet with the
    `required` names is read. If none is required and none found, the first row is the heading.
    """
    require_upload_size(content)
    names: dict[str, tuple[str, int]] = {}
    for name, headings in synonyms.items():
        for rank, heading in enumerate(headings):
            names.setdefault(heading_key(heading), (name, rank))
    finder = _Finder(names, required)
    if workbooks.is_workbook(content):
        table = _from_workbook(content, finder)
    else:
        table = _from_text(content, finder, max_rows)
    if missing := [name for name in required if name not in table.columns]:
        message = gettext("No row of headings was found with these columns: %(columns)s.")
        wanted = ", ".join(next(iter(synonyms[name])) for name in missing)
        raise UnreadableFile(message % {"columns": wanted})
    if len(table.rows) > max_rows:
        raise _too_many_rows(max_rows)
    used = {heading_key(_BRACKETS.sub("", table.title(name))) for name in table.columns}
    for cell in table.unused_headings:
        if heading_key(_BRACKETS.sub("", cell)) in used:
            raise UnreadableFile(
                gettext("Two columns are headed “%(heading)s”.") % {"heading": cell}
            )
    return table


def heading_key(heading: str) -> str:
    return "".join(filter(str.isalnum, folded(heading.replace("#", "no").replace("°", "o"))))


@dataclass(frozen=True)
class _Finder:
    names: Mapping[str, tuple[str, int]]
    required: Collection[str]

    def columns(self, row: Row) -> dict[str, int]:
        found = []
        for x, cell in enumerate(row.cells):
            if 0 < len(cell) < 100:
                keys = (heading_key(cell), heading_key(_BRACKETS.sub("", cell)))
                found += [(*self.names[key], x) for key in keys if key in self.names][:1]
        return {name: x for name, _rank, x in sorted(found, reverse=True)}

    def score(self, row: Row) -> tuple[bool, int]:
        columns = self.columns(row)
        return all(name in columns for name in self.required), len(columns)

    def heading(self, rows: list[Row]) -> Row:
        return max(rows[:_EDGE] + rows[-_EDGE:], key=self.score)

    def table(self, rows: list[Row]) -> Table:
        if not rows:
            raise UnreadableFile(gettext("This file is empty."))
        heading = self.heading(rows)
        # A printed list repeats its heading on each page.
        others = [row for row in rows if row.cells != heading.cells]
        above = [row for row in others if row.number < heading.number]
        below = others[len(above) :]
        # A title or a footer is a lone cell; rows of data are wider.
        if not below or (_count_wide(above) and not _count_wide(below)):
            first = next((y for y, row in enumerate(above) if _count_wide([row])), len(above))
            below = above[first:]
        return Table(heading, below, self.columns(heading))


def _count_wide(rows: list[Row]) -> int:
    return sum(len(row.cells) - row.cells.count("") > 1 for row in rows)


def _from_workbook(content: bytes, finder: _Finder) -> Table:
    sheets = {name: rows for name, raw in workbooks.sheets_of(content) if (rows := [*_tidy(raw)])}

    def has_heading(name: str) -> tuple[bool, bool]:
        has_required, count = finder.score(finder.heading(sheets[name]))
        return has_required, count > 0

    chosen = max(sheets, key=has_heading, default="")
    others = [name for name in sheets if name != chosen]
    return replace(finder.table(sheets.get(chosen, [])), spelling=language(), other_sheets=others)


def _from_text(content: bytes, finder: _Finder, max_rows: int) -> Table:
    decoded, code_page = text.decode(content)
    # Excel's hint is not a row of the sheet that it opens.
    hint = re.match(r'"?sep=([;,\t|])"?[;,\t]*(?:\r\n|\r|\n)', decoded, re.IGNORECASE)
    decoded = decoded[hint.end() :] if hint else decoded
    separator = hint[1] if hint else _likeliest_separator(decoded, finder)
    most = max_rows + 2 * _EDGE
    rows = list(islice(_tidy(text.rows_of(decoded, separator)), most + 1))
    if len(rows) > most:
        raise _too_many_rows(max_rows)
    # Semicolons are used where the comma is the decimal mark, and commas where it is not.
    spelling = {";": "fr", ",": "en"}.get(separator, language())
    return replace(finder.table(rows), spelling=spelling, code_page=code_page)


def _likeliest_separator(decoded: str, finder: _Finder) -> str:
    """The one that shows the most headings; failing that, the most rows of one width."""
    start, end = decoded[:50_000].splitlines(), decoded[-50_000:].splitlines()
    sample = [line for line in start if line.strip()][:_EDGE]
    sample += [line for line in end if line.strip()][-_EDGE:]

    def score(separator: str) -> tuple[tuple[bool, int], int]:
        rows: list[Row] = []
        for line in sample:
            with suppress(UnreadableFile):
                rows += _tidy(text.rows_of(line, separator))
        widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
        return max(map(finder.score, rows), default=(False, 0)), max(widths.values(), default=0)

    return max(text.SEPARATORS, key=score)


def _tidy(raw: Iterable[tuple[int, list[str]]]) -> Iterator[Row]:
    for number, texts in raw:
        cells = [cell and _plain(cell) for cell in texts]
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            message = gettext("Row %(row)s has more than %(limit)s columns.")
            raise UnreadableFile(message % {"row": number, "limit": MAX_COLUMNS})
        if cells:
            yield Row(number, tuple(cells))


def _plain(cell: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).strip()


def _too_many_rows(limit: int) -> TooManyRows:
    return TooManyRows(gettext("This file has more than %(limit)s rows.") % {"limit": limit})
