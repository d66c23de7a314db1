"""A teacher's pages for a course's students and teams."""

from contextlib import suppress

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.html import format_html_join
from django.utils.translation import gettext, ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.passwords import full_address, link_days
from accounts.users import display_name, never_used
from catalog.spreadsheets.write import Column, csv_file
from core.files import download
from projects.teams import joining, membership
from projects.teams.models import Team
from projects.teams.roster import add_student
from projects.web.access import course_to_teach
from projects.web.pages import form_page, posted
from projects.web.refusals import shown_as_message, shown_in
from projects.web.teams import password_links
from projects.web.teams.forms import StudentForm, TeamForm


@login_required
def people(request: HttpRequest, course_id: int) -> HttpResponse:
    course = course_to_teach(request, course_id)
    if request.method == "POST":
        with shown_as_message(request):
            membership.place(course, _moves(request))
            messages.success(request, gettext("The teams are saved."))
        return redirect("projects:course-people", course_id)
    teams, placed = list(course.teams.all()), membership.teams_by_student(course)
    students = list(membership.students_of(course))
    members: dict[int | None, list[object]] = {}
    for student in students:
        members.setdefault(placed.get(student.pk), []).append((student, never_used(student)))
    context = {
        "course": course,
        "teams": teams,
        "bands": [
            (team, members.get(team.pk if team else None, []), _options(teams, team))
            for team in (None, *teams)
        ],
        "student_count": len(students),
        "newcomers": sum(never_used(each) and each.is_active for each in students),
        "join_address": full_address(request, reverse("projects:join")),
        "sends_mail": settings.SENDS_MAIL,
    }
    return render(request, "projects/teams/people.html", context)


def _options(teams: list[Team], chosen: Team | None) -> str:
    """Once for each team: a template loop over every student and team is slow."""
    rows = ((team.pk, " selected" if team == chosen else "", team.name) for team in teams)
    return format_html_join("", '<option value="{}"{}>{}</option>', rows)


def _moves(request: HttpRequest) -> dict[int, int | None]:
    """Only the lists that were changed, so that what students did meanwhile is kept."""
    moves: dict[int, int | None] = {}
    for name in request.POST:
        team = request.POST.get(name, "")
        if name.startswith("team-") and team != request.POST.get(f"was-{name}"):
            with suppress(ValueError):
                moves[int(name.removeprefix("team-"))] = int(team) if team else None
    return moves


@require_POST
@login_required
def change_code(request: HttpRequest, course_id: int) -> HttpResponse:
    course = course_to_teach(request, course_id)
    if request.POST.get("do") == "renew":
        joining.renew_code(course)
        messages.success(request, gettext("The old code no longer works."))
    else:
        course.join_open = request.POST.get("do") == "open"
        course.save(update_fields=["join_open"])
    return redirect("projects:course-people", course_id)


@login_required
def edit_team(request: HttpRequest, course_id: int, team_id: int | None = None) -> HttpResponse:
    course, back = course_to_teach(request, course_id), _people(course_id)
    team: Team | None = None if team_id is None else get_object_or_404(course.teams, pk=team_id)
    if team and "delete" in request.POST:
        with shown_as_message(request):
            membership.delete_team(course, team)
        return redirect(back)
    form = TeamForm(posted(request), initial={"name": team and team.name})
    if form.is_valid():
        with shown_in(form):
            membership.save_team(course, form.cleaned_data["name"], team)
            return redirect(back)
    title = gettext("Edit the team") if team else gettext("New team")
    return form_page(request, form, title, back, team=team, template="projects/teams/team.html")


@login_required
def new_student(request: HttpRequest, course_id: int) -> HttpResponse:
    course, form = course_to_teach(request, course_id), StudentForm(posted(request))
    if form.is_valid():
        with shown_in(form):
            return redirect(
                "projects:student", course_id, add_student(course, **form.cleaned_data).pk
            )
    return form_page(request, form, gettext("Add a student"), _people(course_id))


@never_cache
@login_required
def student(request: HttpRequest, course_id: int, user_id: int) -> HttpResponse:
    course = course_to_teach(request, course_id)
    shown, link = get_object_or_404(membership.students_of(course), pk=user_id), ""
    with shown_as_message(request):
        if request.POST.get("do") == "remove":
            membership.unenrol(course, shown)
            done = gettext("%(name)s is no longer in the course.") % {"name": display_name(shown)}
            messages.success(request, done)
            return redirect(_people(course_id))
        if request.POST.get("do") == "link":
            link = password_links.help_with_password(request, course, shown)
            if not link:
                messages.success(request, gettext("The link is on its way."))
    context = {
        "course": course,
        "student": shown,
        "never_used": never_used(shown),
        "link": link,
        "days": link_days(),
        "sends_mail": settings.SENDS_MAIL,
    }
    return render(request, "projects/teams/student.html", context)


@require_POST
@login_required
def invite(request: HttpRequest, course_id: int) -> HttpResponse:
    course = course_to_teach(request, course_id)
    links = password_links.invite_newcomers(request, course)
    if settings.SENDS_MAIL:
        done = ngettext(
            "%(count)s link is on its way.", "%(count)s links are on their way.", len(links)
        )
        messages.success(request, done % {"count": len(links)})
    elif links:
        columns = [
            Column(gettext("Full name")),
            Column(gettext("E-mail address")),
            Column(gettext("Personal link")),
        ]
        rows = [(each.get_full_name(), each.email, link) for each, link in links]
        return download(csv_file(columns, rows), f"{gettext('Personal links')}.csv")
    else:
        cause = gettext(
            "These accounts were made elsewhere. Their links come from whoever made them."
        )
        messages.error(request, cause)
    return redirect(_people(course_id))


def _people(course_id: int) -> str:
    return reverse("projects:course-people", args=[course_id])
