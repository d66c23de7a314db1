from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.utils.text import slugify
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from core.files import download
from projects.access import project_to_read
from projects.documents.bom import bom_csv, bom_xlsx
from projects.documents.delivery import deliver
from projects.documents.sources import PDFS, project_document

_SPREADSHEETS = {"bom.xlsx": bom_xlsx, "bom.csv": bom_csv}
DOCUMENTS = [*PDFS, *_SPREADSHEETS]


def filename(subject: str, name: str, suffix: str = "") -> str:
    kind, _dot, extension = name.partition(".")
    title = gettext("Calculation note") if kind == "note" else gettext("Bill of materials")
    return f"{slugify(f'{subject} {title} {suffix}')}.{extension}"


def document_response(request: HttpRequest, project_id: int, name: str) -> HttpResponse:
    project = project_to_read(request, project_id)
    if name in _SPREADSHEETS:
        return download(_SPREADSHEETS[name](project), filename(project.name, name))
    # The page that waits follows one job, whatever teammates change meanwhile.
    job = request.GET.get("job", "")
    jobs = project.documents.filter(series__startswith=name).defer("packed_source")
    followed = jobs.filter(pk=job).first() if job.isdecimal() and len(job) < 18 else None
    document = followed or project_document(project, name)
    return deliver(request, document, filename(project.name, name), project.get_absolute_url())


document = login_required(require_safe(never_cache(document_response)))
