"""A sweep, from the settings that are saved of it."""

from dataclasses import dataclass
from typing import TypedDict

from calculators.engine import Figure, InputError, _
from calculators.engine.errors import Problem
from calculators.engine.reading import is_blank
from calculators.explore.probe import Budget, Probe
from calculators.explore.sweep import Sweep, default_range, sweep
from calculators.explore.sweep_output import plottable, sweep_figure
from calculators.explore.variables import VARY, Variable, unpicked, variables
from calculators.saving.typed import Typed


def probe_for(typed: Typed, name: str, budget: Budget | None = None) -> Probe:
    """For the input of that name, or else the first that has a value. Raises InputError."""
    variable = chosen_variable(typed, name)
    inputs = unpicked(typed.calculator, typed.portable, variable, typed.shelf)
    return Probe(typed.calculator, inputs, variable, typed.language, typed.shelf, budget)


def chosen_variable(typed: Typed, name: str) -> Variable:
    known = variables(typed.calculator, typed.portable)
    if not known:
        raise InputError(Problem(VARY, _("This calculation has no numeric input to vary.")))
    by_default = min(known.values(), key=lambda each: is_blank(each.typed_in(typed.portable)))
    return known.get(name, by_default)


class Settings(TypedDict):
    """What to sweep. An end of the range that is None follows the input's value."""

    vary: str
    plot: str
    low: float | None
    high: float | None


@dataclass(frozen=True)
class Swept:
    """`settings` are those that were in fact used."""

    settings: Settings
    sweep: Sweep

    def figure(self) -> Figure:
        return sweep_figure(self.sweep, self.settings["plot"])


def run_sweep(typed: Typed, settings: Settings, budget: Budget | None = None) -> Swept:
    """Raises InputError."""
    probe = probe_for(typed, settings["vary"], budget)
    low, high = default_range(probe)
    low = low if settings["low"] is None else settings["low"]
    high = high if settings["high"] is None else settings["high"]
    swept = sweep(probe, low, high)
    offered = plottable(swept)
    if not offered:
        raise InputError(Problem(VARY, _("This calculation has no numeric result to study.")))
    used = settings.copy()
    used["vary"] = probe.variable.name
    if used["plot"] not in offered:
        used["plot"] = next(iter(offered))
    return Swept(used, swept)
