"""What counts as a calculation's result, and when two differ. Wording is no part of it."""

import math
from collections import Counter

from calculators.engine import InputError
from calculators.engine.record import checks_of

# Platforms differ in the last digits, and a solver leaves dust where the answer is zero.
RELATIVE, ABSOLUTE = 2e-6, 1e-8


def attempt(calculator, inputs, shelf):
    """The record, or the refusal."""
    try:
        return calculator.run(inputs, shelf=shelf)
    except InputError as error:
        return error


def result_of(outcome):
    if isinstance(outcome, InputError):
        fields = {".".join(filter(None, (p.field, p.column))) for p in outcome.problems}
        return {"refused": sorted(fields)}
    return {
        "outputs": {name: output["value"] for name, output in outcome["outputs"].items()},
        "checks": [[c["name"], c["passed"], c["utilisation"]] for c in checks_of(outcome)],
        "verdict": outcome["verdict"],
        "warnings": len(outcome["warnings"]),
    }


def differences(before, now, relative=RELATIVE):
    """(What moved, from, to), for each thing that did."""
    if "refused" in before or "refused" in now:
        old, new = (each.get("refused", "none") for each in (before, now))
        return [] if old == new else [("fields refused", old, new)]
    old, new = _by_name(before), _by_name(now)
    pairs = [(name, old.get(name, "absent"), new.get(name, "absent")) for name in old | new]
    return [pair for pair in pairs if not _same(*pair[1:], relative)]


def _by_name(result):
    found = {f"output {name}": value for name, value in result["outputs"].items()}
    seen = Counter()
    for name, passed, utilisation in result["checks"]:
        seen[name] += 1
        check = f"check {name}" + (f" ({seen[name]})" if seen[name] > 1 else "")
        found |= {f"{check} passed": passed, f"{check} utilisation": utilisation}
    return found | {"verdict": result["verdict"], "warnings": result["warnings"]}


def _same(old, new, relative):
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_same, old, new, [relative] * len(old)))
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=relative, abs_tol=ABSOLUTE)
    return old == new


def rounded(value):
    """To seven digits, which is well inside the tolerance."""
    if isinstance(value, list):
        return [rounded(each) for each in value]
    if isinstance(value, dict):
        return {name: rounded(each) for name, each in value.items()}
    if not isinstance(value, float):
        return value
    short = float(f"{value:.7g}") if abs(value) > ABSOLUTE / 100 else 0.0
    return int(short) if short.is_integer() and abs(short) < 1e9 else short
