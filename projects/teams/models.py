import secrets
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models.functions import Lower
from django.db.models.signals import m2m_changed
from django.dispatch import receiver
from django.utils.translation import gettext_lazy

from accounts.users import display_name

# Read from the back of a lecture hall: no 0 or O, no 1, I or L, no U beside V.
_CODE_CHARACTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
CODE_LENGTH = 8


def new_join_code() -> str:
    return "".join(secrets.choice(_CODE_CHARACTERS) for _n in range(CODE_LENGTH))


class Course(models.Model):
    name = models.CharField(gettext_lazy("Name"), max_length=120)
    teachers = models.ManyToManyField(User, related_name="courses_taught")
    min_safety_factor = models.DecimalField(
        gettext_lazy("Smallest safety factor"),
        max_digits=4,
        decimal_places=2,
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal(1))],
        help_text=gettext_lazy("The design check points out any calculation under it."),
    )
    approve_every_order = models.BooleanField(
        gettext_lazy("A teacher approves every order"), default=False
    )
    max_team_size = models.PositiveSmallIntegerField(
        gettext_lazy("Largest team"),
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(100)],
        help_text=gettext_lazy("It limits the teams that students form. You may go over it."),
    )
    students_form_teams = models.BooleanField(
        gettext_lazy("Students form their own teams"), default=True
    )
    join_code = models.CharField(max_length=CODE_LENGTH, unique=True, default=new_join_code)
    join_open = models.BooleanField(default=True)
    archived = models.BooleanField(
        gettext_lazy("Archived"),
        default=False,
        help_text=gettext_lazy(
            "Nobody can join it, and students cannot change teams. Nothing is deleted."
        ),
    )

    class Meta:
        ordering = ["archived", "name", "id"]

    def __str__(self) -> str:
        return self.name

    @property
    def shown_code(self) -> str:
        half = CODE_LENGTH // 2
        return f"{self.join_code[:half]}-{self.join_code[half:]}"

    @property
    def can_be_joined(self) -> bool:
        return self.join_open and not self.archived

    def lock(self) -> None:
        """Inside a transaction: its people and teams then change one request at a time."""
        self.refresh_from_db(from_queryset=Course.objects.select_for_update(no_key=True))


class Enrolment(models.Model):
    """A student of a course, in a team or not yet."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    user = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    # The student typed the course's code, or the account was made for this course. A teacher can
    # enrol any address, so enrolment alone gives no say over the account.
    entrusted = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="enrolled_once")]

    def __str__(self) -> str:
        return display_name(self.user)


class Team(models.Model):
    """The owner of projects. Someone who works alone is a team of one, in no course."""

    name = models.CharField(gettext_lazy("Name"), max_length=120)
    course = models.ForeignKey(Course, models.PROTECT, null=True, blank=True, related_name="teams")
    members = models.ManyToManyField(User, related_name="teams")

    class Meta:
        ordering = ["name", "id"]
        constraints = [models.UniqueConstraint("course", Lower("name"), name="team_named_once")]

    def __str__(self) -> str:
        return self.name

    @property
    def member_names(self) -> list[str]:
        return sorted(display_name(member) for member in self.members.all())


@receiver(m2m_changed, sender=Team.members.through)
def _enrol_members(instance: Any, action: str, reverse: bool, pk_set: set[int], **_k: Any) -> None:
    """However a member gets into a team, they are a student of its course."""
    if action != "post_add":
        return
    teams, users = (pk_set, {instance.pk}) if reverse else ({instance.pk}, pk_set)
    courses = Course.objects.filter(teams__in=teams).values_list("pk", flat=True)
    enrolments = [Enrolment(course_id=course, user_id=user) for course in courses for user in users]
    Enrolment.objects.bulk_create(enrolments, ignore_conflicts=True)


def own_team(user: User) -> Team:
    """Where a new project goes: a team in a running course if there is one, to be handed in."""
    team = user.teams.filter(course__archived=False).order_by("-course").first()
    return team or user.teams.first() or private_team(user)


def private_team(user: User) -> Team:
    """One in no course, so that a teacher's copy is seen by no class."""
    team = user.teams.filter(course=None).first()
    if team is None:
        team = Team.objects.create(name=display_name(user)[:120])
        team.members.add(user)
    return team
