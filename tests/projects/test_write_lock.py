"""Nothing is calculated while a transaction is open, and a change is still all or nothing."""

import threading

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from calculators import registry
from calculators.engine import Calculator
from calculators.engine.render.words import plain
from projects.copies.archive import export_project
from projects.design import editing, studies, workings
from projects.design.links.link import Link, Target
from projects.models import Assembly, Calculation, Change, Parameter, Project
from projects.reviews import submitting
from tests.helpers import Page
from tests.projects.conftest import KEY

pytestmark = pytest.mark.django_db(transaction=True)
JSON = {"content_type": "application/json"}
SWEEP = {"vary": "torque", "plot": "", "low": 10.0, "high": 50.0}


@pytest.fixture
def torque(project, owner):
    parameter = Parameter(project=project, name="Torque", value=40, unit="N·m")
    editing.commit(parameter, owner)
    return parameter


@pytest.fixture
def chain(assembly, owner, torque):
    """Keys that each take the torque, and the length of the one before."""
    keys = []
    for number in range(workings.MAX_ROUNDS + 1):
        links = [Link(Target("torque"), str(torque.uid))]
        links += [Link(Target("key_length"), str(key.uid), "length") for key in keys[-1:]]
        keys.append(Calculation(assembly=assembly, calculator="parallel-key", title=f"K{number}"))
        editing.save_inputs(keys[-1], owner, KEY | {"key_yield": str(300 + number)}, links)
    return keys


@pytest.fixture
def during_runs(monkeypatch):
    def do(action):
        run = Calculator.run

        def watched(self, *args, **kwargs):
            action()
            return run(self, *args, **kwargs)

        monkeypatch.setattr(Calculator, "run", watched)

    return do


def lengths():
    return {each.record["outputs"]["length"]["value"] for each in Calculation.objects.all()}


def in_another_thread(work):
    def run():
        try:
            work()
        finally:
            connection.close()

    thread = threading.Thread(target=run)
    thread.start()
    thread.join(10)
    assert not thread.is_alive(), "The lock is held."


def test_no_way_of_changing_a_project_calculates_in_a_transaction(
    client_of, owner, project, milestone, torque, chain, during_runs, monkeypatch
):
    client, here, first = client_of(owner), f"/api/v1/projects/{project.pk}", chain[0]
    one, page = f"{here}/calculations/{first.pk}/", first.get_absolute_url()
    in_transaction = []
    during_runs(lambda: in_transaction.append(connection.in_atomic_block))

    def calculates(response):
        assert response.status_code < 400
        assert set(in_transaction) == {False}
        in_transaction.clear()

    def form(**values):
        fields = Page(client.get(page)).fields
        in_transaction.clear()
        return fields | values

    def new_revision():
        calculator = registry.get("parallel-key")
        monkeypatch.setitem(vars(calculator), "revision", calculator.revision + 1)

    kept = {"sweeps": [SWEEP], "alternatives": [{"inputs": KEY | {"shaft_diameter": "25"}}]}
    calculates(client.patch(f"{one}studies/", kept, **JSON))
    calculates(client.patch(f"{here}/parameters/{torque.pk}/", {"value": 160}, **JSON))
    # 4 × 160,000 / (6 × 20 × 90) + 6 = 65.3 mm.
    assert lengths() == {70}
    inputs = KEY | {"torque": "160", "allowable_pressure": "100"}
    calculates(client.patch(one, {"title": "First", "inputs": inputs}, **JSON))
    calculates(client.post(page, form(allowable_pressure="110", _save="")))
    calculates(client.post(page, form(allowable_pressure="120", _add_sweep="", _vary="key_yield")))
    assert len(project.calculations.first().studies["sweeps"]) == 2
    client.delete(f"{here}/parameters/{torque.pk}/")
    in_transaction.clear()
    calculates(client.post(f"{here}/changes/{project.changes.first().pk}/undo/"))
    new_revision()
    calculates(client.post(f"{here}/update/"))
    new_revision()
    calculates(client.post(f"/projects/{project.pk}/submit/{milestone.pk}/"))
    archive = SimpleUploadedFile("project.zip", export_project(project))
    calculates(client.post("/api/v1/project-imports/", {"file": archive}))

    query = "&".join(f"{name}={value}" for name, value in KEY.items())
    saving = {"_inputs": query, "title": "New", "place": "new", "project_name": "Fresh"}
    calculates(client.post("/projects/save/parallel-key/", saving))
    assert Project.objects.get(name="Fresh").calculations.get().title == "New"
    assert Assembly.objects.filter(project__name="Fresh").count() == 1


