"""Receiving, issuing and counting, with as little typing as can be at the shelf."""

from decimal import Decimal
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.utils.translation import gettext_lazy

from calculators.web.fields import TypedDecimalField
from catalog.families import Unit
from catalog.models import Movement
from catalog.stock import ledger
from catalog.stock.availability import Holding
from catalog.stock.checks import StockError, checked_count
from catalog.stock.sizes import ZERO, Size, full_size

_BLANK_ROWS = 3
_QUANTITY_LABELS = {
    Unit.PIECE: gettext_lazy("Quantity"),
    Unit.METRE: gettext_lazy("Number of lengths"),
    Unit.SQUARE_METRE: gettext_lazy("Number of sheets"),
    Unit.KILOGRAM: gettext_lazy("Mass (kg)"),
}
_SIDE_LABELS = {"length": gettext_lazy("Length (mm)"), "width": gettext_lazy("Width (mm)")}


def _number(label: Any, unit: str = "", **options: Any) -> TypedDecimalField:
    keypad = forms.TextInput(attrs={"inputmode": "decimal", "autocomplete": "off"})
    return TypedDecimalField(label=label, unit=unit, widget=keypad, **options)


class StockForm(forms.Form):
    """`seen` is the item's last movement when the page opened: a second tap is not written."""

    title: Any
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: Any, holding: Holding) -> None:
        super().__init__(data.copy() if data is not None else None)
        self.holding, self.item = holding, holding.item
        self.last = self.initial["seen"] = str(
            self.item.movements.values_list("pk", flat=True).first() or ""
        )
        sides = {Unit.METRE: 1, Unit.SQUARE_METRE: 2}.get(self.item.unit, 0)
        self.sides = Size._fields[:sides]
        self.add_fields()
        self.fields["reason"] = forms.CharField(
            label=gettext_lazy("Reason"), max_length=200, required=False
        )

    def add_fields(self) -> None:
        self.add_pieces("", full_size(self.item), required=True)
        self.fields["quantity"].widget.attrs["autofocus"] = True

    def add_pieces(self, suffix: str, size: Size, required: bool) -> None:
        unit = "kg" if self.item.unit == Unit.KILOGRAM else ""
        label = _QUANTITY_LABELS[self.item.unit]
        self.fields["quantity" + suffix] = _number(label, unit, required=required)
        self.add_size(suffix, size, required)

    def add_size(self, suffix: str, size: Size, required: bool) -> None:
        for side in self.sides:
            self.fields[side + suffix] = _number(
                _SIDE_LABELS[side], "mm", required=required, initial=getattr(size, side) or None,
                min_value=Decimal("0.1"),
            )  # fmt: skip

    def size(self, suffix: str = "") -> Size:
        return Size(*(self.cleaned_data.get(side + suffix) or ZERO for side in self.sides))

    def clean(self) -> dict[str, Any] | None:
        if self.cleaned_data.get("seen", "") != self.last:
            self.data["seen"] = self.last  # type: ignore[index]  # our own copy
            self.add_error(
                None,
                gettext_lazy(
                    "This stock has moved since you opened the page, so this was not recorded. "
                    "Look at the last movements below, and confirm again if it is still needed."
                ),
            )
        return super().clean()

    def write(self, user: User) -> list[Movement]:
        raise NotImplementedError


class ReceiveForm(StockForm):
    title = gettext_lazy("Receive")

    def add_fields(self) -> None:
        super().add_fields()
        kinds = [
            (Movement.Kind.RECEIPT, gettext_lazy("A delivery")),
            (Movement.Kind.RETURN, gettext_lazy("A return")),
        ]
        kinds += [(Movement.Kind.OFFCUT, gettext_lazy("An offcut"))] if self.sides else []
        self.fields["kind"] = forms.ChoiceField(label=gettext_lazy("This is"), choices=kinds)

    def write(self, user: User) -> list[Movement]:
        typed = self.cleaned_data
        return ledger.receive(
            self.item,
            typed["quantity"],
            user,
            typed["reason"],
            size=self.size(),
            kind=typed["kind"],
        )


class IssueForm(StockForm):
    title = gettext_lazy("Issue")

    def add_fields(self) -> None:
        super().add_fields()
        if self.item.unit == Unit.METRE:
            self.fields["length"].initial = None
            self.fields["length"].help_text = gettext_lazy(
                "Of each piece. It is cut from the shortest length that holds it, "
                "and the rest stays in stock."
            )
            self.fields["kerf"] = _number(
                gettext_lazy("Saw cut (mm)"), "mm", required=False, min_value=0
            )
        if self.item.unit == Unit.SQUARE_METRE:
            self.fields["width"].help_text = gettext_lazy(
                "Of the sheet or offcut taken from the rack. Receive what is left as an offcut."
            )
        if not self.holding.counted:
            self.fields["uncounted"] = forms.BooleanField(
                label=gettext_lazy("They are on the shelf, though it has not been counted"),
                required=False,
            )

    def write(self, user: User) -> list[Movement]:
        typed = self.cleaned_data
        return ledger.issue(
            self.item,
            typed["quantity"],
            user,
            typed["reason"],
            size=self.size(),
            kerf=typed.get("kerf") or ZERO,
            uncounted=typed.get("uncounted", False),
        )


class CountForm(StockForm):
    """One quantity; or for bars and sheets a row for each size on hand, and some blank ones."""

    title = gettext_lazy("Count")

    def add_fields(self) -> None:
        self.suffixes: list[str] = []
        if not self.sides:
            super().add_fields()
            self.fields["quantity"].help_text = gettext_lazy(
                "All that is on the shelf, reserved or not."
            )
            return
        sizes = sorted({full_size(self.item), *self.holding.lots}, reverse=True)
        sizes += [Size()] * _BLANK_ROWS
        # The page may have had more rows than there are sizes now.
        posted = sum(name.startswith("quantity-") for name in self.data)
        for row, size in enumerate(sizes + [Size()] * (posted - len(sizes))):
            self.suffixes.append(f"-{row}")
            self.add_pieces(f"-{row}", size, required=False)
            if self.holding.counted and size.length:
                self.initial[f"quantity-{row}"] = self.holding.lots.get(size, ZERO)

    @property
    def rows(self) -> list[list[forms.BoundField]]:
        return [[self[name + row] for name in ("quantity", *self.sides)] for row in self.suffixes]

    def clean(self) -> dict[str, Any] | None:
        self.found: dict[Size, Decimal] = {}
        for row in self.suffixes or [""]:
            if not any(name + row in self.errors for name in ("quantity", *self.sides)):
                self._read_row(row)
        if not self.found and not self.errors:
            self.add_error(None, gettext_lazy("Give a quantity; 0 if the shelf is empty."))
        return super().clean()

    def _read_row(self, row: str) -> None:
        quantity, size = self.cleaned_data.get("quantity" + row), self.size(row)
        if quantity is None:
            if any(size):
                self.add_error(
                    "quantity" + row, gettext_lazy("Give a quantity; 0 if the shelf is empty.")
                )
        elif quantity and self.sides and not size.length:
            self.add_error(
                "length" + row, gettext_lazy("Give this dimension in mm, more than zero.")
            )
        else:
            try:
                checked_count(self.item, {size: quantity})
            except StockError as error:
                self.add_error(error.field + row, error)
            self.found[size] = self.found.get(size, ZERO) + quantity

    def write(self, user: User) -> list[Movement]:
        return ledger.count(self.item, self.found, user, self.cleaned_data["reason"])
