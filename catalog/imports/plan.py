"""What a spreadsheet would change, worked out before anything is written."""

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from django.conf import settings
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils import translation
from django.utils.translation import gettext

from calculators.engine.units import UNITS
from catalog import numbers
from catalog.spreadsheets.read import Row, Table

MAX_ROWS = 50_000


class Problem(NamedTuple):
    row: int
    column: str
    value: str
    cause: str


class Difference(NamedTuple):
    label: str
    before: str
    after: str


class Change(NamedTuple):
    code: str
    designation: str
    differences: Sequence[Difference]
    is_new: bool = False


@dataclass
class Plan:
    """`apply` is for a plan with no problems, inside the transaction that made the plan."""

    table: Table
    apply: Callable[[User], object] = lambda user: None
    changes: list[Change] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    unchanged: int = 0
    skipped: int = 0

    @property
    def added(self) -> int:
        return sum(change.is_new for change in self.changes)

    @property
    def altered(self) -> int:
        return len(self.changes) - self.added

    @property
    def fingerprint(self) -> str:
        """Tells whether this is still what the preview showed."""
        return hashlib.sha256(repr(self.changes).encode()).hexdigest()

    def refuse(self, row: Row, name: str, cause: str, label: object = "") -> None:
        """`label` names a column that the file lacks."""
        column = self.table.title(name) or str(label)
        self.problems.append(Problem(row.number, column, self.table.cell(row, name), cause))

    @contextmanager
    def reading(self, row: Row, name: str) -> Iterator[None]:
        try:
            yield
        except ValidationError as error:
            self.refuse(row, name, " ".join(error.messages))

    def rows(self) -> Iterator[Row]:
        """Those that fit under the heading."""
        for row in self.table.rows:
            if extra := self.table.overflow(row):
                cause = gettext(
                    "This value is under no heading. Is there a separator inside a cell?"
                )
                self.problems.append(Problem(row.number, "", extra, cause))
            else:
                yield row

    def number(self, row: Row, name: str, unit: str = "") -> Decimal:
        """In `unit`, from the one in the cell or else the one in the heading."""
        typed, headed = self.table.cell(row, name), self.table.unit(name)
        is_bare = typed[-1] in "0123456789.,"
        if headed and unit and unit in UNITS and is_bare:
            typed = f"{typed} {headed}"
        return numbers.read(typed, unit, self.table.spelling)


def in_every_language(*labels: Any) -> list[str]:
    """Lazy texts, in the active language first."""
    texts = [str(label) for label in labels]
    for code, _name in settings.LANGUAGES:
        with translation.override(code):
            texts += [str(label) for label in labels]
    return list(dict.fromkeys(texts))


def synonyms_of(labels: Mapping[str, Any], others: Mapping[str, str]) -> dict[str, list[str]]:
    """A column goes by its label in any language, its name, or one of the `others` ("a|b")."""
    return {
        name: [*in_every_language(label), name, *filter(None, others.get(name, "").split("|"))]
        for name, label in labels.items()
    }


CODE_HEADINGS = "référence|reference|réf|code article|item code|part number|sku"


def code_key(code: str) -> str:
    return " ".join(code.casefold().split())
