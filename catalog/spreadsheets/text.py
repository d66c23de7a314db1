"""CSV files, in the encodings and with the separators that people's programs write."""

import codecs
import csv
import io
import re
from collections.abc import Iterator

from django.utils.translation import gettext

from core.files import UnreadableFile

SEPARATORS = "\t;,|"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CODE_PAGES = {"cp1252": "Windows-1252", "cp850": "DOS 850", "mac_roman": "Mac Roman"}
# What is likely outside ASCII in a French or English parts list, and where.
_LIKELY = re.compile(
    r"[éèêàâçîïôùûëüöäñœ]|(?<![a-z])[ÉÀÈÊ]|[Øø](?= ?[0-9])|[°±×µ²³§€«»\xa0·]|(?<=\w)’(?=\w)| [–—] "
)
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# What spreadsheets/write.py and others put before text, so that it is not run as a formula.
_GUARD = re.compile(r"^'(?=\s*[=+\-@])")
_QUOTED_FORMULA = re.compile(r'="([^"]*)"')


def decode(content: bytes) -> tuple[str, str]:
    """The text, and the name of its code page if that had to be guessed."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "")
    start = content[:2000]
    if not encoding and start.count(0) > len(start) / 4:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    guessed = ""
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        # A file with sound UTF-8 around the fault is not in a code page either.
        if encoding or not content[: error.start].isascii() or _UTF8_ACCENT.search(content):
            message = gettext(
                "Line %(line)s has a damaged character. Save the file again as UTF-8."
            )
            line = content[: error.start].count(b"\n") + 1
            raise UnreadableFile(message % {"line": line}) from None
        readings = {name: content.decode(page, "replace") for page, name in _CODE_PAGES.items()}
        guessed = max(readings, key=lambda name: len(_LIKELY.findall(readings[name])))
        text = readings[guessed]
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if _CONTROLS.search(text) or text.lstrip().startswith(("%PDF", "<")):
        raise UnreadableFile(gettext("This is not a CSV, XLSX, XLS or ODS file."))
    return text, guessed


def rows_of(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Numbered as a spreadsheet would: a cell of two lines is still on one row."""
    # Blanks after a closing quote are harmless, but a strict reader refuses them.
    text = re.sub(rf'" +(?={re.escape(separator)}|\r|\n|\Z)', '"', text)
    lines = io.StringIO(text, newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, cells in enumerate(reader, start=1):
            if any(cells):
                yield number, [_unguarded(cell) for cell in cells]
    except csv.Error:
        message = gettext(
            "Row %(row)s has a quotation mark that is not closed, or a cell too long."
        )
        raise UnreadableFile(message % {"row": number + 1}) from None


def _unguarded(cell: str) -> str:
    if not cell.startswith(("'", "=")):
        return cell
    quoted = _QUOTED_FORMULA.fullmatch(cell)
    return quoted[1] if quoted else _GUARD.sub("", cell)
