"""The staff's pages: the stock, its movements and the shelf labels."""

from contextlib import nullcontext

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext
from django.views.decorators.vary import vary_on_headers

from accounts.users import signed_in
from catalog.access import staff_only
from catalog.families import FAMILIES, MATERIAL
from catalog.items.filters import Filters
from catalog.models import Item, Movement
from catalog.pages import is_live, page
from catalog.stock import ledger
from catalog.stock.availability import LOW, holdings
from catalog.stock.checks import StockError
from catalog.stock.forms import StockForm
from core.paging import sliced

_RECENT = 5
_LABELS_A_PAGE = 96  # four A4 sheets


@staff_only
@vary_on_headers("HX-Request")
def stock(request: HttpRequest) -> HttpResponse:
    """What is running low, until staff search for something else."""
    filters = Filters(request.GET, is_staff=True)
    items = filters.items().exclude(family=MATERIAL)
    context = {
        "filters": filters,
        "found": sliced(request, items if filters.is_narrowed else items.filter(LOW)),
    }
    if not filters.is_narrowed:
        kept = Item.objects.offered().filter(stocked=True).exclude(family=MATERIAL)
        context["uncounted"] = kept.filter(stock__counted_at=None).count()
    return page(request, "stock_results" if is_live(request) else "stock", context, tab="stock")


@staff_only
def move(request: HttpRequest, item_id: int, form_class: type[StockForm]) -> HttpResponse:
    item = get_object_or_404(Item.objects.exclude(family=MATERIAL), pk=item_id)
    posted = request.method == "POST"
    with transaction.atomic() if posted else nullcontext():
        ledger.lock([item.pk] if posted else [])
        form = form_class(request.POST if posted else None, holdings([item.pk])[item.pk])
        if form.is_valid():
            try:
                written = form.write(signed_in(request))
            except StockError as error:
                form.add_error(error.field if error.field in form.fields else None, error)
            else:
                lines = ", ".join(line.summary for line in written)
                messages.success(request, gettext("Recorded: %(lines)s.") % {"lines": lines})
                return redirect(item)
    context = {
        "item": item,
        "form": form,
        "holding": form.holding,
        "movements": item.movements.select_related("user")[:_RECENT],
    }
    return page(request, "move", context)


@staff_only
def history(request: HttpRequest, item_id: int | None = None) -> HttpResponse:
    item = None if item_id is None else get_object_or_404(Item, pk=item_id)
    movements = item.movements.all() if item else Movement.objects.all()
    found = sliced(request, movements.select_related("item", "user"))
    return page(request, "history", {"item": item, "found": found}, tab="history")


@staff_only
def labels(request: HttpRequest, item_id: int | None = None) -> HttpResponse:
    family = FAMILIES.get(request.GET.get("family", ""))
    filters = Filters(request.GET, is_staff=True, family=family)
    items = filters.items().exclude(family=MATERIAL)
    if item_id is not None:
        items = Item.objects.filter(pk=item_id)
    elif not request.GET.get("show"):
        items = items.filter(stocked=True)
    found = sliced(request, items, _LABELS_A_PAGE)
    codes = [_qr_code(request.build_absolute_uri(item.get_absolute_url())) for item in found.rows]
    context = {"filters": filters, "family": family, "found": found}
    return page(
        request, "labels", context | {"labels": zip(found.rows, codes, strict=True)}, "labels"
    )


def _qr_code(address: str) -> SafeString:
    import segno

    # Choosing among the eight masks would take most of the page's time.
    code = segno.make_qr(address, error="m", mask=2)
    return mark_safe(code.svg_inline(omitsize=True, border=4))
