"""What a calculator's page and its live updates show. Projects show the same page."""

import json
from functools import cache
from typing import Any

from django.http import HttpResponse
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe
from django_htmx.http import reswap

from calculators import registry
from calculators.engine import Calculator, Shortcut
from calculators.engine.render import html as record_html
from calculators.engine.render.steps_html import badge
from calculators.engine.render.words import marked_up, say
from calculators.saving.typed import as_typed
from calculators.web import address
from calculators.web.attempt import Attempt
from calculators.web.form import field_groups, html, unknown_fields


def page_context(attempt: Attempt) -> dict[str, Any]:
    groups = field_groups(attempt)
    return {
        **describe(attempt.calculator, attempt.language),
        **_outcome(attempt),
        "groups": groups,
        "unknown": unknown_fields(attempt),
        "can_solve": bool(attempt.calculator.declared_checks),
        "sizing_pickers": [
            (field, hidden)
            for group in groups
            for field, hidden in group["fields"]
            if field.is_picker and field.declared.size
        ],
        "has_table": any(f.kind == "table" for g in groups for f, _hidden in g["fields"]),
        "completed_from_example": attempt.completed_from_example,
    }


def live_response(attempt: Attempt) -> HttpResponse:
    """The results and the status. With a problem, the last results stay, to be dimmed."""
    response = HttpResponse(render_to_string("calculators/live.html", _outcome(attempt)))
    return response if attempt.record else reswap(response, "none")


@cache
def describe(calculator: Calculator[Any], language: str) -> dict[str, Any]:
    return {
        "slug": calculator.slug,
        "title": say(calculator.title, language),
        "summary": say(calculator.summary, language),
        "family": say(registry.family_of(calculator).title, language),
        "sketch": mark_safe(record_html.figures_html([calculator.sketch()], language)),
        "references": [
            (reference.slug, html(reference.title, language))
            for reference in registry.references().values()
            if calculator.slug in reference.used_by
        ],
        "method": mark_safe(record_html.method_html(calculator.method.entry(), language)),
    }


def _outcome(attempt: Attempt) -> dict[str, Any]:
    record, language, inputs = attempt.record, attempt.language, attempt.calculator.inputs
    outcome: dict[str, Any] = {
        "query": attempt.query if address.fits_in_address(attempt.query) else "",
        "filled": _filled_by_shortcuts(attempt),
        "problems": [
            {
                "problem": problem,
                "label": html(inputs[problem.field].label, language)
                if problem.field in inputs
                else "",
                "message": html(problem.message, language),
            }
            for problem in attempt.problems
        ],
    }
    if record:
        outcome["results"] = mark_safe(record_html.record_html(record, language))
        if record["verdict"] != "none":
            outcome["badge"] = mark_safe(badge(record["verdict"], language))
        if record["key_outputs"]:
            first = record["outputs"][record["key_outputs"][0]]
            shown = first["shown"]
            # The headline is itself a link, and so cannot hold one.
            if isinstance(shown, dict) and "calculator" in shown:
                shown = shown["text"]
            outcome["headline"] = {
                part: mark_safe(marked_up(text, language))
                for part, text in (("label", first["label"]), ("value", shown))
            }
    return outcome


def _filled_by_shortcuts(attempt: Attempt) -> str:
    values = {
        name: as_typed(attempt.filled.get(name))
        for each in attempt.calculator.inputs.values()
        if isinstance(each, Shortcut) and attempt.typed.get(each.name)
        for name in each.replaces
    }
    return json.dumps(values) if values else ""
