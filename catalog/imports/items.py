"""The catalog as a spreadsheet: a row an item, known by its code.

A column that the file lacks changes nothing; a blank cell clears the value.
"""

import copy
from collections.abc import Iterable
from decimal import Decimal
from pathlib import PurePath
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from catalog import numbers
from catalog.families import FAMILIES, Unit
from catalog.imports.plan import (
    CODE_HEADINGS,
    MAX_ROWS,
    Change,
    Difference,
    Plan,
    code_key,
    in_every_language,
    synonyms_of,
)
from catalog.items import rules
from catalog.items.models import Item, save_items
from catalog.properties import PROPERTIES
from catalog.spreadsheets.read import Row, heading_key, read_table
from catalog.spreadsheets.write import Cell, Column
from catalog.stock import ledger

_WIDTHS = {
    "code": 24, "family": 26, "designation": 44, "material": 14, "supplier": 16, "stocked": 10,
    "tolerance": 14, "location": 14, "minimum": 10, "price": 10, "source": 24, "note": 40,
    "archived": 10,
}  # fmt: skip
_FIELDS: dict[str, Any] = {name: Item._meta.get_field(name) for name in _WIDTHS}
_LABELS = {name: field.verbose_name for name, field in _FIELDS.items()} | {
    name: each.label for name, each in PROPERTIES.items()
}
_OTHER_HEADINGS = {
    "code": CODE_HEADINGS,
    "designation": "description|name|nom|libellé",
    "material": "matière",
    "price": "unit price|prix unitaire",
    "minimum": "stock minimum|stock mini|mini",
    "note": "notes|remarques|comment|commentaire",
}
_YES = dict.fromkeys(("yes", "y", "oui", "o", "true", "vrai", "1", "x"), True)
_ANSWERS = _YES | dict.fromkeys(("no", "n", "non", "false", "faux", "0"), False)


def export(items: Iterable[Item], family: str = "") -> tuple[list[Column], list[list[Cell]]]:
    """With the properties in use; for one family, with all of its own, ready to fill in."""
    items = list(items)
    used = {name for item in items for name in item.properties}
    used |= {each.name for each in FAMILIES[family].properties} if family else set()
    properties = [each for name, each in PROPERTIES.items() if name in used]
    columns = [Column(str(_LABELS[name]), width) for name, width in _WIDTHS.items()]
    columns += [Column(each.heading, 14) for each in properties]
    names = [*_WIDTHS, *(each.name for each in properties)]
    return columns, [[_cell(item, name) for name in names] for item in items]


def plan_import(content: bytes, file_name: str = "", replaces_all: bool = False) -> Plan:
    """A file named after a family, as the shipped ones are, needs no family column."""
    synonyms = synonyms_of(_LABELS, _OTHER_HEADINGS)
    plan = Plan(read_table(content, synonyms, required=["code"], max_rows=MAX_ROWS))
    reader = _Reader(plan, PurePath(file_name).stem)
    edited = reader.read_rows()
    if replaces_all and edited:
        edited += reader.archive_others(edited)
    changed = []
    for item in edited:
        stored = reader.stored.get(code_key(item.code))
        differences = _differences(stored, item)
        if differences:
            plan.changes.append(Change(item.code, item.designation, differences, stored is None))
            changed.append(item)
        else:
            plan.unchanged += 1

    def apply(user: object) -> None:
        ledger.lock(item.pk for item in changed if item.pk)
        save_items(changed)

    plan.apply = apply
    plan.problems.sort(key=lambda problem: problem.row)
    return plan


