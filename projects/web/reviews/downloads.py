"""A milestone's files, for the pages and the API."""

from django.http import FileResponse, HttpResponse
from django.http.response import HttpResponseBase
from django.urls import reverse
from django.utils.text import slugify

from core.files import download
from projects.documents.models import Document
from projects.jobs.tasks import advance
from projects.reviews.board import latest_of_each_project
from projects.reviews.exports import grades_csv, notes_zip
from projects.reviews.models import Milestone
from projects.web.documents.delivery import Delivery


def grades(milestone: Milestone) -> HttpResponse:
    return download(grades_csv(milestone), f"{_stem(milestone)}.csv")


def notes(milestone: Milestone, delivery: Delivery) -> HttpResponseBase:
    """The last version of each project: its note and its bill of materials."""
    latest = latest_of_each_project(milestone.submissions.all())
    ids = [pk for each in latest for pk in (each.note_id, each.bom_id)]
    documents = Document.objects.defer("packed_source").in_bulk(ids)
    name = f"{_stem(milestone)}.zip"
    for document in documents.values():
        advance(document)
        if document.state == Document.State.FAILED:
            return delivery.failure()
    ready = sum(document.is_ready for document in documents.values())
    if ready < len(documents) or not delivery.wants_the_file:
        back = reverse("projects:course", args=[milestone.course_id])
        return delivery.progress(ready, len(documents), name, back)
    file = notes_zip(latest, documents)
    return FileResponse(file, as_attachment=True, filename=name, content_type="application/zip")


def _stem(milestone: Milestone) -> str:
    return slugify(f"{milestone.course} {milestone}") or "milestone"
