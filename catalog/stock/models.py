"""Only catalog/stock/ledger.py writes these."""

from decimal import Decimal
from typing import Any, NoReturn

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy

from catalog.items.models import Item
from catalog.stock.sizes import Size, pieces_text


class Stock(models.Model):
    """An item's totals, in its unit. Until it is counted, `on_hand` is only the least there is."""

    item = models.OneToOneField(Item, models.CASCADE, primary_key=True, related_name="stock")
    on_hand = models.DecimalField(max_digits=20, decimal_places=8, default=0)
    reserved = models.DecimalField(max_digits=20, decimal_places=8, default=0)
    counted_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return str(self.item)


class Sized(models.Model):
    """So many pieces of one size. A side that the item does not have is 0."""

    quantity = models.DecimalField(max_digits=12, decimal_places=3)
    length = models.DecimalField(max_digits=8, decimal_places=1, default=0)
    width = models.DecimalField(max_digits=8, decimal_places=1, default=0)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return pieces_text(self.size, self.quantity)

    @property
    def size(self) -> Size:
        return Size(Decimal(self.length), Decimal(self.width))


class Lot(Sized):
    """What is on hand of one size: the sum of that size's movements."""

    item = models.ForeignKey(Item, models.PROTECT, related_name="lots")

    class Meta:
        ordering = ["-length", "-width"]
        constraints = [
            models.UniqueConstraint(fields=["item", "length", "width"], name="one_lot_a_size"),
            models.CheckConstraint(condition=models.Q(quantity__gte=0), name="lot_not_negative"),
        ]


class Reservation(Sized):
    """Pieces promised and not yet issued. At a quantity of 0 it is closed, and the row stays."""

    item = models.ForeignKey(Item, models.PROTECT, related_name="reservations")
    reason = models.CharField(max_length=200, blank=True)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(quantity__gte=0), name="reservation_not_negative"
            )
        ]


def _refuse_change() -> NoReturn:
    raise TypeError("The ledger is append-only: correct it with a count.")


class MovementQuerySet(models.QuerySet["Movement"]):
    def update(self, **kwargs: Any) -> NoReturn:
        _refuse_change()

    def delete(self) -> NoReturn:
        _refuse_change()


class Movement(Sized):
    """A line of the ledger: `quantity` is the signed change, `balance` that size's count after."""

    class Kind(models.TextChoices):
        RECEIPT = "receipt", gettext_lazy("Received")
        ISSUE = "issue", gettext_lazy("Issued")
        COUNT = "count", gettext_lazy("Counted")
        RETURN = "return", gettext_lazy("Returned")
        OFFCUT = "offcut", gettext_lazy("Offcut kept")
        FOUND = "found", gettext_lazy("Taken from uncounted stock")

    item = models.ForeignKey(Item, models.PROTECT, related_name="movements")
    kind = models.CharField(max_length=10, choices=Kind.choices)
    balance = models.DecimalField(max_digits=12, decimal_places=3)
    reason = models.CharField(max_length=200, blank=True)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    objects = MovementQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk:
            _refuse_change()
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        _refuse_change()

    @property
    def change_text(self) -> str:
        return f"+{self}" if self.quantity > 0 else str(self)

    @property
    def summary(self) -> str:
        """A count is told by what it found, anything else by what it moved."""
        pieces = self.balance if self.kind == self.Kind.COUNT else abs(self.quantity)
        return f"{self.get_kind_display().lower()} {pieces_text(self.size, pieces)}"
