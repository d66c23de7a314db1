"""Far past each limit comes a refusal that names it, in a process with little memory and time."""

import gc
import io
import re
import sys
import zipfile

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from calculators import registry
from projects.models import Calculation, Project
from tests.projects.conftest import KEY

MEGABYTE = 2**20
JSON = "application/json"


def refusals():
    import resource

    gc.set_threshold(700)  # Python's own, as on a real site: see startup/sitecustomize.py
    resource.setrlimit(resource.RLIMIT_DATA, (600 * MEGABYTE,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
    student, teacher, staff = map(_client, ("student", "teacher", "workshop"))
    project = Project.objects.get(name__startswith="Pivot")
    assembly, inside = project.assemblies.first(), f"/api/v1/projects/{project.pk}"
    roster = f"/api/v1/courses/{project.team.course_id}/roster/"
    Calculation.objects.bulk_create(
        Calculation(assembly=assembly, calculator="parallel-key", title="Key", inputs=KEY)
        for _each in range(500 - project.calculations.count())
    )
    key = {"assembly": assembly.pk, "calculator": "parallel-key", "title": "Key", "inputs": KEY}
    cuts = registry.get("cut-plan").example
    deep = "Item,Name,Qty\n" + "\n".join(f"{'1.' * level}1,Part,1" for level in range(2000))

    def run(slug, **inputs):
        return student.post(f"/api/v1/calculators/{slug}/run/", {"inputs": inputs}, JSON)

    def upload(address, content, client=student):
        file = SimpleUploadedFile("list", content)
        return client.post(address, {"file": file, "assembly": assembly.pk})

    def catalog(content):
        form = {"kind": "items", "items-file": SimpleUploadedFile("list", content)}
        return staff.post("/catalog/spreadsheets/", form, follow=True)

    bill, heavy = "/api/v1/bom-previews/", b"a" * 30 * MEGABYTE
    answers = [
        ("200 rows", run("cut-plan", **cuts | {"pieces": [{}] * 10_000})),
        (
            "5,?000 pieces",
            run("cut-plan", **cuts | {"pieces": [{"length": 10, "quantity": 4000}] * 200}),
        ),
        ("64 KB", run("parallel-key", torque="1" * MEGABYTE)),
        ("64 KB", run("parallel-key", torque="1" * 20 * MEGABYTE)),
        ("64 KB", student.post("/calculators/parallel-key/", {"torque": "1" * MEGABYTE})),
        (
            "64 KB",
            student.post(f"{inside}/calculations/", key | {"inputs": {"a": "1" * MEGABYTE}}, JSON),
        ),
        ("500 calculations", student.post(f"{inside}/calculations/", key, JSON)),
        ("10 MB", upload(bill, heavy)),
        ("10 MB", upload(f"{inside}/attachments/", heavy)),
        ("10 MB", upload("/api/v1/project-imports/", heavy)),
        ("10 MB", upload(roster, heavy, teacher)),
        (
            "10 MB",
            student.post(bill, b"-", "multipart/form-data; boundary=a", CONTENT_LENGTH=10**10),
        ),
        ("50 MB", upload(bill, _packed_zeros())),
        ("50 MB", upload("/api/v1/project-imports/", _packed_zeros())),
        ("5,?000 lines", upload(bill, b"Name,Qty\n" + b"Pin,1\n" * 1_500_000)),
        ("12 levels", upload(bill, deep.encode())),
        ("500 columns", upload(bill, b"Name,Qty\n" + (b"a," * 20_000 + b"\n") * 200)),
        ("50,?000 rows", catalog(b"code,family\n" + b"A,nut\n" * 1_500_000)),
        ("2,?000 rows", upload(roster, b"Email\n" + b"a@b.c\n" * 1_500_000, teacher)),
    ]
    return [(limit, answer.content.decode()) for limit, answer in answers]


def _client(role):
    client = Client(headers={"Host": "localhost"})
    client.force_login(User.objects.get(email=f"{role}@example.org"))
    return client


def _packed_zeros():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("project.json", bytes(60 * MEGABYTE))
    return file.getvalue()


@pytest.mark.skipif(sys.platform != "linux", reason="The caps are Linux's")
def test_each_limit_is_named(demo_site):
    site = demo_site("sqlite")
    # Each of numpy's threads would reserve memory under the cap.
    site.env["OPENBLAS_NUM_THREADS"] = "1"
    answers = site.ask(refusals)
    assert [(limit, text[-300:]) for limit, text in answers if not re.search(limit, text)] == []
