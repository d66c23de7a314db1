import logging
from types import SimpleNamespace

import pytest
from django.test import Client, override_settings
from django.utils import translation
from hypothesis import settings

from accounts.users import TEACHERS, WORKSHOP, create_user
from calculators.explore import probe
from projects.models import Course, Project
from tests.harness import catalog_rows

pytest_plugins = ["tests.harness.pdf_memo", "tests.harness.progress", "tests.harness.schedule"]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=150
)
settings.load_profile("seeded")

PASSWORD = "a long password"


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"db", "transactional_db"} & {*item.fixturenames} or item.get_closest_marker(
            "django_db"
        ):
            item.add_marker("database")


@pytest.fixture(scope="session", autouse=True)
def static_files_found_on_demand():
    """Or each new client would list them all."""
    with override_settings(WHITENOISE_AUTOREFRESH=True):
        yield


@pytest.fixture(autouse=True)
def english():
    # A French request leaves its language active in the thread.
    with translation.override("en"):
        yield


@pytest.fixture(autouse=True)
def explore_clock(monkeypatch):
    """Stopped, so that a busy machine cuts no search or sweep short. Runs are still counted."""
    monkeypatch.setattr(probe, "time", SimpleNamespace(monotonic=lambda: 0.0))


@pytest.fixture(autouse=True)
def no_renderer_complaints(caplog):
    """WeasyPrint drops what it cannot draw, and only logs it."""
    yield
    complaints = [
        record.getMessage()
        for record in caplog.get_records("call")
        if record.name.startswith("weasyprint") and record.levelno >= logging.WARNING
    ]
    assert complaints == []


@pytest.fixture
def shipped_catalog(db, settings):
    settings.CALCULATOR_SHELF = "catalog.shelf.DatabaseShelf"
    catalog_rows.load()


@pytest.fixture
def owner(db):
    return create_user("owner@example.org", PASSWORD)


@pytest.fixture
def teammate(db):
    return create_user("teammate@example.org", PASSWORD)


@pytest.fixture
def teacher(db):
    return create_user("teacher@example.org", PASSWORD, group=TEACHERS)


@pytest.fixture
def staff(db):
    return create_user("workshop@example.org", PASSWORD, group=WORKSHOP)


@pytest.fixture
def course(teacher):
    course = Course.objects.create(name="Design")
    course.teachers.add(teacher)
    return course


@pytest.fixture
def stranger(course):
    """In the same course, but in another team."""
    user = create_user("stranger@example.org", PASSWORD)
    course.teams.create(name="Team B").members.add(user)
    return user


@pytest.fixture
def project(course, owner, teammate):
    team = course.teams.create(name="Team A")
    team.members.add(owner, teammate)
    return Project.objects.create(team=team, name="Winch")


@pytest.fixture
def assembly(project):
    return project.assemblies.create(name="Drum")


@pytest.fixture
def client_of():
    def signed_in(user, **defaults):
        client = Client(**defaults)
        client.force_login(user)
        return client

    return signed_in
