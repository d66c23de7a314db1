"""Sweeps and alternatives in a note."""

from typing import Any

from django.http import QueryDict
from django.utils.safestring import mark_safe

from calculators.engine import Record
from calculators.engine.record import open_record
from calculators.engine.render.html import figures_html
from calculators.saving.studies import Studies, alternatives, sweep_study
from calculators.web.attempt import Attempt
from calculators.web.explore.comparing import calculate_variants, comparison_table, kept_variants
from calculators.web.explore.sweeping import read_settings
from core.language import language


def asked_studies(attempt: Attempt, asked: QueryDict) -> Studies:
    """What a button of the tools adds to a single calculation's note. Raises InputError."""
    match asked.get("_with"):
        case "sweep":
            return {"sweeps": [sweep_study(attempt, read_settings(attempt, asked))]}
        case "compare":
            variants = calculate_variants(attempt, kept_variants(attempt, asked))
            return {"alternatives": alternatives(attempt, variants)}
    return {}


def studies_on_paper(record: Record, studies: Studies) -> dict[str, Any]:
    """For explore/paper.html."""
    figures = [each["figure"] for each in studies.get("sweeps", []) if each["figure"]]
    records = [each["record"] for each in studies.get("alternatives", [])]
    others = [open_record(dict(each)) for each in records if each]
    return {
        "sweeps": mark_safe(figures_html(figures, language())),
        "alternatives": others,
        "table": comparison_table([record, *others]) if others else None,
    }
