"""The Validation page: each worked example, with the source's figures beside ours."""

from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators import registry, validation
from calculators.engine import Calculator, Message, Opens, Quantity, Record, Words, _
from calculators.engine.messages import Stored
from calculators.engine.render.steps_html import VERDICTS
from calculators.shelves import offline_shelf
from calculators.web.form import html
from core.language import language


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    return render(request, "calculators/validation.html", _context(language()))


@cache
def _context(tongue: str) -> dict[str, Any]:
    families: list[dict[str, Any]] = [
        {
            "title": html(family.title, tongue),
            "calculators": [_calculator(each, tongue) for each in family.calculators],
        }
        for family in registry.families()
    ]
    cases = [case for f in families for each in f["calculators"] for case in each["cases"]]
    rows = [row for case in cases for row in case["rows"]]
    return {
        "families": families,
        "case_count": len(cases),
        "value_count": len(rows),
        "disagreements": sum(not row["agrees"] for row in rows),
        "departures": sum(row["departs"] for row in rows),
    }


def _calculator(calculator: Calculator[Any], tongue: str) -> dict[str, Any]:
    cases = [case for case in validation.cases() if case["calculator"] == calculator.slug]
    return {
        "slug": calculator.slug,
        "title": html(calculator.title, tongue),
        "cases": [_case(calculator, case, tongue) for case in cases],
    }


def _case(calculator: Calculator[Any], case: dict[str, Any], tongue: str) -> dict[str, Any]:
    # The catalog as it ships, so that a school's edits do not change the evidence.
    record = calculator.run(case["inputs"], shelf=offline_shelf())
    comparisons = validation.compare(case, record)
    departs = any(each.departs_from_print for each in comparisons)
    return {
        "link": html(Opens(calculator.slug, case["inputs"], Message(case["title"])), tongue),
        "source": html(Message(case["source"]), tongue),
        "reason": html(Message(case.get("reason", "")), tongue) if departs else "",
        "rows": [_row(each, record, tongue) for each in comparisons],
    }


def _row(comparison: validation.Comparison, record: Record, tongue: str) -> dict[str, Any]:
    output = record["outputs"].get(comparison.name)

    def shown(value: Any) -> Words:
        if value is None:
            return "–"
        if comparison.name == "verdict":
            return VERDICTS[value]
        if isinstance(value, list):
            return [shown(each) for each in value]
        if isinstance(value, str):
            return Stored(output["shown"]) if output and value == output["value"] else value
        return Quantity(float(f"{value:.6g}"), output["unit"] if output else "")

    label = Stored(output["label"]) if output else _("Verdict")
    return {
        "label": html(label, tongue),
        **{n: html(shown(getattr(comparison, n)), tongue) for n in ("printed", "expected", "ours")},
        "agrees": comparison.agrees,
        "departs": comparison.departs_from_print,
    }
