"""A teacher's decision, rubric and grade."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext

from catalog.numbers import exact, shown
from projects.design import editing
from projects.reviews import notices
from projects.reviews.models import Review, Submission


@dataclass(frozen=True)
class Assessment:
    """`scores` has one entry for each row of the rubric, or none at all."""

    decision: str = ""
    feedback: str = ""
    scores: Sequence[Decimal | None] = ()
    grade: Decimal | None = None


def review_of(submission: Submission) -> Review:
    """Saved or not. Until something is scored, it follows the milestone's rubric and scale."""
    review = Review.objects.filter(submission=submission).first() or Review()
    review.submission = submission
    if review.grade is None and all(row["score"] is None for row in review.scores):
        review.scores = [row | {"score": None} for row in submission.milestone.rubric]
        review.max_grade = submission.milestone.max_grade
    return review


def decide(
    submission: Submission,
    teacher: User,
    assessment: Assessment,
    release: bool,
    based_on: int | None,
) -> Review:
    """Raises ValidationError; or Conflict if a colleague saved another since `based_on`."""
    with editing.locked(submission.project):
        review = review_of(submission)
        stored, was_released = _substance(review), review.released_at is not None
        review.decision, review.feedback = assessment.decision, assessment.feedback
        review.scores = _scored(review.scores, assessment.scores)
        review.grade = rubric_grade(review) if assessment.grade is None else assessment.grade
        _validate(review, release or was_released)
        changed = _substance(review) != stored
        if changed and based_on not in (None, review.revision):
            raise editing.Conflict(review_of(submission))
        review.teacher, review.revision = teacher, review.revision + changed
        if release and not was_released:
            review.released_at = timezone.now()
            submission.project.comments.filter(version__lte=submission.number).update(draft=False)
        review.save()
        if review.released_at and (changed or not was_released):
            notices.released(review, again=was_released)
    return review


def rubric_grade(review: Review) -> Decimal | None:
    """The sum of a fully scored rubric, on the milestone's scale."""
    if not review.scores or any(row["score"] is None for row in review.scores):
        return None
    earned, possible = (sum(exact(row[k]) for row in review.scores) for k in ("score", "points"))
    return (review.max_grade * earned / possible).quantize(Decimal("0.01"), ROUND_HALF_UP)


def _scored(rubric: list[dict[str, Any]], scores: Sequence[Decimal | None]) -> list[dict[str, Any]]:
    if scores and len(scores) != len(rubric):
        cause = gettext("The rubric has %(count)s rows.") % {"count": len(rubric)}
        raise ValidationError({"scores": cause})
    given = scores or [None] * len(rubric)
    return [
        row | {"score": None if score is None else float(score)}
        for row, score in zip(rubric, given, strict=True)
    ]


def _validate(review: Review, released: bool) -> None:
    outside = gettext("It must be from 0 to %(most)s.")
    problems = {
        f"score_{number}": outside % {"most": shown(row["points"])}
        for number, row in enumerate(review.scores, start=1)
        if not 0 <= (row["score"] or 0) <= row["points"]
    }
    if not problems and not 0 <= (review.grade or 0) <= review.max_grade:
        problems["grade"] = outside % {"most": shown(review.max_grade)}
    if released and not review.decision:
        problems["decision"] = gettext(
            "Approve it or ask for changes before you release the review."
        )
    if problems:
        raise ValidationError(problems)


def _substance(review: Review) -> tuple[Any, ...]:
    return review.decision, review.feedback, review.scores, review.grade
