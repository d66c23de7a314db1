"""Files that people send, and files that they download."""

from typing import IO

from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext

MAX_UPLOAD_MB = 10
MAX_UNPACKED_MB = 50
_TYPES = {
    "pdf": "application/pdf",
    "zip": "application/zip",
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class UnreadableFile(ValidationError):
    """Its text says why, in the active language."""

    def __str__(self) -> str:
        return " ".join(self.messages)


def read_upload(file: IO[bytes]) -> bytes:
    """Its content, without reading past the limit."""
    content = file.read(MAX_UPLOAD_MB * 2**20 + 1)
    require_upload_size(content)
    return content


def require_upload_size(content: bytes) -> None:
    if len(content) > MAX_UPLOAD_MB * 2**20:
        message = gettext("This file is larger than the limit of %(limit)s MB.")
        raise UnreadableFile(message % {"limit": MAX_UPLOAD_MB})


def require_unpacked_size(size: int) -> None:
    if size > MAX_UNPACKED_MB * 2**20:
        message = gettext("Unpacked, this file is larger than the limit of %(limit)s MB.")
        raise UnreadableFile(message % {"limit": MAX_UNPACKED_MB})


def download(content: bytes, filename: str) -> HttpResponse:
    return HttpResponse(
        content,
        content_type=_TYPES[filename.rpartition(".")[2]],
        headers={"Content-Disposition": content_disposition_header(True, filename) or ""},
    )
