"""What the tools share: which input is varied, and how values are shown and applied."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Words
from calculators.engine.render.words import say
from calculators.engine.typed_numbers import with_decimal_mark
from calculators.explore.variables import Variable, variables
from calculators.saving.typed import as_typed
from calculators.web.attempt import Attempt


def variable_options(attempt: Attempt, chosen: Variable) -> list[dict[str, Any]]:
    known = variables(attempt.calculator, attempt.portable)
    return options(
        {name: each.title for name, each in known.items()}, chosen.name, attempt.language
    )


def options(labels: Mapping[str, Words], chosen: str, language: str) -> list[dict[str, Any]]:
    return [
        {"value": name, "label": say(label, language), "selected": name == chosen}
        for name, label in labels.items()
    ]


def as_in_a_field(value: float, language: str) -> str:
    return with_decimal_mark(as_typed(float(value)), "," if language == "fr" else ".")
