"""A school with one of everything, so that every route has something to be about."""

from decimal import Decimal

import pytest

from accounts.tokens import issue_token
from accounts.users import TEACHERS, create_user
from calculators import registry
from catalog.models import Item, Upload
from catalog.stock import ledger
from core import pdf
from projects.bom.bill import Bill
from projects.design.editing import delete
from projects.documents import binding
from projects.models import Course, Project
from projects.orders.raising import offers, raise_order
from projects.reviews import commenting
from projects.reviews.deciding import Assessment, decide
from projects.reviews.submitting import submit
from projects.teams.models import own_team
from tests.permissions.routes import STATED, VALUE, shape
from tests.projects.conftest import attachment, calculation, line, milestone

__all__ = ["address_of", "attachment", "calculation", "line", "milestone", "people"]


@pytest.fixture
def people(teammate, stranger, teacher, staff):
    elsewhere = create_user("elsewhere@example.org", None, group=TEACHERS)
    Course.objects.create(name="Another").teachers.add(elsewhere)
    return {
        "anonymous": None,
        "teammate": teammate,
        "other team": stranger,
        "teacher": teacher,
        "other teacher": elsewhere,
        "staff": staff,
    }


@pytest.fixture
def address_of(request, shipped_catalog, people, project, assembly, owner, monkeypatch):
    """Gives a route real things of the team to be about."""
    for module, name in ((pdf, "html_to_pdf"), (binding, "bind")):
        monkeypatch.setattr(module, name, lambda *args: b"%PDF-")
    teacher, staff, teammate = people["teacher"], people["staff"], people["teammate"]
    saved, part, picture, due = map(
        request.getfixturevalue, ("calculation", "line", "attachment", "milestone")
    )
    screw = Item.objects.get(code="CHC-M6-20")
    assembly.lines.create(number="020", designation="Screw", item=screw, process="standard")
    order = raise_order(project, owner, {each.key: Decimal(1) for each in offers(Bill(project))})
    first = submit(project, due, owner)[0]
    seen = commenting.open_thread(first, teacher, "", "Seen")
    decide(first, teacher, Assessment("changes"), True, None)
    draft = commenting.open_thread(submit(project, due, owner)[0], teacher, "", "Draft")
    template = Project.objects.create(team=own_team(teacher), name="Template")
    template.template_for.add(due.course)
    things = {
        "assembly_id": assembly,
        "attachment_id": picture,
        "calculation_id": saved,
        "change_id": delete(project.assemblies.create(name="Old"), owner),
        "course_id": due.course,
        "extension_id": due.extensions.create(team=project.team, due_at=due.due_at),
        "item_id": screw,
        "line_id": part,
        "milestone_id": due,
        "notice_id": teammate.notices.first(),
        "order_id": order,
        "order_line_id": order.lines.first(),
        "parameter_id": project.parameters.create(name="Mass", value=1),
        "project_id": project,
        "submission_id": first,
        "team_id": project.team,
        "template_id": template,
        "token_id": issue_token(teammate, "")[0],
        "upload_id": Upload.objects.create(
            user=staff, kind="items", name="a.csv", content=b"Code\nA\n"
        ),
        "user_id": owner,
    }
    movement = ledger.receive(screw, 5, staff)[0]

    def address(route):
        values = {name: thing.pk for name, thing in things.items()} | {
            "slug": "parallel-key",
            "name": "key_stock",
            "kind": "counts",
            "extension": "csv",
            "uidb64": "x",
            "token": "x",
            "uid": (picture if "attachments" in route else saved).uid,
            "pk": (movement if "movements" in route else screw).pk,
            "comment_id": (draft if STATED[shape(route)][1] == {"teacher"} else seen).pk,
        }
        values["slug"] = "nut" if "families" in route else values["slug"]
        if route.startswith("/reference/"):
            values["slug"] = next(iter(registry.references()))
        return VALUE.sub(lambda found: str(values[found[1] or found[2]]), route)

    return address
