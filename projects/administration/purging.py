from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext

from projects.administration.erasing import erase
from projects.administration.personal_data import anonymise
from projects.orders.models import OPEN, Order
from projects.teams.membership import locked
from projects.teams.models import Course, Enrolment, Team


def only_in(course: Course) -> QuerySet[User]:
    """Its students who have no role, no other course and no project of their own."""
    elsewhere = Enrolment.objects.exclude(course=course).values("user")
    at_work = Team.objects.filter(course=None, projects__isnull=False)
    students = User.objects.filter(
        enrolments__course=course, is_superuser=False, groups=None, courses_taught=None
    )
    return students.exclude(pk__in=elsewhere).exclude(teams__in=at_work)


def purge(course: Course, with_students: bool) -> None:
    """Its teams and all their work. The workshop's ledger stays."""
    with locked(course):
        if not course.archived:
            raise ValidationError(gettext("Only an archived course can be purged."))
        if Order.objects.filter(project__team__course=course, state__in=OPEN).exists():
            # They may hold stock, which would stay reserved for nobody.
            cause = gettext(
                "Some of its orders are still open. The workshop must close them first."
            )
            raise ValidationError(cause)
        leaving = list(only_in(course)) if with_students else []
        erase([course])
        for student in leaving:
            anonymise(student)
