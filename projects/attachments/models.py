from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy

from projects.design.models import Assembly, Project, Tracked


class Attachment(Tracked):
    """A picture or a drawing. Its file is named by its content, so copies of a project share it."""

    EDITED = ("caption", "assembly")

    assembly = models.ForeignKey(
        Assembly, models.CASCADE, related_name="attachments", verbose_name=gettext_lazy("Assembly")
    )
    file = models.FileField(gettext_lazy("File"), max_length=120)
    filename = models.CharField(max_length=120)
    content_type = models.CharField(max_length=30)
    caption = models.CharField(gettext_lazy("Caption"), max_length=200, blank=True)

    class Meta:
        ordering = ["id"]
        verbose_name = gettext_lazy("Picture or drawing")

    def __str__(self) -> str:
        return self.caption or self.filename

    def get_absolute_url(self) -> str:
        return reverse("projects:attachment", args=[self.assembly.project_id, self.pk])

    @property
    def home(self) -> Project:
        return self.assembly.project

    @property
    def is_picture(self) -> bool:
        return self.content_type.startswith("image/")
