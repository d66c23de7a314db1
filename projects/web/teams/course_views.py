"""The list of courses, and a course's settings."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext

from accounts.users import is_teacher, signed_in
from projects.teams.models import Course
from projects.web.access import course_to_teach
from projects.web.pages import form_page, posted
from projects.web.teams.forms import CourseForm


@login_required
def course_list(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    taught = user.courses_taught.annotate(
        student_count=Count("enrolments", distinct=True), team_count=Count("teams", distinct=True)
    ).order_by("archived", "name", "id")
    teams = {team.course_id: team for team in user.teams.all()}
    followed = [(each, teams.get(each.pk)) for each in Course.objects.filter(enrolments__user=user)]
    context = {"taught": taught, "followed": followed, "is_teacher": is_teacher(user)}
    return render(request, "projects/teams/courses.html", context)


@login_required
def new_course(request: HttpRequest) -> HttpResponse:
    if not is_teacher(signed_in(request)):
        raise PermissionDenied
    form = CourseForm(posted(request), signed_in(request))
    if not form.is_valid():
        return form_page(request, form, gettext("New course"), reverse("projects:courses"))
    with transaction.atomic():
        return redirect("projects:course-people", form.save().pk)


@login_required
def course_settings(request: HttpRequest, course_id: int) -> HttpResponse:
    course = course_to_teach(request, course_id)
    # A copy, so that the heading does not show a name that was refused.
    form = CourseForm(posted(request), signed_in(request), Course.objects.get(pk=course_id))
    if not form.is_valid():
        return render(request, "projects/teams/settings.html", {"course": course, "form": form})
    with transaction.atomic():
        form.save()
    messages.success(request, gettext("The settings are saved."))
    return redirect("projects:course-settings", course_id)
