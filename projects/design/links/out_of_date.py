"""The calculations whose stored results may no longer be what their calculator gives."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any
from uuid import UUID

from calculators import registry
from calculators.engine.typed_numbers import NO_VALUE
from projects.design.links.link import Link
from projects.design.models import Calculation, Project


def out_of_date(project: Project) -> set[UUID]:
    """Those made by another revision of their calculator, and all that follow one of them."""
    rows = project.calculations.values_list("uid", "calculator", "calculator_revision", "links")
    return _among(rows)


def out_of_date_among(calculations: Iterable[Calculation]) -> set[UUID]:
    return _among((c.uid, c.calculator, c.calculator_revision, c.links) for c in calculations)


def projects_out_of_date(project_ids: Iterable[int]) -> set[int]:
    """Those of these projects that have an out-of-date calculation, in one query."""
    made_by = (
        Calculation.objects.filter(assembly__project__in=project_ids)
        .values_list("assembly__project", "calculator", "calculator_revision")
        .order_by()
        .distinct()
    )
    current = {(slug, each.revision) for slug, each in registry.calculators().items()}
    return {pk for pk, slug, revision in made_by if (slug, revision) not in current}


def _among(rows: Iterable[tuple[UUID, str, int, list[dict[str, Any]]]]) -> set[UUID]:
    followers = defaultdict(list)
    waiting = []
    for uid, slug, revision, links in rows:
        if revision != registry.get(slug).revision:
            waiting.append(uid)
        for link in links:
            followers[link["source"]].append(uid)
    found: set[UUID] = set()
    while waiting:
        if (uid := waiting.pop()) not in found:
            found.add(uid)
            waiting += followers[str(uid)]
    return found


def without_stale_values(calculation: Calculation, stale: set[UUID]) -> dict[str, Any]:
    """Its inputs, with no value in those that follow an out-of-date calculation."""
    inputs, sources = dict(calculation.inputs), set(map(str, stale))
    calculator = registry.get(calculation.calculator)
    for link in Link.all_in(calculation.links):
        if link.source in sources and link.target.is_in(calculator):
            link.target.put(inputs, NO_VALUE)
    return inputs


def standing_verdict(verdict: str, is_out_of_date: bool) -> str:
    """For programs, which may read the verdict alone: an old pass says nothing."""
    return "none" if is_out_of_date and verdict == "pass" else verdict
