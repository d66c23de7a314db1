"""Handing over a PDF, or saying how far along it is."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext

from core.files import download
from projects.documents import making
from projects.documents.models import Document
from projects.jobs import tasks

RETRY_AFTER = "1"


def advance(document: Document) -> None:
    """Have the worker make it. With no worker, it is made here and now."""
    lost = document.is_ready and not document.file.storage.exists(document.file.name or "")
    if lost or document.state == Document.State.FAILED:
        making.try_again(document)
    if not document.is_ready and not tasks.hand_to_worker(document):
        making.make(document.pk)
        document.refresh_from_db(fields=["state", "parts_done", "file", "checksum"])


def content_of(document: Document) -> bytes:
    with document.file.open("rb") as file:
        content: bytes = file.read()
    return content


def deliver(request: HttpRequest, document: Document, filename: str, back: str) -> HttpResponse:
    """The file; or 202. A failure is told once, and asking again tries again."""
    if document.state != Document.State.FAILED:
        advance(document)
    if document.state == Document.State.FAILED:
        making.try_again(document)
        return failure(request)
    if document.is_ready and "HX-Request" not in request.headers:
        return download(content_of(document), filename)
    return progress(request, document.parts_done, document.parts, filename, back, document.pk)


def progress(
    request: HttpRequest, done: int, total: int, filename: str, back: str, job: int | None = None
) -> HttpResponse:
    if request.path.startswith("/api/"):
        body = {"detail": gettext("The document is being made."), "done": done, "total": total}
        return JsonResponse(body, status=202, headers={"Retry-After": RETRY_AFTER})
    context = {"done": done, "total": total, "filename": filename, "back": back}
    context["address"] = request.path + (f"?job={job}" if job else "")
    if "HX-Request" in request.headers:
        return render(request, "projects/documents/progress.html", context)
    response = render(request, "projects/documents/making.html", context, status=202)
    response["Retry-After"] = RETRY_AFTER
    return response


def failure(request: HttpRequest) -> HttpResponse:
    cause = gettext(
        "The document could not be made. Try again; if it fails again, tell your teacher."
    )
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": cause}, status=503)
    if "HX-Request" in request.headers:
        return render(request, "projects/documents/progress.html", {"failure": cause})
    return render(request, "503.html", {"cause": cause}, status=503)
