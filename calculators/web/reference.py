"""The reference pages."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe

from calculators import registry
from calculators.engine import Reference, ReferenceTable
from calculators.engine.messages import to_text
from calculators.engine.record import Grid
from calculators.engine.render.steps_html import grid_html
from calculators.shelves import current_shelf
from calculators.web.form import html
from calculators.web.page import describe
from core.language import language


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    families = [
        {"title": html(family.title, language()), "pages": [_card(r) for r in family.references]}
        for family in registry.families()
        if family.references
    ]
    return render(request, "calculators/references.html", {"families": families})


@require_safe
def page(request: HttpRequest, slug: str) -> HttpResponse:
    reference = registry.references().get(slug)
    if reference is None:
        raise Http404
    context = {
        **_card(reference),
        "tables": [_table(table) for table in reference.tables_for(current_shelf())],
        "sources": [html(source, language()) for source in reference.sources],
        "used_by": [describe(registry.get(each), language()) for each in reference.used_by],
    }
    return render(request, "calculators/reference.html", context)


def _card(reference: Reference) -> dict[str, object]:
    words = {name: html(getattr(reference, name), language()) for name in ("title", "summary")}
    return {"slug": reference.slug, **words}


def _table(table: ReferenceTable) -> dict[str, object]:
    grid: Grid = {
        "columns": [to_text(column) for column in table.columns],
        "rows": [[to_text(cell) for cell in row] for row in table.rows],
    }
    return {
        "title": html(table.title, language()),
        "note": html(table.note, language()),
        "grid": mark_safe(grid_html(grid, to_text(table.title), language())),
    }