class _Reader:
    def __init__(self, plan: Plan, default_family: str) -> None:
        self.plan, self.table = plan, plan.table
        self.default_family = default_family if default_family in FAMILIES else ""
        items = Item.objects.select_related("material").order_by("id")
        self.stored = {code_key(item.code): item for item in items}
        self.families = {
            heading_key(name): slug
            for slug, family in FAMILIES.items()
            for name in (slug, *in_every_language(family.label))
        }

    def read_rows(self) -> list[Item]:
        rows: dict[str, tuple[Row, Item]] = {}
        for row in self.plan.rows():
            key = code_key(self.table.cell(row, "code"))
            if not key:
                self.plan.refuse(row, "code", gettext("Every row needs a code."))
            elif key in rows:
                twin = {"row": rows[key][0].number}
                self.plan.refuse(row, "code", gettext("Row %(row)s has this code too.") % twin)
            else:
                rows[key] = row, self._item(row, self.stored.get(key))
        # A material may come after the parts that are made of it.
        known = self.stored | {key: item for key, (_row, item) in rows.items()}
        materials = [item for item in known.values() if item.is_material]
        by_name = {code_key(item.designation): item for item in materials}
        by_name |= {code_key(item.code): item for item in materials}
        for row, item in rows.values():
            self._set_material(row, item, by_name)
        faulty = {problem.row for problem in self.plan.problems}
        for key, (row, item) in rows.items():
            if row.number not in faulty:
                stored_family = self.stored[key].family if key in self.stored else ""
                for name, cause in rules.problems_of(item, stored_family).items():
                    self.plan.refuse(row, name, cause, _LABELS[name])
        return [item for row, item in rows.values() if row.number not in faulty]

    def archive_others(self, listed: list[Item]) -> list[Item]:
        kept = {item.pk for item in listed} | {item.material_id for item in listed}
        others = [copy.copy(i) for i in self.stored.values() if not (i.pk in kept or i.archived)]
        for item in others:
            item.archived = True
        return others

    def _item(self, row: Row, stored: Item | None) -> Item:
        item = copy.copy(stored) if stored else Item(family=self.default_family)
        item.properties = dict(item.properties)
        for name, field in _FIELDS.items():
            typed = self.table.cell(row, name)
            if name == "material" or (name == "code" and stored):
                continue
            if not typed and not field.blank:
                # A switch left blank stays as it is.
                if getattr(item, name) == "" or (name == "designation" and self.table.title(name)):
                    self.plan.refuse(row, name, gettext("Every item needs this."), _LABELS[name])
            elif name in self.table.columns:
                with self.plan.reading(row, name):
                    setattr(item, name, self._value(row, name, item))
        for name in self.table.columns:
            if name not in PROPERTIES:
                continue
            item.properties.pop(name, None)
            if typed := self.table.cell(row, name):
                with self.plan.reading(row, name):
                    item.properties[name] = (
                        rules.read_property(name, typed)
                        if PROPERTIES[name].is_text
                        else float(self.plan.number(row, name, PROPERTIES[name].unit))
                    )
        return item

    def _value(self, row: Row, name: str, item: Item) -> object:
        typed = self.table.cell(row, name)
        if name == "family":
            if heading_key(typed) not in self.families:
                cause = gettext("There is no such family. Use its name on the catalog’s page.")
                raise ValidationError(cause)
            return self.families[heading_key(typed)]
        if name in ("stocked", "archived"):
            if typed.casefold() not in _ANSWERS:
                raise ValidationError(gettext("Write yes or no."))
            return _ANSWERS[typed.casefold()]
        value: str | Decimal = typed
        if name in ("price", "minimum"):
            if not typed:
                return None
            unit = ""
            if name == "minimum" and item.family and item.unit != Unit.PIECE:
                unit = str(item.unit.label)
            value = numbers.read(typed.replace(settings.CURRENCY, ""), unit, self.table.spelling)
        elif typed != getattr(item, name):
            value = " ".join(typed.split())
        _FIELDS[name].run_validators(value)
        return value

    def _set_material(self, row: Row, item: Item, materials: dict[str, Item]) -> None:
        if "material" not in self.table.columns:
            return
        typed = code_key(self.table.cell(row, "material"))
        item.material = materials.get(typed)
        if typed and not item.material:
            cause = gettext(
                "There is no such material. Add a row for it, in the family of materials."
            )
            self.plan.refuse(row, "material", cause)


def _cell(item: Item, name: str) -> Cell:
    value = item.properties.get(name) if name in PROPERTIES else getattr(item, name)
    if name == "family":
        return item.get_family_display()
    if isinstance(value, Item):
        return value.code
    if isinstance(value, bool):
        return gettext("yes") if value else gettext("no")
    return numbers.exact(value) if isinstance(value, int | float) else value


def _differences(stored: Item | None, item: Item) -> list[Difference]:
    if stored is None:
        names = ["family", "material", "location", "minimum", "price", *item.properties]
    else:
        names = [name for name in _FIELDS if getattr(stored, name) != getattr(item, name)]
        names += [
            name
            for name in stored.properties | item.properties
            if stored.properties.get(name) != item.properties.get(name)
        ]
    differences = []
    for name in names:
        label = PROPERTIES[name].heading if name in PROPERTIES else str(_LABELS[name])
        before, after = (numbers.shown(each and _cell(each, name)) for each in (stored, item))
        if before != after:
            differences.append(Difference(label, before, after))
    return differences
