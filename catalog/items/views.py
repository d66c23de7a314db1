"""Browsing, open to anyone; and adding, editing and archiving, for staff."""

from decimal import Decimal

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext
from django.views.decorators.http import require_POST
from django.views.decorators.vary import vary_on_headers

from accounts.users import is_workshop_staff
from catalog.access import staff_only
from catalog.edition import new_edition
from catalog.families import FAMILIES, GROUPS, Family
from catalog.items.drawings import drawing
from catalog.items.filters import Filters
from catalog.items.forms import ItemForm
from catalog.models import Item
from catalog.numbers import shown
from catalog.pages import is_live, page
from catalog.properties import PROPERTIES
from catalog.stock.availability import holdings
from core.paging import sliced

_MAX_COLUMNS = 8
_RECENT = 10


@vary_on_headers("HX-Request")
def index(request: HttpRequest) -> HttpResponse:
    is_staff = is_workshop_staff(request.user)
    filters = Filters(request.GET, is_staff)
    context: dict[str, object] = {"filters": filters}
    if filters.is_narrowed:
        context["found"] = sliced(request, filters.items())
    else:
        context["groups"] = [
            (label, [(family, drawing(family, labelled=False)) for family in families])
            for label, families in GROUPS
        ]
    return page(request, "index_results" if is_live(request) else "index", context, tab="catalog")


@vary_on_headers("HX-Request")
def family(request: HttpRequest, slug: str) -> HttpResponse:
    kind = _family(slug)
    filters = Filters(request.GET, is_workshop_staff(request.user), kind)
    found = sliced(request, filters.items())
    columns = [p for p in kind.properties if any(p.name in item.properties for item in found.rows)]
    columns = columns[:_MAX_COLUMNS]
    headings = [each.heading for each in columns]
    context = {
        "family": kind,
        "drawing": drawing(kind),
        "filters": filters,
        "found": found,
        "columns": columns,
        "rows": [
            (
                item,
                zip(headings, [shown(item.properties.get(p.name)) for p in columns], strict=True),
            )
            for item in found.rows
        ],
    }
    return page(request, "sizes" if is_live(request) else "family", context, tab="catalog")


def item(request: HttpRequest, item_id: int) -> HttpResponse:
    found = get_object_or_404(Item.objects.select_related("material", "stock"), pk=item_id)
    order = [each.name for each in found.kind.properties]
    known = found.all_properties
    mass = found.unit_mass
    context = {
        "item": found,
        "drawing": drawing(found.kind),
        "properties": [(PROPERTIES[name], known[name]) for name in order if name in known],
        "inherited": [
            (p, known[n]) for n, p in PROPERTIES.items() if n in known and n not in order
        ],
        "mass": Decimal(f"{mass:.3g}") if mass and found.is_cut_to_length else None,
        "holding": holdings([found.pk])[found.pk],
        # Read only if the page shows them, which it does for staff.
        "movements": found.movements.select_related("user")[:_RECENT],
        "reservations": found.reservations.filter(quantity__gt=0),
    }
    return page(request, "item", context, tab="catalog")


@staff_only
def new_item(request: HttpRequest, slug: str) -> HttpResponse:
    """`?like=` starts from another size."""
    blank = Item(family=_family(slug).slug)
    like = request.GET.get("like", "")
    if like.isdecimal() and (model := Item.objects.filter(pk=like, family=slug).first()):
        for name in ("designation", "material", "supplier", "tolerance", "properties"):
            setattr(blank, name, getattr(model, name))
    return _edit(request, blank)


@staff_only
def edit_item(request: HttpRequest, item_id: int) -> HttpResponse:
    return _edit(request, get_object_or_404(Item, pk=item_id))


@staff_only
@require_POST
def archive_item(request: HttpRequest, item_id: int) -> HttpResponse:
    found = get_object_or_404(Item, pk=item_id)
    found.archived = "restore" not in request.POST
    found.save(update_fields=["archived"])
    return redirect(found)


def _edit(request: HttpRequest, edited: Item) -> HttpResponse:
    title = str(edited) if edited.pk else gettext("Add an item")
    if request.method != "POST":
        form = ItemForm(None, edited)
    else:
        with new_edition():
            if edited.pk:
                edited.refresh_from_db()
            form = ItemForm(request.POST, edited)
            if form.is_valid():
                messages.success(request, gettext("“%(name)s” is saved.") % {"name": form.save()})
                return redirect(edited)
    context = {"form": form, "item": edited, "title": title, "drawing": drawing(edited.kind)}
    return page(request, "edit", context)


def _family(slug: str) -> Family:
    if slug not in FAMILIES:
        raise Http404
    return FAMILIES[slug]
