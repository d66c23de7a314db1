"""Whose password a teacher may reset. Whoever holds a link holds the account."""

from django.contrib.auth.models import User
from django.db.models import Q, QuerySet

from accounts.users import NEVER_USED
from projects.teams.models import Course


def in_the_care_of(teacher: User, course: Course) -> QuerySet[User]:
    """The students whose account gives the teacher nothing that they do not have already."""
    if course.archived:
        return User.objects.none()
    elsewhere = Course.objects.filter(archived=False).exclude(teachers=teacher)
    in_another_course = Q(
        pk__in=elsewhere.filter(enrolments__isnull=False).values("enrolments__user")
    )
    return User.objects.filter(
        NEVER_USED | ~in_another_course,
        pk__in=course.enrolments.filter(entrusted=True).values("user"),
        is_active=True,
        is_superuser=False,
        groups=None,
        courses_taught=None,
    )
