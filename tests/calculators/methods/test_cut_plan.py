from functools import partial

import pytest

from calculators.methods.fabrication import cut_plan
from calculators.solvers.cutting import plan_cuts
from tests.calculators.solvers.test_cutting import fewest_bars, small_cases
from tests.helpers import calculate, refusal

AWKWARD = [(2990, 1), (2390, 2), (1790, 1), (1190, 2)]


def inputs(pieces, **changes):
    rows = [{"length": length, "quantity": quantity} for length, quantity in pieces]
    return {"stock_length": 6000, "kerf": 2, "pieces": rows} | changes


def plan(pieces, **changes):
    return calculate("cut-plan", **inputs(pieces, **changes))


def test_the_patterns_and_the_offcuts():
    outcome = plan(AWKWARD)
    assert (outcome.bars, outcome.lower_bound, outcome.proven) == (2, 2, "yes")
    assert outcome.patterns == "1 x (1 x 2990 + 1 x 1790 + 1 x 1190); 1 x (2 x 2390 + 1 x 1190)"
    assert outcome.offcuts == [24, 24]
    assert outcome.used_share == pytest.approx(99.5)


def test_it_matches_exhaustive_search():
    for stock, kerf, pieces in small_cases(25):
        outcome = plan(pieces, stock_length=stock, kerf=kerf)
        assert (outcome.bars, outcome.verdict) == (fewest_bars(stock, kerf, pieces), "pass")


def test_the_trim_shortens_every_bar():
    assert plan([(2999, 2)]).bars == 1
    assert plan([(2999, 2)], trim=10).offcuts == [2989, 2989]


def test_a_profile_gives_the_length_and_the_bars_at_hand_are_checked():
    outcome = plan([(1600, 3)], stock_length=None, profile="ROND-S235-4", available_bars=2)
    assert (outcome.bars, outcome.failed) == (3, {"available"})


def test_an_unproven_plan_says_so(monkeypatch):
    monkeypatch.setattr(cut_plan, "remembered_plan", partial(plan_cuts, seconds=0))
    outcome = plan(AWKWARD)
    assert (outcome.bars, outcome.proven) == (3, "no")
    assert "the best has 2 bars or more" in outcome.warnings


@pytest.mark.parametrize(
    ("pieces", "cause"),
    [
        ([(100, 1), (6001, 1)], "Row 2, Length: Longer than a bar"),
        ([(100, 3000), (200, 2001)], "at most 5000 pieces"),
    ],
)
def test_refusals(pieces, cause):
    assert cause in refusal("cut-plan", **inputs(pieces))["pieces"]


def test_a_long_plan_is_drawn_over_several_figures():
    outcome = plan([(4000 + 10 * n, 1) for n in range(30)])
    labels = [label for figure in outcome.record["figures"] for label in figure["labels"]]
    assert len(outcome.record["figures"]) == 3
    assert sum(label["style"] == "strong" for label in labels) == 30
