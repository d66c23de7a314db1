from decimal import Decimal
from uuid import uuid4

import pytest
from django.core.exceptions import ValidationError

from catalog.stock import ledger
from catalog.stock.availability import holdings
from projects.bom.bill import Bill
from projects.check.parts import bom_findings
from projects.models import Line, Notice, Order
from projects.orders.demo import create_demo_order
from projects.orders.ordered import secured
from projects.orders.raising import offers, raise_order
from projects.orders.rules import Outdated
from projects.orders.workflow import Handling
from tests.catalog.conftest import assert_adds_up, lots, mm
from tests.projects.parts import BAR, SCREW, item, put, shelve

pytestmark = pytest.mark.usefixtures("shipped_catalog")


def stock(code):
    held = holdings([item(code).pk])[item(code).pk]
    return held.known, held.reserved


@pytest.fixture
def order(project, assembly, owner):
    """Six screws, of ten on the shelf."""
    shelve(SCREW, 10)
    put(assembly, SCREW, 6)
    return raise_order(project, owner)


def left_to_order(project):
    return [offer.left for offer in offers(Bill(project))]


def test_assemblies_are_exploded_equal_parts_summed_and_lengths_kept(project, assembly, owner):
    arm = project.assemblies.create(name="Arm", parent=assembly, quantity=2)
    put(assembly, SCREW, 3)
    put(arm, SCREW, 4)
    put(arm, BAR, 4, designation="Axle", cut_length=250)
    put(assembly, BAR, 2, designation="Pin", cut_length=250)
    put(assembly, BAR, designation="Shaft", cut_length="120.04")
    put(arm, "CHAINE-12.7", "0.75", unit="m")
    put(assembly, designation="Flange", process="machining")
    lines = raise_order(project, owner).lines.all()
    assert [(x.item.code, x.quantity, x.length) for x in lines] == [
        ("CHAINE-12.7", 2, 750),
        (BAR, 10, 250),
        (BAR, 1, Decimal("120.1")),
        (SCREW, 11, 0),
    ]
    assert lines[1].used_for == "040 Pin, 030 Axle"


def test_later_edits_change_no_order(order, project):
    Line.objects.update(quantity=1, designation="Other")
    renamed = item(SCREW)
    renamed.designation = "Renamed"
    renamed.save()
    assert [(str(x), x.quantity) for x in order.read_lines()] == [("Vis CHC M6-20", 6)]


def test_nothing_is_ordered_twice_by_accident(order, project, owner):
    with pytest.raises(ValidationError, match="nothing left"):
        raise_order(project, owner)
    Line.objects.update(quantity=8)
    key = offers(Bill(project))[0].key
    with pytest.raises(ValidationError, match="Only 2 left"):
        raise_order(project, owner, {key: 8})
    token = uuid4()
    spares = raise_order(project, owner, {key: 3}, extra=True, token=token)
    assert raise_order(project, owner, {key: 3}, extra=True, token=token) == spares
    Handling(order, owner).cancel()
    assert left_to_order(project) == [5]


@pytest.mark.parametrize(
    "fields",
    [
        {"code": "ANNEAU-EXT-50"},
        {"code": BAR, "cut_length": 7000},
        {"designation": "Leg", "stock": "Tube 35x35x2", "cut_length": 700},
        {"designation": "Gear motor"},
    ],
)
def test_outside_the_stock_list_the_teacher_approves(
    project, assembly, owner, teacher, staff, fields
):
    put(assembly, **fields)
    order = raise_order(project, owner)
    assert [notice.user for notice in Notice.objects.all()] == [teacher]
    with pytest.raises(Outdated):
        Handling(order, staff).accept()
    Handling(order, teacher).approve()
    assert staff.notices.count() == owner.notices.count() == 1
    Handling(order, staff).accept()
    Handling(order, staff).hand_over()
    assert (order.state, left_to_order(project)) == ("handed-over", [0])


def test_a_course_may_approve_every_order(project, assembly, owner):
    put(assembly, SCREW)
    project.team.course.approve_every_order = True
    assert raise_order(project, owner).state == "awaiting-approval"


def test_a_team_with_no_course_has_no_teacher_to_wait_for(project, assembly, owner):
    put(assembly, designation="Gear motor")
    project.team.course = None
    assert raise_order(project, owner).state == "requested"


