"""Who changed what. Nothing in a project is erased: a deleted thing points at its deletion."""

from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar
from uuid import uuid4

from django.contrib.auth.models import User
from django.db import models
from django.utils.translation import gettext_lazy

if TYPE_CHECKING:
    from projects.design.models import Project

M = TypeVar("M", bound=models.Model)


class Action(models.TextChoices):
    ADDED = "added", gettext_lazy("added")
    CHANGED = "changed", gettext_lazy("changed")
    DELETED = "deleted", gettext_lazy("deleted")
    RESTORED = "restored", gettext_lazy("restored")
    IMPORTED = "imported", gettext_lazy("imported")
    ARCHIVED = "archived", gettext_lazy("archived")


class Change(models.Model):
    project = models.ForeignKey("projects.Project", models.CASCADE, related_name="changes")
    user = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField(auto_now_add=True)
    action = models.CharField(max_length=10, choices=Action.choices)
    # The thing: its model's name, and what it was called then.
    kind = models.CharField(max_length=30)
    name = models.CharField(max_length=250)
    # Rows of {"field" or "label", "before", "after"}; the last three are texts of a record.
    details = models.JSONField(default=list)
    # What followed, for each calculation: see links/effects.py.
    effects = models.JSONField(default=list)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.name} {self.action}"


class NotDeleted(models.Manager[M]):
    def get_queryset(self) -> models.QuerySet[M]:
        return super().get_queryset().filter(deletion=None)


class Tracked(models.Model):
    """A thing in a project. Change it through design/editing.py, which keeps the history.

    Managers hide what is deleted, but a join does not: filter on `deletion=None` there.
    """

    # The fields that people edit, and that the history and a conflict therefore show.
    EDITED: ClassVar[tuple[str, ...]] = ()

    # The same in a project's copies and versions, so links and comments need no renumbering.
    uid = models.UUIDField(default=uuid4, editable=False)
    revision = models.PositiveIntegerField(default=1)
    deletion = models.ForeignKey(
        Change, models.RESTRICT, null=True, blank=True, editable=False, related_name="+"
    )

    objects: ClassVar[NotDeleted[Self]] = NotDeleted()
    with_deleted: ClassVar[models.Manager[Self]] = models.Manager()

    class Meta:
        abstract = True

    @property
    def home(self) -> "Project":
        raise NotImplementedError

    def contents(self) -> list[models.QuerySet[Any]]:
        """What is deleted with it."""
        return []
