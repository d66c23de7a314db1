"""A saved calculation: reopening it and changing it."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.utils.translation import gettext

from accounts.users import display_name, signed_in
from calculators.engine import InputError, Record, joined
from calculators.engine.render.html import figures_html, input_tables_html, inputs_html
from calculators.engine.render.words import say
from calculators.engine.typed_numbers import NO_VALUE
from calculators.saving.studies import Studies
from calculators.saving.typed import Typed, has_unknown
from calculators.web import address
from calculators.web.attempt import Attempt, calculator_or_404, picked_name
from calculators.web.explore.comparing import calculate_variants, kept_variants
from calculators.web.explore.panel import sent_by, tool_context
from calculators.web.explore.studies import studies_on_paper
from calculators.web.explore.sweeping import read_settings
from calculators.web.page import page_context
from core.language import language
from projects.design import editing, studies
from projects.design.history import Change
from projects.design.links.calculating import with_linked_values
from projects.design.links.graph import Graph
from projects.design.links.link import Link
from projects.design.links.out_of_date import out_of_date, without_stale_values
from projects.design.links.surviving import surviving
from projects.design.models import Calculation
from projects.design.studies import sweep_key
from projects.design.summary import text_html
from projects.design.workings import transact
from projects.reviews.commenting import open_threads_about
from projects.web.access import project_to_change, project_to_read
from projects.web.changes import NOBODY
from projects.web.design.forms import CalculationForm
from projects.web.design.saving_views import after_saving
from projects.web.pages import announce, delete_thing, edit_page, posted, project_page
from projects.web.refusals import shown_as_message


@login_required
def calculation(request: HttpRequest, project_id: int, calculation_id: int) -> HttpResponse:
    """The calculator's page on the saved inputs. Changes not yet saved live in the address."""
    adding = picked_name(request.POST)[0] if "_add" in request.POST else ""
    keeping = "_add_sweep" in request.POST or "_choose" in request.POST
    removing = "_remove_sweep" in request.POST or "_remove_alternatives" in request.POST
    saving = "_save" in request.POST or bool(adding) or keeping
    project = (project_to_change if saving or removing else project_to_read)(request, project_id)
    saved = get_object_or_404(project.calculations, pk=calculation_id)
    calculator = calculator_or_404(saved.calculator)
    # Else the page, its PDF and its copies would give new verdicts on old loads.
    stale, stored_inputs = out_of_date(project), saved.inputs
    saved.inputs = without_stale_values(saved, stale)
    awaits_update = saved.inputs != stored_inputs
    attempt = as_saved = Attempt(calculator, saved.inputs)
    if request.method == "POST":
        attempt = Attempt.of_request(calculator, request)
    elif request.GET:
        attempt = _with_linked_values(Attempt.of_request(calculator, request), saved)
    if removing:
        with shown_as_message(request):
            _remove_study(request, saved)

    sent = request.POST.get("_revision", "")
    revision = int(sent) if sent.isdecimal() and len(sent) < 10 else saved.inputs_revision
    conflict = False
    if saving and awaits_update:
        # An old value typed over #REF would end its link, and pass.
        messages.error(request, gettext("Not saved: bring the project up to date first."))
    elif saving and (attempt.record or request.POST.get("_choose")):
        try:
            if keeping:
                return _keep_study(request, saved, attempt, revision)
            return after_saving(request, saved, _save(request, saved, attempt, revision), adding)
        except InputError as error:
            saved.refresh_from_db()
            attempt = Attempt(calculator, attempt.typed, *error.problems)
        except ValidationError as error:
            messages.error(request, " ".join(error.messages))
        except editing.Conflict as refused:
            saved, conflict = refused.stored, True
            attempt, revision = _with_linked_values(attempt, saved), saved.inputs_revision

    asked = sent_by(request)
    return project_page(
        request,
        "projects/design/calculation.html",
        project,
        **page_context(attempt),
        **_links(saved, stored_inputs),
        **kept_context(saved),
        # Without JavaScript the tools come back here, and not to the public calculator.
        own_url=request.path,
        explore=tool_context(attempt, asked) if {"_tool", "_show"} & asked.keys() else None,
        saved=saved,
        open_threads=open_threads_about(signed_in(request), saved),
        author=display_name(saved.updated_by) or NOBODY,
        revision=revision,
        conflict=conflict,
        theirs=_inputs(saved.record, attempt.language) if conflict else "",
        unsaved=attempt.portable != as_saved.portable,
        out_of_date=stale,
        awaits_update=awaits_update,
        has_unknown=has_unknown(calculator, saved.inputs),
        # With the same revision, it is the school's catalog that has changed.
        results_differ=bool(saved.record)
        and saved.uid not in stale
        and _results(as_saved.record) != _results(saved.record),
    )


@login_required
def edit_calculation(request: HttpRequest, project_id: int, calculation_id: int) -> HttpResponse:
    project = project_to_change(request, project_id)
    form = CalculationForm(
        posted(request), get_object_or_404(project.calculations, pk=calculation_id)
    )
    delete = reverse("projects:delete-calculation", args=[project_id, calculation_id])
    title = gettext("Edit the calculation’s details")
    return edit_page(request, form, title, project.get_absolute_url(), delete=delete)


