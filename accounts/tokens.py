"""API tokens: made, recognised and revoked."""

import hashlib
import secrets

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext
from drf_spectacular.authentication import TokenScheme
from rest_framework import authentication, exceptions

from accounts.models import Token
from accounts.throttles import Throttle

MAX_TOKENS = 200


def issue_token(user: User, name: str = "") -> tuple[Token, str]:
    """The token and its key, which cannot be read again."""
    Throttle("new token", user.pk).take()
    key = secrets.token_hex(20)
    with transaction.atomic():
        # A script that asks for one at each run must not be refused, nor fill the table.
        by_use = user.tokens.order_by(F("used_on").desc(nulls_last=True), "-id")
        user.tokens.filter(pk__in=[*by_use.values_list("pk", flat=True)[MAX_TOKENS - 1 :]]).delete()
        return user.tokens.create(name=name, digest=_digest(key), start=key[:6]), key


class TokenAuthentication(authentication.TokenAuthentication):
    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        found = Token.objects.filter(digest=_digest(key), user__is_active=True)
        token = found.select_related("user").first()
        if token is None:
            raise exceptions.AuthenticationFailed(gettext("This token is unknown, or was revoked."))
        # One write a day, not one a request.
        if token.used_on != (today := timezone.localdate()):
            Token.objects.filter(pk=token.pk).update(used_on=today)
        return token.user, token


class _InTheSchema(TokenScheme):  # type: ignore[no-untyped-call]
    target_class = "accounts.tokens.TokenAuthentication"
    priority = 1


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()
