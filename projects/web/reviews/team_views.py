"""A team's side: what is due, what was handed in, and handing in."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext
from django.views.decorators.http import require_safe

from accounts.users import signed_in
from projects.check.display import place_in, shown_findings
from projects.orders.standing import findings_of
from projects.reviews.access import submissions_of
from projects.reviews.commenting import threads
from projects.reviews.models import Milestone
from projects.reviews.submitting import submit
from projects.web.access import project_to_change, project_to_read
from projects.web.pages import posted, project_page
from projects.web.refusals import shown_in
from projects.web.reviews.forms import SubmitForm


@login_required
@require_safe
def versions(request: HttpRequest, project_id: int) -> HttpResponse:
    project, user = project_to_read(request, project_id), signed_in(request)
    handed_in = list(submissions_of(user).filter(project=project))
    milestones = Milestone.objects.filter(course=project.team.course_id or 0)
    return project_page(
        request,
        "projects/reviews/versions.html",
        project,
        milestones=[
            (
                each,
                each.deadline(project.team_id),
                [version for version in handed_in if version.milestone_id == each.pk],
            )
            for each in milestones.prefetch_related("extensions")
        ],
        open_threads=threads(user, project).filter(resolved_at=None),
    )


@login_required
def hand_in(request: HttpRequest, project_id: int, milestone_id: int) -> HttpResponse:
    project, user = project_to_change(request, project_id), signed_in(request)
    milestone = get_object_or_404(Milestone, course=project.team.course_id or 0, pk=milestone_id)
    form = SubmitForm(posted(request))
    if form.is_valid():
        with shown_in(form):
            submission, is_new = submit(project, milestone, user, form.cleaned_data["message"])
            done = gettext("Handed in. This page is your receipt.")
            messages.success(
                request, done if is_new else gettext("This very design is already handed in.")
            )
            return redirect(submission)
    found, deadline = findings_of(project), milestone.deadline(project.team_id)
    return project_page(
        request,
        "projects/reviews/hand_in.html",
        project,
        found,
        form=form,
        milestone=milestone,
        deadline=deadline,
        is_late=timezone.now() > deadline,
        findings=shown_findings(found, place_in(project)),
        open_count=threads(user, project).filter(resolved_at=None).count(),
    )
