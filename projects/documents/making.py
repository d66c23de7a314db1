"""Asking for a PDF, and making it. A job that is cut short starts again from its cached parts."""

import hashlib
import json
import logging
import zlib
from datetime import timedelta
from functools import cache
from pathlib import Path

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from core.pdf import PdfUnavailable, html_to_pdf, press_stamp, stamp
from projects.design.models import Project
from projects.documents.models import Document, Part, RenderedPart, Source
from projects.documents.pulse import beating

State = Document.State
# A job's maker touches it every few seconds; one untouched for this long was cut short.
ABANDONED_AFTER = timedelta(seconds=15)
# A document that kills its worker must not do so for ever.
MAX_ATTEMPTS = 3


def document_of(project: Project, series: str, source: Source, keep: bool = False) -> Document:
    """The one with this content: a new job only if there is none."""
    text = json.dumps(source)
    with transaction.atomic():
        # Against the clean-up, which could otherwise drop one that is about to be kept.
        project.lock()
        document, _new = Document.objects.defer("packed_source").get_or_create(
            project=project,
            fingerprint=_fingerprint(text),
            defaults={
                "series": series,
                "packed_source": zlib.compress(text.encode(), 1),
                "parts": len(source["parts"]) + 2 * bool(source["foot"]),
            },
        )
        if keep and not document.kept:
            document.kept = True
            document.save(update_fields=["kept"])
    return document


def unattended() -> QuerySet[Document]:
    abandoned = Q(state=State.RUNNING, touched_at__lt=timezone.now() - ABANDONED_AFTER)
    return Document.objects.filter(Q(state=State.WAITING) | abandoned)


def make(document_id: int) -> None:
    """Unless it is made, or someone else is making it."""
    job = Document.objects.filter(pk=document_id)
    mine = unattended().filter(pk=document_id)
    mine.filter(attempts__gte=MAX_ATTEMPTS).update(state=State.FAILED)
    if not mine.update(
        state=State.RUNNING, attempts=F("attempts") + 1, parts_done=0, touched_at=timezone.now()
    ):
        return
    document = job.select_related("project").get()
    try:
        with beating(lambda: job.update(touched_at=timezone.now())):
            used = _render_and_store(document)
    except PdfUnavailable:
        job.update(state=State.FAILED)
        raise
    except Exception:
        logging.getLogger(__name__).exception("Document %s could not be made.", document_id)
        job.update(state=State.FAILED)
    else:
        _forget_older(document, used)


def try_again(document: Document) -> None:
    Document.objects.filter(pk=document.pk, state=document.state).update(
        state=State.WAITING, attempts=0, parts_done=0
    )
    document.refresh_from_db(fields=["state", "parts_done"])


def _render_and_store(document: Document) -> set[str]:
    """Returns the fingerprints of its parts."""
    # Imported here: a web process seldom needs pypdf, and is smaller without it.
    from projects.documents.binding import bind
    from projects.documents.pictures import with_pictures

    job = Document.objects.filter(pk=document.pk)
    series = {"project_id": document.project_id, "series": document.series}
    used = set()

    def render(part: Part) -> bytes:
        fingerprint = _fingerprint(json.dumps([part["html"], part.get("pictures")]))
        used.add(fingerprint)
        if cached := RenderedPart.objects.filter(**series, fingerprint=fingerprint).first():
            return bytes(cached.pdf)
        pdf = html_to_pdf(with_pictures(part))
        with transaction.atomic():
            rendered = RenderedPart(**series, fingerprint=fingerprint, pdf=pdf)
            RenderedPart.objects.bulk_create([rendered], ignore_conflicts=True)
            job.update(parts_done=min(len(used), document.parts - 1))
        return pdf

    pdf = bind(document.source, render)
    name = f"documents/{document.project_id}/{document.fingerprint}.pdf"
    job.update(
        state=State.READY,
        parts_done=document.parts,
        file=default_storage.save(name, ContentFile(pdf)),
        checksum=hashlib.sha256(pdf).hexdigest(),
    )
    return used


def _forget_older(document: Document, used: set[str]) -> None:
    series = {"project_id": document.project_id, "series": document.series}
    # Someone may still be waiting for one that is only minutes old.
    before = timezone.now() - timedelta(minutes=10)
    with transaction.atomic():
        document.project.lock()
        older = Document.objects.filter(
            **series, kept=False, state__in=[State.READY, State.FAILED], touched_at__lt=before
        ).exclude(pk=document.pk)
        files = list(older.exclude(file="").values_list("file", flat=True))
        older.defer("packed_source").delete()
        RenderedPart.objects.filter(**series).exclude(fingerprint__in=used).delete()
    for name in files:
        default_storage.delete(name)


def _fingerprint(text: str) -> str:
    return hashlib.sha256((_makers() + text).encode()).hexdigest()


@cache
def _makers() -> str:
    """So that nothing cached outlives the release or the renderer that made it."""
    # The code itself, since an install from git changes it under one version number.
    return press_stamp() + stamp(["pypdf"], sorted(Path(__file__).parent.glob("*.py")))
