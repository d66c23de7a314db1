"""Freezing a project as a numbered version."""

import hashlib
import json
from datetime import datetime
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext

from projects.copies.snapshot import take
from projects.design import editing
from projects.design.models import Project
from projects.design.summary import outline
from projects.design.updating import bring_up_to_date
from projects.documents.note import Imprint
from projects.documents.sources import bom_document, note_document
from projects.orders.standing import findings_of
from projects.reviews import notices
from projects.reviews.models import Milestone, Submission

FORMAT = 1


def submit(
    project: Project, milestone: Milestone, user: User, message: str = ""
) -> tuple[Submission, bool]:
    """The version, and whether it is new. Handing in the same thing again makes no other.

    Out-of-date calculations are brought up to date first. The PDFs' sources are frozen here;
    the worker lays them out afterwards.
    """
    # Before the wait for the lock, which must not make anyone late.
    now = timezone.now()
    if milestone.course_id != project.team.course_id:
        raise ValidationError({"milestone": gettext("This milestone is not of the team’s course.")})
    return editing.changing(project, lambda: _freeze(project, milestone, user, message, now))


def _freeze(
    project: Project, milestone: Milestone, user: User, message: str, now: datetime
) -> tuple[Submission, bool]:
    update = bring_up_to_date(project, user)
    project.refresh_from_db(fields=["name", "description"])
    design = take(project)
    design_checksum = _checksum(_as_text(design))
    last = project.submissions.select_related("review").defer("content").first()
    if (
        last
        and last.state == "awaiting"
        and (last.milestone_id, last.design_checksum) == (milestone.pk, design_checksum)
        and message in ("", last.message)
    ):
        return last, False

    number = last.number + 1 if last else 1
    version = gettext("Version %(number)s") % {"number": number}
    imprint = Imprint(timezone.localdate(now), f"{version} · {milestone}")
    summaries = [summary for chapter in outline(project) for summary in chapter.summaries]
    findings = findings_of(project, [summary.calculation for summary in summaries])
    note, bom = note_document(project, findings, imprint), bom_document(project, imprint)
    content = _as_text(
        {
            "format": FORMAT,
            "number": number,
            "submitted_at": now.isoformat(),
            "team": project.team.name,
            "milestone": milestone.name,
            "message": message,
            "design": design,
            "numbers": {str(each.calculation.uid): each.number for each in summaries},
            "findings": findings,
            "update": update and update.effects,
            "documents": {"note.pdf": note.fingerprint, "bom.pdf": bom.fingerprint},
        }
    )
    submission = Submission.objects.create(
        project=project,
        milestone=milestone,
        number=number,
        submitted_by=user,
        submitted_at=now,
        message=message,
        content=content,
        checksum=_checksum(content),
        design_checksum=design_checksum,
        failing=sum(each["rule"] in ("failing", "broken") for each in findings),
        note=note,
        bom=bom,
    )
    notices.submitted(submission, user)
    return submission, True


def _as_text(content: Any) -> str:
    return json.dumps(content, ensure_ascii=False, separators=(",", ":"))


def _checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
