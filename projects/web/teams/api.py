"""Courses in the API, and coming into one."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema
from rest_framework import exceptions, mixins, parsers, permissions, views, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import validated
from accounts.throttles import address_of
from accounts.users import is_teacher, signed_in
from core.files import UnreadableFile, read_upload
from core.rest import Errors
from projects.teams import joining
from projects.teams import roster as rosters
from projects.teams.access import courses_of, teaches
from projects.teams.models import Course
from projects.web.access import course_with_code
from projects.web.teams import password_links, serializers


class Courses(
    mixins.CreateModelMixin, mixins.UpdateModelMixin, viewsets.ReadOnlyModelViewSet[Course]
):
    """Those that you teach or follow. Only their teachers change them."""

    queryset = Course.objects.none()  # tells the schema the model
    serializer_class = serializers.CourseSerializer
    lookup_url_kwarg, lookup_value_converter = "course_id", "int"
    http_method_names = ["get", "post", "patch", "head", "options"]

    def get_queryset(self) -> QuerySet[Course]:
        return courses_of(signed_in(self.request)).prefetch_related("teachers")

    def check_object_permissions(self, request: Request, obj: Course) -> None:
        if request.method not in permissions.SAFE_METHODS and not teaches(signed_in(request), obj):
            raise exceptions.PermissionDenied

    def create(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        if not is_teacher(request.user):
            raise exceptions.PermissionDenied
        return super().create(request, *args, **kwargs)

    @transaction.atomic
    def perform_create(self, serializer: Any) -> None:
        serializer.save().teachers.add(self.request.user)

    @transaction.atomic
    def perform_update(self, serializer: Any) -> None:
        serializer.instance.lock()
        serializer.save()

    @extend_schema(request=None)
    @action(["post"], detail=True, url_path="join-code")
    def join_code(self, request: Request, course_id: int) -> Response:
        """Renews the code, and opens it."""
        course = self.get_object()
        joining.renew_code(course)
        return Response(self.get_serializer(course).data)

    @extend_schema(request=None, responses=serializers.PasswordLinkSerializer(many=True))
    @action(["post"], detail=True, pagination_class=None)
    def invitations(self, request: Request, course_id: int) -> Response:
        """A link for each student who has no password yet."""
        links = password_links.invite_newcomers(request, self.get_object())
        return Response([{"email": user.email, "link": link or None} for user, link in links])

    @extend_schema(
        request=serializers.RosterSerializer,
        responses={200: serializers.RosterPlanSerializer, 400: Errors},
    )
    @action(["post"], detail=True, parser_classes=[parsers.MultiPartParser])
    def roster(self, request: Request, course_id: int) -> Response:
        """Previews a list of students, or imports all of it or nothing."""
        course = self.get_object()
        data = validated(serializers.RosterSerializer, request)
        try:
            read = rosters.read_roster(read_upload(data["file"]))
        except UnreadableFile as error:
            raise ValidationError({"file": str(error)}) from None
        run = rosters.apply if data["apply"] else rosters.plan
        steps, problems = run(course, read, data.get("teams", read.groups))
        if problems and data["apply"]:
            cause = gettext("Row %(row)s, %(column)s, “%(value)s”: %(cause)s")
            raise ValidationError({"file": [cause % each._asdict() for each in problems]})
        plan = {"applied": data["apply"], "groups": read.groups, "rows": steps}
        return Response(serializers.RosterPlanSerializer(plan | {"problems": problems}).data)


class Join(views.APIView):
    @extend_schema(
        request=serializers.JoinSerializer,
        responses={200: serializers.JoinedSerializer, 400: Errors},
    )
    def post(self, request: Request) -> Response:
        course = _course(request, validated(serializers.JoinSerializer, request)["code"])
        joining.join(course, signed_in(request))
        return Response({"course": course.pk, "name": course.name})


class SignUp(views.APIView):
    authentication_classes = ()
    permission_classes = ()

    @extend_schema(
        request=serializers.SignUpSerializer,
        responses={201: serializers.JoinedSerializer, 400: Errors},
    )
    def post(self, request: Request) -> Response:
        """Makes a student's account with a course's code."""
        data = validated(serializers.SignUpSerializer, request)
        course = _course(request, data.pop("code"))
        joining.sign_up(address_of(request), course, **data)
        return Response({"course": course.pk, "name": course.name}, status=201)


def _course(request: Request, code: str) -> Course:
    try:
        return course_with_code(request, code)
    except ValidationError as error:
        raise ValidationError({"code": error.messages}) from None
