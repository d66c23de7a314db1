"""A project's parameters and calculations, and the order in which a change runs through them."""

from collections.abc import Iterable, Mapping
from copy import copy
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils import timezone

from calculators import registry
from calculators.engine import InputError, Record, Refusal, Words, _, joined
from calculators.engine.errors import Problem
from calculators.engine.messages import to_text
from calculators.engine.render.words import say
from calculators.saving.studies import Studies, alternatives, redrawn
from calculators.saving.typed import Typed
from calculators.shelves import current_shelf
from core.language import language
from projects.design.links import sources
from projects.design.links.effects import effect_of
from projects.design.links.link import NO_VALUE, Link
from projects.design.links.models import Parameter
from projects.design.models import Calculation, Project

_RESULT = ["inputs", "links", "stored_record", "problems", "studies"]
_STAMP = ["inputs_revision", "updated_at", "updated_by"]


class Graph:
    """Use it under the project's lock, for one change."""

    def __init__(self, project: Project, user: User) -> None:
        self._project, self._user, self._shelf = project, user, current_shelf()

    @cached_property
    def _nodes(self) -> dict[str, Parameter | Calculation]:
        # Records are large, and are fetched only for the calculations that a change reaches.
        calculations = Calculation.with_deleted.filter(assembly__project=self._project)
        nodes: list[Parameter | Calculation] = [
            *Parameter.with_deleted.filter(project=self._project),
            *calculations.defer("stored_record", "studies"),
        ]
        return {str(node.uid): node for node in nodes}

    def refuse_cycle(self, calculation: Calculation) -> None:
        self._nodes[str(calculation.uid)] = calculation
        self._in_order()

    def calculate(self, calculation: Calculation) -> tuple[Problem, ...]:
        """Put in the linked values and run. With any problem, it is left broken, with no record."""
        calculator = registry.get(calculation.calculator)
        inputs = dict(calculation.inputs)
        origins: dict[str, list[Words]] = {}
        problems: tuple[Problem, ...] = ()
        for link in Link.all_in(calculation.links):
            target = link.target
            try:
                unit = target.number(calculator).unit
                text, origin = sources.follow(link, self._nodes.get(link.source), unit)
            except Refusal as refusal:
                cause = _("The link is broken: {cause}").format(cause=refusal.cause)
                problems += (Problem(target.input, cause, target.row or None),)
                target.put(inputs, NO_VALUE)
                continue
            target.put(inputs, text)
            if target.row:
                origin = joined("{place} ← {origin}", place=target.label(calculator), origin=origin)
            origins.setdefault(target.input, []).append(origin)

        record = None
        if not problems:
            try:
                record = calculator.run(inputs, "en", self._shelf)
                _note_origins(record, origins)
            except InputError as error:
                problems = error.problems
        calculation.inputs, calculation.stored_record = inputs, record
        calculation.problems = [
            to_text(joined("{input} – {cause}", input=_label(calculator, p), cause=p.message))
            for p in problems
        ]
        if any(calculation.studies.values()):
            calculation.studies = _brought_up_to_date(calculation)
        return problems

    def store(self, calculation: Calculation) -> None:
        calculation.inputs_revision += 1
        calculation.updated_at, calculation.updated_by = timezone.now(), self._user
        calculation.save(update_fields=_RESULT + _STAMP if calculation.pk else None)

    def follow(self, changed: Iterable[UUID], including: bool = False) -> list[dict[str, Any]]:
        """Recalculate all that depends on these; `including` those of them that have links."""
        stale = {str(uid) for uid in changed}
        effects = []
        for uid, calculation in self._in_order():
            follows = {link["source"] for link in calculation.links}
            if not (follows & stale or (including and follows and uid in stale)):
                continue
            calculation.refresh_from_db(fields=["stored_record", "studies"])
            before = copy(calculation)
            self.calculate(calculation)
            if any(getattr(before, name) != getattr(calculation, name) for name in _RESULT):
                self.store(calculation)
                stale.add(uid)
                effects += effect_of(before, calculation)
        return effects

    def _in_order(self) -> list[tuple[str, Calculation]]:
        """Each calculation after those that it follows."""
        live = {
            uid: node
            for uid, node in self._nodes.items()
            if isinstance(node, Calculation) and not node.deletion_id
        }
        after = {uid: [link["source"] for link in node.links] for uid, node in live.items()}
        try:
            return [(u, live[u]) for u in TopologicalSorter(after).static_order() if u in live]
        except CycleError as cycle:
            loop = " → ".join(live[uid].title for uid in cycle.args[1])
            cause = _("These calculations would follow each other in a loop: {loop}.")
            raise ValidationError(say(cause.format(loop=loop), language())) from None


def with_linked_values(saved: Calculation, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Other inputs for this calculation, which may be older than a change to a linked value."""
    typed = dict(inputs)
    for link in Link.all_in(saved.links):
        target = link.target
        values = target.siblings(saved.inputs)
        value = values[max(target.row - 1, 0)]
        if value != NO_VALUE and len(values) == len(target.siblings(typed)):
            target.put(typed, value)
    return typed


def _brought_up_to_date(calculation: Calculation) -> Studies:
    """Sweeps follow every input. Alternatives follow the linked ones, to bear the same loads."""
    calculator = registry.get(calculation.calculator)
    shelf, kept = current_shelf(), calculation.studies
    chosen = Typed(calculator, calculation.inputs, language(), shelf)
    variants = [
        Typed(calculator, with_linked_values(calculation, each["inputs"]), language(), shelf)
        for each in kept.get("alternatives", [])
    ]
    return {
        "sweeps": [
            redrawn(chosen if calculation.record else None, study)
            for study in kept.get("sweeps", [])
        ],
        "alternatives": alternatives(chosen, variants),
    }


def _label(calculator: Any, problem: Problem) -> Words:
    declared = calculator.inputs.get(problem.field)
    return declared.label if declared else problem.field


def _note_origins(record: Record, origins: dict[str, list[Words]]) -> None:
    for entry in record["inputs"]:
        if entry["name"] in origins:
            entry["origin"] = to_text(origins[entry["name"]])
