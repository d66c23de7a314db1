"""WeasyPrint. A document may fetch nothing; only our own stylesheets read files.

Run as a program, with the stylesheets as arguments, it answers each pickled HTML text on its input
with a pickled PDF, until the input ends. It imports nothing of ours, so that it starts quickly.
"""

import os
import pickle
import sys
from functools import cache
from typing import Any

Stylesheets = tuple[str, ...]


def to_pdf(html: str, stylesheets: Stylesheets) -> bytes | None:
    """None if Pango is missing."""
    try:
        weasyprint, fonts, sheets = load(stylesheets)
    except OSError:
        return None
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"})
    document = weasyprint.HTML(string=html, url_fetcher=fetcher)
    pdf: bytes = document.write_pdf(stylesheets=sheets, font_config=fonts)
    return pdf


@cache
def load(stylesheets: Stylesheets) -> tuple[Any, Any, list[Any]]:
    # Imported here: it is slow to load, and fails without Pango.
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    return weasyprint, fonts, [weasyprint.CSS(filename=n, font_config=fonts) for n in stylesheets]


def main() -> None:
    if hasattr(os, "nice"):
        os.nice(5)
    # Without Pango, WeasyPrint prints advice where the answers go.
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        pickle.dump(to_pdf(pickle.load(sys.stdin.buffer), tuple(sys.argv[1:])), answers)
        answers.flush()


if __name__ == "__main__":
    main()
