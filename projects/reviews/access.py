"""The team and its course's teachers see a submission."""

from django.contrib.auth.models import User
from django.db.models import Q, QuerySet

from projects.design.models import Project
from projects.reviews.models import Comment, Submission


def submissions_of(user: User) -> QuerySet[Submission]:
    return (
        Submission.objects.filter(project__in=Project.objects.visible_to(user))
        .select_related("project__team__course", "milestone", "review", "submitted_by")
        .prefetch_related("milestone__extensions")
        .defer("content")
    )


def reviews(user: User, project: Project) -> bool:
    return user.courses_taught.filter(pk=project.team.course_id or 0).exists()


def comments_for(user: User) -> QuerySet[Comment]:
    taught = Q(project__team__course__in=user.courses_taught.all())
    return Comment.objects.filter(taught | Q(project__team__in=user.teams.all(), draft=False))