@login_required
def delete_calculation(request: HttpRequest, project_id: int, calculation_id: int) -> HttpResponse:
    project = project_to_change(request, project_id)
    doomed = get_object_or_404(project.calculations, pk=calculation_id)
    return delete_thing(request, doomed, project.get_absolute_url())


def _save(request: HttpRequest, saved: Calculation, attempt: Attempt, revision: int) -> Change:
    links, lost = _surviving_links(saved, attempt)
    change = editing.save_inputs(saved, signed_in(request), attempt.portable, links, revision)
    _warn_of_lost_links(request, saved, lost)
    return change


def _surviving_links(saved: Calculation, attempt: Attempt) -> tuple[list[Link], list[Link]]:
    before = Typed(attempt.calculator, saved.inputs, attempt.language, attempt.shelf).portable
    return surviving(attempt.calculator, Link.all_in(saved.links), before, attempt.portable)


def _warn_of_lost_links(request: HttpRequest, saved: Calculation, lost: list[Link]) -> None:
    if not lost:
        return
    calculator, graph = calculator_or_404(saved.calculator), Graph.of(saved.home)
    named = [
        joined(
            "{place} ← {origin}", place=link.target.label(calculator), origin=graph.origin_of(link)
        )
        for link in lost
    ]
    warning = gettext("A linked value was replaced or removed, so its link was too.")
    messages.warning(request, f"{warning} ({say(named, language())})")


def _keep_study(
    request: HttpRequest, saved: Calculation, typed: Attempt, revision: int
) -> HttpResponse:
    """A study is about the saved inputs, so those on the page, or the chosen ones, are saved."""
    asked, user, chosen = request.POST, signed_in(request), typed
    if query := asked.get("_choose"):
        chosen = _with_linked_values(calculate_variants(typed, [query])[0], saved)
    if not chosen.record:
        raise InputError(*chosen.problems)
    as_saved = (
        chosen.portable == saved.inputs
        and _results(chosen.record) == _results(saved.record)
        and saved.calculator_revision == chosen.calculator.revision
    )
    links, lost = _surviving_links(saved, chosen)
    if "_choose" in asked:
        shown = [*calculate_variants(typed, kept_variants(typed, asked)), typed]
        variants = [each.portable for each in shown if each.record]
        keep = partial(studies.set_alternatives, saved, user, variants)
        done = gettext("The other variants are in the note, as alternatives.")
    else:
        keep = partial(studies.add_sweep, saved, user, read_settings(typed, asked))
        done = gettext("The sweep is in the note.")

    def save_and_keep() -> Change | None:
        change = None
        if not as_saved:
            change = editing.save_inputs(saved, user, chosen.portable, links, revision)
        keep()
        return change

    change = transact(save_and_keep)
    _warn_of_lost_links(request, saved, lost)
    messages.success(request, done)
    if change and (change.details or change.effects):
        announce(request, change)
    return redirect(saved)


def _remove_study(request: HttpRequest, saved: Calculation) -> None:
    """The page is then shown again with what was typed, which is not saved."""
    if "_remove_sweep" in request.POST:
        studies.remove_sweep(saved, signed_in(request), request.POST.get("_remove_sweep", ""))
    else:
        studies.set_alternatives(saved, signed_in(request), [])
    messages.success(request, gettext("Removed from the note."))


def _with_linked_values(attempt: Attempt, saved: Calculation) -> Attempt:
    return Attempt(attempt.calculator, with_linked_values(saved, attempt.typed), *attempt.refused)


def _links(saved: Calculation, stored_inputs: dict[str, Any]) -> dict[str, Any]:
    record, calculator = saved.record, calculator_or_404(saved.calculator)
    links = Link.all_in(saved.links)
    linked = {link.target.input for link in links}
    return {
        "problems_of_saved": [text_html(problem) for problem in saved.problems],
        "origins": [
            (text_html(entry["label"]), text_html(entry["origin"]))
            for entry in (record["inputs"] if record else [])
            if entry["name"] in linked and "origin" in entry
        ],
        # For the script that locks the linked fields. A broken one stays open to typing.
        "locked": [
            {"name": f"{t.input}.{t.column}".rstrip("."), "row": max(t.row - 1, 0)}
            for t in (link.target for link in links)
            if t.is_in(calculator)
            and (t.column or not t.row)
            and NO_VALUE not in t.siblings(stored_inputs)
        ],
    }


def _inputs(record: Record | None, language: str) -> str:
    return (
        mark_safe(inputs_html(record, language) + input_tables_html(record, language))
        if record
        else ""
    )


def _results(record: Record | None) -> object:
    return record and (record["verdict"], {n: o["value"] for n, o in record["outputs"].items()})


def kept_context(saved: Calculation) -> dict[str, Any]:
    """For design/kept.html. The alternatives are also the variants that Compare starts from."""
    studies: Studies = saved.studies
    others = studies.get("alternatives", [])
    compared = studies_on_paper(saved.record, {"alternatives": others}) if saved.record else {}
    return {
        "kept_sweeps": [
            {
                "key": sweep_key(each["settings"]),
                "title": text_html(each["title"]),
                "figure": each["figure"] and mark_safe(figures_html([each["figure"]], language())),
            }
            for each in studies.get("sweeps", [])
        ],
        "compared": compared,
        "refused_alternatives": len(others) - len(compared.get("alternatives", [])),
        "first_variants": [address.write_query(each["inputs"]) for each in others],
    }
