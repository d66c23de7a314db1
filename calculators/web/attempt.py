"""One try at a calculation from a page: what was typed, and the record or the problems."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from django.http import Http404, HttpRequest, QueryDict

from calculators import registry
from calculators.engine import Calculator, InputError, Picker, Record, Refusal
from calculators.engine.errors import NO_FIELD, Problem
from calculators.engine.reading import REQUIRED
from calculators.engine.what_fits import with_part
from calculators.saving.typed import MAX_SIZE, TOO_LARGE, Typed
from calculators.shelves import current_shelf
from calculators.web import address
from core.language import language


def calculator_or_404(slug: str) -> Calculator[Any]:
    try:
        return registry.get(slug)
    except KeyError:
        raise Http404 from None


class Attempt(Typed):
    """In the reader's language, with the school's catalog. It is calculated at once."""

    def __init__(
        self, calculator: Calculator[Any], typed: Mapping[str, Any], *refused: Problem
    ) -> None:
        super().__init__(calculator, typed, language(), current_shelf())
        self.record: Record | None = None
        self.problems = self.refused = refused
        self.completed_from_example = False
        if not refused:
            self.record, self.problems = self.outcome

    @classmethod
    def of_request(cls, calculator: Calculator[Any], request: HttpRequest) -> "Attempt":
        """A posted form, else the address, else the worked example."""
        return cls.of_address(calculator, request.POST if request.method == "POST" else request.GET)

    @classmethod
    def of_address(cls, calculator: Calculator[Any], query: QueryDict) -> "Attempt":
        try:
            typed = address.read_inputs(calculator, query)
        except InputError as error:
            return cls(calculator, calculator.example, *error.problems)
        if not typed:
            return cls(calculator, calculator.example)
        if address.size(query) > MAX_SIZE:
            return cls(calculator, typed, Problem(NO_FIELD, TOO_LARGE))
        attempt = cls(calculator, _with_the_pick(calculator, typed, query))
        if any(p.cause is REQUIRED and p.field not in typed for p in attempt.problems):
            attempt = cls(calculator, {**calculator.examples_of_every_case, **typed})
            attempt.completed_from_example = True
        return attempt

    @cached_property
    def query(self) -> str:
        return address.write_query(self.portable)


def picked_name(query: QueryDict) -> tuple[str, str]:
    """The picker and the part's code, from a button of the "what fits" panel."""
    name, _colon, code = (query.get("_pick") or query.get("_add") or "").partition(":")
    return name, code


def _with_the_pick(
    calculator: Calculator[Any], typed: dict[str, Any], query: QueryDict
) -> dict[str, Any]:
    name, code = picked_name(query)
    picker = calculator.inputs.get(name)
    if not isinstance(picker, Picker):
        return typed
    try:
        part = picker.read_from(current_shelf(), code, "en")
    except Refusal:
        return typed | {name: code}
    return with_part(calculator, typed, picker, part)
