"""Putting the part that a calculation picked on the bill of materials."""

from decimal import Decimal

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from calculators import registry
from calculators.engine import Picker, Record
from catalog.models import Item
from projects.bom.bill import next_number
from projects.bom.from_catalog import line_from_catalog
from projects.bom.models import Kind, Line
from projects.design import editing
from projects.design.models import Calculation


def add_picked_part(calculation: Calculation, picker_name: str, user: User) -> Line:
    """Picking again changes the calculation's line, and keeps its number and quantity."""
    picker = registry.get(calculation.calculator).inputs.get(picker_name)
    item = Item.objects.filter(code=calculation.inputs.get(picker_name, "")).first()
    record = calculation.record
    if not isinstance(picker, Picker) or item is None or record is None:
        raise ValidationError(gettext("This calculation picks no catalog part."))
    project = calculation.assembly.project
    line = line_from_catalog(item)
    line.assembly, line.calculation, line.picker = calculation.assembly, calculation, picker_name
    line.cut_length = cut_length(record, picker) if item.is_cut_to_length else None
    if before := calculation.lines.filter(picker=picker_name).first():
        for kept in ("pk", "uid", "assembly", "number", "drawn_by"):
            setattr(line, kept, getattr(before, kept))
        if before.unit == line.unit:
            line.quantity = before.quantity
        if before.kind == Kind.MADE and before.cut_from:
            line.designation, line.process = before.designation, before.process
        line.cut_length = line.cut_length or (before.cut_length if item.is_cut_to_length else None)
    else:
        line.number = next_number(project)
    editing.commit(line, user)
    return line


def cut_length(record: Record, picker: Picker) -> Decimal | None:
    """In mm, from the output or the input that the picker names."""
    inputs = {entry["name"]: entry.get("shown") for entry in record["inputs"]}
    output = record["outputs"].get(picker.cut_length)
    value = output["shown"] if output else inputs.get(picker.cut_length)
    if isinstance(value, dict) and "value" in value and 0 < value["value"] < 1e6:
        return Decimal(f"{value['value']:.2f}")
    return None
