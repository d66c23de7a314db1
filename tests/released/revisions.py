"""The rule: a calculator's results change only with its revision."""

import json
from collections import Counter

from tests.released import RECORD
from tests.released import ledger as ledgers
from tests.released.results import attempt, differences, result_of, rounded

SHOWN = 3


def moved(calculator, ledger, shelf):
    """(Line, inputs, differences) for each case that no longer gives what it gave."""
    found = []
    for line, (inputs, before) in enumerate(ledger.cases, start=2):
        now = result_of(attempt(calculator, inputs, shelf))
        if "outputs" in now:
            # Answers may gain keys: an output declared since changes no result.
            now["outputs"] = {n: v for n, v in now["outputs"].items() if n in ledger.outputs}
        if changes := differences(before, now):
            found.append((line, inputs, changes))
    return found


def describe(slug, ledger, cases):
    counts = Counter(what for *_case, changes in cases for what, _old, _new in changes)
    lines = [
        f"{len(cases)} of {len(ledger.cases)} frozen cases of {slug} moved: "
        + ", ".join(f"{what} in {count}" for what, count in counts.most_common())
    ]
    for line, inputs, changes in cases[:SHOWN]:
        typed = json.dumps(inputs, ensure_ascii=False)
        lines.append(f"  {ledgers.path_of(slug).name}, line {line}: {typed}")
        lines += [f"    {what}: {old!r} → {rounded(new)!r}" for what, old, new in changes]
    return "\n".join(lines)


def breach(calculator, ledger, shelf):
    """What recording cannot put right, or None."""
    slug, revision = calculator.slug, calculator.revision
    if ledger is None or revision > ledger.revision:
        return None
    if revision < ledger.revision:
        return (
            f"{slug} is at revision {revision}, but {ledger.revision} is recorded. A revision "
            f"never goes down: to undo a change, set revision={ledger.revision + 1} and run "
            f"`{RECORD}`."
        )
    if cases := moved(calculator, ledger, shelf):
        return (
            f"{describe(slug, ledger, cases)}\n"
            f"If that is a mistake, fix the code. If it is meant, set revision={revision + 1} in "
            f"the Calculator of {slug}, which marks its saved calculations out of date, and run "
            f"`{RECORD}`."
        )
    return None


def staleness(calculator, ledger):
    """What recording puts right, or None."""
    slug = calculator.slug
    if ledger is None:
        return f"{slug} has no frozen results. Run `{RECORD}`."
    if calculator.revision > ledger.revision:
        return (
            f"{slug} is at revision {calculator.revision}, but its frozen results are those of "
            f"{ledger.revision}. Run `{RECORD}`, and read what moved."
        )
    new = [name for name in calculator.inputs if name not in ledger.inputs]
    new += [name for name in calculator.outputs if name not in ledger.outputs]
    if new:
        return f"The frozen cases of {slug} know nothing of {', '.join(new)}. Run `{RECORD}`."
    return None
