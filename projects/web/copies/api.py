from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics, parsers, serializers, views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import signed_in
from core.rest import AnyAccept
from projects.copies.archive import import_project
from projects.copies.copying import duplicate, templates_for
from projects.design import editing
from projects.design.models import Project
from projects.teams.models import Team, own_team
from projects.web.access import project_of_team, project_to_read
from projects.web.copies.forms import TemplateForm
from projects.web.copies.views import archive_response
from projects.web.design.api import ProjectSerializer


class NewProjectSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=120, required=False)
    team = serializers.IntegerField(required=False, help_text="One of yours.")


class ImportSerializer(NewProjectSerializer):
    file = serializers.FileField()


class StandingSerializer(serializers.Serializer[Any]):
    archived = serializers.BooleanField(required=False)
    template_for = serializers.ListField(
        child=serializers.IntegerField(), required=False, help_text="Courses that you teach."
    )


class TemplateSerializer(serializers.ModelSerializer[Project]):
    class Meta:
        model = Project
        fields = ["id", "name", "description"]


class Copy(views.APIView):
    def source(self, request: Request, **ids: int) -> Project:
        return project_to_read(request, ids["project_id"])

    @extend_schema(request=NewProjectSerializer, responses={201: ProjectSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        source = self.source(request, **ids)
        asked, team = _asked(request, NewProjectSerializer)
        made = duplicate(source, team, asked.get("name", source.name), signed_in(request))
        return Response(ProjectSerializer(made).data, status=201)


class CopyTemplate(Copy):
    def source(self, request: Request, **ids: int) -> Project:
        return get_object_or_404(templates_for(signed_in(request)), pk=ids["template_id"])


class Templates(generics.ListAPIView[Project]):
    queryset = Project.objects.none()
    serializer_class = TemplateSerializer

    def get_queryset(self) -> QuerySet[Project]:
        return templates_for(signed_in(self.request))


class Standing(views.APIView):
    @extend_schema(request=StandingSerializer, responses=ProjectSerializer)
    def patch(self, request: Request, project_id: int) -> Response:
        """Archive or reopen a project, or offer it as a template."""
        project, user = project_of_team(request, project_id), signed_in(request)
        sent = StandingSerializer(data=request.data, partial=True)
        sent.is_valid(raise_exception=True)
        if "template_for" in sent.validated_data:
            form = TemplateForm({"courses": sent.validated_data["template_for"]}, user, project)
            if not form.is_valid():
                causes = [str(each) for each in form.errors["courses"]]
                raise serializers.ValidationError({"template_for": causes})
            form.save()
        if "archived" in sent.validated_data:
            editing.set_archived(project, user, sent.validated_data["archived"])
        return Response(ProjectSerializer(project).data)


class Export(views.APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, project_id: int) -> HttpResponse:
        return archive_response(request, project_id)


class Import(views.APIView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(request=ImportSerializer, responses={201: ProjectSerializer})
    def post(self, request: Request) -> Response:
        asked, team = _asked(request, ImportSerializer)
        made = import_project(asked["file"], team, signed_in(request), asked.get("name", ""))
        return Response(ProjectSerializer(made).data, status=201)


def _asked(request: Request, kind: type[NewProjectSerializer]) -> tuple[dict[str, Any], Team]:
    sent, user = kind(data=request.data), signed_in(request)
    sent.is_valid(raise_exception=True)
    if "team" not in sent.validated_data:
        return sent.validated_data, own_team(user)
    return sent.validated_data, get_object_or_404(user.teams, pk=sent.validated_data["team"])
