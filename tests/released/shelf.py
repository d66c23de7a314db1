"""The catalog as the frozen cases saw it, so that a new item is no change of calculator."""

import json
from dataclasses import asdict

from calculators.engine.parts import EmptyShelf, Part
from catalog.families import FAMILIES
from catalog.shipped import ShippedShelf
from tests.released import DATA

FILE = DATA / "shelf.jsonl"


class FrozenShelf(EmptyShelf):
    def __init__(self, parts):
        self._parts = {part.code: part for part in parts}

    @classmethod
    def read(cls):
        return cls(Part(**json.loads(line)) for line in FILE.read_text("utf-8").splitlines())

    @classmethod
    def as_shipped(cls):
        return cls(ShippedShelf().parts(*FAMILIES))

    def write(self):
        rows = (asdict(part) for part in self._parts.values())
        lines = (json.dumps(row, ensure_ascii=False, separators=(",", ":")) for row in rows)
        FILE.write_text("\n".join(lines) + "\n", "utf-8")

    def parts(self, *families):
        return [part for part in self._parts.values() if part.family in families]

    def part(self, code):
        return self._parts.get(code)
