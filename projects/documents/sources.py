"""The project's PDFs, as they stand now."""

from django.template.loader import render_to_string
from django.utils import timezone

from core.language import language
from projects.design.models import Project
from projects.documents.bom import bom_context
from projects.documents.making import document_of
from projects.documents.models import Document, Source
from projects.documents.note import Imprint, note_source


def _bom_source(project: Project, imprint: Imprint) -> Source:
    context = {"today": imprint.date, "version": imprint.version, **bom_context(project)}
    html = render_to_string("projects/documents/bom.html", context)
    return {"parts": [{"html": html}], "foot": ""}


PDFS = {"note.pdf": note_source, "bom.pdf": _bom_source}


def project_document(project: Project, name: str, handed_in: Imprint | None = None) -> Document:
    """A draft bears the date of the last change, so that it stays the same until the next."""
    last_change = project.changes.values_list("at", flat=True).first() or project.created_at
    source = PDFS[name](project, handed_in or Imprint(timezone.localdate(last_change)))
    return document_of(project, f"{name} {language()}", source, keep=handed_in is not None)
