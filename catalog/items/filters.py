"""Narrowing a list of items by words, size, material and availability."""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.db.models import Exists, OuterRef, Q
from django.http import QueryDict
from django.utils.translation import gettext_lazy

from catalog import numbers
from catalog.families import MATERIAL, Family
from catalog.items.models import Item, ItemQuerySet
from catalog.items.words import Term, terms_of
from catalog.stock.availability import AVAILABLE, COUNTED, LOW

_SHOWS = {
    "": (gettext_lazy("Everything"), Q()),
    "stocked": (gettext_lazy("Kept in stock"), Q(stocked=True)),
    "available": (gettext_lazy("Available now"), AVAILABLE),
    "to-order": (gettext_lazy("To order"), Q(stocked=False)),
    "not-counted": (gettext_lazy("Not counted"), Q(stocked=True) & ~COUNTED & ~Q(family=MATERIAL)),
    "low": (gettext_lazy("Running low"), LOW),
    "archived": (gettext_lazy("Archived"), Q()),
}
_STAFF_ONLY = ("low", "archived")


class RangeField(forms.CharField):
    """One size ("20"), or all those between two ("10-25")."""

    def clean(self, value: Any) -> tuple[Decimal, Decimal] | None:
        text = super().clean(value)
        if not text:
            return None
        ends = [numbers.read(end, "mm") for end in re.split(r"\.\.|[-–à]|to", text, maxsplit=1)]
        return min(ends), max(ends)


class Filters(forms.Form):
    q = forms.CharField(
        label=gettext_lazy("Search"),
        required=False,
        max_length=100,
        widget=forms.SearchInput(attrs={"autocomplete": "off"}),
    )

    def __init__(self, asked: QueryDict, is_staff: bool, family: Family | None = None) -> None:
        super().__init__(asked)
        self.family, self.sizes = family, family.sizes if family else ()
        if not family:
            self.fields["q"].widget.attrs["placeholder"] = "CHC M6x20, 6204, 30x30x3…"
        for each in self.sizes:
            self.fields[each.name] = RangeField(
                label=str(each.label), required=False, max_length=40
            )
        if family and family.slug != MATERIAL:
            used = Exists(Item.objects.filter(material=OuterRef("pk"), family=family.slug))
            materials = Item.objects.offered().filter(used, family=MATERIAL)
            choices = [("", gettext_lazy("Any")), *materials.values_list("code", "designation")]
            if len(choices) > 2 or asked.get("material"):
                self.fields["material"] = forms.ChoiceField(
                    label=gettext_lazy("Material"), choices=choices, required=False
                )
        shows = [
            (key, show[0]) for key, show in _SHOWS.items() if is_staff or key not in _STAFF_ONLY
        ]
        self.fields["show"] = forms.ChoiceField(
            label=gettext_lazy("Availability"), choices=shows, required=False
        )

    @property
    def is_narrowed(self) -> bool:
        return not self.is_valid() or any(self.cleaned_data.values())

    def items(self) -> ItemQuerySet:
        if not self.is_valid():
            return Item.objects.none()
        asked = self.cleaned_data
        items = Item.objects.filter(_SHOWS[asked["show"]][1], archived=asked["show"] == "archived")
        if self.family:
            items = items.filter(family=self.family.slug)
        if asked.get("material"):
            items = items.filter(material__code=asked["material"])
        terms = terms_of(asked["q"])
        for name in (each.name for each in self.sizes if asked[each.name]):
            low, high = map(float, asked[name])
            items = items.filter(
                **{f"properties__{name}__gte": low, f"properties__{name}__lte": high}
            )
            if low == high:
                # Sizes are in the search index, which finds a rare one sooner.
                terms.append(Term(f"{low:.10g}"))
        return items.matching(terms).select_related("material", "stock")
