"""Writing a planned import: all of it in a few queries, and as one entry of the history."""

from typing import Any

from django.contrib.auth.models import User

from calculators.engine import Words, _, joined
from calculators.engine.messages import to_text
from projects.bom.imports.plan import Plan
from projects.bom.models import Line
from projects.design.history import Action, Change
from projects.design.models import MAX_LEVELS, Assembly

_BATCH = 500
_LISTED = 30


def apply(plan: Plan, user: User, remove_missing: bool) -> Change | None:
    """Call it under the project's lock, with a plan made under it. None if nothing changes."""
    changed = [step for step in plan.steps if step.status == "changed"]
    added = [step for step in plan.steps if step.status == "added"]
    removed = plan.removed(remove_missing)
    details = _details(plan, removed)
    _save_assemblies(plan)
    for step in added:
        step.line.assembly = step.place.stored  # type: ignore[assignment]
    for step in changed:
        step.line.revision += 1
    Line.objects.bulk_create([step.line for step in added], _BATCH)
    Line.objects.bulk_create(
        [step.line for step in changed],
        _BATCH,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=[*Line.EDITED, "revision"],
    )
    entry = {"project": plan.project, "user": user, "kind": "line"}
    if removed:
        # An entry of its own, so that the history can undo it.
        name = ", ".join(map(str, removed[:_LISTED]))[:250]
        deletion = Change.objects.create(**entry, action=Action.DELETED, name=name)
        Line.objects.filter(pk__in=[line.pk for line in removed]).update(deletion=deletion)
    if not details:
        return None
    name = plan.filename[:250]
    return Change.objects.create(**entry, action=Action.IMPORTED, name=name, details=details)


def _save_assemblies(plan: Plan) -> None:
    changed = []
    for place in plan.places:
        if place.stored and place.is_changed:
            held = place.stored
            held.number, held.quantity = place.number, place.quantity
            held.revision += 1
            changed.append(held)
    Assembly.objects.bulk_update(changed, ["number", "quantity", "revision"], _BATCH)
    for depth in range(MAX_LEVELS):
        new = [place for place in plan.places if place.depth == depth and place.stored is None]
        for place in new:
            place.stored = Assembly(
                project=plan.project,
                parent=place.above.stored if place.above else None,
                name=place.name,
                number=place.number,
                quantity=place.quantity,
            )
        Assembly.objects.bulk_create([place.stored for place in new if place.stored], _BATCH)


def _details(plan: Plan, removed: list[Line]) -> list[dict[str, Any]]:
    """The counts, then each value that was overwritten, so that none is lost."""
    counts = plan.counts
    totals: list[tuple[Words, int]] = [
        (_("Lines added"), counts["added"]),
        (_("Lines changed"), counts["changed"]),
        (_("Lines removed"), len(removed)),
    ]
    details: list[dict[str, Any]] = [
        {"label": to_text(label), "before": "", "after": str(count)}
        for label, count in totals
        if count
    ]
    for place in plan.places:
        if place.stored and place.is_changed:
            before, after = (
                to_text(
                    joined("{number} × {count}", number=f"{x.number} {x.name}", count=x.quantity)
                )
                for x in (place.stored, place)
            )
            details.append({"label": to_text(_("Assembly")), "before": before, "after": after})
    for step in plan.steps:
        details += [{**row, "of": str(step.stored)} for row in step.differences]
    return details
