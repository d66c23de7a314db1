import csv
import io
import zipfile
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.users import create_user, keep_language
from projects.design import editing
from projects.models import Project
from projects.news import mail
from projects.reviews import commenting
from projects.reviews.deciding import Assessment, decide
from projects.reviews.models import Review
from projects.reviews.submitting import submit
from tests.helpers import FRENCH, Page, pdf_text
from tests.projects.conftest import KEY

JSON = "application/json"


def release(submission, teacher, **verdict):
    return decide(submission, teacher, Assessment("approved", **verdict), True, None)


def all_that_is_shown(client, submission, calculation):
    here, project = submission.get_absolute_url(), submission.project_id
    addresses = [here, f"{here}bom/", f"{here}calculations/{calculation.uid}/", "/news/"]
    addresses += [f"/api/v1{here}{more}" for more in ("", "review/", "comments/")]
    addresses += [f"/projects/{project}/submissions/", "/api/v1/notices/"]
    addresses += [calculation.get_absolute_url()]
    return " ".join(client.get(address).content.decode() for address in addresses)


def test_the_team_sees_nothing_of_a_draft(client_of, teacher, owner, submission, calculation):
    teaching, here = client_of(teacher), submission.get_absolute_url()
    teaching.post(f"{here}comments/?on=input:{calculation.uid}:torque", {"text": "Whence?"})
    review = {"decision": "changes", "feedback": "Start again.", "grade": "7,25"}
    teaching.post(f"{here}decision/", review, headers=FRENCH)
    secrets = ("Whence?", "Start again.", "7.25", "Changes requested")
    assert not any(
        s in all_that_is_shown(client_of(owner), submission, calculation) for s in secrets
    )
    draft = submission.project.comments.get()
    assert client_of(owner).post(f"/comments/{draft.pk}/", {"text": "Hm"}).status_code == 404

    teaching.post(f"{here}decision/", review | {"release": ""}, headers=FRENCH)
    assert all(s in all_that_is_shown(client_of(owner), submission, calculation) for s in secrets)
    assert teaching.post(f"/comments/{draft.pk}/delete/").status_code == 403


def test_comments_follow_into_the_next_version(
    client_of, teacher, owner, project, submission, calculation, line, milestone
):
    known = client_of(teacher).get(f"/api/v1/submissions/{submission.pk}/places/").json()
    step = f"step:{calculation.uid}:length_crush"
    assert step in [row["place"] for row in known["results"]]
    for place, text in ((step, "Which pressure?"), (f"line:{line.uid}", "Which steel?")):
        sent = {"place": place, "text": text}
        for _double_click in range(2):
            client_of(teacher).post(f"/api/v1/submissions/{submission.pk}/comments/", sent)
    release(submission, teacher)
    on_step, on_line = project.comments.all()
    assert "Which pressure?" in Page(client_of(owner).get(calculation.get_absolute_url())).text
    client_of(owner).post(f"/comments/{on_step.pk}/", {"text": "The hub’s.", "resolve": ""})
    editing.save_inputs(calculation, owner, KEY | {"allowable_pressure": "60"})
    editing.delete(line, owner)
    second = submit(project, milestone, owner)[0]

    page = client_of(teacher).get(f"/comments/{on_step.pk}/", follow=True)
    assert page.request["PATH_INFO"] == f"/submissions/{second.pk}/calculations/{calculation.uid}/"
    text = Page(page).text
    assert text.index("22.22 mm") < text.index("Which pressure?") < text.index("The hub’s.")
    assert "Resolved by owner@example.org" in text
    overview = Page(client_of(teacher).get(second.get_absolute_url())).text
    assert "no longer has 010 Shaft" in overview
    assert on_line.text in overview
    board = client_of(teacher).get(f"/api/v1/courses/{milestone.course_id}/board/").json()
    assert [(r["state"], r["open_comments"]) for r in board["results"]] == [("awaiting", 1)]


def test_a_comment_on_nothing_is_refused_and_its_text_kept(client_of, teacher, submission):
    page = client_of(teacher).post(f"/submissions/{submission.pk}/comments/?on=x", {"text": "Mine"})
    assert "no such input" in Page(page).text
    assert "Mine" in Page(page).text


@pytest.mark.parametrize(
    ("sent", "expected"),
    [
        ({"scores": ["4.5", "1"]}, "13.75"),  # 5.5 of 8, out of 20
        ({"scores": ["4.5", "1"], "grade": "15"}, "15.00"),
        ({"scores": ["0", "0"]}, "0.00"),
        ({"scores": ["4.5", None]}, None),
        ({"scores": ["7", "1"]}, ["score_1"]),
        ({"scores": ["1"]}, ["scores"]),
        ({"grade": "21"}, ["grade"]),
        ({"release": True}, ["decision"]),
    ],
)
def test_the_grade(client_of, teacher, submission, sent, expected):
    found = (
        client_of(teacher).put(f"/api/v1/submissions/{submission.pk}/review/", sent, JSON).json()
    )
    assert (list(found["errors"]) if "errors" in found else found["grade"]) == expected


