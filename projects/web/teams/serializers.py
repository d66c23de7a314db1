from typing import Any

from django.contrib.auth.models import User
from rest_framework import serializers

from accounts.api import new_password_field
from accounts.users import MAX_EMAIL, MAX_NAME, display_name, never_used
from projects.teams.membership import teachers_named
from projects.teams.models import Course, Team
from projects.web.teams.forms import SETTINGS


class TeachersField(serializers.ListField):
    child = serializers.EmailField()

    def to_representation(self, data: Any) -> list[str]:
        return sorted(teacher.email for teacher in data.all())


class CourseSerializer(serializers.ModelSerializer[Course]):
    teachers = TeachersField(required=False, max_length=50, help_text="You always stay one.")
    join_code = serializers.SerializerMethodField(help_text="Null unless you teach the course.")

    class Meta:
        model = Course
        fields = ["id", *SETTINGS, "teachers", "join_code", "join_open"]

    def get_join_code(self, course: Course) -> str | None:
        return course.shown_code if self.context["request"].user in course.teachers.all() else None

    def validate_teachers(self, addresses: list[str]) -> list[User]:
        return [self.context["request"].user, *teachers_named(addresses)]


class PersonSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(read_only=True)
    name = serializers.SerializerMethodField()

    def get_name(self, user: User) -> str:
        return display_name(user)


class TeamSerializer(serializers.ModelSerializer[Team]):
    members = PersonSerializer(many=True, read_only=True)

    class Meta:
        model = Team
        fields = ["id", "name", "members"]


class TeamMemberSerializer(serializers.Serializer[Any]):
    user = serializers.IntegerField(required=False, help_text="By default, you.")


class MemberSerializer(PersonSerializer):
    email = serializers.SerializerMethodField(help_text="Null unless you teach the course.")
    team = serializers.IntegerField(allow_null=True)
    has_password = serializers.SerializerMethodField(help_text="Null unless you teach the course.")

    def get_email(self, user: User) -> str | None:
        return user.email if self.context["view"].teaching else None

    def get_has_password(self, user: User) -> bool | None:
        return not never_used(user) if self.context["view"].teaching else None


class NewMemberSerializer(serializers.Serializer[Any]):
    email = serializers.EmailField(max_length=MAX_EMAIL)
    name = serializers.CharField(max_length=MAX_NAME, default="", allow_blank=True)


class PasswordLinkSerializer(serializers.Serializer[Any]):
    email = serializers.CharField()
    link = serializers.CharField(allow_null=True, help_text="Null when it was sent by e-mail.")


class JoinSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(max_length=40)


class SignUpSerializer(JoinSerializer):
    email = serializers.EmailField(max_length=MAX_EMAIL)
    name = serializers.CharField(max_length=MAX_NAME)
    password = new_password_field()


class JoinedSerializer(serializers.Serializer[Any]):
    course = serializers.IntegerField()
    name = serializers.CharField()


class RosterSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
    apply = serializers.BooleanField(default=False, help_text="Without it, a preview.")
    teams = serializers.ListField(
        child=serializers.CharField(allow_blank=True),
        required=False,
        help_text="The groups that are teams. By default all; one empty name for none.",
    )


class RosterRowSerializer(serializers.Serializer[Any]):
    row = serializers.IntegerField(source="entry.row")
    email = serializers.CharField(source="entry.email")
    name = serializers.CharField(source="entry.name")
    team = serializers.CharField()
    action = serializers.CharField(help_text="new, enrol, move, none or skip.")


class RosterProblemSerializer(serializers.Serializer[Any]):
    row = serializers.IntegerField()
    column = serializers.CharField()
    value = serializers.CharField()
    cause = serializers.CharField()


class RosterPlanSerializer(serializers.Serializer[Any]):
    applied = serializers.BooleanField()
    groups = serializers.ListField(child=serializers.CharField())
    rows = RosterRowSerializer(many=True)
    problems = RosterProblemSerializer(many=True)
