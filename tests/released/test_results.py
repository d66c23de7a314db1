"""No calculator's results change without a new revision."""

from functools import cache

import pytest

from calculators import registry
from tests.released import RECORD, ledger, tables
from tests.released.revisions import breach, staleness
from tests.released.shelf import FrozenShelf

shelf = cache(FrozenShelf.read)


@pytest.mark.parametrize("slug", registry.calculators())
def test_it_gives_the_results_of_its_revision(slug):
    calculator, frozen = registry.get(slug), ledger.read(slug)
    if reason := breach(calculator, frozen, shelf()) or staleness(calculator, frozen):
        pytest.fail(reason, pytrace=False)


def test_the_standard_tables_are_those_recorded():
    before, now = tables.recorded(), tables.current()
    if reason := tables.breach(before, now):
        pytest.fail(reason, pytrace=False)
    assert before.keys() == now.keys(), f"There is a new table. Run `{RECORD}`."
