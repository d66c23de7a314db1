import os
import shutil
from pathlib import Path

import pytest
from axe_playwright_python.base import AXE_SCRIPT, AxeResults
from playwright.sync_api import expect, sync_playwright

from tests.conftest import PASSWORD

# The default of 5 s is short on a machine that runs other tests too.
expect.set_options(timeout=30_000)

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
# A page is left before optimised scripts repay their compiling.
_FRUGAL = ["--disable-gpu", "--js-flags=--max-opt=1"]
# The shell is Chromium without its windows, which cost seconds for each new page.
_NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
_VIOLATIONS = Path(__file__).with_name("axe.js").read_text("utf-8")


@pytest.fixture(scope="package")
def browser():
    names = filter(None, [os.environ.get("CHROMIUM"), *_NAMES])
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None and not os.environ.get("CI"):
        pytest.skip("Chromium is not installed; set CHROMIUM to its path")
    # Playwright runs an event loop in this thread, which Django takes for async code.
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        yield playwright.chromium.launch(executable_path=path, args=[*_QUIET, *_FRUGAL])


@pytest.fixture
def new_page(browser, live_server):
    contexts, errors = [], []

    def make(**options):
        contexts.append(browser.new_context(base_url=live_server.url, **{"locale": "fr"} | options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda said: "Security Policy" in said.text and errors.append(said.text))
        return page

    yield make
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def page(new_page):
    return new_page()


def sign_in(page, user):
    if "/accounts/login/" not in page.url:
        page.goto("/accounts/login/")
    page.fill("[name=username]", user.email)
    page.fill("[name=password]", PASSWORD)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def assert_accessible(page):
    """axe finds nothing, and nothing runs off the side."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE_SCRIPT)
    results = AxeResults({"violations": page.evaluate(_VIOLATIONS)})
    assert results.violations_count == 0, results.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
