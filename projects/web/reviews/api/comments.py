from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, mixins, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import signed_in
from calculators.engine.render.words import plain
from core.language import language
from projects.reviews import commenting
from projects.reviews.access import comments_for
from projects.reviews.models import Comment
from projects.web.access import submission_to_read, submission_to_review


class CommentSerializer(serializers.ModelSerializer[Comment]):
    about = serializers.SerializerMethodField()
    author = serializers.EmailField(source="author.email", allow_null=True, read_only=True)

    class Meta:
        model = Comment
        fields = [
            "id", "parent", "version", "place", "about", "author", "text", "created_at", "draft",
            "resolved_at",
        ]  # fmt: skip
        read_only_fields = ["parent", "version", "draft", "resolved_at"]

    def get_about(self, comment: Comment) -> str:
        return plain(comment.about, language())


class AnswerSerializer(serializers.Serializer[Any]):
    text = serializers.CharField(max_length=5000)


class ChangeOfCommentSerializer(serializers.Serializer[Any]):
    text = serializers.CharField(max_length=5000, required=False, help_text="Of a draft alone.")
    resolved = serializers.BooleanField(required=False)


class SubmissionComments(generics.ListAPIView[Comment]):
    """Those of this version and of the earlier ones, answers included."""

    queryset = Comment.objects.none()
    serializer_class = CommentSerializer

    def get_queryset(self) -> QuerySet[Comment]:
        submission = submission_to_read(self.request, self.kwargs["submission_id"])
        seen = comments_for(signed_in(self.request)).select_related("author")
        return seen.filter(project=submission.project, version__lte=submission.number)

    @extend_schema(responses={201: CommentSerializer})
    def post(self, request: Request, submission_id: int) -> Response:
        submission = submission_to_review(request, submission_id)
        sent = CommentSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        place, text = sent.validated_data.get("place", ""), sent.validated_data["text"]
        thread = commenting.open_thread(submission, signed_in(request), place, text)
        return Response(CommentSerializer(thread).data, status=201)


class Comments(
    mixins.RetrieveModelMixin, mixins.DestroyModelMixin, viewsets.GenericViewSet[Comment]
):
    queryset = Comment.objects.none()
    serializer_class = CommentSerializer
    lookup_url_kwarg, lookup_value_converter = "comment_id", "int"

    def get_queryset(self) -> QuerySet[Comment]:
        return comments_for(signed_in(self.request))

    @extend_schema(request=ChangeOfCommentSerializer)
    def partial_update(self, request: Request, comment_id: int) -> Response:
        comment = self.get_object()
        sent = ChangeOfCommentSerializer(data=request.data, partial=True)
        sent.is_valid(raise_exception=True)
        with transaction.atomic():
            if "text" in sent.validated_data:
                commenting.own_draft(comment).update(text=sent.validated_data["text"])
            if "resolved" in sent.validated_data:
                commenting.resolve(comment, signed_in(request), sent.validated_data["resolved"])
        return Response(CommentSerializer(self.get_object()).data)

    def perform_destroy(self, instance: Comment) -> None:
        commenting.own_draft(instance).delete()

    @extend_schema(request=AnswerSerializer, responses={201: CommentSerializer})
    @action(detail=True, methods=["post"])
    def answers(self, request: Request, comment_id: int) -> Response:
        thread, sent = self.get_object(), AnswerSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        answer = commenting.answer(thread, signed_in(request), sent.validated_data["text"])
        return Response(CommentSerializer(answer).data, status=201)
