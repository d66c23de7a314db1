from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext, gettext_lazy

from calculators.engine import Quantity
from projects.design.models import Project, Tracked

MAX_PARAMETERS = 500


class Parameter(Tracked):
    """A named value of the design, which calculations' inputs can follow."""

    EDITED = ("name", "value", "unit", "note")

    project = models.ForeignKey(Project, models.CASCADE, related_name="parameters")
    name = models.CharField(gettext_lazy("Name"), max_length=80)
    value = models.FloatField(gettext_lazy("Value"))
    unit = models.CharField(gettext_lazy("Unit"), max_length=20, blank=True)
    note = models.CharField(
        gettext_lazy("Origin"),
        max_length=300,
        blank=True,
        help_text=gettext_lazy("Where the value comes from."),
    )

    class Meta:
        ordering = ["id"]
        verbose_name = gettext_lazy("Parameter")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return f"{reverse('projects:parameters', args=[self.project_id])}#parameter-{self.pk}"

    def clean(self) -> None:
        names = self.project.parameters.exclude(pk=self.pk).values_list("name", flat=True)
        if self.name.casefold() in map(str.casefold, names):
            raise ValidationError({"name": gettext("Another parameter has this name.")})
        if len(names) >= MAX_PARAMETERS:
            limit = gettext("A project holds at most %(limit)s parameters.")
            raise ValidationError(limit % {"limit": MAX_PARAMETERS})

    @property
    def home(self) -> Project:
        return self.project

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.value, self.unit)
