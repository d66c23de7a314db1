"""Masses, costs and totals, in the reader's language. What is unknown says so."""

from decimal import Decimal

from django.conf import settings
from django.utils.translation import gettext, ngettext

from catalog.numbers import shown
from core.language import language
from projects.bom.bill import Bill, Sum
from projects.bom.models import Unit, quantity_text


def mass_text(mass: Decimal | None) -> str:
    """To three significant figures."""
    return gettext("unknown") if mass is None else f"{shown(Decimal(f'{mass:.3g}'))}\u00a0kg"


def cost_text(cost: Decimal | None) -> str:
    if cost is None:
        return gettext("unknown")
    digits = f"{cost:,.2f}".replace(",", "\u202f")
    return f"{digits.replace('.', ',') if language() == 'fr' else digits}\u00a0{settings.CURRENCY}"


def totals(bill: Bill) -> list[dict[str, str]]:
    """Rows of label, value and remark."""
    quantities = " + ".join(_quantity(total, unit) for unit, total in bill.quantities.items())
    return [
        {"label": gettext("Whole machine"), "value": quantities, "remark": ""},
        _total(gettext("Mass"), mass_text(bill.mass.known), bill.mass),
        _total(gettext("Cost"), cost_text(bill.cost.known), bill.cost),
    ]


def _quantity(total: Decimal, unit: str) -> str:
    if unit != Unit.PIECE:
        return quantity_text(total, unit)
    return ngettext("%(count)s piece", "%(count)s pieces", int(total)) % {"count": shown(total)}


def _total(label: str, value: str, total: Sum) -> dict[str, str]:
    if total.known is None or not total.unknown:
        return {"label": label, "value": value, "remark": ""}
    remark = ngettext("%(count)s line unknown", "%(count)s lines unknown", total.unknown)
    return {"label": label, "value": f"≥\u00a0{value}", "remark": remark % {"count": total.unknown}}
