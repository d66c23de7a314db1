import io
from contextlib import contextmanager

import pytest
from django.contrib.auth.models import User
from django.core import signals
from django.db import close_old_connections, transaction
from pypdf import PdfWriter

from accounts.users import ADMINISTRATORS, create_user
from projects.attachments.files import attach
from projects.demo import create_demo
from projects.models import Attachment, Project
from tests.projects.conftest import picture


@pytest.fixture
def demo(shipped_catalog, monkeypatch):
    """The demo's users by role. Pages are not laid out as PDF: other tests do that."""
    blank, writer = io.BytesIO(), PdfWriter()
    writer.add_blank_page(595, 842)
    writer.write(blank)
    monkeypatch.setattr("projects.documents.binding.bind", lambda source, render: blank.getvalue())
    monkeypatch.setattr("core.pdf.html_to_pdf", lambda html: blank.getvalue())
    create_demo()
    create_user("admin@example.org", None, group=ADMINISTRATORS)
    for project in Project.objects.all():
        attached = Attachment(assembly=project.assemblies.first(), caption="Sketch")
        attach(attached, picture())
        attached.save()
    return {user.email.split("@")[0]: user for user in User.objects.all()}


@contextmanager
def undone():
    """Each request meets the same data, and the test's transaction outlives it."""
    both = (signals.request_started, signals.request_finished)
    for signal in both:
        signal.disconnect(close_old_connections)
    try:
        with transaction.atomic():
            yield
            transaction.set_rollback(True)
    finally:
        for signal in both:
            signal.connect(close_old_connections)
