from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers, views
from rest_framework.request import Request
from rest_framework.response import Response

from projects.check.display import for_programs
from projects.orders.standing import findings_of
from projects.web.access import project_to_read


class FindingSerializer(serializers.Serializer[Any]):
    rule = serializers.CharField()
    severity = serializers.CharField(help_text="error, warning or note")
    kind = serializers.CharField(help_text="calculation or line")
    id = serializers.IntegerField()
    uid = serializers.UUIDField()
    subject = serializers.CharField()
    text = serializers.CharField()


class DesignCheckSerializer(serializers.Serializer[Any]):
    count = serializers.IntegerField()
    results = FindingSerializer(many=True)


class Findings(views.APIView):
    @extend_schema(responses=DesignCheckSerializer)
    def get(self, request: Request, project_id: int) -> Response:
        found = for_programs(findings_of(project_to_read(request, project_id)))
        return Response({"count": len(found), "results": found})
