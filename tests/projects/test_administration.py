import json

import pytest
from django.apps import apps
from django.contrib.auth import authenticate
from django.contrib.auth.models import User
from django.core import serializers
from django.core.files.storage import default_storage
from django.utils import timezone

from accounts.tokens import issue_token
from accounts.users import ADMINISTRATORS, create_user, rename, roles_of
from catalog.models import Item, Movement
from catalog.stock import ledger
from projects.administration import personal_data
from projects.attachments.files import attach
from projects.design.editing import delete
from projects.models import Attachment, Course, Order, Project, Team
from projects.reviews import commenting
from projects.reviews.submitting import submit
from projects.web.administration.urls import ROUTES
from tests.conftest import PASSWORD
from tests.helpers import Page
from tests.projects.conftest import picture


@pytest.fixture
def administrator(db):
    return create_user("admin@example.org", PASSWORD, group=ADMINISTRATORS)


@pytest.fixture
def at_desk(client_of, administrator):
    return client_of(administrator)


@pytest.fixture
def a_term_of_work(course, project, owner, teacher, calculation, line, attachment):
    rename(owner, "Distinctive Name")
    issue_token(owner)
    line.drawn_by = "Distinctive Name"
    line.save()
    delete(project.assemblies.create(name="Old"), owner)
    milestone = course.milestones.create(name="Draft", due_at=timezone.now())
    version = submit(project, milestone, owner, "Here it is")[0]
    thread = commenting.open_thread(version, teacher, "", "Why?")
    commenting.answer(thread, owner, "Because of the torque")
    order = Order.objects.create(project=project, state="handed-over", raised_by=owner)
    order.events.create(step="raised", user=owner)


def rows_holding(text):
    return {
        model.__name__
        for model in apps.get_models()
        if text in serializers.serialize("json", model._base_manager.all(), ensure_ascii=False)
    }


def test_every_relation_to_a_user_has_a_rule():
    assert personal_data.relations().keys() == personal_data.ERASED ^ personal_data.KEPT


@pytest.mark.parametrize("who", ["teacher", "staff", "owner"])
def test_nobody_else_finds_these_pages(client_of, who, request, course):
    user = request.getfixturevalue(who)
    for route in ROUTES.site_pages[0].url_patterns:
        address = f"/administration/{route.pattern}".replace("<int:user_id>", str(user.pk))
        address = address.replace("<int:course_id>", str(course.pk))
        assert client_of(user).get(address).status_code == 404
        assert client_of(user).post(address).status_code == 404


def test_making_a_teacher(at_desk, client):
    form = {"email": "New@example.org", "teachers": "on"}
    page = at_desk.post("/administration/people/new/", form)["Location"]
    assert "already has an account" in Page(at_desk.post("/administration/people/new/", form)).text
    link = at_desk.post(page, {"do": "link"}).context["link"]
    client.post(client.get(link)["Location"], {"password": PASSWORD, "again": PASSWORD})
    assert client.get("/courses/new/").status_code == 200


def test_a_former_teacher_loses_their_courses(at_desk, teacher, course):
    at_desk.post(
        f"/administration/people/{teacher.pk}/", {"email": teacher.email, "workshop": "on"}
    )
    assert (roles_of(teacher), list(course.teachers.all())) == ({"workshop"}, [])


def test_an_administrator_cannot_step_down_alone(at_desk, administrator):
    page, email = f"/administration/people/{administrator.pk}/", administrator.email
    at_desk.post(page, {"email": email})
    assert "role first" in Page(at_desk.post(f"{page}anonymise/", {"confirm": email})).text
    assert User.objects.get().is_superuser


def test_an_export_has_the_persons_work_and_no_secret(at_desk, owner, a_term_of_work):
    content = at_desk.get(f"/administration/people/{owner.pk}/export.json").content.decode()
    exported = json.loads(content)
    assert [row["text"] for row in exported["projects.Comment.author"]] == ["Because of the torque"]
    assert exported["projects.Submission.submitted_by"][0]["message"] == "Here it is"
    assert exported["projects.Team_members.user"][0]["team"] == "Team A"
    assert owner.password not in content
    assert owner.tokens.get().digest not in content


def test_anonymising_keeps_the_work(at_desk, client_of, owner, teammate, project, a_term_of_work):
    Team.objects.create(name="Distinctive Name").members.add(owner)
    session, address = client_of(owner), f"/administration/people/{owner.pk}/anonymise/"
    assert at_desk.post(address, {"confirm": "somebody else"}).status_code == 200
    assert at_desk.post(address, {"confirm": owner.email}).status_code == 302
    # What was handed in is frozen under a checksum.
    assert rows_holding("Distinctive") | rows_holding(owner.email) == {"Submission"}
    assert not authenticate(username=owner.email, password=PASSWORD)
    assert session.get("/projects/").status_code == 302
    history = client_of(teammate).get(f"{project.get_absolute_url()}history/")
    assert f"Anon. {owner.pk}" in Page(history).text
    assert project.comments.count() == 2


def test_a_purge_takes_all_of_one_course_and_nothing_else(
    at_desk, course, owner, teammate, staff, attachment, a_term_of_work, shipped_catalog,
    django_capture_on_commit_callbacks,
):  # fmt: skip
    ledger.receive(Item.objects.get(code="Q6204"), 5, staff)
    other = Course.objects.create(name="Other").teams.create(name="Team Z")
    other.members.add(teammate)
    kept = other.projects.create(name="Kept").assemblies.create(name="Frame")
    for home, upload in [(kept, picture()), (attachment.assembly, picture(size=(9, 9)))]:
        last = Attachment(assembly=home)
        attach(last, upload)
        last.save()

    def purge():
        form = {"confirm": "design", "with_students": "on"}
        with django_capture_on_commit_callbacks(execute=True):
            return at_desk.post(f"/administration/courses/{course.pk}/purge/", form)

    assert "Only an archived course" in Page(purge()).text
    at_desk.post(f"/administration/courses/{course.pk}/", {"archived": "on"})
    Order.objects.update(state="accepted")
    assert "still open" in Page(purge()).text
    Order.objects.update(state="cancelled")
    assert purge().status_code == 302

    left = {
        model.__name__: model._base_manager.count()
        for model in apps.get_app_config("projects").get_models()
        if model._base_manager.exists()
    }
    assert left == dict.fromkeys(
        ["Course", "Enrolment", "Team", "Project", "Assembly", "Attachment"], 1
    )
    assert (Project.objects.get().name, Movement.objects.count()) == ("Kept", 1)
    assert [default_storage.exists(each.file.name) for each in (attachment, last)] == [True, False]
    assert rows_holding("Distinctive") | rows_holding(owner.email) == set()
    assert User.objects.get(pk=teammate.pk).is_active
