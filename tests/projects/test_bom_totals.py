import math
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError

from catalog.models import Item
from projects.bom.bill import Bill
from projects.design.editing import delete, restore
from projects.documents.bom import bom_on_paper
from projects.models import Line
from projects.orders.standing import supplies_of
from tests.helpers import LIVE, Page
from tests.projects.parts import BAR, SCREW, SHEET, item, put, queries_of, shelve

pytestmark = pytest.mark.usefixtures("shipped_catalog")


@pytest.fixture
def wheel(project, assembly):
    """Four in each of three carriages."""
    carriage = project.assemblies.create(name="Carriage", parent=assembly, quantity=3)
    return project.assemblies.create(name="Wheel", parent=carriage, quantity=4)


def test_quantities_multiply_down_and_equal_parts_add_up(project, assembly, wheel):
    put(assembly, SCREW, 5)
    put(wheel, SCREW, 2, designation="Hub screw")
    put(wheel, designation="Seal", quantity="0.25", unit="m")
    put(wheel, BAR, designation="Spacer", cut_length=10)
    put(assembly, BAR, designation="Spacer", cut_length=12)
    bill = Bill(project)
    assert [part.total for part in bill.parts] == [12, 1, 29, 3]
    assert [part.line.kind for part in bill.parts] == ["made", "made", "standard", "bought"]
    assert bill.quantities == {"piece": 42, "m": 3}


def test_mass_and_cost_come_from_the_blank_unless_typed(project, assembly, wheel):
    Item.objects.filter(code=BAR).update(price=4)
    put(wheel, BAR, cut_length=250)
    put(assembly, SHEET, 2, cut_length=200, cut_width=100)
    put(assembly, designation="Motor", unit_mass="4.5", unit_price=120)
    bill = Bill(project)
    bars, blanks = 12 * 7800 * math.pi * 0.01**2 * 0.25, 2 * 7800 * 0.2 * 0.1 * 0.002
    assert float(bill.mass.exact) == pytest.approx(bars + blanks + 4.5, rel=1e-5)
    assert (bill.cost.known, bill.cost.unknown, bill.cost.exact) == (12 + 120, 1, None)
    assert bom_on_paper(project)["totals"][2] == {
        "label": "Cost",
        "value": "≥\u00a0132.00\u00a0€",
        "remark": "1 line unknown",
    }


def test_nothing_known_is_unknown_and_not_zero(client_of, owner, project, line):
    text = Page(client_of(owner).get(f"/projects/{project.pk}/bom/")).text
    assert "Massunknown" in text
    totals = client_of(owner).get(f"/api/v1/projects/{project.pk}/bom/").json()["totals"]
    assert totals["mass"] == {"value": None, "known": None, "unknown_lines": 1}


def test_availability_is_for_the_whole_project(project, assembly, wheel):
    put(assembly, SCREW, 5)
    put(wheel, SCREW, 1)
    put(assembly, BAR, cut_length=300)

    def states():
        return [supply.state for _pk, supply in sorted(supplies_of(Bill(project)).items())]

    assert states() == ["not-counted"] * 2
    shelve(SCREW, 16)
    shelve(BAR, {250: 10})
    assert states() == ["short"] * 2
    shelve(SCREW, 17)
    shelve(BAR, {300: 1})
    assert states() == ["available"] * 2


def test_a_line_is_edited_in_its_row_and_a_teammates_edit_is_shown(client_of, owner, project, line):
    client, url = client_of(owner), f"/projects/{project.pk}/bom/{line.pk}/edit/"
    assert client.get(url, headers=LIVE).content.strip().startswith(b'<tr id="line-')
    form = {"designation": "Axle", "number": "010", "quantity": "2", "unit": "piece"}
    form |= {"assembly": line.assembly_id, "based_on": 1}
    assert client.post(url, form)["Location"].endswith(f"/bom/#line-{line.pk}")
    refused = Page(client.post(url, form | {"designation": "Pin"})).text
    assert "DesignationAxlePin" in refused
    assert Line.objects.get().designation == "Axle"


