"""What a saved calculation keeps for the note: sweeps, and the alternatives considered.

links/calculating.py brings them up to date whenever the calculation is run again.
"""

from collections.abc import Callable
from typing import Any

from django.contrib.auth.models import User
from django.http import Http404

from calculators import registry
from calculators.engine import InputError, Record, Words, _, joined
from calculators.engine.errors import Problem
from calculators.engine.messages import Stored, to_text
from calculators.engine.record import Text
from calculators.explore.compare import MAX_VARIANTS, compare
from calculators.saving.studies import Alternative, Studies, SweepStudy, alternatives, sweep_study
from calculators.saving.sweeps import Settings
from calculators.saving.typed import Typed
from calculators.shelves import current_shelf
from core.language import language
from projects.design import editing
from projects.design.history import Action
from projects.design.links.calculating import with_linked_values
from projects.design.models import Calculation
from projects.design.workings import worked_out

MAX_SWEEPS = 4


def sweep_key(settings: Settings) -> str:
    """A note holds one sweep for each pair of an input and a result."""
    return f"{settings['vary']}:{settings['plot']}"


def add_sweep(saved: Calculation, user: User, settings: Settings) -> None:
    """Raises InputError, as do the other changes."""
    _change(
        saved,
        user,
        lambda kept: {"sweeps": _within_limit(kept.get("sweeps", []) + _drawn(saved, [settings]))},
    )


def remove_sweep(saved: Calculation, user: User, key: str) -> None:
    def without(kept: Studies) -> Studies:
        return {"sweeps": [s for s in kept.get("sweeps", []) if sweep_key(s["settings"]) != key]}

    _change(saved, user, without)


def set_sweeps(saved: Calculation, user: User, wanted: list[Settings]) -> None:
    _change(saved, user, lambda kept: {"sweeps": _within_limit(_drawn(saved, wanted))})


def set_alternatives(saved: Calculation, user: User, variants: list[dict[str, Any]]) -> None:
    """Each variant is a whole set of inputs. Its linked ones are the calculation's."""
    _change(saved, user, lambda kept: {"alternatives": _tried(saved, variants)})


def _change(saved: Calculation, user: User, replacing: Callable[[Studies], Studies]) -> None:
    """On the calculation as it now is, so that a teammate's inputs or studies are not undone."""

    def change() -> None:
        saved.refresh_from_db()
        if saved.deletion_id:
            raise Http404
        before: Studies = saved.studies
        after = before | replacing(before)
        if details := _differences(saved.record, before, after):
            saved.studies = after
            saved.save(update_fields=["studies"])
            editing.log(saved, user, Action.CHANGED, details)

    editing.changing(saved.home, change, saved)


def _drawn(saved: Calculation, wanted: list[Settings]) -> list[SweepStudy]:
    return worked_out(
        ["sweeps", saved.calculator, saved.inputs, wanted],
        lambda: [sweep_study(_as_saved(saved), settings) for settings in wanted],
    )


def _tried(saved: Calculation, variants: list[dict[str, Any]]) -> list[Alternative]:
    linked = [with_linked_values(saved, inputs) for inputs in variants]

    def work() -> list[Alternative]:
        tried = [_typed(saved, inputs) for inputs in linked]
        for number, each in enumerate(tried, start=1):
            if problems := each.outcome[1]:
                raise InputError(*(_about_alternative(number, p) for p in problems))
        found = alternatives(_as_saved(saved), tried) if tried else []
        if len(found) > MAX_VARIANTS:
            limit = _("A calculation keeps at most {limit} alternatives.")
            raise InputError(Problem("alternatives", limit.format(limit=MAX_VARIANTS)))
        return found

    return worked_out(["alternatives", saved.calculator, saved.inputs, linked], work)


def _typed(saved: Calculation, inputs: dict[str, Any]) -> Typed:
    return Typed(registry.get(saved.calculator), inputs, language(), current_shelf())


def _as_saved(saved: Calculation) -> Typed:
    typed = _typed(saved, saved.inputs)
    if problems := typed.outcome[1]:
        raise InputError(*problems)
    return typed


def _within_limit(sweeps: list[SweepStudy]) -> list[SweepStudy]:
    distinct = list({sweep_key(each["settings"]): each for each in sweeps}.values())
    if len(distinct) > MAX_SWEEPS:
        limit = _("A calculation keeps at most {limit} sweeps. Remove one first.")
        raise InputError(Problem("sweeps", limit.format(limit=MAX_SWEEPS)))
    return distinct


def _about_alternative(number: int, problem: Problem) -> Problem:
    cause = joined("{field} – {cause}", field=problem.field, cause=problem.message)
    return Problem("alternatives", cause, number)


def _differences(record: Record | None, before: Studies, after: Studies) -> list[dict[str, Text]]:
    """For the history: a row for each study that was removed or added."""
    kinds: list[tuple[str, str, Words, Callable[[Any], Words]]] = [
        ("sweeps", "settings", _("Sweep in the note"), _sweep_in_words),
        ("alternatives", "inputs", _("Alternative considered"), lambda a: _unlike(record, a)),
    ]
    rows = []
    for kind, identity, label, in_words in kinds:
        old: Any = before.get(kind, [])
        new: Any = after.get(kind, [])
        for side, these, others in (("before", old, new), ("after", new, old)):
            known = [each[identity] for each in others]
            rows += [
                {"label": to_text(label), "before": "", "after": "", side: to_text(in_words(each))}
                for each in these
                if each[identity] not in known
            ]
    return rows


def _sweep_in_words(study: SweepStudy) -> Words:
    low, high = study["settings"]["low"], study["settings"]["high"]
    if low is None and high is None:
        return Stored(study["title"])
    start, end = ("…" if end is None else end for end in (low, high))
    return joined("{title} [{start} – {end}]", title=Stored(study["title"]), start=start, end=end)


def _unlike(chosen: Record | None, alternative: Alternative) -> Words:
    """The inputs that make it an alternative."""
    if not chosen or not alternative["record"]:
        return "…"
    return [
        joined("{label} = {value}", label=line.label, value=Stored(line.cells[1] or "–"))
        for line in compare([chosen, alternative["record"]]).inputs
        if line.differs
    ] or "…"
