from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from projects.check.display import place_in, shown_findings
from projects.orders.standing import findings_of
from projects.web.access import project_to_read
from projects.web.pages import project_page


@login_required
@require_safe
def check(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    found = findings_of(project)
    findings = shown_findings(found, place_in(project))
    return project_page(request, "projects/check/check.html", project, found, findings=findings)