def test_from_request_to_hand_over_in_two_parts_and_a_return(order, project, staff, teammate):
    line = order.lines.get()
    assert stock(SCREW) == (10, 0)
    Handling(order, staff).accept()
    assert stock(SCREW) == (10, 6)
    # Its own reservation is no shortage to the project.
    assert bom_findings(project, secured(project)) == []
    Handling(order, staff).ready()
    Handling(order, staff).hand_over({line.pk: 4})
    assert (order.state, stock(SCREW)) == ("accepted", (6, 2))
    with pytest.raises(ValidationError, match="between 0 and 2"):
        Handling(order, staff).hand_over({line.pk: 3})
    Handling(order, staff).hand_over()
    assert (order.state, stock(SCREW)) == ("handed-over", (4, 0))
    Handling(order, staff).take_back({line.pk: 1})
    Handling(order, staff).take_back({line.pk: 2}, restock=False)
    with pytest.raises(ValidationError, match="between 0 and 3"):
        Handling(order, staff).take_back({line.pk: 4})
    assert (stock(SCREW), left_to_order(project)) == ((5, 0), [3])
    assert_adds_up(item(SCREW))
    assert teammate.notices.count() == 4


def test_a_step_sent_twice_is_taken_once(order, staff):
    Handling(order, staff).accept()
    seen, line = order.revision, order.lines.get()
    Handling(order, staff, revision=seen).hand_over({line.pk: 2})
    with pytest.raises(Outdated):
        Handling(order, staff, revision=seen).hand_over({line.pk: 2})
    assert stock(SCREW) == (8, 4)


def test_a_shortage_reserves_nothing_unless_staff_say_so(order, staff):
    shelve(SCREW, 4)
    with pytest.raises(ValidationError, match="only 4 of 6"):
        Handling(order, staff).accept()
    assert (Order.objects.get().state, stock(SCREW)) == ("requested", (4, 0))
    Handling(order, staff).accept(partial=True)
    with pytest.raises(ValidationError, match="can give only 4"):
        Handling(order, staff).hand_over()
    with pytest.raises(ValidationError, match="nothing more"):
        Handling(order, staff).reserve()
    ledger.receive(item(SCREW), 50, staff)
    Handling(order, staff).reserve()
    assert stock(SCREW) == (54, 6)


def test_two_lengths_of_one_bar_are_reserved_together(project, assembly, owner, staff):
    shelve(BAR, {1000: 1})
    put(assembly, BAR, cut_length=600)
    put(assembly, BAR, 3, cut_length=150)
    order = raise_order(project, owner)
    Handling(order, staff).accept(partial=True)
    assert [line.reserved for line in order.read_lines()] == [1, 2]


def test_cancelling_releases_and_refusing_needs_a_reason(order, project, owner, staff):
    Handling(order, staff).accept()
    Handling(order, owner).cancel()
    assert stock(SCREW) == (10, 0)
    again = raise_order(project, owner)
    with pytest.raises(ValidationError, match="why"):
        Handling(again, staff).refuse()
    Handling(again, staff, "Use M5").refuse()
    assert left_to_order(project) == [6]


def test_an_erased_order_leaves_nothing_reserved(order, staff):
    Handling(order, staff).accept()
    Order.objects.all().delete()
    assert stock(SCREW) == (10, 0)


def test_a_substitute_takes_over_what_is_still_owed(order, project, staff):
    shelve("CHC-M8-25", 20)
    line = order.lines.get()
    Handling(order, staff).accept()
    Handling(order, staff).hand_over({line.pk: 2})
    with pytest.raises(ValidationError, match="not counted or cut like"):
        Handling(order, staff).substitute(line.pk, item(BAR))
    Handling(order, staff).substitute(line.pk, item("CHC-M8-25"))
    assert (stock(SCREW), stock("CHC-M8-25")) == ((8, 0), (20, 4))
    Handling(order, staff).hand_over()
    assert [(str(x), x.delivered) for x in order.read_lines()] == [
        ("Vis CHC M8-25", 4),
        ("Vis CHC M6-20", 2),
    ]
    assert (stock("CHC-M8-25"), left_to_order(project)) == ((16, 0), [0])


def test_what_was_never_counted_is_served_on_trust(project, assembly, owner, staff):
    put(assembly, SCREW, 2)
    put(assembly, BAR, cut_length=500)
    order = raise_order(project, owner)
    Handling(order, staff).accept()
    Handling(order, staff).hand_over()
    # A 6 m bar, less the piece and a 2 mm cut.
    assert (lots(item(SCREW)), lots(item(BAR))) == ({}, {mm(5498): 1})
    assert_adds_up(item(BAR))


def test_the_demo_gives_each_role_something_to_do(project, assembly, owner, staff):
    put(assembly, SCREW)
    put(assembly, BAR, cut_length=100)
    put(assembly, designation="Gear motor")
    assert create_demo_order(project, owner, staff).state == "requested"
    assert {order.state for order in Order.objects.all()} == {
        "requested",
        "accepted",
        "awaiting-approval",
    }
