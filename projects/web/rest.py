"""What the API's resources inside a project share: access, history and conflicts."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema_field
from rest_framework import permissions, serializers, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.users import signed_in
from projects.design import editing
from projects.design.models import Assembly, Project
from projects.web.access import project_to_change, project_to_read


@extend_schema_field(int)
class AssemblyField(serializers.PrimaryKeyRelatedField):  # type: ignore[type-arg]
    """Only the assemblies of the project in the address."""

    def get_queryset(self) -> QuerySet[Assembly]:
        project = getattr(self.context.get("view"), "kwargs", {}).get("project_id")
        return Assembly.objects.filter(project=project)

    def to_internal_value(self, data: Any) -> Any:
        return super().to_internal_value(serializers.IntegerField().to_internal_value(data))


class IdField(serializers.PrimaryKeyRelatedField):  # type: ignore[type-arg]
    """The id of one of the things that `among` gives for the user."""

    def __init__(self, among: Callable[[User], QuerySet[Any]], **kwargs: Any) -> None:
        super().__init__(pk_field=serializers.IntegerField(), **kwargs)
        self.among = among

    def get_queryset(self) -> QuerySet[Any]:
        return self.among(signed_in(self.context["request"]))


class TrackedSerializer(serializers.ModelSerializer):  # type: ignore[type-arg]
    revision = serializers.IntegerField(
        required=False,
        help_text="Send it back with a change, to get 409 if it is no longer the last.",
    )

    def applied(self, **given: Any) -> Any:
        """The thing, new or not, with the validated values set and nothing saved."""
        model: Any = self.Meta.model
        thing = self.instance or model(**given)
        for name, value in self.validated_data.items():
            if name != "revision":
                setattr(thing, name, value)
        self.instance = thing
        return thing


class Conflicts:
    """A view whose conflicts are a 409 that holds the version saved meanwhile."""

    def handle_exception(self: Any, exc: Exception) -> Response:
        if isinstance(exc, editing.Conflict):
            body = {
                "detail": gettext("Someone else changed it meanwhile."),
                "current": self.get_serializer(exc.stored).data,
            }
            return Response(body, status=409)
        response: Response = viewsets.GenericViewSet.handle_exception(self, exc)
        return response


class InProject(Conflicts, viewsets.GenericViewSet):  # type: ignore[type-arg]
    """Under /projects/{project_id}/. Set `queryset`, and its `project_lookup`."""

    project: Project
    project_lookup = "project"
    lookup_value_converter = "int"

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        find = project_to_read if request.method in permissions.SAFE_METHODS else project_to_change
        # Before anything is read from the request, so that a stranger learns nothing.
        self.project = find(request, kwargs["project_id"])

    def get_queryset(self) -> QuerySet[Any]:
        everything = super().get_queryset()
        if getattr(self, "swagger_fake_view", False):
            return everything
        return everything.filter(**{self.project_lookup: self.project})


class TrackedViewSet(InProject, viewsets.ModelViewSet):  # type: ignore[type-arg]
    http_method_names = ["get", "post", "patch", "delete", "head", "options"]

    def perform_create(self, serializer: Any) -> None:
        given = {"project": self.project} if self.project_lookup == "project" else {}
        editing.commit(serializer.applied(**given), signed_in(self.request))

    def perform_update(self, serializer: Any) -> None:
        based_on = serializer.validated_data.get("revision")
        editing.commit(serializer.applied(), signed_in(self.request), based_on)

    def perform_destroy(self, instance: Any) -> None:
        editing.delete(instance, signed_in(self.request))
