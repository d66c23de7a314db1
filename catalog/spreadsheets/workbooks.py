"""XLSX, XLS and ODS files as rows of text."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

from django.utils.translation import gettext

from core.files import UnreadableFile, require_unpacked_size

_SECONDS = 25
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

NumberedRows = list[tuple[int, list[str]]]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


def sheets_of(content: bytes) -> list[tuple[str, NumberedRows]]:
    """The name and rows of each visible sheet."""
    damaged = UnreadableFile(
        gettext(
            "This workbook is damaged, or has cells far outside its table. "
            "Copy the table to a new file, or save it as CSV."
        )
    )
    try:
        if content.startswith(_ZIP):
            _require_modest_size(content)
        program = [sys.executable, "-P", str(Path(__file__).with_name("workbook_process.py"))]
        done = subprocess.run(
            program, input=content, capture_output=True, timeout=_SECONDS, check=True
        )
    except (zipfile.BadZipFile, NotImplementedError, ValueError, subprocess.SubprocessError):
        raise damaged from None
    sheets: list[tuple[str, NumberedRows]] | str = json.loads(done.stdout)
    if isinstance(sheets, str):
        raise UnreadableFile(gettext("This workbook has a password. Save a copy without one."))
    return sheets


def _require_modest_size(content: bytes) -> None:
    """An archive that lies about its sizes meets the process's limits instead."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        require_unpacked_size(sum(member.file_size for member in archive.infolist()))
