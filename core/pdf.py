"""HTML to PDF."""

import hashlib
import pickle
import subprocess
import sys
import threading
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from django.contrib.staticfiles import finders
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.translation import gettext

from core import press

_STYLESHEETS = ("css/fonts.css", "css/record.css", "css/paper.css")
_MAKERS = ("etabli", "weasyprint", "pydyf", "fonttools", "tinycss2", "pyphen", "pillow")
# Pango's font map is shared, and is not safe across threads.
_one_at_a_time = threading.Lock()
_apart = threading.Event()


class PdfUnavailable(RuntimeError):
    def __init__(self) -> None:
        super().__init__(
            gettext("PDFs need the Pango library, which is not installed on this machine.")
        )


def render_pdf(template: str, context: Mapping[str, Any]) -> bytes:
    return html_to_pdf(render_to_string(template, {"today": timezone.localdate(), **context}))


def html_to_pdf(html: str) -> bytes:
    with _one_at_a_time:
        pdf = _in_another_process(html) if _apart.is_set() else press.to_pdf(html, stylesheets())
    if pdf is None:
        raise PdfUnavailable
    return pdf


def render_apart() -> None:
    """For a web server: a layout then neither holds up the live results nor swells the process."""
    _apart.set()


@cache
def press_stamp() -> str:
    """It changes with all that a PDF's look depends on, besides its HTML."""
    fonts = Path(stylesheets()[0]).parent.parent / "fonts"
    files = [Path(press.__file__), *map(Path, stylesheets()), *sorted(fonts.glob("*.woff2"))]
    return stamp(_MAKERS, files)


def stamp(packages: Iterable[str], files: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for package in packages:
        with suppress(metadata.PackageNotFoundError):
            digest.update(f"{package} {metadata.version(package)}".encode())
    for file in files:
        digest.update(file.read_bytes())
    return digest.hexdigest()


def stylesheets() -> press.Stylesheets:
    return tuple(str(finders.find(name)) for name in _STYLESHEETS)


def _in_another_process(html: str) -> bytes | None:
    if _process().poll() is not None:
        _process.cache_clear()
    process = _process()
    try:
        pickle.dump(html, process.stdin)
        process.stdin.flush()
        pdf: bytes | None = pickle.load(process.stdout)
    except (OSError, EOFError, pickle.UnpicklingError):
        process.kill()
        _process.cache_clear()
        raise
    return pdf


@cache
def _process() -> Any:
    command = [sys.executable, "-P", press.__file__, *stylesheets()]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
