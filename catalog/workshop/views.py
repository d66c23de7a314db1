from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext

from catalog.access import staff_only
from catalog.pages import page
from catalog.shelf import DatabaseShelf
from catalog.workshop.forms import WorkshopForm


@staff_only
def figures(request: HttpRequest) -> HttpResponse:
    form = WorkshopForm(request.POST if request.method == "POST" else None, DatabaseShelf())
    if form.is_valid():
        form.save()
        messages.success(request, gettext("Saved. The calculators use these figures from now on."))
        return redirect("catalog:workshop")
    return page(request, "workshop", {"form": form}, tab="workshop")
