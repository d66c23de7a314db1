"""What a saved calculation keeps for the note: sweeps, and the alternatives considered.

links/graph.py brings them up to date whenever the calculation is run again.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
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
from calculators.web.attempt import Attempt
from projects.design import editing
from projects.design.history import Action
from projects.design.links.graph import with_linked_values
from projects.design.models import Calculation

MAX_SWEEPS = 4


def sweep_key(settings: Settings) -> str:
    """A note holds one sweep for each pair of an input and a result."""
    return f"{settings['vary']}:{settings['plot']}"


def add_sweep(saved: Calculation, user: User, settings: Settings) -> None:
    """Raises InputError, as do the other changes."""
    with _changing(saved, user) as studies:
        added = sweep_study(_as_saved(saved), settings)
        studies["sweeps"] = _within_limit([*studies.get("sweeps", []), added])


def remove_sweep(saved: Calculation, user: User, key: str) -> None:
    with _changing(saved, user) as studies:
        kept = studies.get("sweeps", [])
        studies["sweeps"] = [each for each in kept if sweep_key(each["settings"]) != key]


def set_sweeps(saved: Calculation, user: User, wanted: list[Settings]) -> None:
    with _changing(saved, user) as studies:
        studies["sweeps"] = _within_limit([sweep_study(_as_saved(saved), s) for s in wanted])


def set_alternatives(saved: Calculation, user: User, variants: list[dict[str, Any]]) -> None:
    """Each variant is a whole set of inputs. Its linked ones are the calculation's."""
    with _changing(saved, user) as studies:
        tried = []
        for number, inputs in enumerate(variants, start=1):
            attempt = Attempt(registry.get(saved.calculator), with_linked_values(saved, inputs))
            if not attempt.record:
                raise InputError(*(_about_alternative(number, p) for p in attempt.problems))
            tried.append(attempt)
        studies["alternatives"] = alternatives(_as_saved(saved), tried) if tried else []
        if len(studies["alternatives"]) > MAX_VARIANTS:
            limit = _("A calculation keeps at most {limit} alternatives.")
            raise InputError(Problem("alternatives", limit.format(limit=MAX_VARIANTS)))


@contextmanager
def _changing(saved: Calculation, user: User) -> Iterator[Studies]:
    """On the calculation as it now is, so that a teammate's inputs or studies are not undone."""
    with editing.locked(saved.home):
        saved.refresh_from_db()
        if saved.deletion_id:
            raise Http404
        before: Studies = saved.studies
        after = before.copy()
        yield after
        if details := _differences(saved.record, before, after):
            saved.studies = after
            saved.save(update_fields=["studies"])
            editing.log(saved, user, Action.CHANGED, details)


def _as_saved(saved: Calculation) -> Attempt:
    attempt = Attempt(registry.get(saved.calculator), saved.inputs)
    if not attempt.record:
        raise InputError(*attempt.problems)
    return attempt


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
