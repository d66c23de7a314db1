"""Which assembly each row of a file belongs in: one that exists, or one that the import adds."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import PurePath

from django.utils.translation import gettext

from projects.bom.imports.reading import Entry, Problem, Reading
from projects.bom.models import Line
from projects.design.models import MAX_LEVELS, Assembly
from projects.design.tree import Branch

# One step of the "Assembly" column, as our own exports write it: "Carriage / Wheel (×4)".
_STEP = re.compile(r"(.*?)(?:\s*\(×\s*([1-9]\d{0,3})\))?", re.DOTALL)


@dataclass(eq=False)
class Place:
    """An assembly as the file has it. `stored` is the project's own, if it has one."""

    name: str
    number: str = ""
    quantity: int = 1
    above: "Place | None" = None
    stored: Assembly | None = None
    entries: list[Entry] = field(default_factory=list)

    @property
    def depth(self) -> int:
        return self.above.depth + 1 if self.above else 0

    @property
    def is_changed(self) -> bool:
        stored = self.stored
        return stored is not None and (
            (stored.name, stored.number, stored.quantity) != (self.name, self.number, self.quantity)
        )


def path_text(branch: Branch) -> str:
    held = branch.assembly
    step = f"{held.name} (×{held.quantity})" if held.quantity > 1 else held.name
    return f"{path_text(branch.above)} / {step}" if branch.above else step


def likeliest_holder(reading: Reading, tree: list[Branch], lines: list[Line]) -> Assembly | None:
    """Where an earlier version of this file went: the assembly that holds most of its top rows."""
    if "assembly" in reading.table.columns:
        return None
    names = {entry.line.designation for entry in reading.entries if entry.parent is None}
    held = Counter(b.assembly.parent_id for b in tree if b.assembly.name in names)
    held.update(line.assembly_id for line in lines if line.imported and line.designation in names)
    best = max(held, key=held.__getitem__, default=None)
    return next((branch.assembly for branch in tree if branch.assembly.pk == best), None)


def places_of(
    reading: Reading, tree: list[Branch], into: Assembly | None, filename: str
) -> tuple[list[Place], list[Problem]]:
    """Each place comes after the one that holds it."""
    root = Place(into.name, into.number, into.quantity, stored=into) if into else None
    places: dict[object, Place] = {None: root} if root else {}

    def named(above: Place | None, step: str) -> Place:
        name, quantity = _STEP.fullmatch(step.strip()).groups()  # type: ignore[union-attr]
        name = name[:120] or gettext("Assembly")
        return places.setdefault((above, name), Place(name, "", int(quantity or 1), above))

    def holder(entry: Entry) -> Place | None:
        if entry.parent:
            return own(entry.parent)
        place = root
        steps = filter(None, reading.table.cell(entry.row, "assembly").split(" / "))
        for step in list(steps)[: MAX_LEVELS + 1]:
            place = named(place, step)
        return place

    def own(entry: Entry) -> Place:
        if entry not in places:
            line = entry.line
            above = holder(entry)
            places[entry] = Place(line.designation[:120], line.number, int(line.quantity), above)
        return places[entry]

    for entry in reading.entries:
        if entry.has_children:
            own(entry)
        else:
            (holder(entry) or named(None, PurePath(filename).stem)).entries.append(entry)

    found = list(places.values())
    _find_stored(found, tree)
    start = next((branch.depth for branch in tree if branch.assembly == into), 0)
    if any(start + place.depth >= MAX_LEVELS for place in found):
        message = gettext("Assemblies nest at most %(limit)s levels deep.") % {"limit": MAX_LEVELS}
        return found, [Problem(None, "", "", message)]
    return found, []


def _find_stored(places: list[Place], tree: list[Branch]) -> None:
    """By name, since CAD programs renumber; two of one name are told apart by their numbers."""
    free: dict[tuple[int | None, str], list[Assembly]] = defaultdict(list)
    for branch in tree:
        free[branch.assembly.parent_id, branch.assembly.name].append(branch.assembly)
    for depth in range(MAX_LEVELS):
        level = [p for p in places if p.depth == depth and (not p.above or p.above.stored)]
        for same_number in (True, False):
            for place in (place for place in level if place.stored is None):
                above = place.above.stored.pk if place.above and place.above.stored else None
                twins = free[above, place.name]
                fitting = [each for each in twins if not same_number or each.number == place.number]
                if fitting:
                    place.stored = fitting[0]
                    twins.remove(place.stored)
    for place in places:
        # What the file does not say of an assembly stays as it is.
        if place.stored and not place.number:
            place.number = place.stored.number
            if place.quantity == 1:
                place.quantity = place.stored.quantity
