from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy, ngettext

from accounts.users import signed_in
from catalog.access import staff_only
from catalog.edition import new_edition
from catalog.families import FAMILIES, MATERIAL
from catalog.imports import counts, items
from catalog.imports.plan import Plan
from catalog.models import Item, Upload
from catalog.pages import page
from catalog.spreadsheets import write
from core.files import UnreadableFile, download, read_upload

_SHOWN = 200
_KEPT = timedelta(days=1)


class UploadForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("File"),
        max_length=255,
        help_text=gettext_lazy("CSV, XLSX, XLS or ODS, up to 10 MB."),
    )
    replaces_all = forms.BooleanField(
        label=gettext_lazy("Archive every item that is not in the file"), required=False
    )

    def __init__(self, kind: str, data: Any = None, files: Any = None) -> None:
        super().__init__(data, files, prefix=kind)
        if kind == Upload.Kind.COUNTS:
            del self.fields["replaces_all"]


@staff_only
def spreadsheets(request: HttpRequest) -> HttpResponse:
    upload_forms = {kind: UploadForm(kind) for kind in Upload.Kind.values}
    if (kind := request.POST.get("kind", "")) in upload_forms:
        form = upload_forms[kind] = UploadForm(kind, request.POST, request.FILES)
        if form.is_valid():
            file = form.cleaned_data["file"]
            upload = Upload(user=signed_in(request), kind=kind, name=file.name)
            upload.replaces_all = form.cleaned_data.get("replaces_all", False)
            try:
                upload.content = read_upload(file)
            except UnreadableFile as error:
                form.add_error("file", str(error))
            else:
                Upload.objects.filter(created_at__lt=timezone.now() - _KEPT).delete()
                upload.save()
                return redirect("catalog:preview", upload.pk)
    return page(request, "spreadsheets", {"forms": upload_forms.items()}, tab="spreadsheets")


@staff_only
def preview(request: HttpRequest, upload_id: int) -> HttpResponse:
    mine = Upload.objects.filter(pk=upload_id, user=signed_in(request))
    upload = mine.first()
    if upload is None:
        messages.info(request, gettext("That file has already been imported, or has expired."))
        return redirect("catalog:spreadsheets")
    try:
        if request.method == "POST" and _apply(request, upload):
            return redirect("catalog:spreadsheets")
        plan = _plan(upload)
    except UnreadableFile as error:
        messages.error(request, f"{upload.name} – {error}")
        mine.delete()
        return redirect("catalog:spreadsheets")
    context = {
        "upload": upload,
        "plan": plan,
        "problems": plan.problems[:_SHOWN],
        "changes": plan.changes[:_SHOWN],
        "more": max(len(plan.problems or plan.changes) - _SHOWN, 0),
    }
    return page(request, "preview", context, tab="spreadsheets")


def _plan(upload: Upload) -> Plan:
    if upload.kind == Upload.Kind.COUNTS:
        return counts.plan_import(bytes(upload.content), upload.name)
    return items.plan_import(bytes(upload.content), upload.name, upload.replaces_all)


def _apply(request: HttpRequest, upload: Upload) -> bool:
    with new_edition():
        waiting = Upload.objects.filter(pk=upload.pk)
        if not waiting.exists():  # a second click
            return True
        plan = _plan(upload)
        if plan.problems or plan.fingerprint != request.POST.get("fingerprint"):
            stale = gettext(
                "The catalog or the stock has changed since that preview. Check this one."
            )
            messages.error(request, stale)
            return False
        plan.apply(signed_in(request))
        waiting.delete()
    count = len(plan.changes)
    done = ngettext("%(count)s item was updated.", "%(count)s items were updated.", count)
    messages.success(request, done % {"count": count})
    return True


@staff_only
def export(request: HttpRequest, kind: str, extension: str) -> HttpResponse:
    family = request.GET.get("family", "")
    if family and family not in FAMILIES:
        raise Http404
    listed = Item.objects.filter(family=family) if family else Item.objects.all()
    if kind == Upload.Kind.COUNTS:
        # Whatever is kept, and whatever has ever been on a shelf.
        listed = listed.offered().exclude(family=MATERIAL).exclude(stocked=False, stock=None)
        listed = listed.select_related("stock").order_by("location", "family", "sort_key")
        title, (columns, rows) = gettext("Stock counts"), counts.export(listed)
    else:
        title = gettext("Catalog")
        columns, rows = items.export(listed.select_related("material"), family)
    if extension == "csv":
        content = write.csv_file(columns, rows)
    else:
        content = write.xlsx_file(title, title, columns, rows)
    return download(content, f"{title} {timezone.localdate()}.{extension}")
