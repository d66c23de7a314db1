"""Password links from a teacher: by e-mail where there is a mail server, else by hand."""

from django.conf import settings
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext

from accounts import passwords
from accounts.throttles import Throttle
from accounts.users import NEVER_USED, display_name, signed_in
from calculators.engine import _
from projects.news.sending import notify
from projects.teams.models import Course
from projects.teams.resets import in_the_care_of


def help_with_password(request: HttpRequest, course: Course, student: User) -> str:
    """With a mail server the link goes to its owner alone, and "" is returned."""
    teacher = signed_in(request)
    if settings.SENDS_MAIL:
        Throttle("reset", student.email).take()
        passwords.mail_link(student)
        return ""
    if not in_the_care_of(teacher, course).filter(pk=student.pk).exists():
        raise ValidationError(
            gettext(
                "Only an administrator can issue this link: the account has a role, follows "
                "another teacher’s course, or did not come to yours by itself."
            )
        )
    if student.has_usable_password():
        text = _("{teacher} issued a link to change your password.")
        path = reverse("accounts:account")
        notify([student], text.format(teacher=display_name(teacher)), path, course)
    return passwords.full_address(request, passwords.link_path(student))


def invite_newcomers(request: HttpRequest, course: Course) -> list[tuple[User, str]]:
    """The same for all who have no password yet."""
    if settings.SENDS_MAIL:
        Throttle("invitations", course.pk).take()
        waiting = User.objects.filter(NEVER_USED, enrolments__course=course, is_active=True)
        for student in waiting:
            passwords.mail_link(student)
        return [(student, "") for student in waiting]
    waiting = in_the_care_of(signed_in(request), course).filter(NEVER_USED)
    return [
        (student, passwords.full_address(request, passwords.link_path(student)))
        for student in waiting.order_by("email").prefetch_related("groups")
    ]
