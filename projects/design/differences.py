"""What differs between two states of a thing, in a form that is stored and read in any language."""

from decimal import Decimal
from typing import Any

from django.db.models import Model

from calculators.engine import Calculator, Quantity, Words, joined
from calculators.engine.messages import Stored, to_text
from calculators.engine.record import Text


def field_differences(before: Any, after: Any) -> list[dict[str, Any]]:
    columns = [(name, before._meta.get_field(name).attname) for name in before.EDITED]
    return [
        {"field": name, "before": stored_value(before, name), "after": stored_value(after, name)}
        for name, column in columns
        if getattr(before, column) != getattr(after, column)
    ]


def input_differences(calculator: Calculator[Any], before: Any, after: Any) -> list[dict[str, Any]]:
    """Between two states of a calculation: the inputs as its records show them."""
    old, new = _shown_inputs(before), _shown_inputs(after)
    return [
        {"label": to_text(each.label), "before": old.get(name, ""), "after": new.get(name, "")}
        for name, each in calculator.inputs.items()
        if old.get(name) != new.get(name)
    ]


def stored_value(thing: Model, name: str) -> Text:
    value = getattr(thing, name)
    if isinstance(value, int | float | Decimal) and not isinstance(value, bool):
        # A parameter's value means little without its unit.
        return Quantity(
            float(value), getattr(thing, "unit", "") if name == "value" else ""
        ).as_text()
    return "" if value is None else str(value)


def _shown_inputs(calculation: Any) -> dict[str, Text]:
    shown: dict[str, Text] = {}
    for entry in calculation.record["inputs"] if calculation.record else []:
        text: Words = Stored(entry.get("shown", ""))
        if "grid" in entry:
            rows = entry["grid"]["rows"]
            text = [joined("({cells})", cells=Stored([c for c in row if c])) for row in rows]
        if "origin" in entry:
            text = joined("{value} [{origin}]", value=text, origin=Stored(entry["origin"]))
        shown[entry["name"]] = to_text(text)
    return shown
