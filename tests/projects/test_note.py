"""The project's note: its binding, its cache, and the jobs that make it."""

import io
import re
from datetime import timedelta

import pypdf
import pytest
from django.core.files.storage import default_storage
from django.utils import timezone
from PIL import Image

from core import pdf, press
from projects.attachments.files import attach
from projects.design import editing
from projects.documents import making
from projects.documents.models import Document
from projects.documents.sources import bom_document
from projects.jobs import tasks
from projects.models import Attachment, Calculation
from tests.helpers import LIVE, pdf_pages, pdf_text
from tests.projects.conftest import KEY, picture


@pytest.fixture
def get_note(client_of, owner, project):
    return lambda: client_of(owner).get(f"/api/v1/projects/{project.pk}/note.pdf")


@pytest.fixture
def laid_out(monkeypatch):
    """The HTML of each part that goes to the renderer."""
    seen = []
    monkeypatch.setattr(
        making, "html_to_pdf", lambda html: seen.append(html) or pdf.html_to_pdf(html)
    )
    return seen


@pytest.fixture
def worker(db):
    """A queue with a live worker, which works only when the test calls it."""
    tasks.keep_watch()

    def work():
        tasks.keep_watch()
        while job := tasks.queue().dequeue():
            making.make(*job.args)

    yield work
    tasks.queue().flush()


def test_the_note_holds_the_teams_words_pictures_parameters_findings_and_parts(
    get_note, project, assembly, calculation, attachment, line, owner
):
    project.parameters.create(name="Rope pull", value=2.5, unit="kN", note="From the brief")
    assembly.description = "The rope winds on it."
    calculation.assumptions, calculation.conclusion = "No shocks.", "A 22 mm key will do."
    editing.commit(assembly, owner)
    editing.commit(calculation, owner)
    inner = project.assemblies.create(name="Brake", parent=assembly)
    weak = Calculation(assembly=inner, calculator="parallel-key", title="Brake key [[1]]")
    editing.save_inputs(weak, owner, KEY | {"key_length": "8"})

    content = get_note().content
    reader, pages = pypdf.PdfReader(io.BytesIO(content)), pdf_pages(content)
    for words in ("Rope pull 2.5 kN From the brief", "To fix Brake key", "is not met"):
        assert words in pages[2]
    for words in ("The rope winds on it.", "No shocks.", "A 22 mm key will do.", "010 1 Shaft"):
        assert words in " ".join(pages)
    assert [image.image.size for image in reader.pages[3].images] == [(40, 30)]

    def marks(outline, depth=0):
        for each in outline:
            if isinstance(each, list):
                yield from marks(each, depth + 1)
            else:
                yield depth, each.title, reader.get_destination_page_number(each)

    found = list(marks(reader.outline))[1:]
    assert [mark[:2] for mark in found] == [
        (0, "1 Drum"),
        (1, "1.1 Drum key"),
        (1, "1.2 Brake"),
        (2, "1.2.1 Brake key [[1]]"),
        (0, "Bill of materials"),
    ]
    links = [reader.get_page_number(a["/Dest"][0].get_object()) for a in _links(reader.pages[1])]
    for _depth, title, page in found:
        assert title.upper() in pages[page].upper()
        assert f"{title} {page + 1}" in pages[1]
        assert page in links


def _links(page):
    return [annotation.get_object() for annotation in page.annotations]


def test_long_words_wrap_inside_the_page(get_note, laid_out, calculation, owner):
    calculation.purpose = "A long purpose. " * 40
    editing.commit(calculation, owner)
    get_note()
    weasyprint, fonts, sheets = press.load(pdf.stylesheets())
    for html in laid_out:
        for page in weasyprint.HTML(string=html).render(fonts, stylesheets=sheets).pages:
            texts = [box for box in page._page_box.descendants() if hasattr(box, "text")]
            assert all(box.position_x + box.width < page.width - 40 for box in texts)


