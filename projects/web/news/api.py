from django.db.models import QuerySet
from rest_framework import mixins, serializers, viewsets

from accounts.users import signed_in
from calculators.engine.render.words import plain
from core.language import language
from projects.news.models import Notice


class NoticeSerializer(serializers.ModelSerializer[Notice]):
    text = serializers.SerializerMethodField()

    class Meta:
        model = Notice
        fields = ["id", "text", "path", "created_at", "seen"]
        read_only_fields = ["path"]

    def get_text(self, notice: Notice) -> str:
        return plain(notice.text, language())


class Notices(mixins.UpdateModelMixin, viewsets.ReadOnlyModelViewSet[Notice]):
    queryset = Notice.objects.none()
    serializer_class = NoticeSerializer
    lookup_url_kwarg, lookup_value_converter = "notice_id", "int"
    http_method_names = ["get", "patch", "head", "options"]

    def get_queryset(self) -> QuerySet[Notice]:
        return signed_in(self.request).notices.all()
