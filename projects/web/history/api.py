from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import signed_in
from calculators.engine.render.words import plain
from core.language import language
from projects.design import editing
from projects.design.history import Change
from projects.web.rest import InProject


class ChangeSerializer(serializers.ModelSerializer[Change]):
    user = serializers.EmailField(source="user.email", allow_null=True)
    details = serializers.SerializerMethodField()
    effects = serializers.SerializerMethodField()

    class Meta:
        model = Change
        fields = ["id", "at", "user", "action", "kind", "name", "details", "effects"]

    def get_details(self, change: Change) -> list[dict[str, Any]]:
        return _in_words(change.details)

    def get_effects(self, change: Change) -> list[dict[str, Any]]:
        return effects_in_words(change.effects)


class Changes(InProject, mixins.ListModelMixin, mixins.RetrieveModelMixin):
    queryset = Change.objects.select_related("user")
    serializer_class = ChangeSerializer
    lookup_url_kwarg = "change_id"

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def undo(self, request: Request, **ids: int) -> Response:
        """Bring back what this change deleted."""
        return Response(
            ChangeSerializer(editing.restore(self.get_object(), signed_in(request))).data
        )


def effects_in_words(effects: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [e | {key: _in_words(e[key]) for key in ("moved", "flipped")} for e in effects]


def _in_words(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    texts = ("label", "before", "after")
    return [{k: plain(v, language()) if k in texts else v for k, v in row.items()} for row in rows]
