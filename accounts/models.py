from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.utils.translation import gettext_lazy


class Profile(models.Model):
    """What Django's user does not hold."""

    user = models.OneToOneField(User, models.CASCADE, primary_key=True, related_name="profile")
    language = models.CharField(max_length=2, choices=settings.LANGUAGES)
    # When the worker is to mail a link to choose a password.
    link_due_at = models.DateTimeField(null=True, db_index=True)

    def __str__(self) -> str:
        return self.language


class Token(models.Model):
    """A program's key to the API. Only its digest is kept, so a stolen backup opens nothing."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(gettext_lazy("Name"), max_length=60, blank=True)
    digest = models.CharField(max_length=64, unique=True)
    # Its first characters, to tell it from the others.
    start = models.CharField(max_length=6)
    created_at = models.DateTimeField(auto_now_add=True)
    used_on = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name or f"{self.start}…"


class Tally(models.Model):
    """How much of a throttle someone has used. In the database, so every process counts alike."""

    key = models.CharField(max_length=64, primary_key=True)
    used = models.FloatField()
    # Seconds since 1970.
    ends = models.BigIntegerField(db_index=True)

    def __str__(self) -> str:
        return self.key