def test_an_unchanged_note_is_not_laid_out_again_and_an_edit_redoes_only_its_part(
    get_note, laid_out, assembly, calculation, owner
):
    other = Calculation(assembly=assembly, calculator="parallel-key", title="Motor key")
    editing.save_inputs(other, owner, KEY)
    first = get_note().content
    laid_out.clear()
    assert get_note().content == first
    assert laid_out == []

    editing.save_inputs(other, owner, KEY | {"torque": "80"})
    # 4 × 80 000 / (20 × 6 × 90)
    assert "29.63 mm" in pdf_text(get_note().content)
    assert not any("<h2>1.1 Drum key" in html for html in laid_out)


def test_with_a_worker_the_request_only_reports_progress(
    worker, get_note, laid_out, client_of, owner, project
):
    waiting = get_note()
    assert (waiting.status_code, waiting["Retry-After"], laid_out) == (202, "1", [])
    page = client_of(owner).get(f"/projects/{project.pk}/note.pdf")
    assert page.status_code == 202
    address = re.search(r'hx-get="([^"]+)"', page.content.decode())[1]
    assert Document.objects.count() == 1

    worker()
    project.name = "Renamed meanwhile"
    editing.commit(project, owner)
    assert b"data-downloads" in client_of(owner).get(address, headers=LIVE).content
    assert "Winch" in pdf_text(client_of(owner).get(address).content)


def test_a_draft_goes_before_the_hand_ins(worker, project, submission):
    draft = bom_document(project)
    worker()
    assert list(Document.objects.filter(state="ready")) == [draft]
    worker()
    worker()
    assert not making.unattended().exists()


def test_a_job_cut_short_is_taken_up_again_but_not_for_ever(worker, project):
    document = bom_document(project)
    job, long_ago = Document.objects.filter(pk=document.pk), timezone.now() - timedelta(minutes=1)
    job.update(state="running", attempts=1)
    worker()
    assert job.get().state == "running"
    job.update(touched_at=long_ago)
    worker()
    assert job.get().state == "ready"
    job.update(state="running", attempts=3, touched_at=long_ago)
    worker()
    assert job.get().state == "failed"


def test_a_failure_is_told_and_the_next_request_tries_again(get_note, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(making, "html_to_pdf", lambda html: 1 / 0)
        assert get_note().status_code == 503
    assert "Winch" in pdf_text(get_note().content)


def test_a_lost_file_is_made_again(get_note):
    get_note()
    default_storage.delete(Document.objects.get().file.name)
    assert "Winch" in pdf_text(get_note().content)


def test_old_drafts_go_but_a_hand_in_stays(client_of, project, submission, owner):
    client, draft = client_of(owner), f"/projects/{project.pk}/bom.pdf"
    client.get(draft)
    client.get(f"/submissions/{submission.pk}/bom.pdf")
    old = Document.objects.get(kept=False)
    Document.objects.update(touched_at=timezone.now() - timedelta(hours=1))
    project.name = "Hoist"
    editing.commit(project, owner)
    client.get(draft)
    assert not Document.objects.filter(pk=old.pk).exists()
    assert not default_storage.exists(old.file.name)
    assert default_storage.exists(Document.objects.get(pk=submission.bom_id).file.name)


def test_a_phones_picture_is_printed_upright_and_small(get_note, assembly):
    sideways, photo = Image.Exif(), picture("photo.jpg", "JPEG")
    sideways[0x0112] = 6
    photo.file = io.BytesIO()
    Image.new("RGB", (4000, 3000)).save(photo.file, "JPEG", exif=sideways)
    photo.seek(0)
    attached = Attachment(assembly=assembly)
    attach(attached, photo)
    attached.save()
    page = pypdf.PdfReader(io.BytesIO(get_note().content)).pages[3]
    assert [image.image.size for image in page.images] == [(1200, 1600)]
