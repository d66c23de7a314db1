import io
import json
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from projects.copies.archive import export_project
from projects.copies.snapshot import SECTIONS, take
from projects.demo import create_demo
from projects.design import editing, studies
from projects.design.links.link import Link, Target
from projects.models import Project
from tests.helpers import Page
from tests.projects.conftest import KEY


def design_of(project):
    snapshot = take(project)
    for calculation in snapshot["calculations"]:
        del calculation["updated_at"]
    return snapshot


@pytest.fixture
def bring(client_of, owner):
    def post(content, user=owner):
        file = SimpleUploadedFile("project.zip", content)
        return client_of(user).post("/api/v1/project-imports/", {"file": file})

    return post


def edited(project, edit):
    source, file = zipfile.ZipFile(io.BytesIO(export_project(project))), io.BytesIO()
    snapshot = json.loads(source.read("project.json"))
    edit(snapshot)
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("folder/project.json", json.dumps(snapshot))
        for name in set(source.namelist()) - {"project.json"}:
            archive.writestr(f"folder/{name}", source.read(name))
    return file.getvalue()


def test_a_snapshot_covers_every_kind_of_thing_in_a_project():
    assert set(SECTIONS.values()) == set(editing.tracked_models())


def test_the_seam_welder_is_exported_imported_and_duplicated_whole(client_of, shipped_catalog):
    create_demo()
    project = Project.objects.get(name__startswith="Soudeuse")
    student, arm = project.team.members.get(), project.calculations.get(title__startswith="Bras")
    studies.add_sweep(arm, student, {"vary": "modulus", "plot": "", "low": 7e4, "high": 2e5})
    studies.set_alternatives(arm, student, [arm.inputs | {"yield_strength": "355"}])
    client, here = client_of(student), f"/api/v1/projects/{project.pk}"
    file = SimpleUploadedFile("p.zip", client.get(f"{here}/export.zip").content)

    imported = client.post("/api/v1/project-imports/", {"file": file}).json()
    copied = client.post(f"{here}/copies/").json()
    for made in (imported, copied):
        assert design_of(Project.objects.get(pk=made["id"])) == design_of(project)


def test_a_copy_lives_its_own_life(client_of, owner, project, calculation, line):
    torque = project.parameters.create(name="Torque", value=40, unit="N·m")
    editing.save_inputs(calculation, owner, KEY, [Link(Target("torque"), str(torque.uid))])
    editing.delete(line, owner)
    client_of(owner).post(f"/projects/{project.pk}/copy/", {"name": "Stronger"})
    copy = Project.objects.get(name="Stronger")
    doubled = copy.parameters.get()
    doubled.value = 80
    editing.commit(doubled, owner)
    assert copy.calculations.get().inputs["torque"] == "80"
    assert project.calculations.get().inputs["torque"] == "40"
    assert take(copy)["lines"] == []


def test_results_in_an_archive_are_never_believed(bring, project, calculation):
    def forge(snapshot):
        snapshot["calculations"][0]["inputs"]["key_length"] = "8"
        snapshot["calculations"][0]["stored_record"]["figures"] = "<script>"

    made = Project.objects.get(pk=bring(edited(project, forge)).json()["id"]).calculations.get()
    assert made.verdict == "fail"
    assert "<script>" not in json.dumps(made.stored_record)


def test_a_part_that_this_catalog_lacks_keeps_its_words(bring, project, line):
    answer = bring(edited(project, lambda snapshot: snapshot["lines"][0].update(item="THEIRS")))
    kept = take(Project.objects.get(pk=answer.json()["id"]))["lines"][0]
    assert (kept["designation"], kept["item"]) == ("Shaft", None)


@pytest.mark.parametrize(
    ("section", "change", "words"),
    [
        ("lines", {"quantity": "-1"}, "010 Shaft – quantity"),
        ("lines", {"quantity": "1.5"}, "whole numbers"),
        ("lines", {"assembly": "nowhere"}, "project.json"),
        ("lines", {"designation": "a\0b"}, "project.json"),
        ("calculations", {"calculator": "perpetual-motion"}, "no such calculator"),
        ("calculations", {"links": [{"target": "nothing", "source": "x"}]}, "Drum key"),
        ("attachments", {"file": "../secret_key"}, "lacks the file"),
    ],
)
def test_a_damaged_archive_is_refused_whole(
    bring, project, calculation, line, attachment, section, change, words
):
    answer = bring(edited(project, lambda snapshot: snapshot[section][0].update(change)))
    assert words in str(answer.json()["errors"])
    assert Project.objects.count() == 1


def test_no_value_in_any_field_of_an_archive_gives_a_server_error(
    bring, client_of, owner, project, calculation, line, attachment
):
    project.parameters.create(name="Mass", value=1, unit="kg")
    for section in SECTIONS:
        for name in take(project)[section][0]:
            for value in (None, [{}], 1e30):
                answer = bring(edited(project, lambda s: s[section][0].update({name: value})))  # noqa: B023
                assert answer.status_code in (201, 400), (section, name, value)
                if answer.status_code == 201:
                    page = client_of(owner).get(f"/projects/{answer.json()['id']}/")
                    assert page.status_code == 200


def test_other_files_are_refused_by_name(bring, project):
    large = io.BytesIO()
    with zipfile.ZipFile(large, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("project.json", bytes(51 * 2**20))
    assert "50 MB" in str(bring(large.getvalue()).json())
    assert "not a project" in str(bring(b"%PDF-1.7").json())
    assert "newer version" in str(bring(edited(project, lambda s: s.update(format=2))).json())


def test_students_start_from_their_teachers_template(client_of, teacher, course, stranger, staff):
    teaching, learning = client_of(teacher), client_of(stranger)
    made = teaching.post("/api/v1/projects/", {"name": "Exercise"}).json()["id"]
    Project.objects.get(pk=made).assemblies.create(name="Frame")
    assert learning.get(f"/projects/templates/{made}/").status_code == 404
    teaching.post(f"/projects/{made}/offer/", {"courses": [course.pk]})

    assert "Exercise" in Page(learning.get("/projects/")).text
    learning.post(f"/projects/templates/{made}/", {"name": "Ours"})
    ours = stranger.teams.get().projects.get()
    assert (ours.name, ours.assemblies.get().name, ours.template_for.count()) == (
        "Ours",
        "Frame",
        0,
    )
    assert learning.get(f"/projects/{made}/").status_code == 404
    assert client_of(staff).post(f"/api/v1/templates/{made}/copies/").status_code == 404
    assert learning.post(f"/projects/{ours.pk}/offer/", {"courses": [course.pk]}).status_code == 403


def test_an_archived_project_is_read_only_until_it_is_reopened(client_of, owner, project):
    client, here = client_of(owner), f"/projects/{project.pk}"
    client.post(f"{here}/archive/")
    assert client.get(f"{here}/").status_code == 200
    assert client.post(f"{here}/edit/", {"name": "New"}).status_code == 403
    client.patch(f"/api/v1{here}/standing/", {"archived": False}, "application/json")
    assert client.post(f"{here}/edit/", {"name": "New"}).status_code == 302
    assert [c.action for c in project.changes.all()] == ["changed", "restored", "archived"]
