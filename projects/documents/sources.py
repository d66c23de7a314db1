"""The project's PDFs, as they stand now."""

from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext

from core.language import language
from projects.check.finding import Finding
from projects.design.models import Project
from projects.documents.bom import bom_context
from projects.documents.making import document_of
from projects.documents.models import Document, Source
from projects.documents.note import Imprint, note_source


def note_document(project: Project, findings: list[Finding]) -> Document:
    return _document(project, "note.pdf", note_source(project, _draft(project), findings))


def bom_document(project: Project) -> Document:
    return _document(project, "bom.pdf", _bom_source(project, _draft(project)))


def sources_to_hand_in(
    project: Project, imprint: Imprint, findings: list[Finding]
) -> dict[str, Source]:
    return {
        "note.pdf": note_source(project, imprint, findings),
        "bom.pdf": _bom_source(project, imprint),
    }


def kept_documents(project: Project, sources: dict[str, Source]) -> dict[str, Document]:
    return {name: _document(project, name, each, keep=True) for name, each in sources.items()}


def filename(subject: str, name: str, suffix: str = "") -> str:
    kind, _dot, extension = name.partition(".")
    title = gettext("Calculation note") if kind == "note" else gettext("Bill of materials")
    return f"{slugify(f'{subject} {title} {suffix}')}.{extension}"


def _document(project: Project, name: str, source: Source, keep: bool = False) -> Document:
    return document_of(project, f"{name} {language()}", source, keep)


def _bom_source(project: Project, imprint: Imprint) -> Source:
    context = {"today": imprint.date, "version": imprint.version, **bom_context(project)}
    html = render_to_string("projects/documents/bom.html", context)
    return {"parts": [{"html": html}], "foot": ""}


def _draft(project: Project) -> Imprint:
    """A draft bears the date of the last change, so that it stays the same until the next."""
    last_change = project.changes.values_list("at", flat=True).first() or project.created_at
    return Imprint(timezone.localdate(last_change))
