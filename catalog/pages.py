"""What the catalog's pages share."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from accounts.users import is_workshop_staff


def page(request: HttpRequest, name: str, context: dict[str, Any], tab: str = "") -> HttpResponse:
    shared = {
        "is_staff": is_workshop_staff(request.user),
        "tab": tab,
        "currency": settings.CURRENCY,
        "is_demo": settings.DEMO,
    }
    return render(request, f"catalog/{name}.html", shared | context)


def is_live(request: HttpRequest) -> bool:
    return "HX-Request" in request.headers
