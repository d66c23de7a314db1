"""The design check's rules about parts."""

import math
from collections.abc import Iterator
from decimal import Decimal

from calculators.engine import Picker, Record, Words, _, joined
from calculators.engine.messages import Stored
from calculators.engine.record import Value
from catalog.items.recognition import Recognised, Recogniser, families_named, recogniser
from catalog.models import Item
from catalog.shelf import part_of
from catalog.stock.sizes import Pieces
from projects.bom.bill import Bill, lines_of
from projects.bom.from_calculation import cut_length
from projects.bom.models import Kind, Line, Unit
from projects.bom.needs import Secured, names_its_supply
from projects.bom.supply import Supply, supplies
from projects.check.finding import Finding, finding
from projects.design.models import Calculation, Project

LOADED = ("bearing", "flange-bearing", "bushing", "key-stock")
# A calculation may take less than a part's rating or section, but never more.
_CAPACITIES = ("N", "kN", "N·m", "mm²", "mm³", "mm⁴", "cm³", "cm⁴")
_MISMATCH, _UNSTOCKED = "part-mismatch", "not-stocked"


def bom_findings(project: Project, secured: Secured) -> list[Finding]:
    bill, catalog = Bill(project), recogniser()
    lines = [row.line for row in bill.rows]
    sizing = project.calculations.filter(pk__in=lines_of(project).values("calculation")).in_bulk()
    stock = supplies(bill, secured)
    found: list[Finding] = []
    for line in lines:
        typed = line.recognised_in(catalog)
        if line.calculation_id:
            found += _against_its_calculation(line, sizing.get(line.calculation_id))
        elif _is_loaded(line):
            text = _("This part carries a load, but no calculation is tied to it.")
            found.append(finding("no-calculation", "warning", line, text))
        found += _against_the_catalog(line, typed, catalog)
        # Once for an item, on its first line.
        supply = stock.pop(line.item_id or 0, None)
        if supply and supply.state == "short":
            found.append(finding("shortage", "warning", line, _shortage(supply)))
        if line.kind == Kind.MADE:
            found += _incomplete(line)
    return found


def _is_loaded(line: Line) -> bool:
    if line.item:
        return line.item.family in LOADED
    return any(family in LOADED for family in families_named(line.designation))


def _against_its_calculation(line: Line, calculation: Calculation | None) -> Iterator[Finding]:
    if calculation is None:
        text = _("Its calculation “{title}” was deleted.").format(title=str(line.calculation))
        yield finding(_MISMATCH, "error", line, text)
        return
    record, picker = calculation.record, line.picked_by()
    if record is None or picker is None:
        return
    picked = str(calculation.inputs.get(picker.name) or "").strip()
    given = {entry["name"]: entry for entry in record["inputs"]}
    if picked and picker.name in given and picked != (line.item and line.item.code):
        text = _("“{title}” now picks {picked}, but this line is {part}.").format(
            title=calculation.title,
            picked=Stored(given[picker.name].get("shown", picked)),
            part=line.stock or line.designation,
        )
        yield finding(_MISMATCH, "error", line, text)
        return
    if line.item:
        for difference in _differences(line.item, picker, record, calculation.title):
            yield finding(_MISMATCH, "error", line, difference)
    calculated = cut_length(record, picker)
    length = line.quantity * 1000 if line.unit == Unit.METRE else line.cut_length
    if calculated and length and abs(calculated - length) > Decimal("0.05"):
        text = _("“{title}” is for a length of {calculated}, but this line is cut to {length}.")
        text = text.format(title=calculation.title, calculated=_mm(calculated), length=_mm(length))
        yield finding(_MISMATCH, "error" if length < calculated else "warning", line, text)


