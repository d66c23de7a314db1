from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext

from calculators.engine.units import UNITS
from calculators.web.fields import TypedDecimalField
from catalog import numbers
from catalog.families import Unit
from catalog.items import rules
from catalog.items.models import Item


class ItemForm(forms.ModelForm):  # type: ignore[type-arg]
    """The fields of every item, and one for each property of its family."""

    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    class Meta:
        model = Item
        fields = [
            "designation", "code", "material", "supplier", "tolerance", "source", "note",
            "stocked", "location", "minimum", "price",
        ]  # fmt: skip
        field_classes = {"minimum": TypedDecimalField, "price": TypedDecimalField}

    def __init__(self, data: Any, instance: Item) -> None:
        super().__init__(data.copy() if data is not None else None, instance=instance)
        self.version = self.initial["seen"] = instance.updated_at.isoformat() if instance.pk else ""
        for each in instance.kind.properties:
            value = instance.properties.get(each.name)
            options: dict[str, Any] = {
                "label": each.heading,
                "required": each in instance.kind.sizes,
            }
            if each.is_text:
                self.fields[each.name] = forms.CharField(max_length=rules.MAX_TEXT, **options)
            else:
                unit = each.unit if each.unit in UNITS else ""
                self.fields[each.name] = TypedDecimalField(unit=unit, **options)
                value = None if value is None else numbers.exact(value)
            self.initial[each.name] = value
        unit = str(instance.unit.label)
        self.fields["price"].label = f"{gettext('Price')} ({settings.CURRENCY}/{unit})"
        if instance.unit != Unit.PIECE:
            self.fields["minimum"].label = f"{gettext('Minimum level')} ({unit})"
        self.fields["minimum"].help_text = gettext("Below it, the item is listed as running low.")
        self.fields["code"].help_text = gettext(
            "A code never changes: saved calculations name the item by it."
        )
        self.fields["code"].disabled = bool(instance.pk)
        if instance.is_material:
            for name in ("material", "tolerance", "location", "minimum", "price"):
                del self.fields[name]

    @property
    def sections(self) -> list[tuple[str, list[forms.BoundField]]]:
        properties = [each.name for each in self.instance.kind.properties]
        groups = {
            gettext("Description"): ("designation", "code", "material", "supplier", "tolerance"),
            gettext("Sizes and ratings"): properties,
            gettext("Stock"): ("stocked", "location", "minimum", "price"),
            gettext("For the record"): ("source", "note"),
        }
        return [
            (title, [self[name] for name in names if name in self.fields])
            for title, names in groups.items()
            if names
        ]

    def clean_code(self) -> str:
        code: str = " ".join(self.cleaned_data["code"].split())
        if self.instance.pk:
            return str(self.instance.code)
        rules.require_free_code(code)
        return code

    def clean(self) -> dict[str, Any] | None:
        values, item = self.cleaned_data, self.instance
        if values.get("seen", "") != self.version:
            self.data["seen"] = self.version  # type: ignore[index]  # our own copy
            stale = gettext(
                "Someone else has just edited this item. Save again to replace their edit."
            )
            self.add_error(None, stale)
        item.code = values.get("code", item.code)
        item.properties = {
            each.name: value if each.is_text else float(value)
            for each in item.kind.properties
            if (value := values.get(each.name)) not in (None, "")
        }
        for name, problem in rules.problems_of(item).items():
            if name not in self.errors:
                self.add_error(name, problem)
        return super().clean()
