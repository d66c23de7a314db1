from collections import defaultdict

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext

from accounts.users import signed_in
from calculators import registry
from calculators.engine import InputError
from calculators.engine.render.words import say
from calculators.saving.typed import has_unknown
from calculators.web.form import html
from core.language import language
from projects.design import editing
from projects.design.links.models import Parameter
from projects.design.links.out_of_date import out_of_date, without_stale_values
from projects.web.access import project_to_change, project_to_read
from projects.web.links.forms import LinksForm, ParameterForm
from projects.web.pages import announce, delete_thing, edit_page, form_page, posted, project_page


@login_required
def parameters(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    followers = defaultdict(list)
    for calculation in project.calculations.only("title", "links"):
        for source in dict.fromkeys(link["source"] for link in calculation.links):
            followers[source].append(calculation)
    rows = [
        (parameter, html(parameter.quantity, language()), followers[str(parameter.uid)])
        for parameter in project.parameters.all()
    ]
    return project_page(request, "projects/links/parameters.html", project, rows=rows)


@login_required
def edit_parameter(
    request: HttpRequest, project_id: int, parameter_id: int | None = None
) -> HttpResponse:
    project = project_to_change(request, project_id)
    parameter, title, delete = Parameter(project=project), gettext("New parameter"), ""
    if parameter_id is not None:
        parameter = get_object_or_404(project.parameters, pk=parameter_id)
        title = gettext("Edit the parameter")
        delete = reverse("projects:delete-parameter", args=[project_id, parameter_id])
    form = ParameterForm(posted(request), instance=parameter)
    return edit_page(
        request, form, title, reverse("projects:parameters", args=[project_id]), delete=delete
    )


@login_required
def delete_parameter(request: HttpRequest, project_id: int, parameter_id: int) -> HttpResponse:
    parameter = get_object_or_404(
        project_to_change(request, project_id).parameters, pk=parameter_id
    )
    return delete_thing(request, parameter, reverse("projects:parameters", args=[project_id]))


@login_required
def edit_links(request: HttpRequest, project_id: int, calculation_id: int) -> HttpResponse:
    project = project_to_change(request, project_id)
    calculation = get_object_or_404(project.calculations, pk=calculation_id)
    if without_stale_values(calculation, out_of_date(project)) != calculation.inputs:
        # A link ended here would leave its old value behind, as if it had been typed.
        messages.error(
            request, gettext("Bring the project up to date before you change these links.")
        )
        return redirect(calculation)
    form = LinksForm(posted(request), calculation)
    if form.is_valid():
        user, based_on = signed_in(request), form.cleaned_data["based_on"]
        try:
            change = editing.save_inputs(
                calculation, user, calculation.inputs, form.links(), based_on
            )
        except ValidationError as error:
            form.add_error(None, error)
        except InputError as error:
            inputs = registry.get(calculation.calculator).inputs
            for name, causes in error.by_field(language()).items():
                label = say(inputs[name].label, language()) if name in inputs else name
                form.add_error(None, f"{label} – {' '.join(causes)}")
        except editing.Conflict as conflict:
            cause = gettext(
                "Not saved: this calculation changed meanwhile. Check its links, then save again."
            )
            data = request.POST.copy()
            data["based_on"] = conflict.stored.inputs_revision
            form = LinksForm(data, conflict.stored)
            form.add_error(None, cause)
        else:
            announce(request, change)
            return redirect(calculation)
    return form_page(
        request,
        form,
        gettext("Linked inputs"),
        calculation.get_absolute_url(),
        template="projects/links/links.html",
        calculation=calculation,
        project=project,
        has_unknown=has_unknown(registry.get(calculation.calculator), calculation.inputs),
    )
