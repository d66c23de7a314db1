"""What was released stays: routes, commands, settings, and each calculator's names and units."""

from types import SimpleNamespace

import pytest

from calculators.engine import Choice, Inputs, Number, Option, Result, Row, Table, _, optional
from tests.released import RECORD, promises, surface


def test_nothing_released_is_gone_and_all_that_is_new_is_recorded():
    released, today = promises.recorded(), surface.lines()
    if reason := promises.breach(released, today):
        pytest.fail(reason, pytrace=False)
    if new := sorted(today - released):
        told = f"These are new. If they are to be kept for good, run `{RECORD}`:"
        pytest.fail("\n  ".join([told, *new]), pytrace=False)


def number(unit="N", **options):
    return Number("F", unit, _("Force"), **options)


def method(*values, default="a"):
    return Choice(_("Method"), [Option(value, value) for value in values], default=default)


def in_case(value, default="a"):
    choice = method("a", "b", "c", default=default)
    return {"method": choice, "extra": number(when=choice.is_(value))}


def table(**columns):
    return Table(_("Loads"), type("Load", (Row,), columns))


def toy(output_unit="MPa", **changes):
    inputs = {"force": number(), "preload": number(default=0), "method": method("a", "b")}
    inputs |= {"loads": table(force=number())} | changes
    calculator = SimpleNamespace(
        slug="toy",
        inputs=type("Given", (Inputs,), inputs).declared,
        outputs={"pressure": Result("p", output_unit, _("Pressure"))},
        declared_checks={},
    )
    return set(surface.calculator_lines(calculator))


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"force": None}, "gone or changed: calculator toy input force number [N]"),
        ({"force": number("kN")}, "gone or changed: calculator toy input force number [N]"),
        ({"output_unit": "bar"}, "gone or changed: calculator toy output pressure [MPa]"),
        ({"method": method("a")}, "gone or changed: calculator toy input method choice b"),
        ({"preload": number()}, "newly required: calculator toy input preload required"),
        ({"extra": number()}, "newly required: calculator toy input extra required"),
        ({"loads": table(force=number(), at=number())}, "input loads column at required"),
        (in_case("b"), "input extra required when method=b"),
        (in_case("c", default="c"), "input extra required when method=c"),
    ],
)
def test_a_break_is_named(change, told):
    assert told in promises.breach(toy(), toy(**change))


@pytest.mark.parametrize(
    "change",
    [
        {"force": number(default=1)},
        {"extra": optional(number())},
        {"extra": optional(table(force=number()))},
        in_case("c"),
    ],
)
def test_an_addition_breaks_nothing_and_recording_removes_nothing(change, tmp_path):
    file, today = tmp_path / "surface.txt", toy(**change)
    assert promises.breach(toy(), today) is None
    file.write_text("\n".join(toy()), "utf-8")
    assert promises.add(today, file)
    assert promises.recorded(file) == toy() | today


def test_a_new_calculator_may_require_its_inputs():
    assert promises.breach(set(), toy()) is None
