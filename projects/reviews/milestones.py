"""A milestone's rubric and extensions."""

from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext

from catalog.numbers import read
from projects.reviews import notices
from projects.reviews.models import Extension, Milestone

MAX_CRITERIA = 30


def checked_rubric(rows: list[tuple[str, Any]]) -> list[dict[str, Any]]:
    if len(rows) > MAX_CRITERIA:
        limit = gettext("A rubric has at most %(limit)s rows.")
        raise ValidationError(limit % {"limit": MAX_CRITERIA})
    rubric = []
    for number, (criterion, typed) in enumerate(rows, start=1):
        try:
            points = read(typed)
        except ValidationError:
            points = Decimal(0)
        if not (0 < len(criterion.strip()) <= 200 and 0 < points <= 1000):
            cause = gettext("Row %(row)s: write a criterion, a semicolon, then its points.")
            raise ValidationError(cause % {"row": number})
        rubric.append({"criterion": criterion.strip(), "points": float(points)})
    return rubric


def check_extension(milestone: Milestone, due_at: Any) -> None:
    if due_at <= milestone.due_at:
        raise ValidationError(gettext("It must be later than the milestone’s due date."))


@transaction.atomic
def extend(milestone: Milestone, team: Any, due_at: Any) -> Extension:
    extension = milestone.extensions.update_or_create(team=team, defaults={"due_at": due_at})[0]
    notices.extended(extension)
    return extension
