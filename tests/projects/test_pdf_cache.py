"""What one release or renderer laid out is not served by the next."""

from importlib import metadata
from pathlib import Path

import pytest

from core import pdf
from projects.documents import making
from projects.documents.models import Document

SOURCE = {"parts": [{"html": "<p>Winch</p>"}], "foot": ""}


@pytest.fixture
def layouts(monkeypatch):
    """Counts them, and forgets the stamps as a restart does."""
    made = []
    monkeypatch.setattr(making, "html_to_pdf", lambda html: made.append(html) or b"%PDF")

    def after_a_restart(project):
        restart()
        making.make(making.document_of(project, "note.pdf en", SOURCE).pk)
        return len(made)

    def restart():
        pdf.press_stamp.cache_clear()
        making._makers.cache_clear()

    yield after_a_restart
    restart()


def test_a_part_is_laid_out_once(project, layouts):
    assert layouts(project) == 1
    Document.objects.all().delete()
    assert layouts(project) == 1


@pytest.mark.parametrize("package", ["etabli", "weasyprint", "pydyf", "pypdf", "pillow"])
def test_and_again_with_another_version(project, layouts, monkeypatch, package):
    assert layouts(project) == 1
    version = metadata.version
    monkeypatch.setattr(metadata, "version", lambda n: "999" if n == package else version(n))
    assert layouts(project) == 2


@pytest.mark.parametrize(
    "name", ["press.py", "pictures.py", "paper.css", "SourceSans3-Regular.woff2"]
)
def test_and_again_with_other_code_or_styles(project, layouts, monkeypatch, name):
    assert layouts(project) == 1
    read = Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", lambda file: read(file) + b" " * (file.name == name))
    assert layouts(project) == 2
