from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.vary import vary_on_headers

from accounts.users import signed_in
from catalog.families import MATERIAL
from catalog.models import Item
from catalog.pages import is_live
from projects.bom.bill import Bill, lines_of, next_number
from projects.bom.display import shown_row, shown_sections
from projects.bom.figures import totals
from projects.bom.from_catalog import line_from_catalog, take_from_catalog
from projects.bom.models import Line, Process
from projects.design.models import Project
from projects.orders.standing import supplies_of
from projects.web.access import project_to_change, project_to_read
from projects.web.bom.forms import LineForm
from projects.web.pages import announce, delete_thing, form_page, posted, project_page

_SHOWN_ITEMS = 40


@login_required
def bill_of_materials(request: HttpRequest, project_id: int) -> HttpResponse:
    return _bill_page(request, project_to_read(request, project_id))


@login_required
@vary_on_headers("HX-Request")
def pick_item(request: HttpRequest, project_id: int, line_id: int | None = None) -> HttpResponse:
    project = project_to_change(request, project_id)
    line = None if line_id is None else get_object_or_404(lines_of(project), pk=line_id)
    query = request.GET.get("q", "")[:100]
    items = Item.objects.search(query).exclude(family=MATERIAL).select_related("material", "stock")
    context = {"project": project, "line": line, "query": query, "items": items[:_SHOWN_ITEMS]}
    return render(request, f"projects/bom/{'items' if is_live(request) else 'pick'}.html", context)


@login_required
def new_line(request: HttpRequest, project_id: int, item_id: int | None = None) -> HttpResponse:
    project = project_to_change(request, project_id)
    if not project.assemblies.exists():
        messages.info(request, gettext("A part belongs to an assembly. Create one first."))
        return redirect("projects:new-assembly", project_id)
    line = Line() if item_id is None else line_from_catalog(get_object_or_404(Item, pk=item_id))
    line.number = next_number(project)
    if request.GET.get("process") in Process.values:
        line.process = request.GET["process"]
    form = LineForm(posted(request), project, line)
    # The next part usually goes where the last one went.
    form.initial["assembly"] = lines_of(project).values_list("assembly", flat=True).last()
    if form.commit(signed_in(request)):
        announce(request, form.change)
        return redirect(line)
    back, template = reverse("projects:bom", args=[project_id]), "projects/bom/line.html"
    return form_page(request, form, gettext("Add a part"), back, template=template, project=project)


@login_required
@vary_on_headers("HX-Request")
def edit_line(
    request: HttpRequest, project_id: int, line_id: int, item_id: int | None = None
) -> HttpResponse:
    """The bill, with this line's row turned into a form. htmx fetches that row alone."""
    project = project_to_change(request, project_id)
    line = get_object_or_404(lines_of(project), pk=line_id)
    if item_id is not None:
        take_from_catalog(line, get_object_or_404(Item, pk=item_id))
    form = LineForm(posted(request), project, line)
    if form.commit(signed_in(request)):
        announce(request, form.change)
        return redirect(line)
    if is_live(request):
        return render(request, "projects/bom/editor.html", {"project": project, "form": form})
    return _bill_page(request, project, form)


@login_required
def delete_line(request: HttpRequest, project_id: int, line_id: int) -> HttpResponse:
    line = get_object_or_404(lines_of(project_to_change(request, project_id)), pk=line_id)
    return delete_thing(request, line, reverse("projects:bom", args=[project_id]))


def _bill_page(
    request: HttpRequest, project: Project, form: LineForm | None = None
) -> HttpResponse:
    bill = Bill(project)
    stock = supplies_of(bill)
    flat = form is None and request.GET.get("view") == "flat"
    context: dict[str, Any] = {"flat": flat, "form": form, "totals": totals(bill)}
    if flat:
        context["parts"] = [shown_row(part, stock) | {"part": part} for part in bill.parts]
    else:
        context["sections"] = shown_sections(bill, stock)
        shown = (row for section in context["sections"] for row in section["rows"])
        for words, row in zip(shown, bill.rows, strict=True):
            words["line"] = row.line
    return project_page(request, "projects/bom/bill.html", project, **context)
