"""Sweeps and alternatives as a note holds them: plain JSON, in no particular language."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, TypedDict

from calculators.engine import Figure, InputError, Record, _
from calculators.engine.errors import Problem, printable
from calculators.engine.messages import to_text
from calculators.engine.record import Text
from calculators.explore.probe import Budget
from calculators.explore.sweep_output import plottable, sweep_title
from calculators.explore.variables import variable_named
from calculators.saving.sweeps import Settings, run_sweep
from calculators.saving.typed import Typed

# A kept sweep is drawn again at each change that reaches its calculation.
_SECONDS_A_SWEEP = 1.5


class SweepStudy(TypedDict):
    """`figure` is None while the inputs no longer allow this sweep."""

    settings: Settings
    title: Text
    figure: Figure | None


class Alternative(TypedDict):
    """`record` is None while its inputs are refused."""

    inputs: dict[str, Any]
    record: Record | None


class Studies(TypedDict, total=False):
    sweeps: list[SweepStudy]
    alternatives: list[Alternative]


def sweep_study(typed: Typed, settings: Settings) -> SweepStudy:
    """Exactly what the settings name; a blank plot is the default one. Raises InputError."""
    variable_named(typed.calculator, typed.portable, settings["vary"])
    swept = run_sweep(typed, settings, Budget(seconds=_SECONDS_A_SWEEP))
    if settings["plot"] not in ("", swept.settings["plot"]):
        cause = _("“{name}” cannot be plotted here. These can: {known}.")
        known = list(plottable(swept.sweep))
        raise InputError(
            Problem("plot", cause.format(name=printable(settings["plot"]), known=known))
        )
    title = sweep_title(swept.sweep, swept.settings["plot"])
    return {"settings": swept.settings, "title": to_text(title), "figure": swept.figure()}


def redrawn(typed: Typed | None, study: SweepStudy) -> SweepStudy:
    """`typed` is None for a calculation that has no result."""
    if typed:
        with suppress(InputError):
            return sweep_study(typed, study["settings"])
    return {"settings": study["settings"], "title": study["title"], "figure": None}


def alternatives(chosen: Typed, variants: Iterable[Typed]) -> list[Alternative]:
    """The variants that differ from the chosen inputs, each once."""
    by_inputs = {repr(each.portable): each for each in variants}
    by_inputs.pop(repr(chosen.portable), None)
    return [{"inputs": each.portable, "record": each.outcome[0]} for each in by_inputs.values()]
