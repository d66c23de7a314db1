from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext

from accounts.users import signed_in
from core.files import UnreadableFile, read_upload
from projects.bom.figures import mass_text
from projects.bom.imports.applying import apply
from projects.bom.imports.models import BomUpload
from projects.bom.imports.plan import Match, Plan
from projects.bom.imports.reading import read_bill
from projects.design import editing
from projects.web.access import project_to_change
from projects.web.bom.imports.forms import OptionsForm, UploadForm
from projects.web.changes import difference_rows
from projects.web.pages import announce, form_page, posted

_SHOWN = 300
_KEPT = timedelta(days=1)


@login_required
def upload(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_change(request, project_id)
    form = UploadForm(posted(request), request.FILES or None)
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            content = read_upload(file)
            read_bill(content)
        except UnreadableFile as error:
            form.add_error("file", str(error))
        else:
            BomUpload.objects.filter(uploaded_at__lt=timezone.now() - _KEPT).delete()
            BomUpload.objects.update_or_create(
                {"name": file.name, "content": content}, project=project, user=signed_in(request)
            )
            return redirect("projects:preview-bom", project_id)
    back, title = reverse("projects:bom", args=[project_id]), gettext("Import a bill of materials")
    return form_page(request, form, title, back, template="projects/bom/upload.html")


@login_required
def preview(request: HttpRequest, project_id: int) -> HttpResponse:
    """The options are in the address, so what is imported is what was last shown."""
    project, user = project_to_change(request, project_id), signed_in(request)
    waiting = BomUpload.objects.filter(project=project, user=user)
    file = waiting.first()
    if file is None:
        messages.info(request, gettext("That file has already been imported, or has expired."))
        return redirect("projects:bom", project_id)
    form = OptionsForm(request.GET if "quantity" in request.GET else None, project)
    options = form.cleaned_data if form.is_valid() else {}
    try:
        columns = form.columns if options else None
        reading = read_bill(bytes(file.content), columns, options.get("headless", False))
    except UnreadableFile as error:
        messages.error(request, str(error))
        return redirect("projects:preview-bom", project_id)

    def fingerprint(plan: Plan) -> str:
        return f"{plan.fingerprint} {file.uploaded_at.timestamp()}"

    if request.method != "POST":
        plan = Plan(project, reading, file.name, options.get("into"))
        plan.require_room(remove_missing=True)
    else:
        with editing.locked(project):
            if not waiting.exists():  # a second click
                return redirect("projects:bom", project_id)
            plan = Plan(project, reading, file.name, options.get("into"))
            if request.POST.get("fingerprint") != fingerprint(plan):
                messages.error(
                    request, gettext("The project has changed since that preview. Check this one.")
                )
            elif _applied(request, plan):
                waiting.delete()
                return redirect("projects:bom", project_id)
    form.offer(reading.table)
    context = {
        "project": project,
        "form": form,
        "fingerprint": fingerprint(plan),
        **_shown(request, plan),
    }
    return render(request, "projects/bom/preview.html", context)


def _applied(request: HttpRequest, plan: Plan) -> bool:
    remove_missing = "remove_missing" in request.POST
    picked = {match.row: request.POST.get(f"match-{match.row}", "") for match in plan.matches}
    plan.confirm({row: int(pk) for row, pk in picked.items() if pk.isdecimal() and len(pk) < 19})
    plan.require_room(remove_missing)
    if not plan.problems:
        announce(request, apply(plan, signed_in(request), remove_missing))
    return not plan.problems


def _shown(request: HttpRequest, plan: Plan) -> dict[str, Any]:
    """A long list is cut, but never before what changes in it."""
    steps = sorted(plan.steps, key=lambda step: step.status != "changed")[:_SHOWN]
    inside: dict[object, list[dict[str, Any]]] = {place: [] for place in plan.places}
    for step in sorted(steps, key=lambda step: step.entry.row.number):
        differences = difference_rows("line", step.differences)
        inside[step.place].append(
            {
                "line": step.line,
                "status": step.status,
                "differences": differences,
                "mass": step.line.unit_mass and mass_text(step.line.unit_mass),
            }
        )

    def chosen(match: Match) -> str:
        """Unless there is a real choice, the proposal stands ready to confirm."""
        likely = [item for item in match.items if item.stocked] or match.items
        return request.POST.get(f"match-{match.row}", str(likely[0].pk) if len(likely) == 1 else "")

    return {
        "plan": plan,
        "problems": plan.problems[:_SHOWN],
        "remarks": plan.reading.remarks[:_SHOWN],
        "places": [(place, inside[place]) for place in plan.places[:_SHOWN]],
        "matches": [(m, chosen(m)) for m in plan.matches[:_SHOWN]],
        "more": len(plan.steps) - len(steps),
    }
