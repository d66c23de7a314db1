"""Django form fields that read numbers as the calculators do."""

from decimal import Decimal
from typing import Any

from django import forms

from calculators.engine import Refusal
from calculators.engine.render.words import say
from calculators.engine.typed_numbers import read_number
from calculators.engine.units import UNITS
from core.language import language


class TypedDecimalField(forms.DecimalField):
    """Takes `0,75`, `1 200` or, given a `unit`, `1.2 m`; refuses an ambiguous `1,200`."""

    widget = forms.TextInput

    def __init__(self, *, unit: str = "", **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.unit = UNITS[unit]

    def to_python(self, value: Any) -> Any:
        if value is None or not str(value).strip():
            return None
        try:
            number = read_number(str(value), self.unit, language())
        except Refusal as refusal:
            raise forms.ValidationError(say(refusal.cause, language())) from None
        return Decimal(f"{Decimal(repr(number)).normalize():f}")

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, Decimal):
            return value
        return f"{value.normalize():f}".replace(".", "," if language() == "fr" else ".")
