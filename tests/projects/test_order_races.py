"""Real threads, each with its own connection. Set DATABASE_URL to run them on PostgreSQL."""

from functools import partial

import pytest
from django.core.exceptions import ValidationError
from django.db import connection

from projects.models import Order, Project
from projects.orders.raising import raise_order
from projects.orders.rules import Outdated
from projects.orders.workflow import Handling
from tests.catalog.conftest import assert_adds_up
from tests.catalog.test_races import five_of, slow_readers, successes, unlock  # noqa: F401
from tests.projects.parts import item, put

pytestmark = pytest.mark.django_db(transaction=True)
REFUSALS = (ValidationError, Outdated)


@pytest.fixture
def order_of(project, owner):
    def raised(*codes, quantity=2):
        own = Project.objects.create(team=project.team, name="Another")
        assembly = own.assemblies.create(name="Frame")
        for code in codes:
            put(assembly, code, quantity)
        return raise_order(own, owner)

    return raised


def step(order, user, name):
    return lambda: getattr(Handling(Order.objects.get(pk=order.pk), user), name)()


def test_simultaneous_acceptances_never_reserve_more_than_there_is(order_of, staff):
    five_of("A"), five_of("B")
    orders = [order_of(*codes) for codes in ("AB", "BA") * 3]
    assert successes([step(order, staff, "accept") for order in orders], REFUSALS) == 2
    assert [item(code).stock.reserved for code in "AB"] == [4, 4]
    assert Order.objects.filter(state="accepted").count() == 2


def test_one_order_is_accepted_once_then_handed_over_or_cancelled(order_of, staff, owner):
    five_of("A")
    order = order_of("A")
    assert successes([step(order, staff, "accept")] * 4, REFUSALS) == 1
    ends = [step(order, staff, "hand_over"), step(order, owner, "cancel")]
    assert successes(ends * 2, REFUSALS) == 1
    left = {"handed-over": 3, "cancelled": 5}[Order.objects.get().state]
    assert (item("A").stock.on_hand, item("A").stock.reserved) == (left, 0)
    assert_adds_up(item("A"))


def test_teammates_ordering_at_once_raise_one_order(project, assembly, owner, teammate):
    five_of("A")
    put(assembly, "A")
    jobs = [partial(raise_order, project, user) for user in (owner, teammate) * 2]
    assert successes(jobs, REFUSALS) == 1


@pytest.mark.skipif(connection.vendor == "sqlite", reason="SQLite has one writer at a time")
def test_without_the_lock_too_much_is_accepted(order_of, staff, monkeypatch):
    five_of("A")
    orders = [order_of("A", quantity=5) for _ in range(3)]
    unlock(monkeypatch, racers=3)
    assert successes([step(order, staff, "accept") for order in orders], REFUSALS) == 3