def test_a_teammate_saves_meanwhile_and_neither_change_is_lost(
    owner, teammate, project, torque, calculation, during_runs
):
    links = [Link(Target("torque"), str(torque.uid))]
    editing.save_inputs(calculation, owner, KEY, links)
    theirs = [KEY | {"allowable_pressure": "45"}]

    def save_once():
        if theirs:
            inputs = theirs.pop()
            in_another_thread(lambda: editing.save_inputs(calculation, teammate, inputs, links))

    during_runs(save_once)
    torque.value = 80
    change = editing.commit(torque, owner, based_on=1)
    # Both count: 4 × 80,000 / (6 × 20 × 45) + 6 = 65.3 mm.
    assert lengths() == {70}
    assert (torque.revision, Parameter.objects.get().revision) == (2, 2)
    # The teammate's had made it 4 × 40,000 / (6 × 20 × 45) + 6 = 35.6 mm.
    assert "36" in [plain(row["before"], "en")[:2] for row in change.effects[0]["moved"]]
    assert Change.objects.filter(kind="parameter", action="changed").count() == 1


def test_a_rival_edit_made_meanwhile_is_a_conflict(owner, teammate, calculation, during_runs):
    theirs = [Calculation.objects.get()]

    def save_once():
        if theirs:
            rival = theirs.pop()
            in_another_thread(lambda: editing.save_inputs(rival, teammate, KEY | {"torque": "50"}))

    during_runs(save_once)
    with pytest.raises(editing.Conflict):
        editing.save_inputs(
            calculation, owner, KEY | {"torque": "60"}, based_on=calculation.inputs_revision
        )
    assert Calculation.objects.get().inputs["torque"] == "50"


def test_a_project_that_never_holds_still_refuses_the_change_whole(
    owner, torque, calculation, during_runs
):
    editing.save_inputs(calculation, owner, KEY, [Link(Target("torque"), str(torque.uid))])
    yields = iter(range(200, 300))
    during_runs(lambda: Calculation.objects.update(inputs=KEY | {"key_yield": str(next(yields))}))
    torque.value = 80
    with pytest.raises(ValidationError, match="kept changing"):
        editing.commit(torque, owner)
    assert (Parameter.objects.get().value, lengths()) == (40, {22})


def test_a_refused_sweep_undoes_what_came_before_it(client_of, owner, project, calculation):
    studies.add_sweep(calculation, owner, SWEEP)
    url = f"/api/v1/projects/{project.pk}/calculations/{calculation.pk}/studies/"
    sent = {"sweeps": [], "alternatives": [{"inputs": KEY | {"torque": "much"}}]}
    assert client_of(owner).patch(url, sent, **JSON).status_code == 400
    assert len(Calculation.objects.get().studies["sweeps"]) == 1


def test_a_hand_in_is_written_up_with_no_lock_and_is_of_one_instant(
    owner, teammate, project, milestone, calculation, monkeypatch
):
    theirs = [KEY, KEY | {"torque": "4000"}]
    findings_of = submitting.findings_of

    def save():
        editing.save_inputs(calculation, teammate, theirs.pop())

    def while_a_teammate_saves(project, calculations):
        if not theirs:
            return findings_of(project, calculations)
        in_another_thread(save)
        found = findings_of(project)
        assert "failing" in {each["rule"] for each in found}
        in_another_thread(save)
        return found

    monkeypatch.setattr(submitting, "findings_of", while_a_teammate_saves)
    submission = submitting.submit(project, milestone, owner)[0]
    assert submission.frozen["design"]["calculations"][0]["inputs"] == KEY
    assert (theirs, submission.failing) == ([], 0)
