"""Handing over a PDF, or saying how far along it is."""

from abc import ABC, abstractmethod

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext, gettext_lazy

from core.files import download
from projects.documents import making
from projects.documents.models import Document
from projects.jobs.tasks import advance

_RETRY_AFTER = "1"
_FAILED = gettext_lazy(
    "The document could not be made. Try again; if it fails again, tell your teacher."
)


class Delivery(ABC):
    """How one kind of reader is told to wait."""

    # False for a page that only asks how far along it is.
    wants_the_file = True

    def deliver(self, document: Document, filename: str, back: str) -> HttpResponse:
        """The file; or 202. A failure is told once, and asking again tries again."""
        if document.state != Document.State.FAILED:
            advance(document)
        if document.state == Document.State.FAILED:
            making.try_again(document)
            return self.failure()
        if document.is_ready and self.wants_the_file:
            with document.file.open("rb") as file:
                return download(file.read(), filename)
        return self.progress(document.parts_done, document.parts, filename, back, document.pk)

    @abstractmethod
    def progress(
        self, done: int, total: int, filename: str, back: str, job: int | None = None
    ) -> HttpResponse: ...

    @abstractmethod
    def failure(self) -> HttpResponse: ...


class ToProgram(Delivery):
    def progress(
        self, done: int, total: int, filename: str, back: str, job: int | None = None
    ) -> HttpResponse:
        body = {"detail": gettext("The document is being made."), "done": done, "total": total}
        return JsonResponse(body, status=202, headers={"Retry-After": _RETRY_AFTER})

    def failure(self) -> HttpResponse:
        return JsonResponse({"detail": _FAILED}, status=503)


class ToBrowser(Delivery):
    def __init__(self, request: HttpRequest) -> None:
        self.request = request
        self.wants_the_file = "HX-Request" not in request.headers

    def progress(
        self, done: int, total: int, filename: str, back: str, job: int | None = None
    ) -> HttpResponse:
        context = {"done": done, "total": total, "filename": filename, "back": back}
        context["address"] = self.request.path + (f"?job={job}" if job else "")
        if not self.wants_the_file:
            return render(self.request, "projects/documents/progress.html", context)
        response = render(self.request, "projects/documents/making.html", context, status=202)
        response["Retry-After"] = _RETRY_AFTER
        return response

    def failure(self) -> HttpResponse:
        if not self.wants_the_file:
            return render(self.request, "projects/documents/progress.html", {"failure": _FAILED})
        return render(self.request, "503.html", {"cause": _FAILED}, status=503)
