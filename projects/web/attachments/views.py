from typing import Any

from django import forms
from django.contrib.auth.decorators import login_required
from django.db.models import QuerySet
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.http import require_safe

from projects.attachments.files import attach
from projects.attachments.models import Attachment
from projects.design.models import Project
from projects.web.access import project_to_change, project_to_read
from projects.web.forms import TrackedForm, assembly_field
from projects.web.pages import delete_thing, edit_page, posted


class AttachmentForm(TrackedForm):
    upload = forms.FileField(
        label=gettext_lazy("File"),
        help_text=gettext_lazy("PNG, JPEG or PDF, up to 10 MB. Pictures are printed in the note."),
        widget=forms.FileInput(attrs={"accept": ".png,.jpg,.jpeg,.pdf"}),
    )
    field_order = ["upload", "caption", "assembly"]

    class Meta:
        model = Attachment
        fields = ["caption", "assembly"]

    def __init__(self, data: Any, files: Any, instance: Attachment) -> None:
        super().__init__(data, files or None, instance=instance)
        self.fields["assembly"] = assembly_field(instance.home)
        if instance.pk:
            del self.fields["upload"]

    def clean_upload(self) -> None:
        attach(self.instance, self.cleaned_data["upload"])


def attachments_of(project: Project) -> QuerySet[Attachment]:
    return Attachment.objects.filter(assembly__project=project).select_related("assembly")


def file_response(attachment: Attachment) -> FileResponse:
    response = FileResponse(
        attachment.file.open("rb"),
        content_type=attachment.content_type,
        filename=attachment.filename,
        # A PDF can hold scripts, so it is never shown as a page of this site.
        as_attachment=not attachment.is_picture,
    )
    response["Cache-Control"] = "private, max-age=3600"
    return response


@login_required
@require_safe
def attachment(request: HttpRequest, project_id: int, attachment_id: int) -> FileResponse:
    project = project_to_read(request, project_id)
    return file_response(get_object_or_404(attachments_of(project), pk=attachment_id))


@login_required
def new_attachment(request: HttpRequest, project_id: int, assembly_id: int) -> HttpResponse:
    assembly = get_object_or_404(project_to_change(request, project_id).assemblies, pk=assembly_id)
    form = AttachmentForm(posted(request), request.FILES, Attachment(assembly=assembly))
    return edit_page(
        request, form, gettext("Attach a picture or drawing"), assembly.home.get_absolute_url()
    )


@login_required
def edit_attachment(request: HttpRequest, project_id: int, attachment_id: int) -> HttpResponse:
    project = project_to_change(request, project_id)
    edited = get_object_or_404(attachments_of(project), pk=attachment_id)
    delete = reverse("projects:delete-attachment", args=[project_id, attachment_id])
    form = AttachmentForm(posted(request), None, edited)
    return edit_page(request, form, str(edited), project.get_absolute_url(), delete=delete)


@login_required
def delete_attachment(request: HttpRequest, project_id: int, attachment_id: int) -> HttpResponse:
    project = project_to_change(request, project_id)
    doomed = get_object_or_404(attachments_of(project), pk=attachment_id)
    return delete_thing(request, doomed, project.get_absolute_url())
