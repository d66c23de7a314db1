"""Stock counts as a spreadsheet: a row for each item, or for each size of a bar or sheet.

An item's rows are everything that is on its shelf. A blank quantity is "not counted", never zero.
"""

from collections.abc import Iterable
from decimal import Decimal

from django.utils.translation import gettext, gettext_lazy

from catalog.families import Unit
from catalog.imports.plan import (
    CODE_HEADINGS,
    MAX_ROWS,
    Change,
    Difference,
    Plan,
    code_key,
    synonyms_of,
)
from catalog.models import Item, Lot
from catalog.spreadsheets.read import Row, read_table
from catalog.spreadsheets.write import Cell, Column
from catalog.stock import ledger
from catalog.stock.availability import Availability, pieces_by_item
from catalog.stock.checks import StockError, checked_quantity, checked_size
from catalog.stock.sizes import ZERO, Pieces, Size, full_size, pieces_text

_LABELS = {
    "location": gettext_lazy("Location"),
    "code": gettext_lazy("Code"),
    "designation": gettext_lazy("Designation"),
    "length": gettext_lazy("Length"),
    "width": gettext_lazy("Width"),
    "quantity": gettext_lazy("Quantity"),
}
_OTHER_HEADINGS = {
    "code": CODE_HEADINGS,
    "quantity": "qty|qté|qte|count|counted|compté|nombre|nb|on hand|stock",
}


def export(items: Iterable[Item]) -> tuple[list[Column], list[list[Cell]]]:
    lots = pieces_by_item(Lot.objects.all())
    rows: list[list[Cell]] = []
    for item in items:
        counted = Availability.of(item).counted
        sizes = lots[item.pk] if counted and lots[item.pk] else {full_size(item): ZERO}
        for size, quantity in sizes.items():
            named: list[Cell] = [item.location, item.code, item.designation]
            rows.append([*named, *(side or None for side in size), quantity if counted else None])
    widths = {"code": 26, "designation": 44}
    columns = [
        Column(f"{label} (mm)" if name in Size._fields else str(label), widths.get(name, 14))
        for name, label in _LABELS.items()
    ]
    return columns, rows


def plan_import(content: bytes, file_name: str = "") -> Plan:
    synonyms = synonyms_of(_LABELS, _OTHER_HEADINGS)
    plan = Plan(read_table(content, synonyms, required=["code", "quantity"], max_rows=MAX_ROWS))
    lots = pieces_by_item(Lot.objects.all())
    changed: dict[Item, Pieces] = {}
    for item, sizes in _counts(plan).items():
        found = {size: quantity for size, quantity in sizes.items() if quantity}
        counted = Availability.of(item).counted
        if counted and found == lots[item.pk]:
            plan.unchanged += 1
            continue
        changed[item] = found
        before = _text(lots[item.pk]) if counted else gettext("Not counted")
        difference = Difference(gettext("On hand"), before, _text(found))
        plan.changes.append(Change(item.code, item.designation, [difference]))
    plan.apply = lambda user: ledger.count_many(changed, user, file_name)
    plan.problems.sort(key=lambda problem: problem.row)
    return plan


def _counts(plan: Plan) -> dict[Item, dict[Size, Decimal]]:
    items = {code_key(item.code): item for item in Item.objects.select_related("stock")}
    found: dict[Item, dict[Size, Decimal]] = {}
    first_rows: dict[tuple[Item, Size], int] = {}
    blank: list[tuple[Row, Item | None]] = []
    for row in plan.rows():
        item = items.get(code_key(plan.table.cell(row, "code")))
        if not plan.table.cell(row, "quantity"):
            blank.append((row, item))
        elif item is None:
            plan.refuse(row, "code", gettext("No item has this code."))
        elif pieces := _pieces(plan, row, item):
            size, quantity = pieces
            first = first_rows.setdefault((item, size), row.number)
            if first != row.number:
                cause = gettext("Row %(row)s counts the same thing. Add them up on one row.")
                plan.refuse(row, "code", cause % {"row": first})
            found.setdefault(item, {})[size] = quantity
    for row, item in blank:
        if item in found:
            cause = gettext("Another row counts this item, so this one needs a quantity, even 0.")
            plan.refuse(row, "quantity", cause)
    plan.skipped = len(blank)
    return found


def _pieces(plan: Plan, row: Row, item: Item) -> tuple[Size, Decimal] | None:
    units = {"length": "mm", "width": "mm", "quantity": "kg" * (item.unit == Unit.KILOGRAM)}
    values, problems = dict.fromkeys(units, ZERO), len(plan.problems)
    for name, unit in units.items():
        if plan.table.cell(row, name):
            with plan.reading(row, name):
                values[name] = plan.number(row, name, unit)
    if item.is_cut_to_length and plan.table.unit("quantity") in ("m", "mm", "m²", "m2"):
        cause = gettext("Count the bars or sheets of each size, not their total length or area.")
        plan.refuse(row, "quantity", cause)
    if len(plan.problems) > problems:
        return None
    try:
        quantity = checked_quantity(item, values["quantity"], may_be_zero=True)
        size = Size(values["length"], values["width"])
        return checked_size(item, size) if quantity else size, quantity
    except StockError as error:
        name = "code" if error.field == "item" else error.field
        plan.refuse(row, name, error.messages[0], _LABELS[name])
        return None


def _text(pieces: Pieces) -> str:
    return " + ".join(pieces_text(*each) for each in sorted(pieces.items(), reverse=True)) or "0"
