"""The workshop's pages across orders: pick list, cut plan, purchasing."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext

from accounts.users import signed_in
from catalog.access import staff_only
from catalog.spreadsheets.write import csv_file, xlsx_file
from core.files import download
from projects.bom.bill import Sum
from projects.bom.figures import cost_text
from projects.bom.models import quantity_text
from projects.orders import cutting, papers, purchasing
from projects.orders.rules import Outdated
from projects.web.orders.forms import ChoiceForm


def planned(form: ChoiceForm) -> list[cutting.ItemPlan]:
    data = form.cleaned_data
    return cutting.plan_items(cutting.still_to_cut(form.order_ids), data["kerf"], data["shortest"])


def paper(form: ChoiceForm, name: str) -> HttpResponse:
    orders = form.cleaned_data["order"]
    if name == "pick-list":
        return _download(papers.pick_list_pdf(orders), gettext("Pick list"), "pdf")
    content = papers.cut_plan_pdf(orders, planned(form), form.cleaned_data["kerf"])
    return _download(content, gettext("Cut plan"), "pdf")


def purchasing_file(extension: str) -> HttpResponse:
    title, (columns, rows) = gettext("Purchasing"), purchasing.spreadsheet()
    content = (
        csv_file(columns, rows) if extension == "csv" else xlsx_file(title, title, columns, rows)
    )
    return _download(content, title, extension)


@staff_only
def print_paper(request: HttpRequest, name: str) -> HttpResponse:
    form = ChoiceForm(request.GET)
    try:
        if form.is_valid():
            return paper(form, name)
    except ValidationError as error:
        form.add_error(None, error.messages)
    messages.error(request, " ".join(str(text) for texts in form.errors.values() for text in texts))
    return redirect("projects:orders")


@staff_only
def cut_plan(request: HttpRequest) -> HttpResponse:
    form, plans = ChoiceForm(request.GET), []
    if form.is_valid():
        try:
            if request.method == "POST" and _booked(request, form):
                return redirect("projects:orders")
            plans = planned(form)
        except ValidationError as error:
            form.add_error(None, error.messages)
    context = {
        "form": form,
        "plans": papers.shown_plans(plans),
        "can_book": any(plan.is_possible for plan in plans),
        "fingerprint": cutting.fingerprint(plans),
        "is_staff": True,
    }
    return render(request, "projects/orders/cut_plan.html", context)


@staff_only
def purchases(request: HttpRequest) -> HttpResponse:
    found = purchasing.purchases()
    cost = Sum.of(each.cost for each in found if each.to_buy)
    rows = [
        {
            "purchase": each,
            "demand": quantity_text(round(each.demand, 3), each.unit) if each.demand else "",
            "on_hand": ""
            if each.on_hand is None
            else quantity_text(round(each.on_hand, 3), each.unit),
            "cost": cost_text(each.cost) if each.to_buy else "",
        }
        for each in found
    ]
    context = {"rows": rows, "cost": cost, "shown_cost": cost_text(cost.known), "is_staff": True}
    return render(request, "projects/orders/purchasing.html", context)


@staff_only
def export_purchases(request: HttpRequest, extension: str) -> HttpResponse:
    return purchasing_file(extension)


def _booked(request: HttpRequest, form: ChoiceForm) -> bool:
    data, seen = form.cleaned_data, request.POST.get("fingerprint", "")
    try:
        cutting.book_plan(form.order_ids, signed_in(request), data["kerf"], data["shortest"], seen)
    except Outdated:
        messages.info(
            request, gettext("That plan was already booked, or the stock has changed since.")
        )
        return False
    messages.success(request, gettext("The cuts are booked, and the new offcuts are in stock."))
    return True


def _download(content: bytes, title: str, extension: str) -> HttpResponse:
    return download(content, f"{slugify(title)}-{timezone.localdate()}.{extension}")
