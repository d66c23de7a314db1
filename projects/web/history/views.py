from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from accounts.users import signed_in
from core.paging import sliced
from projects.design import editing
from projects.design.history import Action
from projects.web.access import project_to_change, project_to_read
from projects.web.changes import Entry
from projects.web.pages import announce, project_page


@login_required
def history(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    found = sliced(request, project.changes.select_related("user"), 50)
    deletions = [change.pk for change in found.rows if change.action == Action.DELETED]
    standing = {
        deletion
        for model in editing.tracked_models()
        for deletion in model.with_deleted.filter(deletion__in=deletions).values_list(
            "deletion", flat=True
        )
    }
    entries = [Entry(change, can_undo=change.pk in standing) for change in found.rows]
    return project_page(
        request, "projects/history/history.html", project, found=found, entries=entries
    )


@login_required
@require_POST
def undo(request: HttpRequest, project_id: int, change_id: int) -> HttpResponse:
    project = project_to_change(request, project_id)
    deletion = get_object_or_404(project.changes, pk=change_id, action=Action.DELETED)
    try:
        announce(request, editing.restore(deletion, signed_in(request)))
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
    return redirect("projects:history", project_id)
