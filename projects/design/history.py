"""Who changed what. Nothing in a project is erased: a deleted thing points at its deletion."""

from django.contrib.auth.models import User
from django.db import models
from django.utils.translation import gettext_lazy


class Action(models.TextChoices):
    ADDED = "added", gettext_lazy("added")
    CHANGED = "changed", gettext_lazy("changed")
    DELETED = "deleted", gettext_lazy("deleted")
    RESTORED = "restored", gettext_lazy("restored")
    IMPORTED = "imported", gettext_lazy("imported")
    ARCHIVED = "archived", gettext_lazy("archived")
    UPDATED = "updated", gettext_lazy("brought up to date")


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
