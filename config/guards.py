"""Middleware that stands before every view: the content security policy, sizes and throttles."""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext
from rest_framework.exceptions import AuthenticationFailed

from accounts.throttles import Throttle, Throttled, address_of
from accounts.tokens import TokenAuthentication
from config.views import refusal

View = Callable[[HttpRequest], HttpResponse]

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'"
)
# Under this, the view refuses a file itself, beside its field. Over it, nothing is read.
_LARGEST_FORM_WITH_FILES = 64 * 2**20
_COUNTED = {
    "calculators:note": "pdf",
    "api:calculator-note": "pdf",
    "calculators:explore": "solver",
    "calculators:sweep-numbers": "solver",
    "calculators:exercise": "solver",
    "api:calculator-solve": "solver",
}
# Seconds of processor. A live result takes a fiftieth of it.
_SLOW = 0.25


def content_security_policy(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        # Django's debug pages are styled inline.
        if not (settings.DEBUG and response.status_code in (404, 500)):
            own = response.get("Content-Security-Policy")
            response["Content-Security-Policy"] = f"{POLICY}, {own}" if own else POLICY
        return response

    return middleware


def refuse_unreadable_requests(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        length = str(request.META.get("CONTENT_LENGTH", ""))
        has_files = request.content_type == "multipart/form-data"
        most = _LARGEST_FORM_WITH_FILES if has_files else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if length.isdecimal() and int(length) > most:
            cause = gettext("A calculation holds at most 64 KB, a form 2.5 MB and a file 10 MB.")
            return refusal(request, 413, gettext("This request is too large"), cause)
        # PostgreSQL cannot even look for one. A calculator refuses it beside its input.
        if "%00" in request.META.get("QUERY_STRING", "") and "/calculators/" not in request.path:
            cause = gettext("This holds a null character, or half of a character.")
            return refusal(request, 400, gettext("This request cannot be read"), cause)
        return get_response(request)

    return middleware


class Throttles:
    """Calculators are open to anyone, so their PDFs, solvers and slow runs are rationed.

    A quick calculation touches neither the database nor the session. A slow one is charged its
    processor time afterwards, and that tells this process whom to refuse.
    """

    def __init__(self, get_response: View) -> None:
        self.get_response = get_response
        # (address, calculator): until when somebody there has used up their time.
        self.spent: dict[tuple[str, str], float] = {}

    def __call__(self, request: HttpRequest) -> HttpResponse:
        start = time.thread_time()
        response = self.get_response(request)
        seconds = time.thread_time() - start
        if seconds > _SLOW and (slug := _calculator(request)):
            # The result is not withheld because it could not be counted.
            with suppress(DatabaseError):
                self._charge(request, slug, seconds)
        return response

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        if not (slug := _calculator(request)) or not settings.THROTTLES:
            return None
        try:
            if self.spent and self.spent.get((address_of(request), slug), 0) > time.time():
                Throttle("slow calculation", (_caller(request), slug)).check()
            if request.resolver_match and request.resolver_match.view_name in _COUNTED:
                Throttle(_COUNTED[request.resolver_match.view_name], _caller(request)).take()
        except Throttled as error:
            return self.process_exception(request, error)
        return None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, Throttled):
            return None
        response = refusal(request, 429, gettext("Please wait"), str(error.detail))
        response["Retry-After"] = error.seconds
        return response

    def _charge(self, request: HttpRequest, slug: str, seconds: float) -> None:
        if "slow calculation" not in settings.THROTTLES:
            return
        if wait := Throttle("slow calculation", (_caller(request), slug)).count(seconds):
            now = time.time()
            running = {key: ends for key, ends in self.spent.items() if ends > now}
            self.spent = running | {(address_of(request), slug): now + wait}


def _calculator(request: HttpRequest) -> str:
    match = request.resolver_match
    if match and match.view_name.startswith(("calculators:", "api:calculator-")):
        return str(match.kwargs.get("slug", ""))
    return ""


def _caller(request: Any) -> int | str:
    """Whoever is signed in has an allowance apart from their address's."""
    with suppress(AuthenticationFailed):
        if known := TokenAuthentication().authenticate(request):
            return int(known[0].pk)
    return request.user.pk or address_of(request)
