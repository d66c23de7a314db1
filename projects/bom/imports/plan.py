"""What importing a file would add, change and leave behind."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from copy import copy
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext

from catalog.items.recognition import recogniser
from catalog.models import Item
from projects.bom.bill import lines_of
from projects.bom.imports.places import Place, likeliest_holder, places_of
from projects.bom.imports.reading import Entry, Problem, Reading
from projects.bom.models import MAX_LINES, Line, Process, too_many_lines
from projects.design.differences import field_differences
from projects.design.models import Assembly, Project
from projects.design.tree import branches

_MAX_CANDIDATES = 6
# From the surest sign that a row is a stored line, to the least sure. CAD programs renumber.
_SIGNS: tuple[Callable[[Line], object], ...] = (
    lambda line: (line.number, line.designation, line.cut_length),
    lambda line: (line.designation, line.cut_length),
    lambda line: (line.number, line.designation),
    lambda line: line.part_number or id(line),
    lambda line: line.designation,
)


@dataclass(eq=False)
class Step:
    """One part of the file: `line` as it would be saved, and the `stored` one that it replaces."""

    entry: Entry
    place: Place
    line: Line
    stored: Line | None

    @property
    def differences(self) -> list[dict[str, Any]]:
        return field_differences(self.stored, self.line) if self.stored else []

    @property
    def status(self) -> str:
        return "added" if self.stored is None else "changed" if self.differences else "same"


@dataclass
class Match:
    """Rows of the same words, and the catalog items that they may be. `row` is the first's."""

    row: int
    steps: list[Step]
    items: list[Item]


class Plan:
    """`missing` lines came from an earlier file and are not in this one.

    The `displaced` among them must go, since another part now has their number.
    """

    def __init__(
        self, project: Project, reading: Reading, filename: str, into: Assembly | None = None
    ) -> None:
        self.project, self.reading, self.filename = project, reading, filename
        tree = branches(project.assemblies.all())
        lines = list(lines_of(project).select_related("item"))
        self.into = into or likeliest_holder(reading, tree, lines)
        self.problems = list(reading.problems)
        self.places: list[Place] = []
        if not self.problems:
            self.places, self.problems = places_of(reading, tree, self.into, filename)
        self.steps: list[Step] = []
        self.displaced: list[Line] = []
        held: dict[int, list[Line]] = defaultdict(list)
        for line in lines:
            held[line.assembly_id].append(line)
        for place in self.places:
            self._compare(place, held[place.stored.pk] if place.stored else [])
        self.steps.sort(key=lambda step: step.entry.row.number)

        within = {place.stored.pk for place in self.places if place.stored}
        for branch in tree:
            if branch.assembly.parent_id in within:
                within.add(branch.assembly.pk)
        kept = {step.line.pk for step in self.steps}
        self.missing = [
            line for line in lines if line.imported and line.assembly_id in within
            if line.pk not in kept
        ]  # fmt: skip
        self.matches = self._matches()
        self._stored_count = len(lines)
        state = [(x.pk, x.revision) for x in (*lines, *(branch.assembly for branch in tree))]
        self.fingerprint = hashlib.sha256(repr(state).encode()).hexdigest()

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(step.status for step in self.steps)
        counts = {status: found[status] for status in ("added", "changed", "same")}
        return counts | {"missing": len(self.missing)}

    def confirm(self, chosen: Mapping[int, int]) -> None:
        """Tie rows to catalog items: {a match's row: the id of one of its items}."""
        offered = {
            (match.row, item.pk): (match, item) for match in self.matches for item in match.items
        }
        for row, item_id in chosen.items():
            if (row, item_id) not in offered:
                message = gettext("This catalog item is not proposed for this row.")
                self.problems.append(Problem(row, "", str(item_id), message))
                continue
            match, item = offered[row, item_id]
            for line in (step.line for step in match.steps):
                line.item, line.stock = item, item.designation
                line.material = line.material or str(item.material or "")[:100]
                if not line.process and not line.cut_length:
                    line.process = Process.STANDARD

    def removed(self, remove_missing: bool) -> list[Line]:
        return self.missing if remove_missing else self.displaced

    def require_room(self, remove_missing: bool) -> None:
        after = self._stored_count + self.counts["added"] - len(self.removed(remove_missing))
        if after > MAX_LINES:
            self.problems.append(Problem(None, "", "", too_many_lines()))

    def _compare(self, place: Place, stored: list[Line]) -> None:
        paired: dict[Entry, Line] = {}
        for sign in _SIGNS:
            taken = {line.pk for line in paired.values()}
            free: dict[object, list[Line]] = defaultdict(list)
            for line in stored:
                if line.pk not in taken:
                    free[sign(line)].append(line)
            for entry in place.entries:
                if entry not in paired and (twins := free.get(sign(entry.line))):
                    paired[entry] = twins.pop(0)
        taken = {line.pk for line in paired.values()}
        others = {line.number: line for line in stored if line.pk not in taken}
        for entry in place.entries:
            before = paired.get(entry)
            step = Step(entry, place, self._merged(entry.line, before), before)
            self.steps.append(step)
            causes = list(step.line.problems().values())
            if (twin := others.get(step.line.number)) and twin.imported:
                self.displaced.append(twin)
            elif twin:
                taken_by = gettext("“%(name)s”, typed by hand in “%(assembly)s”, has this number.")
                causes.append(taken_by % {"name": twin.designation, "assembly": place.name})
            self.problems += [self.reading.about(entry.row, "item", cause) for cause in causes]

    def _merged(self, read: Line, stored: Line | None) -> Line:
        """A blank cell leaves what the team has filled in since."""
        if stored is None:
            return copy(read)
        line = copy(stored)
        # What was confirmed for one designation must not be ordered for another.
        if read.designation != stored.designation or read.stock not in ("", stored.stock):
            line.item, line.stock = None, ""
        if read.material not in ("", stored.material) and line.item:
            line.item, line.stock = None, ""
        for name in self.reading.given:
            if getattr(read, name) not in ("", None):
                setattr(line, name, getattr(read, name))
        return line

    def _matches(self) -> list[Match]:
        catalog = recogniser()
        alike: dict[object, list[Step]] = defaultdict(list)
        for step in self.steps:
            line = step.line
            # What was left untied at the last import is not proposed again.
            if line.item is None and step.status != "same":
                words = (line.designation, line.stock, line.part_number, line.material)
                alike[*words, line.kind, line.unit, not line.cut_length, not line.cut_width].append(
                    step
                )
        proposed = [(steps, steps[0].line.recognised_in(catalog).same) for steps in alike.values()]
        wanted = {entry.pk for _steps, entries in proposed for entry in entries[:_MAX_CANDIDATES]}
        items = Item.objects.select_related("material").in_bulk(wanted)
        matches = []
        for steps, entries in proposed:
            found = [items[entry.pk] for entry in entries[:_MAX_CANDIDATES]]
            if fitting := [item for item in found if not steps[0].line.misfits(item)]:
                matches.append(Match(steps[0].entry.row.number, steps, fitting))
        return matches
