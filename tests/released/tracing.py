"""What one run of a calculator reaches: its branches, its kinds of result, its tables' values."""

import json
import sys
from dataclasses import dataclass
from functools import cache

from calculators.engine import InputError
from tests.released.results import attempt, result_of, rounded

_UNTRACED = ("calculators.engine", "calculators.figures")


class Unsteady(Exception):
    """The run needs HiGHS, whose plan depends on its version and on the time left."""


@dataclass(eq=False)
class Trial:
    inputs: dict
    result: dict
    path: frozenset  # branches, and what they led to
    reached: frozenset  # the path, and how each input and check was used
    values: frozenset  # what was read from tables


def trial(calculator, inputs, shelf):
    """Raises Unsteady."""
    for each in _caches():
        each.cache_clear()
    arcs, earlier = set(), sys.gettrace()
    sys.settrace(_tracer(arcs))
    try:
        outcome = attempt(calculator, inputs, shelf)
    finally:
        sys.settrace(earlier)
    result = rounded(result_of(outcome))
    if isinstance(outcome, InputError):
        # What the engine refuses before any calculation is left to the cases at the limits.
        causes = {("refused", p.field, p.column, _id(p.cause.as_text())) for p in outcome.problems}
        path = frozenset(arcs | causes if arcs else ())
        return Trial(inputs, result, path, path, frozenset())
    path = arcs | {("output", name) for name in outcome["outputs"]}
    path |= {("warning", _id(warning)) for warning in outcome["warnings"]}
    checks = {("check", name, passed) for name, passed, _share in result["checks"]}
    # A branch is no use if only a refusal follows it, nor is a formula that gives zero.
    counted = {("accepted", arc) for arc in arcs}
    counted |= {("not zero", name) for name, value in result["outputs"].items() if value}
    reached = path | checks | counted | set(_uses(calculator.inputs, inputs))
    return Trial(inputs, result, frozenset(path), frozenset(reached), frozenset(_values(outcome)))


def _tracer(arcs):
    def enter(frame, _event, _argument):
        module = frame.f_globals.get("__name__", "")
        if not module.startswith("calculators.") or module.startswith(_UNTRACED):
            return None
        if "highspy" in frame.f_globals:
            raise Unsteady
        last = 0

        def step(frame, event, _argument):
            nonlocal last
            line = frame.f_lineno if event == "line" else 0
            arcs.add((module, last, line))
            last = line
            return step

        return step

    return enter


@cache
def _caches():
    """Those that would hide a branch from the second run to take it. Unbounded ones hold tables."""
    return {
        each
        for name, module in list(sys.modules.items())
        if name.startswith("calculators.") and not name.startswith(_UNTRACED)
        for each in vars(module).values()
        if hasattr(type(each), "cache_info")
        and each.cache_info().maxsize
        and not each.__module__.startswith(_UNTRACED)
    }


def _uses(declarations, inputs, table=""):
    for name, declared in declarations.items():
        if declared.when and inputs.get(declared.when[0].name) not in (None, *declared.when[1]):
            continue
        value = inputs.get(name)
        if hasattr(declared, "columns"):
            for row in value or declared.default or []:
                yield from _uses(declared.columns.declared, row, name)
        elif hasattr(declared, "options") or value in (None, 0, 1):
            yield "input", table, name, value
        else:
            yield "input", table, name, "given"


def _values(record):
    for step in record["steps"]:
        if step["kind"] == "lookup":
            for cell in step["cells"]:
                yield _id(cell["label"]), cell["quantity"]["value"]
        elif step["kind"] == "choice":
            yield step["name"], step["result"]["value"]
        elif step["kind"] == "statement" and step["name"]:
            yield step["name"], _id(step["text"])
        for side in ("tree", "left", "right"):
            if side in step:
                yield from ((step["name"], each) for each in _shape(step[side]))


def _shape(tree):
    """A formula's constants, which include the rows that it interpolates between."""
    if "op" in tree:
        for each in tree["args"]:
            yield from _shape(each)
    elif not tree.get("symbol"):
        yield tree["value"]


def _id(text):
    return text["id"] if isinstance(text, dict) and "id" in text else json.dumps(text)
