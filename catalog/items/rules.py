"""What makes an item sound, whether it comes from the form, the API or a spreadsheet."""

from collections.abc import Iterator
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from catalog import numbers
from catalog.families import FAMILIES, MATERIAL
from catalog.items.models import Item
from catalog.properties import PROPERTIES, Property

MAX_TEXT = 30
_LARGEST = 1e8
# A figure beyond these was typed in another unit, such as GPa or g/cm³.
_RANGES = {
    "min_temperature": (-273, 3000),
    "max_temperature": (-273, 3000),
    "density": (30, 25_000),
    "modulus": (500, 1_200_000),
    "poisson": (0, 0.5),
    "expansion": (0, 0.001),
}
_SMALLER_THAN = (
    ("bore", "outer_diameter"),
    ("bore", "hub_bore"),
    ("outer_diameter", "flange_diameter"),
    ("inner_diameter", "diameter"),
    ("rod_diameter", "bore"),
    ("min_temperature", "max_temperature"),
)
_WALLS = {"round-tube": 2, "rectangular-tube": 2, "angle": 1}


def read_property(name: str, typed: object, spelling: str = "") -> float | str:
    declared = PROPERTIES[name]
    if not declared.is_text:
        return float(numbers.read(typed, declared.unit, spelling))
    if not isinstance(typed, str) or len(typed) > MAX_TEXT or not typed.isprintable():
        raise ValidationError(
            gettext("Give a text of at most %(limit)s characters.") % {"limit": MAX_TEXT}
        )
    return typed.strip()


def problems_of(item: Item, stored_family: str = "") -> dict[str, str]:
    """By the name of the field or property. `stored_family` is the one it had before the edit."""
    found = dict(_property_problems(item))
    if not item.code.isprintable():
        found["code"] = gettext("A code is one line of ordinary characters.")
    if item.material and (item.is_material or not item.material.is_material):
        found["material"] = gettext("Only a part has a material, and it comes from the materials.")
    if stored_family and stored_family != item.family:
        before = FAMILIES[stored_family]
        if before.unit != item.unit or MATERIAL in (item.family, stored_family):
            found["family"] = gettext(
                "This family is not counted like “%(family)s”. Archive the item and add a new one."
            ) % {"family": before.label}
    return found


def require_free_code(code: str) -> None:
    """Codes that differ only by case would be confused at the shelf and in spreadsheets."""
    twin = Item.objects.filter(code__iexact=code).first()
    if twin:
        raise ValidationError(gettext("“%(name)s” has this code.") % {"name": twin})


def _property_problems(item: Item) -> Iterator[tuple[str, str]]:
    values, allowed = item.properties, {each.name for each in item.kind.properties}
    for small, large in _SMALLER_THAN:
        if small in values and large in values and values[small] >= values[large]:
            yield large, gettext("It must exceed “%(other)s”.") % {"other": PROPERTIES[small].label}
    sides = [values[name] for name in ("diameter", "height", "width") if name in values]
    walls = _WALLS.get(item.family, 0) * values.get("thickness", 0)
    if walls and sides and walls >= min(sides) > 0:
        yield "thickness", gettext("This wall is too thick for the section.")
    for each in item.kind.sizes:
        if each.name not in values:
            yield each.name, gettext("Every item of this family needs this size.")
    for name, value in values.items():
        if name not in allowed:
            yield name, gettext("“%(family)s” have no such property.") % {"family": item.kind.label}
        elif problem := _out_of_range(PROPERTIES[name], value):
            yield name, problem


def _out_of_range(declared: Property, value: Any) -> str:
    if declared.is_text:
        return ""
    if declared.name not in _RANGES and value <= 0:
        return gettext("It must be more than zero.")
    low, high = _RANGES.get(declared.name, (0, _LARGEST))
    if low <= value <= high:
        return ""
    return gettext("It must be between %(low)s and %(high)s.") % {
        "low": numbers.shown(low),
        "high": f"{numbers.shown(high)} {declared.shown_unit}".strip(),
    }
