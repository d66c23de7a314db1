"""A course's students and teams in the API."""

from typing import Any

from django.contrib.auth.models import User
from django.db.models import OuterRef, QuerySet, Subquery
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import exceptions, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import validated
from accounts.users import signed_in
from projects.teams import membership
from projects.teams.access import courses_of, teaches
from projects.teams.models import Course, Team
from projects.teams.roster import add_student
from projects.web.teams import password_links, serializers


class InCourse(viewsets.ReadOnlyModelViewSet):  # type: ignore[type-arg]
    course: Course
    teaching = False
    lookup_value_converter = "int"

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        self.course = get_object_or_404(courses_of(signed_in(request)), pk=kwargs["course_id"])
        self.teaching = teaches(signed_in(request), self.course)

    def require_teacher(self) -> None:
        if not self.teaching:
            raise exceptions.PermissionDenied

    def answer(self, pk: int, status: int = 200) -> Response:
        return Response(self.get_serializer(self.get_queryset().get(pk=pk)).data, status=status)


class Members(InCourse):
    """The course's students. Classmates see their names; a teacher adds, places and removes."""

    serializer_class = serializers.MemberSerializer
    queryset = User.objects.none()  # tells the schema the model
    lookup_url_kwarg = "user_id"

    def get_queryset(self) -> QuerySet[User]:
        team = self.course.teams.filter(members=OuterRef("pk")).values("pk")[:1]
        return membership.students_of(self.course).annotate(team=Subquery(team))

    @extend_schema(request=serializers.NewMemberSerializer)
    def create(self, request: Request, course_id: int) -> Response:
        self.require_teacher()
        data = validated(serializers.NewMemberSerializer, request)
        return self.answer(add_student(self.course, **data).pk, 201)

    def partial_update(self, request: Request, course_id: int, user_id: int) -> Response:
        self.require_teacher()
        student, data = self.get_object(), validated(self.serializer_class, request, partial=True)
        if "team" in data:
            membership.place(self.course, {student.pk: data["team"]})
        return self.answer(student.pk)

    def destroy(self, request: Request, course_id: int, user_id: int) -> Response:
        self.require_teacher()
        membership.unenrol(self.course, self.get_object())
        return Response(status=204)

    @extend_schema(request=None, responses=serializers.PasswordLinkSerializer)
    @action(["post"], detail=True, url_path="password-link")
    def password_link(self, request: Request, course_id: int, user_id: int) -> Response:
        self.require_teacher()
        student = self.get_object()
        link = password_links.help_with_password(request, self.course, student)
        return Response({"email": student.email, "link": link or None})


class Teams(InCourse):
    """A student who creates a team is its first member."""

    serializer_class = serializers.TeamSerializer
    queryset = Team.objects.none()
    lookup_url_kwarg = "team_id"

    def get_queryset(self) -> QuerySet[Team]:
        return self.course.teams.prefetch_related("members")

    def create(self, request: Request, course_id: int) -> Response:
        name = validated(self.serializer_class, request)["name"]
        if self.teaching:
            return self.answer(membership.save_team(self.course, name).pk, 201)
        return self.answer(membership.found_team(self.course, signed_in(request), name).pk, 201)

    def partial_update(self, request: Request, course_id: int, team_id: int) -> Response:
        self.require_teacher()
        team, data = self.get_object(), validated(self.serializer_class, request, partial=True)
        return self.answer(membership.save_team(self.course, data.get("name", team.name), team).pk)

    def destroy(self, request: Request, course_id: int, team_id: int) -> Response:
        self.require_teacher()
        membership.delete_team(self.course, self.get_object())
        return Response(status=204)

    @extend_schema(request=serializers.TeamMemberSerializer)
    @action(["post"], detail=True)
    def members(self, request: Request, course_id: int, team_id: int) -> Response:
        """Join it, or add a classmate to your own. A teacher places anybody."""
        team, me = self.get_object(), signed_in(request)
        user_id = validated(serializers.TeamMemberSerializer, request).get("user", me.pk)
        if self.teaching:
            membership.place(self.course, {user_id: team.pk})
        else:
            student = get_object_or_404(membership.students_of(self.course), pk=user_id)
            membership.add_member(self.course, team, student, by=me)
        return self.answer(team.pk)

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def leave(self, request: Request, course_id: int, team_id: int) -> Response:
        membership.leave_team(self.course, self.get_object(), signed_in(request))
        return self.answer(team_id)
