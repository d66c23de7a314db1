"""Chooses the inputs to freeze: few cases, which together show nearly any change."""

import json
import random
from itertools import pairwise
from unittest import mock

from calculators.engine import Sheet
from tests.calculators.cases import boundary_inputs, random_inputs, starting_points
from tests.released.ledger import given
from tests.released.results import differences
from tests.released.tracing import Unsteady, trial
from tests.released.variations import at_limits, dials, in_range, tidy, varied

RANDOM_RUNS, VARIED_RUNS, THRESHOLD_RUNS = 60, 450, 600
FOR_TABLES = 22
FACTORS = (0.03, 0.3, 1, 3, 30)
# The two cases that hold a threshold between them are this close.
GAP = 0.01
LONGEST_CASE = 2500


def more_cases(calculator, frozen, shelf):
    """Inputs that reach what the `frozen` ones do not."""
    # Drawing is half of a run's time, and gives no result.
    with mock.patch.object(Sheet, "draw", _skip_drawing):
        search = Search(calculator, shelf)
        kept = search.run_all(frozen)
        already = len(kept)
        worked = search.run_all([*starting_points(calculator), *at_limits(calculator)])
        kept += [each for each in worked if each not in kept]
        search.run_all([*boundary_inputs(calculator), *random_inputs(calculator, RANDOM_RUNS)])
        search.vary()
        kept += search.thresholds(kept)
        kept += cover(search.pool(), kept, "reached")
        room = min(FOR_TABLES, max(len(kept) - already, 0))
        kept += cover(search.pool(), kept, "values")[:room]
    return [each.inputs for each in kept[already:]]


def _skip_drawing(sheet, figure):
    """Not a mock, which would keep every sheet alive."""


def cover(pool, kept, what):
    """Greedily, the fewest trials that add all that the pool has."""
    seen, chosen = set().union(*(getattr(each, what) for each in kept)), []
    while pool := [each for each in pool if not getattr(each, what) <= seen]:
        chosen.append(max(pool, key=lambda each: len(getattr(each, what) - seen)))
        seen |= getattr(chosen[-1], what)
    return chosen


class Search:
    def __init__(self, calculator, shelf):
        self.calculator, self.shelf = calculator, shelf
        self.generator = random.Random(calculator.slug)
        self.trials, self.seen, self.novel = {}, set(), []

    def run(self, inputs):
        """None for inputs that are unfit to freeze."""
        inputs = given(inputs)
        key = json.dumps(inputs, sort_keys=True)
        if key not in self.trials:
            try:
                found = trial(self.calculator, inputs, self.shelf)
            except Unsteady:
                found = None
            self.trials[key] = found
            if (
                found
                and "outputs" in found.result
                and _is_tame(found)
                and found.reached - self.seen
            ):
                self.seen |= found.reached
                self.novel.append(found)
        return self.trials[key]

    def run_all(self, many):
        return list(dict.fromkeys(filter(None, map(self.run, many))))

    def pool(self):
        return [each for each in self.trials.values() if each and _is_tame(each)]

    def vary(self):
        """From the cases that reached something new, so that one rare case leads to the next."""
        for _ in range(VARIED_RUNS):
            start = self.generator.choice(self.novel).inputs
            self.run(varied(self.calculator, start, self.shelf, self.generator))

    def thresholds(self, kept):
        """Pairs of cases just either side of where the calculation takes another path."""
        last, held, found = len(self.trials) + THRESHOLD_RUNS, set(), []
        for low, high in pairwise(kept):
            if _are_neighbours(low.inputs, high.inputs):
                held |= low.path ^ high.path
        starts = cover(self.novel, [], "path")
        turns = [dial for start in starts for dial in dials(self.calculator, start.inputs)]
        self.generator.shuffle(turns)
        for number, value, turned in turns:
            if len(self.trials) > last:
                break
            values = {tidy(number, value * factor, 3) for factor in FACTORS}
            steps = list(pairwise(sorted(x for x in values if x and in_range(number, x))))
            while steps:
                a, b = steps.pop()
                low, high = self.run(turned(a)), self.run(turned(b))
                if not (low and high and (low.path ^ high.path) - held):
                    continue
                middle = tidy(number, (a * b) ** 0.5 * (1 if a > 0 else -1), 4)
                if b - a > GAP * abs(a) and a < middle < b:
                    steps += [(middle, b), (a, middle)]
                elif _shows(low.result, high.result) and _is_tame(low) and _is_tame(high):
                    held |= low.path ^ high.path
                    found += [low, high]
                elif "outputs" in low.result:
                    held |= low.path ^ high.path
        return [each for each in dict.fromkeys(found) if each not in kept]


def _are_neighbours(a, b):
    return a.keys() == b.keys() and sum(a[name] != b[name] for name in a) == 1


def _shows(low, high):
    """Whether moving the threshold would move a result. A check's own is in its utilisation."""
    changes = differences(low, high, relative=5 * GAP)
    return any(what != "verdict" and not what.endswith("passed") for what, *_values in changes)


def _is_tame(found):
    """Absurd sizes lose their digits, and differently on each platform."""
    text = json.dumps([found.inputs, found.result])
    numbers = []
    json.loads(json.dumps(found.inputs), parse_float=lambda x: numbers.append(abs(float(x))))
    sensible = all(x == 0 or (1e-7 < x < 1e10 and float(f"{x:.7g}") == x) for x in numbers)
    return sensible and len(text) < LONGEST_CASE
