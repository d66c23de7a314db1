"""The health check and the error pages."""

import errno
import sqlite3
import sys

from django.db import Error, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext
from django.views.decorators.http import require_safe

from calculators.engine.errors import NO_FIELD
from core.rest import is_for_api

_SQLITE_DISK_FULL = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_SHMSIZE)
_POSTGRESQL_DISK_FULL = "53100"


@require_safe
def health(request: HttpRequest) -> JsonResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except Error:
        return JsonResponse({"status": "database unavailable"}, status=503)
    return JsonResponse({"status": "ok"})


def refusal(request: HttpRequest, status: int, title: str, cause: str) -> HttpResponse:
    """It needs no database and no session: they may be what failed."""
    if is_for_api(request):
        body = {"errors": {NO_FIELD: [cause]}} if status in (400, 413) else {"detail": cause}
        return JsonResponse(body, status=status)
    page = render_to_string("refusal.html", {"title": title, "cause": cause})
    return HttpResponse(page, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    cause = gettext(
        "It is damaged, has too many fields, or names a host that this site does not serve."
    )
    return refusal(request, 400, gettext("This request cannot be read"), cause)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_for_api(request):
        return JsonResponse({"detail": gettext("Page not found")}, status=404)
    return render(request, "404.html", status=404)


def server_error(request: HttpRequest) -> HttpResponse:
    if is_full_disk(sys.exception()):
        cause = gettext(
            "This was not saved; earlier work is safe. Tell an administrator. "
            "Go back to keep what you typed, and send it again once there is room."
        )
        return refusal(request, 507, gettext("The server’s disk is full"), cause)
    cause = gettext("The fault is ours, and it has been logged. Go back and try again.")
    return refusal(request, 500, gettext("Something went wrong"), cause)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "403_csrf.html", status=403)


def is_full_disk(error: BaseException | None) -> bool:
    while error is not None:
        if (
            getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT)
            or getattr(error, "sqlite_errorcode", None) in _SQLITE_DISK_FULL
            or getattr(error, "sqlstate", None) == _POSTGRESQL_DISK_FULL
        ):
            return True
        error = error.__cause__ or error.__context__
    return False
