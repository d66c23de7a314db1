import pytest

from accounts.users import TEACHERS, create_user
from projects.models import Course, Order
from projects.orders.raising import raise_order
from projects.orders.workflow import Handling
from projects.web.orders.views import STEP_PAGES
from tests.helpers import Page
from tests.projects.parts import BAR, SCREW, item, put, queries_of, shelve

pytestmark = pytest.mark.usefixtures("shipped_catalog")
JSON = "application/json"
WORKSHOP = ["cut-plan/", "cut-plan.pdf", "pick-list.pdf", "purchasing/", "purchasing.xlsx"]


@pytest.fixture
def order(project, assembly, owner):
    shelve(SCREW, 10)
    shelve(BAR, {6000: 1})
    put(assembly, SCREW, 6)
    put(assembly, BAR, 2, cut_length=250)
    return raise_order(project, owner)


def test_a_double_click_raises_one_order(client_of, owner, project, assembly):
    put(assembly, SCREW, 6)
    client, url = client_of(owner), f"/projects/{project.pk}/orders/new/"
    form = {field.name: field.value() or "" for field in client.get(url).context["form"]}
    assert client.post(url, form)["Location"] == client.post(url, form)["Location"]
    assert Order.objects.get().lines.get().quantity == 6


def test_a_line_that_changed_meanwhile_is_not_dropped_unseen(client_of, owner, project, assembly):
    put(assembly, SCREW)
    bar = put(assembly, BAR, cut_length=250)
    client, url = client_of(owner), f"/projects/{project.pk}/orders/new/"
    form = {field.name: field.value() or "" for field in client.get(url).context["form"]}
    bar.cut_length = 300
    bar.save()
    assert "has changed meanwhile" in Page(client.post(url, form)).text
    assert not Order.objects.exists()


def test_only_the_team_its_teachers_and_staff_see_an_order(
    client_of, order, teammate, teacher, staff, stranger
):
    outsider = create_user("another@example.org", "password", group=TEACHERS)
    Course.objects.create(name="Other").teachers.add(outsider)
    for root in ("/orders/", "/api/v1/orders/"):
        for user in (teammate, teacher, staff):
            assert client_of(user).get(f"{root}{order.pk}/").status_code == 200
        for client in map(client_of, (stranger, outsider)):
            for path in ("", "form.pdf"):
                assert client.get(f"{root}{order.pk}/{path}").status_code == 404
            for name in STEP_PAGES:
                assert client.post(f"{root}{order.pk}/{name}/").status_code == 404
        for path in WORKSHOP:
            assert client_of(teacher).get(root + path).status_code == 403
            assert client_of(staff).get(root + path).status_code == 200
    assert client_of(stranger).get("/api/v1/orders/").json()["count"] == 0
    raised = client_of(stranger).post("/api/v1/orders/", {"project": order.project_id})
    assert raised.status_code == 404
    assert (
        b"/projects/%d/" % order.project_id
        not in client_of(staff).get(f"/orders/{order.pk}/").content
    )


def test_each_step_is_for_its_role(client_of, order, owner, teacher, staff):
    allowed = {
        owner: {"cancel"},
        teacher: {"approve", "refuse"},
        staff: set(STEP_PAGES) - {"approve"},
    }
    for user, names in allowed.items():
        client = client_of(user)
        for name in STEP_PAGES.keys() - names:
            for root in ("/orders/", "/api/v1/orders/"):
                assert client.post(f"{root}{order.pk}/{name}/", {"revision": 1}).status_code == 403
    # The teacher's turn has passed.
    late = client_of(teacher).post(f"/api/v1/orders/{order.pk}/refuse/", {"comment": "No"})
    assert (late.status_code, late.json()["current"]["state"]) == (409, "requested")


def test_an_order_through_the_api(client_of, owner, staff, project, assembly):
    shelve(BAR, {6000: 1})
    put(assembly, BAR, 4, cut_length=250)
    student, workshop = client_of(owner), client_of(staff)
    (need,) = student.get(f"/api/v1/projects/{project.pk}/needs/").json()["results"]
    sent = {"project": project.pk, "quantities": {need["key"]: 3}}
    raised = student.post("/api/v1/orders/", sent, JSON).json()
    url, line = f"/api/v1/orders/{raised['id']}/", raised["lines"][0]["id"]
    assert workshop.post(f"{url}accept/").json()["lines"][0]["reserved"] == "3.000"
    plan = workshop.get("/api/v1/orders/cut-plan/?kerf=3").json()
    assert plan["items"][0]["cuts"][0]["offcuts"] == [{"length": 5241, "width": 0}]
    for status in (204, 409):
        assert workshop.post("/api/v1/orders/cut-plan/?kerf=3", plan, JSON).status_code == status
    for bad in ({"x": 1}, {line: 4}, {line: "0.5"}, {0: 1}, {}):
        assert workshop.post(f"{url}hand-over/", {"quantities": bad}, JSON).status_code == 400
    assert workshop.post(f"{url}hand-over/").json()["state"] == "handed-over"
    back = workshop.post(f"{url}take-back/", {"quantities": {line: 1}}, JSON).json()
    assert back["events"][-1]["parts"] == ["1 × Barre ronde S235 Ø20, 250\u00a0mm"]
    assert student.get("/api/v1/orders/?state=requested").json()["count"] == 0


def test_staff_are_asked_before_accepting_with_a_shortage(client_of, staff, order):
    shelve(SCREW, 4)
    client, url = client_of(staff), f"/orders/{order.pk}/"
    assert "Lacking 2" in Page(client.get(url)).text
    assert "only 4 of 6" in Page(client.post(f"{url}accept/", {"revision": 1})).text
    client.post(f"{url}accept/", {"revision": 1, "partial": "on"})
    form = client.get(f"{url}hand-over/").context["form"]
    assert [field.value() for _line, field in form.rows()] == ["2", "4"]
    line = order.lines.get(item__code=SCREW)
    replace = f"{url}lines/{line.pk}/substitute/"
    assert "Vis CHC M8-25" in Page(client.get(replace)).text
    client.post(replace, {"revision": 2, "item": item("CHC-M8-25").pk})
    assert "In place of Vis CHC M6-20" in Page(client.get(url)).text


def test_each_queue_starts_with_what_awaits_its_reader(
    client_of, order, assembly, owner, teacher, staff
):
    put(assembly, designation="Gear motor")
    waiting = raise_order(order.project, owner)
    assert client_of(teacher).get("/orders/").context["found"].rows == [waiting, order]
    assert client_of(staff).get("/orders/").context["found"].rows == [order, waiting]


@pytest.mark.parametrize("url", ["/orders/", "/api/v1/orders/", "/orders/cut-plan/"])
def test_more_orders_take_no_more_queries(client_of, order, assembly, owner, staff, url):
    client = client_of(staff)
    Handling(order, staff).accept()
    few = queries_of(lambda: client.get(url))
    for code in ("ROND-S235-4", "PLAT-S235-30x10", "F3-18-6-6"):
        put(assembly, code, cut_length=100)
        Handling(raise_order(order.project, owner), staff).accept()
    assert queries_of(lambda: client.get(url)) == few
