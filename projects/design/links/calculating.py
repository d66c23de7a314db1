"""Running one saved calculation again, with the values that its links give."""

from collections.abc import Mapping
from typing import Any

from calculators import registry
from calculators.engine import Calculator, InputError, Record, Refusal, Words, _, joined
from calculators.engine.errors import Problem, printable
from calculators.engine.messages import to_text
from calculators.engine.parts import Shelf
from calculators.engine.typed_numbers import NO_VALUE
from calculators.saving.studies import Studies, alternatives, redrawn
from calculators.saving.typed import Typed
from core.language import language
from projects.design.links import sources
from projects.design.links.link import Link
from projects.design.links.models import Parameter
from projects.design.models import Calculation
from projects.design.workings import worked_out

Nodes = Mapping[str, Parameter | Calculation]
Origins = dict[str, list[Words]]


def calculate(calculation: Calculation, nodes: Nodes, shelf: Shelf) -> tuple[Problem, ...]:
    """With any problem, it is left broken, with no record. Nothing is saved."""
    calculator = registry.get(calculation.calculator)
    links = Link.all_in(calculation.links)
    inputs, origins, problems = _followed(calculator, calculation.inputs, links, nodes)
    record = None
    if not problems:
        record, problems = worked_out(
            ["record", calculator.slug, inputs], lambda: _run(calculator, inputs, shelf)
        )
    studies = calculation.studies
    if any(studies.values()):
        studies = _studies(calculator, inputs, links, bool(record), studies, shelf)

    # Only now: a calculation that must wait for a result stays as it was.
    calculation.inputs, calculation.studies = inputs, studies
    calculation.stored_record = record and _with_origins(record, origins)
    calculation.calculator_revision = calculator.revision
    calculation.problems = [
        to_text(joined("{input} – {cause}", input=_label(calculator, p), cause=p.message))
        for p in problems
    ]
    return problems


def with_linked_values(saved: Calculation, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Other inputs for this calculation, which may be older than a change to a linked value."""
    calculator = registry.get(saved.calculator)
    return _with_values_of(calculator, saved.inputs, Link.all_in(saved.links), inputs)


def _followed(
    calculator: Calculator[Any], typed: Mapping[str, Any], links: list[Link], nodes: Nodes
) -> tuple[dict[str, Any], Origins, tuple[Problem, ...]]:
    inputs = dict(typed)
    origins: Origins = {}
    problems: tuple[Problem, ...] = ()
    for link in links:
        target = link.target
        if not target.is_in(calculator) or target.row > len(target.siblings(inputs)):
            cause = _(
                "It is linked ({origin}), but this calculator has no numeric input of that name."
            ).format(origin=sources.origin_of(link, nodes.get(link.source)))
            problems += (Problem(printable(str(target)), cause),)
            continue
        try:
            unit = target.number(calculator).unit
            text, origin = sources.follow(link, nodes.get(link.source), unit)
        except Refusal as refusal:
            cause = _("The link is broken: {cause}").format(cause=refusal.cause)
            problems += (Problem(target.input, cause, target.row or None),)
            target.put(inputs, NO_VALUE)
            continue
        target.put(inputs, text)
        if target.row:
            origin = joined("{place} ← {origin}", place=target.label(calculator), origin=origin)
        origins.setdefault(target.input, []).append(origin)
    return inputs, origins, problems


def _run(
    calculator: Calculator[Any], inputs: Mapping[str, Any], shelf: Shelf
) -> tuple[Record | None, tuple[Problem, ...]]:
    try:
        return calculator.run(inputs, "en", shelf), ()
    except InputError as error:
        return None, error.problems


def _studies(
    calculator: Calculator[Any],
    inputs: Mapping[str, Any],
    links: list[Link],
    has_result: bool,
    kept: Studies,
    shelf: Shelf,
) -> Studies:
    """Sweeps follow every input. Alternatives follow the linked ones, to bear the same loads."""
    sweeps = kept.get("sweeps", [])
    variants = [
        _with_values_of(calculator, inputs, links, each["inputs"])
        for each in kept.get("alternatives", [])
    ]

    def work() -> Studies:
        chosen, *others = (Typed(calculator, i, language(), shelf) for i in [inputs, *variants])
        return {
            "sweeps": [redrawn(chosen if has_result else None, study) for study in sweeps],
            "alternatives": alternatives(chosen, others),
        }

    settings = [(study["settings"], study["title"]) for study in sweeps]
    return worked_out(["studies", calculator.slug, inputs, has_result, settings, variants], work)


def _with_values_of(
    calculator: Calculator[Any],
    saved: Mapping[str, Any],
    links: list[Link],
    inputs: Mapping[str, Any],
) -> dict[str, Any]:
    typed = dict(inputs)
    for target in (link.target for link in links if link.target.is_in(calculator)):
        value = target.text_in(saved)
        if value != NO_VALUE and len(target.siblings(saved)) == len(target.siblings(typed)):
            target.put(typed, value)
    return typed


def _label(calculator: Calculator[Any], problem: Problem) -> Words:
    declared = calculator.inputs.get(problem.field)
    return declared.label if declared else problem.field


def _with_origins(record: Record, origins: Origins) -> Record:
    noted = record.copy()
    noted["inputs"] = [entry.copy() for entry in record["inputs"]]
    for entry in noted["inputs"]:
        if entry["name"] in origins:
            entry["origin"] = to_text(origins[entry["name"]])
    return noted
