"""An order copies what it needs from the bill of materials, so no later edit changes it."""

from decimal import Decimal
from uuid import uuid4

from django.contrib.auth.models import User
from django.db import models
from django.dispatch import receiver
from django.urls import reverse
from django.utils.translation import gettext, gettext_lazy

from accounts.users import is_workshop_staff
from calculators.engine import Words, joined
from calculators.engine.messages import Stored
from catalog.models import Item, Reservation
from catalog.stock import ledger
from catalog.stock.sizes import Size
from projects.bom.models import Unit, quantity_text, size_text
from projects.design.models import Project


class State(models.TextChoices):
    AWAITING_APPROVAL = "awaiting-approval", gettext_lazy("Awaiting approval")
    REQUESTED = "requested", gettext_lazy("Requested")
    ACCEPTED = "accepted", gettext_lazy("Accepted")
    READY = "ready", gettext_lazy("Ready to collect")
    HANDED_OVER = "handed-over", gettext_lazy("Handed over")
    REFUSED = "refused", gettext_lazy("Refused")
    CANCELLED = "cancelled", gettext_lazy("Cancelled")


IN_PREPARATION = (State.ACCEPTED, State.READY)
AT_THE_WORKSHOP = (State.REQUESTED, *IN_PREPARATION)
OPEN = (State.AWAITING_APPROVAL, *AT_THE_WORKSHOP)


class OrderQuerySet(models.QuerySet["Order"]):
    def visible_to(self, user: User) -> "OrderQuerySet":
        if is_workshop_staff(user):
            return self.all()
        return self.filter(project__in=Project.objects.visible_to(user))


class Order(models.Model):
    """Made by raising.py, and changed only by workflow.py and cutting.py."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="orders")
    project_name = models.CharField(max_length=120)
    team_name = models.CharField(max_length=120)
    course_name = models.CharField(max_length=120, blank=True)
    state = models.CharField(max_length=20, choices=State.choices, db_index=True)
    note = models.TextField(gettext_lazy("Message to the workshop"), max_length=1000, blank=True)
    needed_by = models.DateField(gettext_lazy("Needed by"), null=True, blank=True)
    raised_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    raised_at = models.DateTimeField(auto_now_add=True)
    # The same request sent twice raises one order.
    token = models.UUIDField(default=uuid4)
    # Each step adds one, so a step sent twice, or from an old page, is noticed.
    revision = models.PositiveIntegerField(default=1)

    objects = OrderQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["project", "token"], name="one_order_a_request")
        ]

    def __str__(self) -> str:
        return gettext("Order %(number)s") % {"number": self.pk}

    def get_absolute_url(self) -> str:
        return reverse("projects:order", args=[self.pk])

    def read_lines(self) -> "list[OrderLine]":
        return list(self.lines.select_related("item", "reservation"))


def _quantity() -> "models.DecimalField[Decimal, Decimal]":
    return models.DecimalField(max_digits=12, decimal_places=3, default=Decimal(0))


class OrderLine(models.Model):
    """So many equal pieces. `cut` ones have left the stock, and wait on the bench."""

    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    # As it was asked for.
    requested_item = models.ForeignKey(Item, models.PROTECT, null=True, related_name="+")
    designation = models.CharField(max_length=200)
    part_number = models.CharField(max_length=100, blank=True)
    material = models.CharField(max_length=100, blank=True)
    supplier = models.CharField(max_length=100, blank=True)
    length = models.DecimalField(max_digits=8, decimal_places=1, default=Decimal(0))
    width = models.DecimalField(max_digits=8, decimal_places=1, default=Decimal(0))
    unit = models.CharField(max_length=10, choices=Unit.choices)
    used_for = models.CharField(max_length=300, blank=True)
    outside_stock_list = models.BooleanField()
    quantity = _quantity()
    # As it is served: the same item, or a substitute.
    item = models.ForeignKey(Item, models.PROTECT, null=True, related_name="+")
    reservation = models.ForeignKey(Reservation, models.PROTECT, null=True, related_name="+")
    cut = _quantity()
    delivered = _quantity()
    returned = _quantity()

    class Meta:
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(quantity__gt=0, cut__gte=0, returned__gte=0)
                & models.Q(returned__lte=models.F("delivered"))
                & models.Q(delivered__lte=models.F("quantity") - models.F("cut")),
                name="order_line_adds_up",
            )
        ]

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.served_as, self.shown_size]))

    @property
    def size(self) -> Size:
        return Size(self.length, self.width)

    @property
    def stock_unit(self) -> str:
        """The unit of the items that can serve it."""
        return Unit.SQUARE_METRE if self.width else Unit.METRE if self.length else self.unit

    @property
    def unlisted_details(self) -> str:
        return " · ".join(filter(None, [self.part_number, self.material, self.supplier]))

    @property
    def is_substituted(self) -> bool:
        return self.item_id != self.requested_item_id

    @property
    def served_as(self) -> str:
        return self.item.designation if self.is_substituted and self.item else self.designation

    @property
    def owed(self) -> Decimal:
        return self.quantity - self.delivered

    @property
    def to_take(self) -> Decimal:
        """What must still come out of the stock."""
        return self.owed - self.cut

    @property
    def kept(self) -> Decimal:
        return self.delivered - self.returned

    @property
    def reserved(self) -> Decimal:
        return self.reservation.quantity if self.reservation else Decimal(0)

    @property
    def words(self) -> Words:
        """Its name and size in no language, for the order's history."""
        sides = [Stored({"value": float(x), "unit": "mm", "exact": True}) for x in self.size if x]
        if len(sides) == 2:
            return [self.served_as, joined("{a} × {b}", a=sides[0], b=sides[1])]
        return [self.served_as, *sides]

    @property
    def shown_size(self) -> str:
        return size_text(self.length, self.width)

    @property
    def shown_quantity(self) -> str:
        return quantity_text(self.quantity, self.unit)


@receiver(models.signals.pre_delete, sender=OrderLine)
def _release_with_its_project(instance: OrderLine, **signal: object) -> None:
    """Erasing a course must not leave stock reserved for nobody."""
    if instance.reservation:
        ledger.release(instance.reservation)


class Step(models.TextChoices):
    RAISED = "raised", gettext_lazy("Order raised")
    APPROVED = "approved", gettext_lazy("Approved by the teacher")
    ACCEPTED = "accepted", gettext_lazy("Accepted")
    RESERVED = "reserved", gettext_lazy("More stock reserved")
    SUBSTITUTED = "substituted", gettext_lazy("Part replaced")
    CUT = "cut", gettext_lazy("Pieces cut")
    READY = "ready", gettext_lazy("Ready to collect")
    HANDED_OVER = "handed-over", gettext_lazy("Parts handed over")
    RETURNED = "returned", gettext_lazy("Parts returned")
    REFUSED = "refused", gettext_lazy("Refused")
    CANCELLED = "cancelled", gettext_lazy("Cancelled")


class OrderEvent(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="events")
    step = models.CharField(max_length=20, choices=Step.choices)
    user = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField(auto_now_add=True)
    comment = models.TextField(max_length=1000, blank=True)
    # The parts that it was about, as a record's texts.
    parts = models.JSONField(default=list)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.get_step_display()
