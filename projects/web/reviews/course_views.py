"""A teacher's side of a course: the board, its milestones, and what waits for a review."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import RestrictedError
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.users import signed_in
from projects.reviews.access import submissions_of
from projects.reviews.board import board, latest_of_each_project
from projects.reviews.milestones import extend
from projects.reviews.models import Milestone
from projects.web.access import course_to_teach, milestone_to_teach
from projects.web.documents.delivery import ToBrowser
from projects.web.pages import form_page, posted
from projects.web.reviews import downloads
from projects.web.reviews.forms import ExtensionForm, MilestoneForm


@login_required
@require_safe
def to_review(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    courses = user.courses_taught.filter(archived=False)
    latest = latest_of_each_project(submissions_of(user).filter(milestone__course__in=courses))
    waiting = [each for each in latest if each.state == "awaiting"]
    context = {"waiting": waiting, "courses": courses, "teaches": True}
    return render(request, "projects/reviews/to_review.html", context)


@login_required
@require_safe
def course(request: HttpRequest, course_id: int) -> HttpResponse:
    taught = course_to_teach(request, course_id)
    milestones, rows = board(taught)
    context = {"course": taught, "milestones": milestones, "rows": rows, "teaches": True}
    return render(request, "projects/reviews/board.html", context)


@login_required
def new_milestone(request: HttpRequest, course_id: int) -> HttpResponse:
    milestone = Milestone(course=course_to_teach(request, course_id))
    form, back = MilestoneForm(posted(request), milestone), _board_of(milestone)
    if form.is_valid():
        form.save()
        return redirect(back)
    return form_page(request, form, gettext("New milestone"), back)


@login_required
def milestone(request: HttpRequest, milestone_id: int) -> HttpResponse:
    shown = milestone_to_teach(request, milestone_id)
    name, extending = shown.name, "extend" in request.POST
    extension = ExtensionForm(request.POST if extending else None, shown)
    form = MilestoneForm(None if extending else posted(request), shown)
    if extension.is_valid():
        extend(shown, **extension.cleaned_data)
        return redirect("projects:milestone", milestone_id)
    if form.is_valid():
        form.save()
        return redirect(_board_of(shown))
    extension.auto_id = "extension_%s"
    context = {
        "course": shown.course,
        "milestone": shown,
        "name": name,
        "form": form,
        "extension_form": extension,
        "extensions": shown.extensions.select_related("team"),
        "is_used": shown.submissions.exists(),
    }
    return render(request, "projects/reviews/milestone.html", context)


@login_required
@require_POST
def remove(request: HttpRequest, milestone_id: int, extension_id: int = 0) -> HttpResponse:
    """A milestone that nobody has used, or one of its extensions."""
    held = milestone_to_teach(request, milestone_id)
    if extension_id:
        held.extensions.filter(pk=extension_id).delete()
        return redirect("projects:milestone", milestone_id)
    try:
        held.delete()
    except RestrictedError:
        messages.error(request, gettext("Work was handed in for this milestone, so it stays."))
    return redirect(_board_of(held))


@login_required
@require_safe
def grades(request: HttpRequest, milestone_id: int) -> HttpResponse:
    return downloads.grades(milestone_to_teach(request, milestone_id))


@login_required
@require_safe
@never_cache
def notes(request: HttpRequest, milestone_id: int) -> HttpResponseBase:
    return downloads.notes(milestone_to_teach(request, milestone_id), ToBrowser(request))


def _board_of(milestone: Milestone) -> str:
    return reverse("projects:course", args=[milestone.course_id])