def _differences(item: Item, picker: Picker, record: Record, title: str) -> Iterator[Words]:
    """Between what the calculation took, and what picking this item would have given it."""
    part = part_of(item)
    if picker.only and not picker.only(part):
        return
    offered = dict(picker.gives(part))
    taken = [(entry["name"], entry["label"], entry.get("shown")) for entry in record["inputs"]]
    if item.family == "key-stock" and (width := record["outputs"].get("key_width")):
        # A key's section is no input: the shaft sets it.
        offered["key_width"] = item.properties.get("width")
        taken.append(("key_width", width["label"], width["shown"]))
    for name, label, shown in taken:
        own = offered.get(name)
        if not (isinstance(own, int | float) and isinstance(shown, dict) and "value" in shown):
            continue
        value: Value = shown
        overrated = value["unit"] in _CAPACITIES and value["value"] > own
        if (value["unit"] == "mm" or overrated) and not math.isclose(
            own, value["value"], rel_tol=1e-3
        ):
            yield _("“{title}” takes {label} = {taken}, but {part} has {own}.").format(
                title=title,
                label=Stored(label),
                taken=Stored({"value": value["value"], "unit": value["unit"]}),
                part=item.designation,
                own=Stored({"value": own, "unit": value["unit"]}),
            )


def _against_the_catalog(line: Line, typed: Recognised, catalog: Recogniser) -> Iterator[Finding]:
    item = line.item
    if item is None:
        if typed.same and typed.same[0].stocked:
            text = _("This looks like {part}, which is stocked. Tie the line to that catalog item.")
            yield finding("not-linked", "note", line, text.format(part=typed.same[0].designation))
        elif typed.nearest:
            yield _not_stocked(line, typed.nearest.designation)
        return
    others = [entry.pk for entry in typed.same]
    differs = (others or typed.nearest) and item.pk not in others
    if differs and line.kind != Kind.MADE and line.cut_from:
        text = _("The designation names another size than its catalog item, {part}.")
        yield finding(_MISMATCH, "error", line, text.format(part=item.designation))
    if item.archived or not item.stocked:
        nearest = (catalog.recognise(item.designation).nearest if item.archived else None) or (
            catalog.nearest_to(item.pk)
        )
        if nearest:
            yield _not_stocked(line, nearest.designation)
        else:
            text = _("The workshop does not stock this. Ordering it needs the teacher’s approval.")
            yield finding(_UNSTOCKED, "note", line, text)


def _not_stocked(line: Line, nearest: str) -> Finding:
    text = _("This size is not stocked. The nearest is {nearest}: check that it would hold.")
    return finding(_UNSTOCKED, "warning", line, text.format(nearest=nearest))


def _shortage(supply: Supply) -> Words:
    holding = supply.holding
    unit = {"piece": "", "m2": "m²"}.get(holding.item.unit, str(holding.item.unit))
    free = float(max(holding.known - holding.reserved, Decimal(0)))
    if holding.item.is_cut_to_length:
        text = _("The project needs {wanted}, which cannot be cut from the {free} available.")
    else:
        text = _("The project needs {wanted}, and the workshop has {free} available.")
    return text.format(wanted=_pieces(supply.wanted, unit), free=_exactly(round(free, 3), unit))


def _pieces(pieces: Pieces, unit: str) -> Words:
    return [
        joined("{count} × {size}", count=float(count), size=_sides(*size))
        if size.length
        else _exactly(float(count), unit)
        for size, count in sorted(pieces.items(), reverse=True)
    ]


def _sides(length: Decimal, width: Decimal) -> Words:
    return joined("({a} × {b})", a=float(length), b=_mm(width)) if width else _mm(length)


def _mm(length: Decimal) -> Words:
    return _exactly(float(length), "mm")


def _exactly(value: float, unit: str) -> Words:
    return Stored({"value": value, "unit": unit, "exact": True})


def _incomplete(line: Line) -> Iterator[Finding]:
    if not line.material and not (line.item and line.item.material):
        yield finding("no-material", "warning", line, _("This made part has no material."))
    if not line.drawn_by:
        yield finding("no-owner", "warning", line, _("Nobody is named to draw this made part."))
    if not names_its_supply(line):
        text = _("Say what bar or sheet it is cut from, so that its stock can be ordered.")
        yield finding("no-stock", "note", line, text)
