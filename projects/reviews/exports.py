"""A milestone's grades and notes, as files."""

import csv
import io
import shutil
import tempfile
import zipfile
from decimal import ROUND_HALF_UP, Decimal

from django.http import FileResponse, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.urls import reverse
from django.utils.text import slugify

from catalog.spreadsheets.write import never_a_formula
from core.files import download
from projects.documents.delivery import advance, failure, progress
from projects.documents.models import Document
from projects.documents.views import filename
from projects.reviews.board import latest_of_each_project
from projects.reviews.models import Milestone, Review


def grades_response(milestone: Milestone) -> HttpResponse:
    """For Moodle's gradebook, whose import expects commas and a decimal point in any language.

    Each member gets the team's last released grade. A blank leaves Moodle's grade as it is.
    """
    graded = Review.objects.filter(submission__milestone=milestone).exclude(released_at=None)
    last = {
        team: (grade * milestone.max_grade / scale, feedback)
        for team, grade, scale, feedback in graded.exclude(grade=None)
        .order_by("submission")
        .values_list("submission__project__team", "grade", "max_grade", "feedback")
        if grade is not None
    }
    rows = [["Email address", "Full name", "Group", milestone.name, f"Feedback: {milestone.name}"]]
    for team in milestone.course.teams.prefetch_related("members"):
        grade, feedback = last.get(team.pk, (None, ""))
        text = "" if grade is None else str(grade.quantize(Decimal("0.01"), ROUND_HALF_UP))
        members = sorted(team.members.all(), key=lambda member: member.email)
        rows += [[each.email, each.get_full_name(), team.name, text, feedback] for each in members]
    file = io.StringIO()
    csv.writer(file).writerows([never_a_formula(cell) for cell in row] for row in rows)
    return download(file.getvalue().encode("utf-8-sig"), f"{_stem(milestone)}.csv")


def notes_response(request: HttpRequest, milestone: Milestone) -> HttpResponseBase:
    """The last version of each project: its note and its bill of materials."""
    latest = latest_of_each_project(milestone.submissions.all())
    ids = [pk for each in latest for pk in (each.note_id, each.bom_id)]
    documents = Document.objects.defer("packed_source").in_bulk(ids)
    name = f"{_stem(milestone)}.zip"
    for document in documents.values():
        advance(document)
        if document.state == Document.State.FAILED:
            return failure(request)
    ready = sum(document.is_ready for document in documents.values())
    if ready < len(documents) or "HX-Request" in request.headers:
        back = reverse("projects:course", args=[milestone.course_id])
        return progress(request, ready, len(documents), name, back)

    file = tempfile.TemporaryFile()  # noqa: SIM115 - the response closes it
    with zipfile.ZipFile(file, "w") as archive:
        for each in latest:
            # The id keeps apart two projects of one name.
            folder = slugify(f"{each.project.team} {each.project_id}")
            for kind, pk in (("note.pdf", each.note_id), ("bom.pdf", each.bom_id)):
                entry = f"{folder}/{filename(each.project.name, kind, f'v{each.number}')}"
                with documents[pk].file.open("rb") as pdf, archive.open(entry, "w") as packed:
                    shutil.copyfileobj(pdf, packed)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=name, content_type="application/zip")


def _stem(milestone: Milestone) -> str:
    return slugify(f"{milestone.course} {milestone}") or "milestone"
