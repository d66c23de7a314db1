"""Saving a new calculation into a project."""

from urllib.parse import urlencode

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.utils.translation import gettext
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_GET

from accounts.users import signed_in
from calculators.engine import Record
from calculators.engine.render.html import summary_html
from calculators.engine.render.words import say
from calculators.web.address import fits_in_address
from calculators.web.attempt import Attempt, calculator_or_404, picked_name
from calculators.web.page import page_context
from projects.bom.from_calculation import add_picked_part
from projects.design.history import Change
from projects.design.models import Calculation
from projects.web.access import project_to_change
from projects.web.design.forms import SaveForm
from projects.web.pages import announce, form_page

_LAST_ASSEMBLY = "last_assembly"


@login_required
@require_GET
def add_calculation(request: HttpRequest, project_id: int, assembly_id: int) -> HttpResponse:
    """Off to the calculators; saving will then offer this assembly first."""
    assembly = get_object_or_404(project_to_change(request, project_id).assemblies, pk=assembly_id)
    request.session[_LAST_ASSEMBLY] = assembly.pk
    messages.info(
        request, gettext("Choose a calculator, then save it into “%(name)s”.") % {"name": assembly}
    )
    return redirect("home")


@csrf_exempt
def save(request: HttpRequest, slug: str) -> HttpResponse:
    """The calculator's form comes here without a token, since that alone stores nothing."""
    calculator = calculator_or_404(slug)
    confirming = "_inputs" in request.POST
    if confirming:
        attempt = Attempt.of_address(calculator, QueryDict(request.POST.get("_inputs", "")))
    else:
        attempt = Attempt.of_request(calculator, request)
    if not attempt.record:
        return render(request, "calculators/calculator.html", page_context(attempt), status=400)
    # The picker whose part also goes on the bill of materials.
    adding = picked_name(request.POST)[0] or (request.POST or request.GET).get("_part", "")
    here = f"{request.path}?{attempt.query}"
    if adding:
        here += f"&{urlencode({'_part': adding})}"
    if not request.user.is_authenticated:
        return redirect_to_login(here)
    if request.method == "POST" and not confirming and fits_in_address(attempt.query):
        return redirect(here)
    view = csrf_protect(_choose_place) if confirming else _choose_place
    return view(request, attempt, attempt.record, confirming, adding)


def _choose_place(
    request: HttpRequest, attempt: Attempt, record: Record, confirming: bool, adding: str
) -> HttpResponse:
    calculator = attempt.calculator
    form = SaveForm(
        request.POST if confirming else None,
        signed_in(request),
        say(calculator.title, attempt.language),
        request.session.get(_LAST_ASSEMBLY),
    )
    if change := form.add(calculator.slug, attempt.portable):
        request.session[_LAST_ASSEMBLY] = form.instance.assembly_id
        return after_saving(request, form.instance, change, adding)
    return form_page(
        request,
        form,
        gettext("Save to a project"),
        f"{reverse('calculators:page', args=[calculator.slug])}?{attempt.query}",
        template="projects/design/save.html",
        query=attempt.query,
        adding=adding,
        summary=mark_safe(summary_html(record, attempt.language)),
    )


def after_saving(
    request: HttpRequest, saved: Calculation, change: Change, adding: str
) -> HttpResponse:
    """To the project; or, `adding` the part of that picker, to its bill of materials."""
    announce(request, change)
    if not adding:
        return redirect(saved.home)
    try:
        line = add_picked_part(saved, adding, signed_in(request))
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
    else:
        messages.success(
            request, gettext("“%(name)s” is on the bill of materials.") % {"name": line}
        )
    return redirect("projects:bom", saved.home.pk)
