"""The same HTML with the same stylesheets is laid out once in each process."""

import logging

import pytest

from core import press


class Complaints(logging.Handler):
    def __init__(self):
        super().__init__(logging.WARNING)
        self.heard = False

    def emit(self, record):
        self.heard = True


@pytest.fixture(scope="session", autouse=True)
def pdf_memo():
    to_pdf, load, made = press.to_pdf, press.load, {}
    logger = logging.getLogger("weasyprint")

    def remembered(*given, **options):
        # A test may have taken Pango away.
        if press.load is not load:
            return to_pdf(*given, **options)
        key = (given, *options.items())
        if key in made:
            return made[key]
        logger.addHandler(complaints := Complaints())
        try:
            pdf = to_pdf(*given, **options)
        finally:
            logger.removeHandler(complaints)
        # Each test of a faulty page must hear the complaint.
        if not complaints.heard:
            made[key] = pdf
        return pdf

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(press, "to_pdf", remembered)
        yield
