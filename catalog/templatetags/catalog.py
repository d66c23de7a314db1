from decimal import Decimal

from django import template
from django.conf import settings

from accounts.users import display_name
from catalog.items.models import Item
from catalog.numbers import shown
from catalog.stock.availability import Availability, amount_text
from core.language import language

register = template.Library()
register.filter("shown", shown)
register.filter("display_name", display_name)
register.filter("availability", lambda item: Availability.of(item))


@register.filter
def amount(value: Decimal | None, item: Item) -> str:
    return "" if value is None else amount_text(value, item.unit)


@register.filter
def price(item: Item) -> str:
    if item.price is None:
        return ""
    digits = f"{item.price:.4f}".removesuffix("0").removesuffix("0")
    digits = digits.replace(".", ",") if language() == "fr" else digits
    return f"{digits}\N{NO-BREAK SPACE}{settings.CURRENCY}/{item.unit.label}"
