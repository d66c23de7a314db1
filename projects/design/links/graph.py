"""A project's parameters and calculations, and the order in which a change runs through them."""

from collections.abc import Iterable
from copy import copy
from graphlib import CycleError, TopologicalSorter
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils import timezone

from calculators.engine import InputError, Words, _
from calculators.engine.render.words import say
from calculators.shelves import current_shelf
from core.language import language
from projects.design.links.calculating import Origins, calculate
from projects.design.links.effects import effect_of
from projects.design.links.link import Link
from projects.design.links.models import Parameter
from projects.design.links.sources import origin_of
from projects.design.models import Calculation, Project
from projects.design.workings import NotWorkedOut

_RESULT = ["inputs", "links", "stored_record", "problems", "studies"]
_STAMP = ["inputs_revision", "updated_at", "updated_by"]

# A calculation as it was, and as it is now.
Redone = tuple[Calculation, Calculation]


class Graph:
    """For one change. It works in memory: `store` saves what it did."""

    def __init__(self, nodes: Iterable[Parameter | Calculation]) -> None:
        self._nodes = {str(node.uid): node for node in nodes}
        self._shelf = current_shelf()

    @classmethod
    def of(cls, project: Project) -> "Graph":
        # Records are large, and are fetched only for the calculations that a change reaches.
        calculations = Calculation.with_deleted.filter(assembly__project=project)
        parameters = Parameter.with_deleted.filter(project=project)
        return cls([*parameters, *calculations.defer("stored_record", "studies")])

    def calculate(self, calculation: Calculation) -> None:
        calculate(calculation, self._nodes, self._shelf)

    def origin_of(self, link: Link) -> Words:
        return origin_of(link, self._nodes.get(link.source))

    def origins_of(self, calculation: Calculation) -> Origins:
        origins: Origins = {}
        for link in Link.all_in(calculation.links):
            origins.setdefault(link.target.input, []).append(self.origin_of(link))
        return origins

    def take_in(self, calculation: Calculation) -> list[Redone]:
        """Run a new or changed one, then its followers. InputError if it has no result."""
        uid = str(calculation.uid)
        self._nodes[uid] = calculation
        self.in_order()
        try:
            problems = calculate(calculation, self._nodes, self._shelf)
        except NotWorkedOut:
            raise NotWorkedOut(lambda: self.take_in(calculation)) from None
        if problems:
            raise InputError(*problems)
        return self._spread({uid}, set())

    def follow(self, changed: Iterable[UUID], restored: bool = False) -> list[Redone]:
        """Recalculate all that depends on these. Those `restored` catch up with their own links."""
        moved = {str(uid) for uid in changed}
        linked = {uid for uid in moved if restored and getattr(self._nodes[uid], "links", None)}
        return self._spread(moved, linked)

    def redo(self, calculations: Iterable[UUID]) -> list[Redone]:
        """Recalculate these, and all that depends on those that move."""
        return self._spread(set(), {str(uid) for uid in calculations})

    def in_order(self) -> list[Calculation]:
        """Each calculation after those that it follows. ValidationError if there is a loop."""
        live = {
            uid: node
            for uid, node in self._nodes.items()
            if isinstance(node, Calculation) and not node.deletion_id
        }
        after = {uid: [link["source"] for link in node.links] for uid, node in live.items()}
        try:
            return [live[uid] for uid in TopologicalSorter(after).static_order() if uid in live]
        except CycleError as cycle:
            loop = " → ".join(live[uid].title for uid in cycle.args[1])
            cause = _("These calculations would follow each other in a loop: {loop}.")
            raise ValidationError(say(cause.format(loop=loop), language())) from None

    def _spread(self, moved: set[str], again: set[str]) -> list[Redone]:
        redone = []
        for calculation in self.in_order():
            uid = str(calculation.uid)
            if uid not in again and moved.isdisjoint(link["source"] for link in calculation.links):
                continue
            if deferred := calculation.get_deferred_fields():
                calculation.refresh_from_db(fields=deferred)
            before = copy(calculation)
            try:
                self.calculate(calculation)
            except NotWorkedOut:
                # `moved` has grown as far as here, so this goes on from where it stopped.
                raise NotWorkedOut(lambda: self._spread(moved, again)) from None
            if _differs(before, calculation):
                moved.add(uid)
            redone.append((before, calculation))
        return redone


def store(redone: Iterable[Redone], user: User | None) -> list[dict[str, Any]]:
    """Returns the effects, for the history."""
    redone = list(redone)
    for before, after in redone:
        if _differs(before, after):
            store_result(after, user)
        elif before.calculator_revision != after.calculator_revision:
            after.save(update_fields=["calculator_revision"])
    return effects_of(redone)


def store_result(calculation: Calculation, user: User | None) -> None:
    calculation.inputs_revision += 1
    calculation.updated_at, calculation.updated_by = timezone.now(), user
    fields = [*_RESULT, *_STAMP, "calculator_revision"]
    calculation.save(update_fields=fields if calculation.pk else None)


def effects_of(redone: Iterable[Redone]) -> list[dict[str, Any]]:
    return [effect for before, after in redone for effect in effect_of(before, after)]


def _differs(before: Calculation, after: Calculation) -> bool:
    return any(getattr(before, name) != getattr(after, name) for name in _RESULT)
