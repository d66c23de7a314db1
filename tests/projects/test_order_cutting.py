import csv
import io
from collections import Counter
from decimal import Decimal
from itertools import combinations

import pytest
from django.core.exceptions import ValidationError
from hypothesis import given
from hypothesis import strategies as st

from catalog.models import Item
from projects.orders import cutting
from projects.orders.layout import lay_out
from projects.orders.purchasing import purchases
from projects.orders.raising import raise_order
from projects.orders.rules import Outdated
from projects.orders.workflow import Handling
from tests.catalog.conftest import assert_adds_up, lots, mm
from tests.helpers import pdf_text
from tests.projects.parts import BAR, SCREW, SHEET, item, put, queries_of, shelve


@pytest.fixture
def accepted(project, assembly, owner, staff, shipped_catalog):
    def order_of(code, quantity, *sides):
        put(assembly, code, quantity, **dict(zip(("cut_length", "cut_width"), sides, strict=False)))
        order = raise_order(project, owner)
        Handling(order, staff).accept(partial=True)
        return order

    return order_of


def book(orders, staff, seen=None):
    ids = [order.pk for order in orders]
    seen = seen or cutting.fingerprint(cutting.plan_items(cutting.still_to_cut(ids)))
    cutting.book_plan(ids, staff, cutting.KERF, cutting.SHORTEST_OFFCUT, seen)
    return seen


def test_offcuts_go_first_and_new_ones_come_back(accepted, staff):
    shelve(BAR, {6000: 2, 520: 1, 100: 1})
    orders = [accepted(BAR, 3, 250), accepted(BAR, 1, 1000)]
    seen = book(orders, staff)
    # 520 − 2 × 252 = 16 is scrap; 6000 − 1002 − 252 = 4746 is kept.
    after = {mm(6000): 1, mm(4746): 1, mm(100): 1}
    assert (lots(item(BAR)), item(BAR).stock.reserved) == (after, 0)
    with pytest.raises(Outdated):
        book(orders, staff, seen)
    Handling(orders[0], staff).hand_over()
    assert lots(item(BAR)) == after
    Handling(orders[1], staff).cancel()
    assert lots(item(BAR)) == after | {mm(1000): 1}
    assert_adds_up(item(BAR))


def test_a_plan_is_not_booked_once_the_stock_has_changed(accepted, staff):
    shelve(BAR, {6000: 1})
    order = accepted(BAR, 1, 250)
    seen = cutting.fingerprint(cutting.plan_items(cutting.still_to_cut([order.pk])))
    shelve(BAR, {6000: 1, 300: 1})
    with pytest.raises(Outdated):
        book([order], staff, seen)


def test_saw_cuts_count_at_the_hand_over(accepted, staff):
    shelve(BAR, {500: 1})
    order = accepted(BAR, 2, 250)
    with pytest.raises(ValidationError, match="saw cuts included"):
        Handling(order, staff).hand_over()
    Handling(order, staff).hand_over(kerf=Decimal(0))
    assert lots(item(BAR)) == {}


def test_an_unreserved_piece_is_not_cut_from_another_orders_bar(accepted, staff):
    shelve(BAR, {1000: 1})
    accepted(BAR, 1, 900)
    with pytest.raises(ValidationError, match="reserved"):
        Handling(accepted(BAR, 1, 800), staff).hand_over()
    assert lots(item(BAR)) == {mm(1000): 1}


def test_a_blank_is_sheared_from_an_offcut(accepted, staff):
    shelve(SHEET, {(2000, 1000): 1, (600, 300): 1})
    Handling(accepted(SHEET, 1, 200, 300), staff).hand_over(kerf=Decimal(0))
    assert lots(item(SHEET)) == {mm(2000, 1000): 1, mm(400, 300): 1}
    assert_adds_up(item(SHEET))


@given(st.data(), st.booleans(), st.integers(0, 3))
def test_every_piece_is_laid_once_inside_its_stock_and_clear_of_the_rest(data, sheet, kerf):
    sides = st.lists(st.integers(1, 130), min_size=1 + sheet, max_size=1 + sheet)
    pieces = st.dictionaries(
        sides.map(lambda x: mm(*sorted(x)[::-1])), st.integers(1, 4), max_size=4
    )
    wanted, offcuts = data.draw(pieces), data.draw(pieces)
    full = mm(120, 100) if sheet else mm(120)
    layout = lay_out(wanted, offcuts, full, Decimal(kerf), seconds=0)
    laid, used = Counter(layout.too_large), Counter()
    for cut, count in layout.cuts.items():
        used[cut.source] += count
        laid.update([box.size for box in cut.pieces] * count)
        boxes = [*cut.pieces, *cut.rests]
        assert all(
            b.x + b.dx <= cut.source.length and b.y + b.dy <= cut.source.width for b in boxes
        )
        for a, b in combinations(boxes, 2):
            gap = max(a.x - b.x - b.dx, b.x - a.x - a.dx)
            assert (max(gap, a.y - b.y - b.dy, b.y - a.y - a.dy) if sheet else gap) >= kerf
    assert laid == wanted
    assert all(count <= offcuts[size] for size, count in used.items() if size != full)
    assert not any(full.holds(size) for size in layout.too_large)


def test_purchasing_sums_demand_against_stock(accepted, assembly, client_of, staff):
    Item.objects.filter(code=SCREW).update(minimum=5, price="0.5")
    Item.objects.filter(code="Q6004").update(minimum=4)
    shelve(SCREW, 10)
    shelve("Q6004", 1)
    shelve("Q6204", 9)
    # 10 m on hand, but no piece is 4 m long; and two such pieces take two bars.
    shelve(BAR, {2500: 4})
    for code, quantity, *length in (
        (SCREW, 8),
        (SCREW, 4),
        (BAR, 2, 4000),
        ("Q6204", 2),
        ("Q6201", 1),
    ):
        accepted(code, quantity, *length)
    assert {each.reference: each.to_buy for each in purchases()} == {
        SCREW: {mm(): 7},
        "Q6004": {mm(): 3},
        BAR: {mm(6000): 2},
        "Q6204": {},
        "Q6201": None,
    }
    exported = client_of(staff).get("/orders/purchasing.csv").content.decode("utf-8-sig")
    rows = {row["Part number"]: row for row in csv.DictReader(io.StringIO(exported))}
    assert (rows[SCREW]["Quantity"], rows[SCREW]["Cost"], rows[BAR]["Quantity"]) == (
        "7",
        "3.5",
        "12",
    )
    assert "Q6204" not in rows
    few = queries_of(purchases)
    accepted("CHC-M8-25", 3)
    assert queries_of(purchases) == few


def test_the_workshops_papers(accepted, client_of, staff):
    Item.objects.filter(code=BAR).update(location="R10")
    Item.objects.filter(code=SCREW).update(location="R9")
    shelve(BAR, {6000: 1, 300: 1})
    order, _other = accepted(BAR, 2, 250), accepted(SCREW, 4)

    def printed(path):
        return pdf_text(client_of(staff).get(f"/orders/{path}").content)

    assert "2 Barre ronde S235 Ø20" in printed(f"{order.pk}/form.pdf")
    picked = printed("pick-list.pdf")
    assert picked.index("R9 4 Vis CHC M6-20") < picked.index("R10 2 Barre")
    assert "Vis" not in printed(f"pick-list.pdf?order={order.pk}")
    plan = printed("cut-plan.pdf?kerf=3")
    assert "From offcuts 1 × 300 mm → 1 × 250 mm" in plan
    assert "to keep 5747 mm" in plan
