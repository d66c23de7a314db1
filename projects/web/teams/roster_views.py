"""Importing a roster: choose the file, check the preview, confirm."""

from collections import Counter
from dataclasses import astuple

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core import signing
from django.core.exceptions import BadRequest, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext

from catalog.imports.plan import Problem
from projects.teams import roster as rosters
from projects.teams.models import Course
from projects.teams.roster import Entry, Roster
from projects.web.access import course_to_teach
from projects.web.teams.forms import RosterForm

_SHOWN_PROBLEMS = 100


@login_required
def roster(request: HttpRequest, course_id: int) -> HttpResponse:
    course = course_to_teach(request, course_id)
    if "roster" in request.POST:
        return _confirm(request, course)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    if not form.is_valid():
        return render(request, "projects/teams/roster.html", {"course": course, "form": form})
    read: Roster = form.cleaned_data["file"]
    return _preview(request, course, read, read.groups)


def _confirm(request: HttpRequest, course: Course) -> HttpResponse:
    # The page carries the list, so that the server keeps no file of names.
    try:
        entries, column, problems, page = signing.loads(request.POST["roster"], salt=__name__)
    except signing.BadSignature:
        raise BadRequest from None
    read = Roster([Entry(*e) for e in entries], column, [Problem(*p) for p in problems], page)
    chosen = request.POST.getlist("teams")
    # What is imported is what was previewed.
    if "apply" in request.POST and set(chosen) == set(request.POST.getlist("previewed")):
        try:
            if not rosters.apply(course, read, chosen)[1]:
                messages.success(request, gettext("The roster is imported."))
                return redirect("projects:course-people", course.pk)
        except ValidationError as error:
            messages.error(request, error.messages[0])
    elif "apply" in request.POST:
        messages.info(request, gettext("You changed the groups: check this preview, then import."))
    return _preview(request, course, read, chosen)


def _preview(request: HttpRequest, course: Course, read: Roster, chosen: list[str]) -> HttpResponse:
    steps, problems = rosters.plan(course, read, chosen)
    context = {
        "course": course,
        "roster": read,
        "packed": signing.dumps(astuple(read), salt=__name__, compress=True),
        "chosen": chosen,
        "steps": steps,
        "counts": Counter(step.action for step in steps),
        "problems": problems[:_SHOWN_PROBLEMS],
        "problem_count": len(problems),
    }
    return render(request, "projects/teams/roster_preview.html", context)
