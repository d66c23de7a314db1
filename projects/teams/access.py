"""Who may see and run a course."""

from django.contrib.auth.models import User
from django.db.models import Q, QuerySet

from projects.teams.models import Course


def courses_of(user: User) -> QuerySet[Course]:
    """Taught or followed."""
    followed = Q(pk__in=user.enrolments.values("course"))
    return Course.objects.filter(Q(pk__in=user.courses_taught.all()) | followed)


def teaches(user: User, course: Course) -> bool:
    return course.teachers.filter(pk=user.pk).exists()
