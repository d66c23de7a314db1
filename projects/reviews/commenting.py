"""Threads of comments. A teacher opens them; either side answers and resolves them."""

from collections import defaultdict

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import Prefetch, QuerySet
from django.utils import timezone
from django.utils.translation import gettext

from calculators.engine.messages import to_text
from projects.design import editing
from projects.design.models import Calculation, Project
from projects.reviews import notices
from projects.reviews.access import comments_for
from projects.reviews.models import Comment, Review, Submission
from projects.reviews.places import places
from projects.reviews.version import Version


def open_thread(submission: Submission, teacher: User, place: str, text: str) -> Comment:
    about = places(Version(submission)).get(place)
    if about is None:
        raise ValidationError({"place": gettext("This version has no such input, step or line.")})
    # Under the lock that a release takes, or a draft could be left behind by it.
    with editing.locked(submission.project):
        released = Review.objects.filter(submission=submission).exclude(released_at=None)
        values = {"place": place, "about": to_text(about), "draft": not released.exists()}
        return _add(submission.project, submission.number, teacher, text, **values)


def answer(comment: Comment, user: User, text: str) -> Comment:
    with editing.locked(comment.project):
        thread = Comment.objects.get(pk=comment.parent_id or comment.pk)
        return _add(comment.project, thread.version, user, text, parent=thread, draft=thread.draft)


def resolve(comment: Comment, user: User, resolved: bool) -> None:
    Comment.objects.filter(pk=comment.parent_id or comment.pk).update(
        resolved_at=timezone.now() if resolved else None, resolved_by=user if resolved else None
    )


def own_draft(comment: Comment) -> QuerySet[Comment]:
    """What the team has seen stays as it was written."""
    if not comment.draft:
        raise PermissionDenied
    return Comment.objects.filter(pk=comment.pk, draft=True)


def threads(user: User, project: Project) -> QuerySet[Comment]:
    replies = Prefetch("replies", comments_for(user).select_related("author"))
    firsts = comments_for(user).filter(project=project, parent=None)
    return firsts.select_related("author", "resolved_by").prefetch_related(replies)


def open_threads_about(user: User, calculation: Calculation) -> QuerySet[Comment]:
    return comments_for(user).filter(
        project=calculation.assembly.project_id,
        place__contains=str(calculation.uid),
        resolved_at=None,
    )


def threads_by_place(user: User, submission: Submission) -> dict[str, list[Comment]]:
    """Those of this version and of the earlier ones."""
    found = defaultdict(list)
    for thread in threads(user, submission.project).filter(version__lte=submission.number):
        found[thread.place].append(thread)
    return found


def _add(project: Project, version: int, author: User, text: str, **values: object) -> Comment:
    same = {name: value for name, value in values.items() if name in ("place", "parent")}
    last = project.comments.last()
    # A double click.
    if last and project.comments.filter(pk=last.pk, author=author, text=text, **same).exists():
        return last
    comment = project.comments.create(version=version, author=author, text=text, **values)
    if not comment.draft:
        notices.commented(comment)
    return comment
