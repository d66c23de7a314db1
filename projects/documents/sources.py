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


def note_document(
    project: Project, findings: list[Finding], handed_in: Imprint | None = None
) -> Document:
    source = note_source(project, handed_in or _draft(project), findings)
    return document_of(project, f"note.pdf {language()}", source, keep=bool(handed_in))


def bom_document(project: Project, handed_in: Imprint | None = None) -> Document:
    imprint = handed_in or _draft(project)
    context = {"today": imprint.date, "version": imprint.version, **bom_context(project)}
    html = render_to_string("projects/documents/bom.html", context)
    source: Source = {"parts": [{"html": html}], "foot": ""}
    return document_of(project, f"bom.pdf {language()}", source, keep=bool(handed_in))


def filename(subject: str, name: str, suffix: str = "") -> str:
    kind, _dot, extension = name.partition(".")
    title = gettext("Calculation note") if kind == "note" else gettext("Bill of materials")
    return f"{slugify(f'{subject} {title} {suffix}')}.{extension}"


def _draft(project: Project) -> Imprint:
    """A draft bears the date of the last change, so that it stays the same until the next."""
    last_change = project.changes.values_list("at", flat=True).first() or project.created_at
    return Imprint(timezone.localdate(last_change))
