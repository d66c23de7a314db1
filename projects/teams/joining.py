"""Coming into a course with its code."""

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext

from accounts.throttles import Throttle
from accounts.users import find_user, keep_language, new_user
from core.language import language
from projects.teams.access import teaches
from projects.teams.models import Course, new_join_code


def join(course: Course, user: User) -> None:
    if teaches(user, course):
        raise ValidationError(gettext("You teach this course."))
    course.enrolments.update_or_create(user=user, defaults={"entrusted": True})


def sign_up(address: str, course: Course, email: str, name: str, password: str) -> User:
    """`address` is the caller's on the network."""
    Throttle("sign-up", address).take()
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
