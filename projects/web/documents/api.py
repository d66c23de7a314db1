from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import views
from rest_framework.request import Request

from core.rest import AnyAccept
from projects.web.documents.delivery import ToProgram
from projects.web.documents.views import document_response


class Document(views.APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "*/*"): OpenApiTypes.BINARY})
    def get(self, request: Request, project_id: int, name: str) -> HttpResponse:
        return document_response(request, project_id, name, ToProgram())
