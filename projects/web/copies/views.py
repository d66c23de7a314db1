"""A project as a whole: copies, templates, archiving, export and import."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import gettext
from django.views.decorators.http import require_POST, require_safe

from accounts.users import signed_in
from core.files import download
from projects.copies.archive import export_project
from projects.copies.copying import templates_for
from projects.design import editing
from projects.design.access import is_member
from projects.design.models import Project
from projects.web.access import project_of_team, project_to_read
from projects.web.copies.forms import CopyForm, ImportForm, TemplateForm
from projects.web.pages import form_page, posted, project_page


@login_required
@require_safe
def manage(request: HttpRequest, project_id: int) -> HttpResponse:
    project, user = project_to_read(request, project_id), signed_in(request)
    member = is_member(user, project)
    offer = TemplateForm(None, user, project) if member and user.courses_taught.exists() else None
    return project_page(request, "projects/copies/manage.html", project, member=member, offer=offer)


@login_required
def copy(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    name = gettext("%(name)s (copy)") % {"name": project.name[:110]}
    return _copy_page(request, project, name, gettext("Duplicate the project"))


@login_required
def start_from_template(request: HttpRequest, template_id: int) -> HttpResponse:
    template = get_object_or_404(templates_for(signed_in(request)), pk=template_id)
    title = gettext("Start from “%(name)s”") % {"name": template}
    return _copy_page(request, template, template.name, title)


def _copy_page(request: HttpRequest, source: Project, name: str, title: str) -> HttpResponse:
    initial: dict[str, object] = {"name": name}
    if is_member(signed_in(request), source):
        initial["team"] = source.team_id
    form = CopyForm(posted(request), signed_in(request), initial=initial)
    if made := form.copy(source):
        return redirect(made)
    return form_page(request, form, title, reverse("projects:list"))


@login_required
@require_POST
def offer_as_template(request: HttpRequest, project_id: int) -> HttpResponse:
    form = TemplateForm(request.POST, signed_in(request), project_of_team(request, project_id))
    if not form.is_valid():
        raise PermissionDenied
    form.save()
    messages.success(request, gettext("Saved."))
    return redirect("projects:manage", project_id)


@login_required
@require_POST
def archive(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_of_team(request, project_id)
    editing.set_archived(project, signed_in(request), "reopen" not in request.POST)
    return redirect(project)


def archive_response(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    return download(export_project(project), f"{slugify(project.name) or 'project'}.etabli.zip")


export = login_required(require_safe(archive_response))


@login_required
def import_archive(request: HttpRequest) -> HttpResponse:
    form = ImportForm(posted(request), signed_in(request), files=request.FILES or None)
    if project := form.create():
        return redirect(project)
    return form_page(request, form, gettext("Import a project"), reverse("projects:list"))
