"""Coming into a course with its code."""

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.http import HttpRequest
from django.utils.translation import gettext

from accounts.throttles import Throttle, address_of
from accounts.users import find_user, keep_language, new_user
from core.language import language
from projects.teams.access import teaches
from projects.teams.models import Course, new_join_code


def course_with_code(request: HttpRequest, typed: str) -> Course:
    """Only wrong codes count against the throttle."""
    if request.user.is_authenticated:
        throttle = Throttle("wrong code", request.user.pk)
    else:
        throttle = Throttle("wrong code by address", address_of(request))
    throttle.check()
    course = Course.objects.filter(join_code="".join(filter(str.isalnum, typed.upper()))).first()
    if course is None:
        throttle.count()
        raise ValidationError(gettext("No course has this code. Check it with your teacher."))
    if not course.can_be_joined:
        raise ValidationError(gettext("This course is closed to new students. Ask your teacher."))
    return course


def join(course: Course, user: User) -> None:
    if teaches(user, course):
        raise ValidationError(gettext("You teach this course."))
    course.enrolments.update_or_create(user=user, defaults={"entrusted": True})


def sign_up(request: HttpRequest, course: Course, email: str, name: str, password: str) -> User:
    Throttle("sign-up", address_of(request)).take()
    # Even one from a roster that was never used: the code proves nothing about the address.
    cause = gettext("This address has an account. Sign in, or use “Forgotten password”.")
    if find_user(email):
        raise ValidationError({"email": cause})
    # Hashing is slow, so it is done before the database is locked.
    user = new_user(email, password, name)
    try:
        with transaction.atomic():
            user.save()
            keep_language(user, language())
            join(course, user)
    except IntegrityError:
        raise ValidationError({"email": cause}) from None
    return user


def renew_code(course: Course) -> None:
    course.join_code, course.join_open = new_join_code(), True
    course.save(update_fields=["join_code", "join_open"])
