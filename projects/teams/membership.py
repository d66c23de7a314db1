"""Every change to a course's students and teams. Each takes the course's lock, then checks."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import ProtectedError, QuerySet
from django.utils.translation import gettext

from accounts.users import display_name, find_user, is_teacher
from projects.teams.models import Course, Team

Member = Team.members.through


@contextmanager
def locked(course: Course) -> Iterator[None]:
    with transaction.atomic():
        course.lock()
        yield


def team_key(name: str) -> str:
    return " ".join(name.split()).casefold()


def teams_by_student(course: Course) -> dict[int, int]:
    return dict(Member.objects.filter(team__course=course).values_list("user_id", "team_id"))


def students_of(course: Course) -> QuerySet[User]:
    return User.objects.filter(enrolments__course=course).order_by("first_name", "email")


def save_team(course: Course, name: str, team: Team | None = None) -> Team:
    """Creates or renames."""
    team = team or Team(course=course)
    with locked(course):
        others = course.teams.exclude(pk=team.pk).values_list("name", flat=True)
        if team_key(name) in map(team_key, others):
            cause = gettext("There is already a team named “%(name)s”.") % {"name": name}
            raise ValidationError({"name": cause})
        team.name = " ".join(name.split())
        team.save()
    return team


def delete_team(course: Course, team: Team) -> None:
    with locked(course):
        try:
            team.delete()
        except ProtectedError:
            raise ValidationError(gettext("A team that has projects cannot be deleted.")) from None


def place(course: Course, moves: Mapping[int, int | None]) -> None:
    """A teacher's: {student: team, or None for none}. Work stays with its team."""
    with locked(course):
        if moves.keys() - set(course.enrolments.values_list("user_id", flat=True)):
            raise ValidationError(gettext("This person is not a student of the course."))
        if set(moves.values()) - {None, *course.teams.values_list("pk", flat=True)}:
            raise ValidationError(gettext("This team is not in the course."))
        Member.objects.filter(team__course=course, user__in=list(moves)).delete()
        Member.objects.bulk_create(
            Member(user_id=user, team_id=team) for user, team in moves.items() if team
        )


def unenrol(course: Course, student: User) -> None:
    with locked(course):
        place(course, {student.pk: None})
        course.enrolments.filter(user=student).delete()


def found_team(course: Course, student: User, name: str) -> Team:
    with locked(course):
        _require_free_choice(course)
        team = save_team(course, name)
        _admit(course, team, student)
    return team


def add_member(course: Course, team: Team, student: User, by: User) -> None:
    """A student joins a team, or a member brings a classmate in."""
    with locked(course):
        _require_free_choice(course)
        if not team.members.filter(pk=by.pk).exists():
            if student != by:
                raise ValidationError(gettext("You are not in this team."))
            # Or anybody could read any team's work by joining it for a minute.
            if team.projects.exists():
                raise ValidationError(
                    gettext("This team has started work. Ask a member to add you.")
                )
        _admit(course, team, student)


def leave_team(course: Course, team: Team, student: User) -> None:
    with locked(course):
        _require_free_choice(course)
        members = list(team.members.all())
        if student not in members:
            raise ValidationError(gettext("You are not in this team."))
        if members == [student] and team.projects.exists():
            cause = gettext("Its projects would be left with nobody. Ask your teacher to move you.")
            raise ValidationError(cause)
        team.members.remove(student)


def is_full(course: Course, members: Iterable[User]) -> bool:
    return course.max_team_size is not None and len(list(members)) >= course.max_team_size


def _require_free_choice(course: Course) -> None:
    if course.archived or not course.students_form_teams:
        raise ValidationError(gettext("In this course, only a teacher changes the teams."))


def _admit(course: Course, team: Team, student: User) -> None:
    if current := course.teams.filter(members=student).first():
        if current == team:  # a second click
            return
        cause = gettext("%(name)s is already in the team “%(team)s”.")
        raise ValidationError(cause % {"name": display_name(student), "team": current})
    if is_full(course, team.members.all()):
        cause = gettext("This team is full: the course allows %(size)s.")
        raise ValidationError(cause % {"size": course.max_team_size})
    place(course, {student.pk: team.pk})


def teachers_named(addresses: list[str]) -> list[User]:
    teachers = []
    for address in addresses:
        user = find_user(address)
        if user is None or not is_teacher(user):
            message = gettext(
                "%(address)s has no teacher’s account. An administrator can make one."
            )
            raise ValidationError(message % {"address": address})
        teachers.append(user)
    return teachers
