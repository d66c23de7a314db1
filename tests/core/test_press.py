import threading

from core import pdf
from tests.helpers import pdf_text


def test_a_server_lays_out_in_a_child_which_it_replaces_if_it_dies(monkeypatch):
    monkeypatch.setattr(pdf, "_apart", threading.Event())
    pdf.render_apart()
    for words in ("Ø20 before", "Ø20 after"):
        assert pdf_text(pdf.html_to_pdf(f"<p>{words}</p>")).startswith(words)
        child = pdf._process()
        child.stdin.close()
        assert child.wait(10) == 0
        child.stdout.close()
