"""A student's pages: joining a course, and finding a team in it."""

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.db.models import Exists, OuterRef
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext

from accounts.throttles import address_of
from accounts.users import signed_in
from projects.design.models import Project
from projects.teams import joining, membership
from projects.teams.models import Course
from projects.web.access import course_to_follow
from projects.web.pages import posted
from projects.web.refusals import shown_as_message, shown_in
from projects.web.teams.forms import CodeForm, SignUpForm, TeamForm


def join(request: HttpRequest) -> HttpResponse:
    """With one's account, or by making one."""
    kind = CodeForm if request.user.is_authenticated else SignUpForm
    form = kind(request, posted(request))
    if form.is_valid():
        data = form.cleaned_data
        course = data["code"]
        with shown_in(form):
            if isinstance(request.user, User):
                joining.join(course, request.user)
            else:
                details = data["email"], data["name"], data["password"]
                login(request, joining.sign_up(address_of(request), course, *details))
            messages.success(
                request, gettext("You are in the course “%(name)s”.") % {"name": course}
            )
            return redirect("projects:my-team", course.pk)
    return render(request, "projects/teams/join.html", {"form": form})


@login_required
def my_team(request: HttpRequest, course_id: int) -> HttpResponse:
    course, user = course_to_follow(request, course_id), signed_in(request)
    form = TeamForm(request.POST if "name" in request.POST else None)
    if form.is_valid():
        with shown_in(form):
            membership.found_team(course, user, form.cleaned_data["name"])
            return redirect("projects:my-team", course_id)
    elif request.method == "POST" and not form.is_bound:
        with shown_as_message(request):
            _change_team(request, course, user)
        return redirect("projects:my-team", course_id)
    started = Exists(Project.objects.filter(team=OuterRef("pk")))
    teams = list(course.teams.annotate(started=started).prefetch_related("members"))
    mine = next((team for team in teams if user in team.members.all()), None)
    context = {
        "course": course,
        "form": form,
        "mine": mine,
        "has_room": mine and not membership.is_full(course, mine.members.all()),
        "teams": [(team, membership.is_full(course, team.members.all())) for team in teams],
        "free": membership.students_of(course).exclude(teams__course=course),
        "may_choose": course.students_form_teams and not course.archived,
    }
    return render(request, "projects/teams/my_team.html", context)


def _change_team(request: HttpRequest, course: Course, user: User) -> None:
    try:
        team_id, user_id = int(request.POST["team"]), int(request.POST.get("student", user.pk))
    except (KeyError, ValueError):
        raise Http404 from None
    team = get_object_or_404(course.teams, pk=team_id)
    if "leave" in request.POST:
        membership.leave_team(course, team, user)
    else:
        student = get_object_or_404(membership.students_of(course), pk=user_id)
        membership.add_member(course, team, student, by=user)
