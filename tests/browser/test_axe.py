"""The check that the other browser tests rely on."""

import pytest

from tests.browser.conftest import assert_accessible

pytestmark = pytest.mark.browser


def test_pale_text_is_found_and_named(page):
    page.goto("/accounts/login/")
    assert_accessible(page)
    # Twice the same colour: the second is read from memory.
    page.locator("label").evaluate_all("all => all.forEach(each => each.style.color = '#ddd')")
    with pytest.raises(AssertionError, match=r"(?s)color-contrast.*id_username.*id_password"):
        assert_accessible(page)
