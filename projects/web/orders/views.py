"""An order's pages, for its team, its teachers and the workshop."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.db.models import Case, Count, F, QuerySet, When
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.http import require_safe

from accounts.users import is_workshop_staff, signed_in
from catalog.families import FAMILIES, MATERIAL
from catalog.models import Item
from core.files import download
from core.paging import sliced
from projects.bom.bill import Bill
from projects.bom.needs import names_its_supply
from projects.design.links.out_of_date import out_of_date
from projects.design.summary import text_html
from projects.orders import stock
from projects.orders.models import AT_THE_WORKSHOP, IN_PREPARATION, OPEN, Order, State, Step
from projects.orders.papers import groups, order_form_pdf
from projects.orders.raising import MAX_LINES, offers, raise_order
from projects.orders.rules import STAFF, Outdated, require_role, roles_of, steps_open_to
from projects.orders.standing import supplies_of
from projects.orders.workflow import Handling
from projects.web.access import order_to_read, project_to_change, project_to_read
from projects.web.orders import forms
from projects.web.pages import posted, project_page

# By the name of their route, which is that of their `Handling` method.
STEP_PAGES: dict[str, tuple[Step, type[forms.StepForm], Any]] = {
    "approve": (Step.APPROVED, forms.StepForm, gettext_lazy("Approve the order")),
    "accept": (Step.ACCEPTED, forms.AcceptForm, gettext_lazy("Accept and reserve")),
    "reserve": (Step.RESERVED, forms.StepForm, gettext_lazy("Reserve what was lacking")),
    "ready": (Step.READY, forms.StepForm, gettext_lazy("Mark as ready")),
    "hand-over": (Step.HANDED_OVER, forms.HandOverForm, gettext_lazy("Hand over")),
    "take-back": (Step.RETURNED, forms.ReturnForm, gettext_lazy("Take parts back")),
    "refuse": (Step.REFUSED, forms.RefuseForm, gettext_lazy("Refuse the order")),
    "cancel": (Step.CANCELLED, forms.StepForm, gettext_lazy("Cancel the order")),
}


@login_required
@require_safe
def queue(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    is_staff, closed = is_workshop_staff(user), "closed" in request.GET
    orders = _counted(Order.objects.visible_to(user))
    if closed:
        orders = orders.exclude(state__in=OPEN).order_by("-id")
    else:
        states = (*AT_THE_WORKSHOP, State.AWAITING_APPROVAL) if is_staff else OPEN
        rank = Case(*(When(state=state, then=n) for n, state in enumerate(states)))
        soonest = F("needed_by").asc(nulls_last=True)
        orders = orders.filter(state__in=OPEN).order_by(rank, soonest, "id")
    context = {"found": sliced(request, orders), "is_staff": is_staff, "closed": closed}
    return render(request, "projects/orders/queue.html", context)


@login_required
@require_safe
def project_orders(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    orders = _counted(project.orders.order_by("-id"))
    left = sum(bool(offer.left) for offer in offers(Bill(project)))
    return project_page(request, "projects/orders/tab.html", project, orders=orders, left=left)


@login_required
def new_order(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_change(request, project_id)
    bill = Bill(project)
    offered = sorted(offers(bill), key=lambda offer: not offer.left)[:MAX_LINES]
    form = forms.RaiseForm(posted(request), offered)
    if form.is_valid():
        options = {
            name: form.cleaned_data[name] for name in ("note", "needed_by", "extra", "token")
        }
        try:
            return redirect(raise_order(project, signed_in(request), form.quantities, **options))
        except ValidationError as error:
            form.add_error(None, error.messages)
    supply = supplies_of(bill)
    context = {
        "project": project,
        "out_of_date": out_of_date(project),
        "form": form,
        "rows": [
            (offer, offer.line(), form[f"q-{offer.key}"], supply.get(offer.need.want.item_id or 0))
            for offer in offered
        ],
        "left_out": [row.line for row in bill.rows if not names_its_supply(row.line)],
    }
    return render(request, "projects/orders/new.html", context)


@login_required
@require_safe
def order_page(request: HttpRequest, order_id: int) -> HttpResponse:
    order = order_to_read(request, order_id)
    roles, lines = roles_of(signed_in(request), order), order.read_lines()
    steps = steps_open_to(roles, order)
    possible = stock.reservable(lines) if order.state in OPEN else {}
    if order.state not in IN_PREPARATION or not any(possible.values()):
        steps.discard(Step.RESERVED)
    if not any(line.kept for line in lines):
        steps.discard(Step.RETURNED)
    context = {
        "order": order,
        "is_open": order.state in OPEN,
        "out_of_date": order.state in OPEN and out_of_date(order.project),
        "is_staff": STAFF in roles,
        "sees_project": bool(roles - {STAFF}),
        "steps": {step.name.lower() for step in steps},
        "has_cuts": any(line.item and line.length and line.to_take for line in lines),
        "groups": [
            (
                title,
                [(x, x.to_take - x.reserved - possible[x] if x in possible else 0) for x in held],
            )
            for title, held in groups(lines)
        ],
        "events": [
            (event, [text_html(part) for part in event.parts])
            for event in order.events.select_related("user")
        ],
    }
    return render(request, "projects/orders/order.html", context)


@login_required
@require_safe
def order_form(request: HttpRequest, order_id: int) -> HttpResponse:
    order = order_to_read(request, order_id)
    return download(order_form_pdf(order), f"{slugify(str(order))}.pdf")


@login_required
def take_step(request: HttpRequest, order_id: int, name: str) -> HttpResponse:
    order, (step, form_class, title) = order_to_read(request, order_id), STEP_PAGES[name]
    if step not in steps_open_to(require_role(signed_in(request), order, step), order):
        return _outdated(request, order)
    form = form_class(posted(request), order)
    if form.is_valid():
        try:
            getattr(_action(request, order, form), name.replace("-", "_"))(**form.arguments)
            return redirect(order)
        except Outdated:
            return _outdated(request, order)
        except ValidationError as error:
            form.add_error(None, error.messages)
    context = {"order": order, "form": form, "title": title, "name": name}
    return render(request, "projects/orders/step.html", context)


@login_required
def substitute(request: HttpRequest, order_id: int, order_line_id: int) -> HttpResponse:
    order = order_to_read(request, order_id)
    require_role(signed_in(request), order, Step.SUBSTITUTED)
    line = get_object_or_404(order.lines, pk=order_line_id)
    form = forms.SubstituteForm(posted(request), order)
    if form.is_valid():
        try:
            _action(request, order, form).substitute(line.pk, form.cleaned_data["item"])
            return redirect(order)
        except Outdated:
            return _outdated(request, order)
        except ValidationError as error:
            form.add_error(None, error.messages)
    query = request.GET.get("q", "")[:100]
    alike = [slug for slug, family in FAMILIES.items() if family.unit == line.stock_unit]
    items = Item.objects.search(query).filter(family__in=alike).exclude(family=MATERIAL)
    if line.item and not query:
        items = items.filter(family=line.item.family, stocked=True)
    items = items.exclude(pk=line.item_id or 0).select_related("stock")[:60]
    context = {"order": order, "line": line, "form": form, "query": query, "items": items}
    return render(request, "projects/orders/substitute.html", context)


def _counted(orders: QuerySet[Order]) -> QuerySet[Order]:
    return orders.annotate(line_count=Count("lines"))


def _action(request: HttpRequest, order: Order, form: forms.StepForm) -> Handling:
    data = form.cleaned_data
    return Handling(order, signed_in(request), data["comment"], data["revision"])


def _outdated(request: HttpRequest, order: Order) -> HttpResponse:
    messages.info(request, gettext("This order has just changed. Here is where it now stands."))
    return redirect(order)
