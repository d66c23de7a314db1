import random
import subprocess
import sys
from collections import Counter
from fractions import Fraction
from functools import cache

import pytest
from django.conf import settings

from calculators.solvers.cutting import exact, plan_cuts


def fewest_bars(stock, kerf, pieces):
    """Every order of the pieces, each put on the open bar or on a new one; in exact fractions."""
    stock, kerf = Fraction(str(stock)), Fraction(str(kerf))
    lengths = [Fraction(str(length)) for length, _quantity in pieces]

    @cache
    def best(counts):
        if not any(counts):
            return 0, stock + 1
        options = []
        for i, length in enumerate(lengths):
            if counts[i]:
                bars, used = best((*counts[:i], counts[i] - 1, *counts[i + 1 :]))
                fits = used + kerf + length <= stock
                options.append((bars, used + kerf + length) if fits else (bars + 1, length))
        return min(options)

    return best(tuple(quantity for _length, quantity in pieces))[0]


def assert_cuts(plan, stock, kerf, pieces):
    wanted, cut = Counter(), Counter()
    for length, quantity in pieces:
        wanted[length] += quantity
    for pattern in plan.patterns:
        lengths = [length for length, n in pattern.pieces for _ in range(n)]
        left = stock - sum(lengths) - kerf * (len(lengths) - 1)
        assert left > -1e-9
        assert pattern.offcut == pytest.approx(max(left - kerf, 0), abs=1e-6)
        cut.update(lengths * pattern.bars)
    assert cut == wanted


def small_cases(count):
    generator = random.Random(286)
    for _ in range(count):
        decimals = generator.choice([0, 0, 0, 1, 3])
        pieces = [
            (round(generator.uniform(150, 560), decimals), generator.randint(1, 3))
            for _ in range(generator.randint(3, 6))
        ]
        yield 1000, generator.choice([0, 2, 3.5]), pieces


def test_it_matches_exhaustive_search():
    for case in small_cases(200):
        plan = plan_cuts(*case)
        assert_cuts(plan, *case)
        assert plan.bars == plan.lower_bound == fewest_bars(*case), case


def test_the_integer_program_alone_matches_exhaustive_search(monkeypatch):
    """From the worst plan, one piece a bar, and with no rounding to help it."""

    def one_a_bar(job, bound, deadline):
        indices = range(len(job.sizes))
        return Counter({tuple(int(i == j) for j in indices): job.demand[i] for i in indices})

    monkeypatch.setattr("calculators.solvers.cutting.quick_plan", one_a_bar)
    monkeypatch.setattr(exact, "_dive", lambda job, root, best, bound, deadline: best)
    for case in small_cases(30):
        plan = plan_cuts(*case)
        assert_cuts(plan, *case)
        assert plan.bars == plan.lower_bound == fewest_bars(*case), case


@pytest.mark.parametrize(
    ("stock", "kerf", "pieces", "bars"),
    [
        (1000, 2, [(499, 2)], 1),  # two pieces need one kerf
        (1000, 2, [(499.001, 2)], 2),
        (1000, 5, [(1000, 3)], 3),
        (0.3, 0, [(0.1, 1), (0.2, 1)], 1),
        (1000, 0, [(333.3333, 3)], 1),
        (6000, 2, [(100, 2500), (100, 2500)], 87),  # 58 a bar
        (6000, 2, [], 0),
    ],
)
def test_exact_fits(stock, kerf, pieces, bars):
    plan = plan_cuts(stock, kerf, pieces)
    assert_cuts(plan, stock, kerf, pieces)
    assert plan.bars == plan.lower_bound == bars


@pytest.mark.parametrize("pieces", [[(1001, 1)], [(0, 1)], [(10, 0)], [(10, 5001)]])
def test_impossible_pieces_are_refused(pieces):
    with pytest.raises(ValueError, match=r"Cannot cut|at most 5000"):
        plan_cuts(1000, 2, pieces)


def test_out_of_time_it_gives_a_sound_plan_and_claims_no_proof():
    case = 6000, 2, [(2990, 1), (2390, 2), (1790, 1), (1190, 2)]
    plan = plan_cuts(*case, seconds=0)
    assert_cuts(plan, *case)
    assert (plan.bars, plan.lower_bound, plan.proven) == (3, 2, False)


@pytest.mark.parametrize("seconds", [0.01, 0.05, 0.3])
def test_a_large_plan_is_sound_wherever_time_runs_out(seconds):
    generator = random.Random(1)
    pieces = [(round(generator.uniform(900, 3200), 2), 5) for _ in range(60)]
    plan = plan_cuts(6000, 2, pieces, seconds)
    assert_cuts(plan, 6000, 2, pieces)
    assert plan.lower_bound <= plan.bars


IN_A_WORKER = """
import os, signal, sys
from concurrent.futures import ThreadPoolExecutor
from calculators.solvers.cutting import plan_cuts

def solve(_=None):
    # The 700 is alone on its bar; the quick bounds do not see it.
    return plan_cuts(1000, 0, [(700, 1), (350, 1), (310, 3)]).lower_bound

assert plan_cuts(6000, 2, [(2990, 1), (2390, 2), (1790, 1), (1190, 2)]).bars == 2
assert "highspy" not in sys.modules
assert solve() == 3
assert "highspy" in sys.modules
if os.fork() == 0:
    signal.alarm(30)
    with ThreadPoolExecutor(4) as threads:
        os._exit({solve(), *threads.map(solve, range(16))} != {3})
assert os.wait()[1] == 0
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows does not fork")
def test_highs_loads_only_when_needed_and_works_in_threads_after_a_fork():
    subprocess.run([sys.executable, "-c", IN_A_WORKER], cwd=settings.ASSETS, check=True, timeout=60)
