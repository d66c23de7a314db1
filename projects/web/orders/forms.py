from collections.abc import Sequence
from decimal import Decimal
from typing import Any
from uuid import uuid4

from django import forms
from django.utils.translation import gettext_lazy

from calculators.web.fields import TypedDecimalField
from catalog.models import Item
from catalog.stock.checks import MAX_QUANTITY
from projects.orders.cutting import KERF, SHORTEST_OFFCUT
from projects.orders.models import IN_PREPARATION, Order, OrderLine
from projects.orders.raising import Offer


def _quantity_field(line: OrderLine, initial: Decimal | None) -> forms.Field:
    return TypedDecimalField(
        required=False,
        initial=initial,
        min_value=0,
        max_value=MAX_QUANTITY,
        decimal_places=3,
        widget=forms.TextInput({"inputmode": "decimal", "aria-label": str(line), "size": 5}),
    )


def _kerf_field() -> forms.Field:
    return TypedDecimalField(
        label=gettext_lazy("Saw cut (mm)"), unit="mm", initial=KERF, required=False, min_value=0,
        max_value=50, decimal_places=1,
    )  # fmt: skip


def _comment_field(label: Any) -> forms.Field:
    widget = forms.Textarea({"rows": 2})
    return forms.CharField(label=label, max_length=1000, required=False, widget=widget)


class RaiseForm(forms.Form):
    token = forms.UUIDField(widget=forms.HiddenInput, initial=uuid4)
    extra = forms.BooleanField(
        label=gettext_lazy("We want spares: allow more than is left to order"), required=False
    )
    needed_by = forms.DateField(
        label=gettext_lazy("Needed by"),
        required=False,
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
    )
    note = _comment_field(gettext_lazy("Message to the workshop"))

    def __init__(self, data: Any, offers: Sequence[Offer]) -> None:
        super().__init__(data)
        self.offers = offers
        for offer in offers:
            self.fields[f"q-{offer.key}"] = _quantity_field(offer.line(), offer.left)

    @property
    def quantities(self) -> dict[str, Decimal]:
        """With any line that was on the page and has since left the bill, so that it is refused."""
        gone = {name: Decimal(1) for name in self.data if self.data[name].strip("0 ")}
        sent = gone | self.cleaned_data
        return {name[2:]: value for name, value in sent.items() if name.startswith("q-") and value}


class StepForm(forms.Form):
    revision = forms.IntegerField(widget=forms.HiddenInput)
    comment = _comment_field(gettext_lazy("Comment"))

    def __init__(self, data: Any, order: Order) -> None:
        super().__init__(data, initial={"revision": order.revision})
        self.lines: list[OrderLine] = []

    @property
    def arguments(self) -> dict[str, Any]:
        """For the step's own method."""
        return {}


class RefuseForm(StepForm):
    comment = forms.CharField(
        label=gettext_lazy("Reason"), max_length=1000, widget=forms.Textarea({"rows": 3})
    )


class AcceptForm(StepForm):
    partial = forms.BooleanField(
        label=gettext_lazy("Reserve what there is. The rest stays owed, and shows in purchasing."),
        required=False,
    )

    @property
    def arguments(self) -> dict[str, Any]:
        return {"partial": self.cleaned_data["partial"]}


class SubstituteForm(StepForm):
    item = forms.ModelChoiceField(Item.objects.all())


class CountedForm(StepForm):
    """With a quantity for each line."""

    def count(self, lines: list[OrderLine], initial: dict[int, Decimal]) -> None:
        self.lines = lines
        for line in lines:
            self.fields[f"q-{line.pk}"] = _quantity_field(line, initial.get(line.pk))

    def rows(self) -> list[tuple[OrderLine, forms.BoundField]]:
        return [(line, self[f"q-{line.pk}"]) for line in self.lines]

    @property
    def arguments(self) -> dict[str, Any]:
        return {"quantities": {x.pk: self.cleaned_data[f"q-{x.pk}"] or 0 for x in self.lines}}


class HandOverForm(CountedForm):
    def __init__(self, data: Any, order: Order) -> None:
        super().__init__(data, order)
        lines = [line for line in order.read_lines() if line.owed]
        self.count(lines, {x.pk: x.cut + x.reserved if x.item else x.owed for x in lines})
        if any(line.item and line.length and line.to_take for line in lines):
            self.fields["kerf"] = _kerf_field()

    @property
    def arguments(self) -> dict[str, Any]:
        kerf = self.cleaned_data.get("kerf")
        return super().arguments | {"kerf": KERF if kerf is None else kerf}


class ReturnForm(CountedForm):
    restock = forms.BooleanField(
        label=gettext_lazy("Put them back in stock"), required=False, initial=True
    )

    def __init__(self, data: Any, order: Order) -> None:
        super().__init__(data, order)
        self.count([line for line in order.read_lines() if line.kept], {})

    @property
    def arguments(self) -> dict[str, Any]:
        return super().arguments | {"restock": self.cleaned_data["restock"]}


class ChoiceForm(forms.Form):
    """The orders of a pick list or a cut plan: by default, all those in preparation."""

    order = forms.ModelMultipleChoiceField(Order.objects.all(), required=False)
    kerf = _kerf_field()
    shortest = TypedDecimalField(
        label=gettext_lazy("Smallest offcut to keep (mm)"), unit="mm", required=False, min_value=0,
        max_value=10_000,
    )  # fmt: skip

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        data["order"] = list(data.get("order") or Order.objects.filter(state__in=IN_PREPARATION))
        data["order"].sort(key=lambda order: order.pk)
        for name, default in (("kerf", KERF), ("shortest", SHORTEST_OFFCUT)):
            self.fields[name].widget.attrs["placeholder"] = default
            if data.get(name) is None:
                data[name] = default
        return data

    @property
    def order_ids(self) -> list[int]:
        return [order.pk for order in self.cleaned_data["order"]]