def test_a_grade_from_the_rubric_follows_it_when_the_form_is_reopened(
    client_of, teacher, submission
):
    client, address = client_of(teacher), f"/submissions/{submission.pk}/decision/"
    client.post(address, {"score_1": "3", "score_2": "1"})
    assert client.get(address).context["form"]["grade"].value() is None
    client.post(address, {"score_1": "5", "score_2": "1"})
    assert Review.objects.get().grade == 15


def test_a_second_teacher_is_shown_the_firsts_review(client_of, teacher, submission):
    client, address = client_of(teacher), f"/submissions/{submission.pk}/decision/"
    client.post(address, {"feedback": "First", "based_on": 0})
    text = Page(client.post(address, {"feedback": "Second", "based_on": 0})).text
    assert all(words in text for words in ("Not saved", "First", "Second"))
    assert Review.objects.get().feedback == "First"


def test_grades_export_for_moodle(client_of, teacher, owner, stranger, submission, milestone):
    release(submission, teacher, grade=Decimal("12.5"), feedback="=Bien, vu")
    second = submit(submission.project, milestone, owner)[0]
    decide(second, teacher, Assessment("approved", grade=Decimal(19)), False, None)
    file = client_of(teacher).get(f"/milestones/{milestone.pk}/grades.csv", headers=FRENCH).content
    assert list(csv.reader(io.StringIO(file.decode("utf-8-sig")))) == [
        ["Email address", "Full name", "Group", "First design", "Feedback: First design"],
        ["owner@example.org", "", "Team A", "12.50", "'=Bien, vu"],
        ["teammate@example.org", "", "Team A", "12.50", "'=Bien, vu"],
        ["stranger@example.org", "", "Team B", "", ""],
    ]


def test_a_milestones_notes_come_as_one_archive(client_of, teacher, owner, project, milestone):
    submit(project, milestone, owner)
    submit(project, milestone, owner, "Again")
    file = client_of(teacher).get(f"/api/v1/milestones/{milestone.pk}/notes.zip").getvalue()
    archive, folder = zipfile.ZipFile(io.BytesIO(file)), f"team-a-{project.pk}"
    note = f"{folder}/winch-calculation-note-v2.pdf"
    assert archive.namelist() == [note, f"{folder}/winch-bill-of-materials-v2.pdf"]
    assert "Version 2" in pdf_text(archive.read(note))


def test_the_course_page_of_100_teams_takes_as_many_queries_as_that_of_one(
    client_of, teacher, course, milestone, submission
):
    def queries():
        client = client_of(teacher)
        with CaptureQueriesContext(connection) as made:
            pages = [client.get(address) for address in (f"/courses/{course.pk}/", "/reviews/")]
        return len(made), Page(pages[0]).text

    few = queries()[0]
    for number in range(99):
        team = course.teams.create(name=f"Team {number}")
        team.members.add(create_user(f"student{number}@example.org", None))
        milestone.extensions.create(team=team, due_at=milestone.due_at)
        submission.pk, submission.project = None, Project.objects.create(team=team, name="P")
        submission._state.adding = True
        submission.save()
        submission.project.comments.create(version=1, text="Why?")
    many, text = queries()
    assert many == few
    assert text.count("Awaiting review") == 100
    assert text.count("1 open comment") == 99


def test_each_person_is_told_in_their_language(
    db, client_of, settings, mailoutbox, teacher, owner, teammate, project, milestone
):
    settings.SENDS_MAIL, settings.SITE_URL = True, "https://etabli.example.org"
    keep_language(teacher, "fr")
    project.name = "Winch\nBcc: x@example.org"
    project.save()
    submission = submit(project, milestone, owner)[0]
    for _twice in range(2):
        mail.send_waiting_mail()
    sent = {message.to[0]: message for message in mailoutbox}
    assert len(mailoutbox) == 2
    assert "Team A a rendu la version 1" in sent[teacher.email].subject
    assert f"https://etabli.example.org/submissions/{submission.pk}/" in sent[teammate.email].body
    assert "\n" not in sent[teammate.email].subject

    release(submission, teacher)
    commenting.answer(commenting.open_thread(submission, teacher, "", "Why?"), owner, "Because.")
    assert [n["seen"] for n in client_of(teacher).get("/api/v1/notices/").json()["results"]] == [
        False
    ] * 2
    assert "New answer" in Page(client_of(teacher).get("/news/")).text
    assert not teacher.notices.filter(seen=False).exists()
    assert owner.notices.filter(seen=False).count() == 2


def test_mail_waits_for_a_server_that_is_down(
    db, settings, monkeypatch, mailoutbox, project, milestone, owner
):
    settings.SENDS_MAIL = True
    submit(project, milestone, owner)

    def down(*args):
        raise ConnectionRefusedError

    with monkeypatch.context() as patch:
        patch.setattr(mail, "_failed_at", [float("-inf")])
        patch.setattr(mail, "send_mail", down)
        mail.send_waiting_mail()
        assert not mail.waiting_mail().exists()
    mail.send_waiting_mail()
    assert len(mailoutbox) == 2
