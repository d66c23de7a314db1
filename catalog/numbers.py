"""Numbers in and out, in the user's language."""

from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from calculators.engine import Refusal
from calculators.engine.render.words import say
from calculators.engine.typed_numbers import read_number
from calculators.engine.units import UNITS
from core.language import language


def exact(value: float | Decimal) -> Decimal:
    """0.1 is 0.1, and 20.0 is 20."""
    return Decimal(f"{Decimal(str(value)).normalize():f}")


def shown(value: object) -> str:
    """Every digit that was stored. Text is left as it is, and a missing value is blank."""
    if not isinstance(value, int | float | Decimal):
        return str(value or "")
    number = exact(value)
    text = f"{number:,f}" if abs(number) >= 10_000 else f"{number:f}"
    text = text.replace(",", "\N{NARROW NO-BREAK SPACE}").replace("-", "−")
    return text.replace(".", ",") if language() == "fr" else text


def read(typed: object, unit: str = "", spelling: str = "") -> Decimal:
    """As the calculators read it. `spelling` is the language of its digits, if not the user's."""
    try:
        return exact(read_number(typed, UNITS.get(unit, UNITS[""]), spelling or language()))
    except Refusal as refusal:
        raise ValidationError(say(refusal.cause, language())) from None


def require_places(value: Decimal, places: int) -> None:
    if value != round(value, places):
        message = gettext("At most %(places)s decimal places are kept.")
        raise ValidationError(message % {"places": places})
