"""All that is kept about a person, found through the models' relations to User."""

from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.db.models import Q
from django.utils.translation import gettext

from accounts.users import display_name
from projects.administration.erasing import erase
from projects.documents.models import Document, RenderedPart
from projects.models import Line, Notice, Project, Team

# What anonymising does to the rows of each relation. A test fails on one that is in neither.
ERASED = {
    "accounts.Profile.user",
    "accounts.Token.user",
    "auth.User_groups.user",
    "auth.User_user_permissions.user",
    "catalog.Upload.user",
    "projects.BomUpload.user",
    "projects.Course_teachers.user",
    "projects.Enrolment.user",
    "projects.Notice.user",
    "projects.Team_members.user",
}
# The team's work and the workshop's accounts: they stay, and point at an account with no name.
KEPT = {
    "catalog.Movement.user",
    "catalog.Reservation.user",
    "projects.Calculation.updated_by",
    "projects.Change.user",
    "projects.Comment.author",
    "projects.Comment.resolved_by",
    "projects.Order.raised_by",
    "projects.OrderEvent.user",
    "projects.Review.teacher",
    "projects.Submission.submitted_by",
}
_SECRETS = {"password", "digest"}


def relations() -> dict[str, "models.ForeignKey[Any, Any]"]:
    return {
        f"{model._meta.label}.{field.name}": field
        for model in apps.get_models(include_auto_created=True)
        for field in model._meta.concrete_fields
        if isinstance(field, models.ForeignKey) and field.related_model is User
    }


def export(user: User) -> dict[str, Any]:
    found = {name: [*map(_plain, _rows(field, user))] for name, field in relations().items()}
    return {"account": _plain(user)} | {name: rows for name, rows in found.items() if rows}


@transaction.atomic
def anonymise(user: User) -> None:
    if user.is_superuser:
        raise ValidationError(gettext("Take away the administrator’s role first."))
    alias = f"Anon. {user.pk}"
    _replace_copies(user, alias)
    for name, field in relations().items():
        if name in ERASED:
            _rows(field, user).delete()
    user.username, user.email = f"anonymous-{user.pk}", ""
    user.first_name, user.last_name = alias, ""
    user.is_active, user.last_login = False, None
    user.set_unusable_password()
    user.save()


def _replace_copies(user: User, alias: str) -> None:
    """Where the application itself wrote the name or the address down."""
    names = {display_name(user), user.email} - {""}
    solo = Team.objects.filter(members=user, course=None, name__in={n[:120] for n in names})
    solo.update(name=alias)
    enrolled, taught = user.enrolments.values("course"), user.courses_taught.all()
    projects = Project.objects.filter(Q(team__in=user.teams.all()) | Q(team__course__in=enrolled))
    Line.with_deleted.filter(assembly__project__in=projects, drawn_by__in=names).update(
        drawn_by=alias
    )
    notices = Notice.objects.filter(Q(course__in=enrolled) | Q(course__in=taught))
    erase([notice for notice in notices if names & set(_texts(notice.text))])
    # Drafts of notes name the team's members. They are made again when asked for.
    erase(list(Document.objects.filter(project__in=projects, kept=False).defer("packed_source")))
    RenderedPart.objects.filter(project__in=projects).delete()


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _texts(inner)


def _rows(field: "models.ForeignKey[Any, Any]", user: User) -> models.QuerySet[Any]:
    return field.model._base_manager.filter(**{field.name: user}).order_by("pk")


def _plain(row: models.Model) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for field in row._meta.concrete_fields:
        if field.name in _SECRETS or isinstance(field, models.BinaryField):
            continue
        value = field.value_from_object(row)
        values[field.attname] = value.name if isinstance(field, models.FileField) else value
        # A row that only joins two others says nothing without their names.
        if field.is_relation and len(row._meta.concrete_fields) <= 4 and value is not None:
            values[field.name] = str(getattr(row, field.name))
    return values
