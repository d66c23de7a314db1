from collections.abc import Callable

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from core.files import download
from projects.design.models import Project
from projects.documents.bom import bom_csv, bom_xlsx
from projects.documents.models import Document
from projects.documents.sources import bom_document, filename, note_document
from projects.orders.standing import findings_of
from projects.web.access import project_to_read
from projects.web.documents.delivery import Delivery, ToBrowser

_SPREADSHEETS = {"bom.xlsx": bom_xlsx, "bom.csv": bom_csv}
_PDFS: dict[str, Callable[[Project], Document]] = {
    "note.pdf": lambda project: note_document(project, findings_of(project)),
    "bom.pdf": bom_document,
}
DOCUMENTS = [*_PDFS, *_SPREADSHEETS]


def document_response(
    request: HttpRequest, project_id: int, name: str, delivery: Delivery
) -> HttpResponse:
    project = project_to_read(request, project_id)
    if name in _SPREADSHEETS:
        return download(_SPREADSHEETS[name](project), filename(project.name, name))
    # The page that waits follows one job, whatever teammates change meanwhile.
    job = request.GET.get("job", "")
    jobs = project.documents.filter(series__startswith=name).defer("packed_source")
    followed = jobs.filter(pk=job).first() if job.isdecimal() and len(job) < 18 else None
    document = followed or _PDFS[name](project)
    return delivery.deliver(document, filename(project.name, name), project.get_absolute_url())


@login_required
@require_safe
@never_cache
def document(request: HttpRequest, project_id: int, name: str) -> HttpResponse:
    return document_response(request, project_id, name, ToBrowser(request))
