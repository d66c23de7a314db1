from typing import Any

from django.core.exceptions import ValidationError
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request

from core.rest import AnyAccept
from projects.attachments.files import attach
from projects.attachments.models import Attachment
from projects.web.attachments.views import file_response
from projects.web.rest import AssemblyField, TrackedSerializer, TrackedViewSet


class AttachmentSerializer(TrackedSerializer):
    assembly = AssemblyField()
    file = serializers.FileField(write_only=True, help_text="Only when it is created.")

    class Meta:
        model = Attachment
        fields = ["id", "uid", *Attachment.EDITED, "file", "filename", "content_type", "revision"]
        read_only_fields = ["filename", "content_type"]

    def applied(self, **given: Any) -> Any:
        upload = self.validated_data.pop("file", None)
        attachment = super().applied(**given)
        if attachment.pk is None:
            try:
                attach(attachment, upload)
            except ValidationError as error:
                raise serializers.ValidationError({"file": error.messages}) from None
        return attachment


class Attachments(TrackedViewSet):
    queryset = Attachment.objects.all()
    serializer_class = AttachmentSerializer
    project_lookup, lookup_url_kwarg = "assembly__project", "attachment_id"

    @extend_schema(responses={(200, "*/*"): OpenApiTypes.BINARY})
    @action(detail=True, content_negotiation_class=AnyAccept)
    def file(self, request: Request, **ids: int) -> FileResponse:
        return file_response(self.get_object())
