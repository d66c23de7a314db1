from django.test import Client

from projects.models import Calculation, Project
from tests.conftest import PASSWORD
from tests.helpers import FRENCH, Page
from tests.projects.conftest import KEY

SAVE = "/projects/save/parallel-key/"


def save(client, inputs, headers=None, **details):
    asked = client.post(SAVE, inputs, headers=headers, follow=True)
    form = {"_inputs": asked.context["query"], "title": "Key", **details}
    return client.post(SAVE, form, headers=headers)


def output(calculation, name):
    calculation.refresh_from_db()
    return calculation.record["outputs"][name]["value"]


def test_saving_into_an_assembly(client_of, owner, assembly):
    response = save(client_of(owner), KEY | {"torque": "50"}, place=f"assembly-{assembly.pk}")
    assert response["Location"] == assembly.project.get_absolute_url()
    assert output(assembly.calculations.get(), "length") == 25


def test_someone_with_no_team_saves_into_a_new_project(client_of, owner):
    save(client_of(owner), KEY, place="new", project_name="Kart", assembly_name="Axle")
    saved = Calculation.objects.get()
    assert (saved.assembly.name, saved.assembly.project.name) == ("Axle", "Kart")
    assert list(saved.assembly.project.team.members.all()) == [owner]


def test_signing_in_on_the_way_loses_nothing(client, owner):
    to_sign_in = client.post(SAVE, KEY | {"torque": "1,2 kN.m"})["Location"]
    response = client.post(to_sign_in, {"username": owner.email, "password": PASSWORD}, follow=True)
    assert "torque=1.2+kN.m" in response.context["query"]


def test_saving_needs_the_csrf_token(owner):
    client = Client(enforce_csrf_checks=True)
    client.force_login(owner)
    assert save(client, KEY, place="new").status_code == 403
    assert not Project.objects.exists()


def test_another_teams_assembly_is_no_place_to_save(client_of, stranger, assembly):
    assert (
        "place"
        in save(client_of(stranger), KEY, place=f"assembly-{assembly.pk}").context["form"].errors
    )
    assert not Calculation.objects.exists()


def test_a_full_project_names_its_limit(client_of, owner, calculation, monkeypatch):
    monkeypatch.setattr("projects.design.models.MAX_CALCULATIONS", 1)
    response = save(client_of(owner), KEY, place=f"assembly-{calculation.assembly_id}")
    assert "at most 1 calculations" in Page(response).text


def test_save_reload_save_keeps_a_decimal_in_either_language(client_of, owner, assembly):
    client = client_of(owner)
    save(client, KEY | {"torque": "1,553"}, FRENCH, place=f"assembly-{assembly.pk}")
    saved = Calculation.objects.get()
    for headers, shown in ((FRENCH, "1,553"), ({}, "1.553"), (FRENCH, "1,553")):
        fields = Page(client.get(saved.get_absolute_url(), headers=headers)).fields
        assert fields["torque"] == [shown]
        assert (
            client.post(
                saved.get_absolute_url(), fields | {"_save": ""}, headers=headers
            ).status_code
            == 302
        )
        assert round(output(saved, "length_crush"), 4) == 0.5752


def test_bad_input_changes_nothing_and_stays_in_the_form(client_of, owner, calculation):
    form = KEY | {"torque": "lots", "_save": "", "_revision": 1}
    assert Page(client_of(owner).post(calculation.get_absolute_url(), form)).fields["torque"] == [
        "lots"
    ]
    assert output(calculation, "length") == 22


def test_the_second_of_two_editors_sees_both_versions(client_of, owner, teammate, calculation):
    url, form = calculation.get_absolute_url(), KEY | {"_save": "", "_revision": 1}
    client_of(teammate).post(url, form | {"torque": "50"})
    page = Page(client_of(owner).post(url, form | {"torque": "60"}))
    assert "teammate@example.org changed this calculation" in page.text
    assert "50 N·m" in page.text
    assert (page.fields["torque"], output(calculation, "length")) == (["60"], 25)
    client_of(owner).post(url, page.fields | {"_save": ""})
    assert output(calculation, "length") == 32


def test_a_record_that_the_calculator_no_longer_gives_is_pointed_out(client_of, owner, calculation):
    url = calculation.get_absolute_url()
    assert "has changed since" not in Page(client_of(owner).get(url)).text
    calculation.stored_record["outputs"]["length"]["value"] = 20
    calculation.save()
    assert "has changed since" in Page(client_of(owner).get(url)).text


def test_moving_renaming_and_deleting(client_of, owner, project, calculation):
    client, frame = client_of(owner), project.assemblies.create(name="Frame")
    client.post(
        f"{calculation.get_absolute_url()}edit/", {"title": "Hub key", "assembly": frame.pk}
    )
    assert frame.calculations.get().title == "Hub key"
    client.post(f"{calculation.get_absolute_url()}delete/")
    assert not project.calculations.exists()
    client.post(f"/projects/{project.pk}/assemblies/{frame.pk}/delete/")
    assert [assembly.name for assembly in project.assemblies.all()] == ["Drum"]


def test_a_new_project_is_the_teams(client_of, owner, teammate, project):
    address = client_of(owner).post("/projects/new/", {"name": "Crane"})["Location"]
    assert "Crane" in Page(client_of(teammate).get(address)).text


def test_a_new_project_goes_to_the_team_that_can_hand_it_in(client_of, owner, project):
    owner.teams.create(name="Alone, before the course")
    made = client_of(owner).post("/api/v1/projects/", {"name": "New"}).json()
    assert made["team"] == project.team_id
    assert client_of(owner).get("/projects/new/").context["form"]["team"].value() == project.team_id
