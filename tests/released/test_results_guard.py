"""The guard on results, tried on a calculator made for it."""

from dataclasses import replace

import pytest

from calculators import registry
from calculators.engine import Check, InputError, Inputs, Number, Result, _
from calculators.engine.parts import NO_SHELF
from tests.released import choosing, ledger, tables
from tests.released.recording import Refused, record
from tests.released.revisions import breach, staleness


class Given(Inputs):
    force = Number("F", "N", _("Force"), above=0, example=6000)
    area = Number("S", "mm²", _("Area"), above=0, default=400)
    allowed = Number("p_adm", "MPa", _("Allowable pressure"), above=0, example=90)


class Found:
    pressure = Result("p", "MPa", _("Pressure"))


class FoundLater:
    pressure = Found.pressure
    load = Result("Q", "N", _("Force"))


class Checks:
    crushing = Check(_("Crushing"), _("Widen the contact."))


def toy(factor=1.0, margin=2, warn_over=50, refuse_over=20_000, words="High.", **changes):
    def calculate(given, sheet):
        if given.force.value > refuse_over:
            raise InputError.at(Given.force, _(words))
        p = sheet.step(Found.pressure, factor * given.force / given.area)
        sheet.check(Checks.crushing, margin * p <= given.allowed)
        if p.value > warn_over:
            sheet.warn(_(words))
        if "found" in changes:
            sheet.step(FoundLater.load, given.force)

    parts = {"slug": "toy", "given": Given, "found": Found, "checks": Checks, "revision": 2}
    return replace(registry.get("iso-fit"), calculate=calculate, **parts | changes)


@pytest.fixture(scope="module", autouse=True)
def short_search():
    with pytest.MonkeyPatch.context() as patch:
        # The search follows only the calculators' own modules.
        patch.setitem(globals(), "__name__", "calculators.toy")
        patch.setattr(choosing, "RANDOM_RUNS", 0)
        patch.setattr(choosing, "VARIED_RUNS", 5)
        patch.setattr(choosing, "boundary_inputs", lambda calculator: [])
        yield


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ledger")
    record(toy(), NO_SHELF, folder)
    return ledger.path_of("toy", folder).read_text("utf-8")


@pytest.fixture
def frozen(text, tmp_path):
    ledger.path_of("toy", tmp_path).write_text(text, "utf-8")
    return ledger.read("toy", tmp_path)


@pytest.mark.parametrize("same", [{}, {"words": "Too high."}, {"factor": 1 - 1e-12}])
def test_wording_and_last_digits_are_no_change(frozen, same):
    assert breach(toy(**same), frozen, NO_SHELF) is None
    assert staleness(toy(**same), frozen) is None


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"factor": 1.001}, "output pressure: 15 → 15.015"),
        ({"margin": 2.1}, "check crushing utilisation: 0.3333333 → 0.35"),
        ({"warn_over": 48}, "warnings: 0 → 1"),
        ({"refuse_over": 20_500}, "fields refused: ['force'] → 'none'"),
    ],
)
def test_a_change_is_caught_and_not_recorded(frozen, tmp_path, change, told):
    reason = breach(toy(**change), frozen, NO_SHELF)
    assert told in reason
    assert "set revision=3" in reason
    with pytest.raises(Refused):
        record(toy(**change), NO_SHELF, tmp_path, search=True)
    assert ledger.read("toy", tmp_path) == frozen


def test_a_new_revision_fails_until_it_is_recorded(frozen, tmp_path):
    revised = toy(factor=1.1, revision=3)
    assert "those of 2" in staleness(revised, frozen)
    assert "output pressure: 15 → 16.5" in record(revised, NO_SHELF, tmp_path)
    now = ledger.read("toy", tmp_path)
    assert breach(revised, now, NO_SHELF) is None
    assert staleness(revised, now) is None
    assert all(inputs in [each for each, _result in now.cases] for inputs, _result in frozen.cases)


def test_a_revision_never_goes_down(frozen, tmp_path):
    with pytest.raises(Refused, match="never goes down"):
        record(toy(revision=1), NO_SHELF, tmp_path)


def test_a_new_calculator_fails_until_it_is_recorded(tmp_path):
    assert "no frozen results" in staleness(toy(), ledger.read("toy", tmp_path))


def test_a_new_output_is_recorded_with_no_new_revision(frozen, tmp_path):
    richer = toy(found=FoundLater)
    assert "know nothing of load" in staleness(richer, frozen)
    record(richer, NO_SHELF, tmp_path)
    assert ledger.read("toy", tmp_path).cases[0][1]["outputs"] == {"pressure": 15, "load": 6000}


def test_an_edited_table_is_named_and_a_new_one_breaks_nothing():
    assert "changed: keys." in tables.breach({"keys": "1"}, {"keys": "2"})
    assert tables.breach({"keys": "1"}, {"keys": "1", "pins": "2"}) is None
