"""Links with which somebody chooses a password: for a new account, or a forgotten one."""

from django.conf import settings
from django.contrib.auth.models import User
from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.db import transaction
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode

from accounts.models import Profile
from accounts.throttles import Throttle, address_of
from accounts.users import find_user, roles_of
from core.language import language


class _Links(PasswordResetTokenGenerator):
    def _make_hash_value(self, user: User, timestamp: int) -> str:
        # A link that a teacher issued for a student dies when that student is given a role.
        return f"{super()._make_hash_value(user, timestamp)}{sorted(roles_of(user))}"


LINKS = _Links()


def link_days() -> int:
    return int(settings.PASSWORD_RESET_TIMEOUT) // 86400


def full_address(request: HttpRequest, path: str) -> str:
    return f"{settings.SITE_URL}{path}" if settings.SITE_URL else request.build_absolute_uri(path)


def link_path(user: User) -> str:
    """It works once, and not after its owner has signed in."""
    uid = urlsafe_base64_encode(str(user.pk).encode())
    return reverse("accounts:choose-password", args=[uid, LINKS.make_token(user)])


def ask_for_link(request: HttpRequest, email: str) -> None:
    """Does and says the same whether the address has an account or not."""
    Throttle("reset by address", address_of(request)).take()
    Throttle("reset", email.lower()).take()
    user = find_user(email)
    if user and user.is_active:
        mail_link(user)


def mail_link(user: User) -> None:
    """See link_mail.py."""
    due = {"link_due_at": timezone.now()}
    Profile.objects.update_or_create(
        user=user, defaults=due, create_defaults=due | {"language": language()}
    )


@transaction.atomic
def change_password(user: User, password: str) -> None:
    """Whoever knew the old one may have made tokens, so they go. Other sessions end too."""
    user.set_password(password)
    user.save(update_fields=["password"])
    user.tokens.all().delete()
