"""What `make test-oldest` relies on, checked without installing anything."""

import re

import pytest

from tools import oldest

REQUIREMENTS = oldest.requirements("requirements.txt")


def test_a_bound_becomes_a_pin_and_keeps_its_marker():
    line = 'Django>=5.2.8,<5.3; python_version >= "3.11"'
    assert oldest.at_lower_bound(line) == 'Django==5.2.8,<5.3; python_version >= "3.11"'
    with pytest.raises(ValueError, match="needs one lower bound"):
        oldest.at_lower_bound("Django")


def test_every_requirement_has_a_lower_bound_and_a_test():
    headings = " ".join(re.findall(r"^# (.*)", oldest.TESTS.read_text(), re.MULTILINE))
    for name, line in REQUIREMENTS.items():
        oldest.at_lower_bound(line)
        assert name in re.split(r"[, ]+", headings), f"Name a test of it in {oldest.TESTS.name}."


def test_every_named_test_exists():
    for test in oldest.named_tests():
        path, _colons, name = test.partition("::")
        source = (oldest.ROOT / path).read_text("utf-8")
        assert f"def {name}(" in source, f"Replace {test} in {oldest.TESTS.name}."
