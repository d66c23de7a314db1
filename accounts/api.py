"""The API of one's own account: tokens, name, language and password."""

from typing import Any

from django.conf import settings
from django.contrib.auth import authenticate
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.db.models import QuerySet
from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts import passwords, users
from accounts.forms import SignInForm, require_password
from accounts.models import Token
from accounts.tokens import issue_token
from core.rest import Errors


def new_password_field() -> serializers.CharField:
    return serializers.CharField(
        write_only=True, trim_whitespace=False, max_length=200, validators=[validate_password]
    )


class NewTokenSerializer(serializers.Serializer[Any]):
    email = serializers.CharField(write_only=True)
    password = serializers.CharField(write_only=True, trim_whitespace=False)
    name = serializers.CharField(write_only=True, max_length=60, default="", allow_blank=True)
    id = serializers.IntegerField(read_only=True)
    token = serializers.CharField(read_only=True)


class TokenSerializer(serializers.ModelSerializer[Token]):
    class Meta:
        model = Token
        fields = ["id", "name", "start", "created_at", "used_on"]


class _OwnTokens(generics.GenericAPIView[Token]):
    queryset = Token.objects.none()  # tells the schema the model
    serializer_class = TokenSerializer

    def get_queryset(self) -> QuerySet[Token]:
        return users.signed_in(self.request).tokens.all()


class Tokens(_OwnTokens, generics.ListAPIView[Token]):
    def perform_authentication(self, request: Request) -> None:
        """Left to the permission: a POST needs the password alone, whatever else is sent."""

    def get_permissions(self) -> Any:
        return [] if self.request.method == "POST" else super().get_permissions()

    @extend_schema(request=NewTokenSerializer, responses={200: NewTokenSerializer, 400: Errors})
    def post(self, request: Request) -> Response:
        """A new token, to send as `Authorization: Token …`. It is shown this once."""
        data = validated(NewTokenSerializer, request)
        user = authenticate(request, username=data["email"], password=data["password"])
        if not isinstance(user, User):
            raise serializers.ValidationError(SignInForm.error_messages["invalid_login"])
        token, key = issue_token(user, data["name"])
        return Response({"id": token.pk, "token": key})


class OneToken(_OwnTokens, generics.DestroyAPIView[Token]):
    """Revokes it."""

    lookup_url_kwarg = "token_id"


class AccountSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(read_only=True)
    email = serializers.CharField(read_only=True)
    name = serializers.CharField(max_length=users.MAX_NAME, allow_blank=True)
    language = serializers.ChoiceField(settings.LANGUAGES, help_text="Of e-mails.")
    roles = serializers.ListField(child=serializers.CharField(), read_only=True)


class Account(views.APIView):
    serializer_class = AccountSerializer

    def get(self, request: Request) -> Response:
        user = users.signed_in(request)
        known = {"id": user.pk, "email": user.email, "roles": sorted(users.roles_of(user))}
        return Response(known | {"name": user.get_full_name(), "language": users.language_of(user)})

    def patch(self, request: Request) -> Response:
        user, data = users.signed_in(request), validated(AccountSerializer, request, partial=True)
        if "name" in data:
            users.rename(user, data["name"])
        if "language" in data:
            users.keep_language(user, data["language"])
        return self.get(request)


class PasswordSerializer(serializers.Serializer[Any]):
    current = serializers.CharField(trim_whitespace=False)
    password = new_password_field()

    def validate_current(self, current: str) -> str:
        require_password(self.context["request"], current)
        return current


class Password(views.APIView):
    @extend_schema(request=PasswordSerializer, responses={204: None, 400: Errors})
    def post(self, request: Request) -> Response:
        """Changes the password, which revokes every token."""
        password = validated(PasswordSerializer, request)["password"]
        passwords.change_password(users.signed_in(request), password)
        return Response(status=204)


class ResetSerializer(serializers.Serializer[Any]):
    email = serializers.EmailField(max_length=users.MAX_EMAIL)


class PasswordReset(views.APIView):
    authentication_classes = ()
    permission_classes = ()

    @extend_schema(request=ResetSerializer, responses={204: None, 400: Errors})
    def post(self, request: Request) -> Response:
        """Mails a link to choose a password, if the address has an account."""
        email = validated(ResetSerializer, request)["email"]
        if not settings.SENDS_MAIL:
            cause = gettext(
                "This site sends no e-mail. Ask your teacher or an administrator for a link."
            )
            raise serializers.ValidationError(cause)
        passwords.ask_for_link(request, email)
        return Response(status=204)


def validated(kind: type[serializers.Serializer[Any]], request: Request, **options: Any) -> Any:
    serializer = kind(data=request.data, context={"request": request}, **options)
    serializer.is_valid(raise_exception=True)
    return serializer.validated_data
