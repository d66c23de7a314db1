from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext

from calculators.engine.parts import NO_SHELF, Shelf
from calculators.engine.render.words import say
from calculators.standards import workshop
from calculators.web.fields import TypedDecimalField
from catalog.edition import new_edition
from catalog.models import WorkshopLimit
from catalog.numbers import exact, shown
from core.language import language

_BLANK_KEYWAYS = 3
_LARGEST = 10_000


class WorkshopForm(forms.Form):
    """Only what differs from the shipped figures is stored."""

    def __init__(self, data: Any, shelf: Shelf) -> None:
        super().__init__(data)
        for name, limit in workshop.LIMITS.items():
            self.fields[name] = _figure(
                say(limit.label, language()) + (f" ({limit.unit})" if limit.unit else ""),
                limit.unit,
                shelf.workshop_limits().get(name),
            )
            self.fields[name].widget.attrs["placeholder"] = shown(limit.default)
        keyways = [*workshop.keyway_widths(shelf).items(), *[(None, None)] * _BLANK_KEYWAYS]
        # The page may have had more rows than there are keyways now.
        posted = sum(name.startswith("shaft-") for name in self.data)
        keyways += [(None, None)] * (posted - len(keyways))
        self.rows = range(len(keyways))
        for row, (diameter, width) in enumerate(keyways):
            self.fields[f"shaft-{row}"] = _figure(gettext("Shaft diameter (mm)"), "mm", diameter)
            self.fields[f"keyway-{row}"] = _figure(gettext("Keyway width (mm)"), "mm", width)

    @property
    def limits(self) -> list[forms.BoundField]:
        return [self[name] for name in workshop.LIMITS]

    @property
    def keyways(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return [(self[f"shaft-{row}"], self[f"keyway-{row}"]) for row in self.rows]

    def clean(self) -> dict[str, Any] | None:
        self.widths: dict[float, float] = {}
        for row in self.rows:
            shaft, keyway = f"shaft-{row}", f"keyway-{row}"
            diameter, width = self.cleaned_data.get(shaft), self.cleaned_data.get(keyway)
            if not width or shaft in self.errors:
                continue
            if not diameter or diameter <= width:
                self.add_error(shaft, gettext("Give a shaft larger than its keyway."))
            elif float(diameter) in self.widths:
                self.add_error(shaft, gettext("This shaft already has a row."))
            else:
                self.widths[float(diameter)] = float(width)
        return super().clean()

    def save(self) -> None:
        figures = {
            name: float(value)
            for name in workshop.LIMITS
            if (value := self.cleaned_data[name]) is not None
        }
        shipped = workshop.keyway_widths(NO_SHELF)
        for diameter, width in (dict.fromkeys(shipped, 0.0) | self.widths).items():
            if width != shipped.get(diameter):
                figures[f"{workshop.KEYWAY_PREFIX}{exact(diameter)}"] = width
        with new_edition():
            WorkshopLimit.objects.all().delete()
            WorkshopLimit.objects.bulk_create(
                WorkshopLimit(name=name, value=value) for name, value in figures.items()
            )


def _figure(label: str, unit: str, value: float | None) -> TypedDecimalField:
    initial = None if value is None else exact(value)
    return TypedDecimalField(
        label=label,
        unit=unit,
        initial=initial,
        required=False,
        min_value=Decimal(0),
        max_value=_LARGEST,
    )
