"""A list of students from a spreadsheet, such as Moodle's export of a course's participants."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError
from django.db.models.functions import Lower
from django.utils.translation import gettext

from accounts.models import Profile
from accounts.users import MAX_EMAIL, MAX_NAME, new_user, roles_of
from catalog.imports.plan import Problem
from catalog.spreadsheets.read import Row, Table, heading_key, read_table
from core.language import language
from projects.teams import membership
from projects.teams.membership import team_key
from projects.teams.models import Course, Enrolment, Team

MAX_STUDENTS = 2000
_MAX_TEAM_NAME = 120
_HEADINGS = {
    "email": [
        "Email address", "Adresse de courriel", "Adresse e-mail", "Adresse électronique", "Email",
        "Courriel", "Mail", "Mél", "Adresse mail",
    ],
    "first": ["First name", "Prénom", "Given name"],
    "last": ["Last name", "Surname", "Nom de famille", "Family name", "Nom"],
    "full": ["Full name", "Nom complet", "Name", "Prénom / Nom", "Nom et prénom"],
    "team": ["Team", "Équipe"],
    "groups": ["Groups", "Groupes", "Group", "Groupe"],
}  # fmt: skip
_NO_GROUP = {"", "nogroups", "nogroup", "aucungroupe", "pasdegroupe", "sansgroupe"}


class Entry(NamedTuple):
    row: int
    email: str
    name: str
    groups: list[str]


@dataclass
class Roster:
    entries: list[Entry]
    group_column: str = ""
    problems: list[Problem] = field(default_factory=list)
    code_page: str = ""

    @property
    def groups(self) -> list[str]:
        by_key = {team_key(name): name for entry in self.entries for name in entry.groups}
        return sorted(by_key.values(), key=team_key)


class Step(NamedTuple):
    """`action` is new (an account is made), enrol, move, none, or skip (not a student)."""

    entry: Entry
    action: str
    team: str
    team_before: str
    user: User | None


def read_roster(content: bytes) -> Roster:
    """Raises UnreadableFile."""
    table = read_table(content, _HEADINGS, required=["email"], max_rows=MAX_STUDENTS)
    roster = Roster([], table.title("team") or table.title("groups"), code_page=table.code_page)
    seen: dict[str, int] = {}
    for row in table.rows:
        entry = _entry(table, row)
        causes = _faults(entry, seen.setdefault(entry.email, row.number))
        if extra := table.overflow(row):
            cause = gettext("This row has more cells than there are headings.")
            roster.problems.append(Problem(row.number, "", extra, cause))
        for columns, cause in causes.items():
            column = next(name for name in columns if name in table.columns)
            value = table.cell(row, column)
            roster.problems.append(Problem(row.number, table.title(column), value, cause))
        if not causes:
            roster.entries.append(entry)
    return roster


def _entry(table: Table, row: Row) -> Entry:
    def cell(name: str) -> str:
        return " ".join(table.cell(row, name).split())

    # Moodle joins a student's groups with commas.
    groups = [cell("team")] if "team" in table.columns else cell("groups").split(",")
    named = {team_key(g): g.strip() for g in groups if heading_key(g) not in _NO_GROUP}
    name = f"{cell('first')} {cell('last') or cell('full')}".strip()
    if cell("full") and cell("full").startswith(cell("first")) and not cell("last"):
        name = cell("full")
    return Entry(row.number, cell("email").lower(), name, list(named.values()))


def _faults(entry: Entry, first_row: int) -> dict[tuple[str, ...], str]:
    """By the columns that each may come from."""
    faults: dict[tuple[str, ...], str] = {}
    too_long = gettext("This is longer than %(limit)s characters.")
    try:
        validate_email(entry.email)
        if len(entry.email) > MAX_EMAIL:
            faults["email",] = too_long % {"limit": MAX_EMAIL}
        elif first_row != entry.row:
            faults["email",] = gettext("This address is on row %(row)s too.") % {"row": first_row}
    except ValidationError:
        faults["email",] = gettext("An e-mail address is needed here.")
    if len(entry.name) > MAX_NAME:
        faults["last", "full", "first"] = too_long % {"limit": MAX_NAME}
    if any(len(group) > _MAX_TEAM_NAME for group in entry.groups):
        faults["team", "groups"] = too_long % {"limit": _MAX_TEAM_NAME}
    return faults


def plan(
    course: Course, roster: Roster, team_groups: Collection[str]
) -> tuple[list[Step], list[Problem]]:
    """What importing would do. Only `team_groups` are teams: others may be tutorial groups."""
    chosen = set(map(team_key, team_groups))
    known = User.objects.annotate(address=Lower("email")).prefetch_related("groups")
    users = {u.address: u for u in known.filter(address__in=[e.email for e in roster.entries])}
    enrolled = set(course.enrolments.values_list("user_id", flat=True))
    teachers = set(course.teachers.values_list("pk", flat=True))
    names = dict(course.teams.values_list("pk", "name"))
    teams_now = {user: names[team] for user, team in membership.teams_by_student(course).items()}
    steps, problems = [], list(roster.problems)
    for entry in roster.entries:
        user = users.get(entry.email)
        # Moodle lists the teachers among the participants.
        if user and user.pk not in enrolled and (user.pk in teachers or roles_of(user)):
            steps.append(Step(entry, "skip", "", "", user))
            continue
        teams = [group for group in entry.groups if team_key(group) in chosen]
        if len(teams) > 1:
            cause = gettext(
                "A student is in one team only. Leave out the groups that are not teams."
            )
            problems.append(Problem(entry.row, roster.group_column, ", ".join(teams), cause))
        before = teams_now.get(user.pk, "") if user else ""
        team = teams[0] if teams else before
        action = "move" if team_key(team) != team_key(before) else "none"
        action = "new" if not user else action if user.pk in enrolled else "enrol"
        steps.append(Step(entry, action, team, before, user))
    return steps, sorted(problems)


def apply(
    course: Course, roster: Roster, team_groups: Collection[str]
) -> tuple[list[Step], list[Problem]]:
    """All of it, or with any problem nothing. Nobody is removed, and no account is altered."""
    try:
        with membership.locked(course):
            steps, problems = plan(course, roster, team_groups)
            if not problems:
                _write(course, [step for step in steps if step.action not in ("skip", "none")])
    except IntegrityError:
        raise ValidationError(
            gettext("Somebody on this list signed up just now. Try again.")
        ) from None
    return steps, problems


def _write(course: Course, steps: list[Step]) -> None:
    users = [step.user or new_user(step.entry.email, None, step.entry.name) for step in steps]
    made = User.objects.bulk_create(user for user in users if user.pk is None)
    Profile.objects.bulk_create(Profile(user=user, language=language()) for user in made)
    pairs = list(zip(steps, users, strict=True))
    Enrolment.objects.bulk_create(
        (Enrolment(course=course, user=user, entrusted=not step.user) for step, user in pairs),
        ignore_conflicts=True,
    )
    teams = {team_key(team.name): team for team in course.teams.all()}
    for step in steps:
        if step.team:
            teams.setdefault(team_key(step.team), Team(course=course, name=step.team))
    Team.objects.bulk_create(team for team in teams.values() if team.pk is None)
    membership.place(course, {u.pk: teams[team_key(s.team)].pk for s, u in pairs if s.team})


def add_student(course: Course, email: str, name: str) -> User:
    [step], _problems = apply(course, Roster([Entry(1, email.lower(), name, [])]), [])
    if step.action == "skip":
        cause = gettext("This account has a role. Its owner can still join with the code.")
        raise ValidationError({"email": cause})
    return step.user or User.objects.get(username=step.entry.email)
