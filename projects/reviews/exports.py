"""A milestone's grades and notes, as files."""

import csv
import io
import shutil
import tempfile
import zipfile
from collections.abc import Iterable, Mapping
from decimal import ROUND_HALF_UP, Decimal
from typing import IO

from django.utils.text import slugify

from catalog.spreadsheets.write import never_a_formula
from projects.documents.models import Document
from projects.documents.sources import filename
from projects.reviews.models import Milestone, Review, Submission


def grades_csv(milestone: Milestone) -> bytes:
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
    return file.getvalue().encode("utf-8-sig")


def notes_zip(latest: Iterable[Submission], documents: Mapping[int, Document]) -> IO[bytes]:
    """Each version's note and bill of materials, which are ready. The caller closes the file."""
    file = tempfile.TemporaryFile()  # noqa: SIM115
    with zipfile.ZipFile(file, "w") as archive:
        for each in latest:
            # The id keeps apart two projects of one name.
            folder = slugify(f"{each.project.team} {each.project_id}")
            for kind, pk in (("note.pdf", each.note_id), ("bom.pdf", each.bom_id)):
                entry = f"{folder}/{filename(each.project.name, kind, f'v{each.number}')}"
                with documents[pk].file.open("rb") as pdf, archive.open(entry, "w") as packed:
                    shutil.copyfileobj(pdf, packed)
    file.seek(0)
    return file
