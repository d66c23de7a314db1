"""A check, for templates that list checks in tables of their own."""

from typing import Any

from django.utils.safestring import mark_safe

from calculators.engine.record import CheckStep
from calculators.engine.render import equations
from calculators.engine.render.html import utilisation_bar
from calculators.engine.render.markup import HTML
from calculators.engine.render.steps_html import badge
from calculators.engine.render.words import marked_up
from core.language import language


def check_row(check: CheckStep) -> dict[str, Any]:
    return {
        "label": mark_safe(marked_up(check["label"], language())),
        "outcome": mark_safe(equations.outcome(check, language(), HTML)),
        "bar": mark_safe(utilisation_bar(check)),
        "percent": equations.percent(check, language()),
        "badge": mark_safe(badge("pass" if check["passed"] else "fail", language())),
        "passed": check["passed"],
    }