def test_another_catalog_item_renames_a_line_that_had_its_name(client_of, owner, project, assembly):
    line = put(assembly, SCREW)
    form = {"designation": line.designation, "number": "010", "quantity": "1", "unit": "piece"}
    form |= {"assembly": assembly.pk, "item": item("CHC-M8-25").pk}
    client_of(owner).post(f"/projects/{project.pk}/bom/{line.pk}/edit/", form)
    assert Line.objects.get().full_designation == "Vis CHC M8-25"


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"quantity": "1.5"}, "quantity"),
        ({"number": "010"}, "number"),
        ({"cut_width": 20}, "cut_length"),
        ({"item": BAR}, "cut_length"),
        ({"item": SHEET, "cut_length": 20}, "cut_width"),
        ({"item": SCREW, "cut_length": 20}, "cut_length"),
        ({"item": SCREW, "unit": "kg"}, "unit"),
        ({"item": "S235"}, "item"),
        ({"calculation": 999}, "calculation"),
        ({"unit_mass": -1}, "unit_mass"),
    ],
)
def test_the_page_and_the_api_refuse_alike(client_of, owner, project, line, fields, field):
    sent = {"assembly": line.assembly_id, "designation": "Part", "number": "020", "quantity": 1}
    sent |= {"unit": "piece", **fields}
    if "item" in sent:
        sent["item"] = item(sent["item"]).pk
    client = client_of(owner)
    answer = client.post(f"/api/v1/projects/{project.pk}/lines/", sent, "application/json")
    assert list(answer.json()["errors"]) == [field]
    page = client.post(f"/projects/{project.pk}/bom/new/", sent)
    assert list(page.context["form"].errors) == [field]


def test_the_api_fills_a_line_from_its_item(client_of, owner, project, calculation):
    sent = {"assembly": calculation.assembly_id, "item": item("F3-18-6-6").pk, "cut_length": 22}
    url = f"/api/v1/projects/{project.pk}/lines/"
    saved = client_of(owner).post(url, sent | {"calculation": calculation.pk}, "application/json")
    assert {name: saved.json()[name] for name in ("number", "designation", "kind", "picker")} == {
        "number": "010",
        "designation": "Barreau à clavette 6x6",
        "kind": "made",
        "picker": "key_stock",
    }


def test_a_bill_stops_at_its_limit(client_of, owner, project, line, monkeypatch):
    monkeypatch.setattr("projects.bom.models.MAX_LINES", 1)
    url, sent = f"/api/v1/projects/{project.pk}/lines/", {"assembly": line.assembly_id}
    assert b"at most 1 lines" in client_of(owner).post(url, sent | {"designation": "Pin"}).content
    changed = client_of(owner).patch(f"{url}{line.pk}/", {"quantity": 2}, "application/json")
    assert Decimal(changed.json()["quantity"]) == 2


def test_undoing_a_deletion_respects_the_limit(project, line, owner, monkeypatch):
    deletion = delete(line.assembly, owner)
    put(project.assemblies.create(name="New"), designation="Pin")
    monkeypatch.setattr("projects.bom.models.MAX_LINES", 1)
    with pytest.raises(ValidationError, match="at most"):
        restore(deletion, owner)


@pytest.mark.parametrize(
    "url", ["/projects/{}/bom/", "/projects/{}/bom/?view=flat", "/api/v1/projects/{}/bom/",
            "/api/v1/projects/{}/lines/"],
)  # fmt: skip
def test_a_longer_bill_takes_no_more_queries(client_of, owner, project, calculation, wheel, url):
    client = client_of(owner)
    put(wheel, SCREW, calculation=calculation)
    few = queries_of(lambda: client.get(url.format(project.pk)))
    for nut in Item.objects.filter(family="nut"):
        put(project.assemblies.create(name="More", parent=wheel), nut.code, calculation=calculation)
    assert queries_of(lambda: client.get(url.format(project.pk))) == few
