"""What every API route shares: one shape for errors, and files as answers."""

from collections.abc import Iterable, Mapping
from typing import IO, Any, Protocol, runtime_checkable

from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.utils.translation import gettext
from rest_framework import exceptions, negotiation, parsers, renderers, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.settings import api_settings

from core.language import language


@runtime_checkable
class Refused(Protocol):
    """An error that names the fields at fault, as the calculators' do."""

    def by_field(self, language: str) -> dict[str, list[str]]: ...


class Errors(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        messages = serializers.ListField(child=serializers.CharField())
        return {"errors": serializers.DictField(child=messages)}


class JSONParser(parsers.JSONParser):
    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        try:
            return super().parse(stream, media_type, parser_context)
        except RecursionError:
            raise exceptions.ParseError(gettext("The JSON is nested too deeply.")) from None


class AnyAccept(negotiation.DefaultContentNegotiation):
    """For routes that answer with a file: `Accept: application/pdf` must not get a 406."""

    def select_renderer(
        self,
        request: Request,
        renderers: Iterable[renderers.BaseRenderer],
        format_suffix: str | None = None,
    ) -> tuple[renderers.BaseRenderer, str]:
        return next(iter(renderers)), "application/json"


def is_for_api(request: HttpRequest) -> bool:
    """For errors that are answered outside any view."""
    return request.path.startswith("/api/")


def exception_handler(error: Exception, context: dict[str, Any]) -> Response | None:
    """Every 400 is {"errors": {field: [message]}}."""
    # Imported here: it loads the parsers named in the settings, which import this module.
    from rest_framework import views

    if isinstance(error, Refused):
        return Response({"errors": error.by_field(language())}, status=400)
    if isinstance(error, ValidationError):
        error = exceptions.ValidationError(serializers.as_serializer_error(error))
    if isinstance(error, exceptions.ParseError):
        error = exceptions.ValidationError(error.detail)
    response = views.exception_handler(error, context)
    if response is not None and isinstance(error, exceptions.ValidationError):
        whole = api_settings.NON_FIELD_ERRORS_KEY
        by_field = error.detail if isinstance(error.detail, dict) else {whole: error.detail}
        response.data = {"errors": {name: _flat(texts) for name, texts in by_field.items()}}
    return response


def _flat(detail: Any) -> list[str]:
    """A nested field's errors, each after the row or key that it is about."""
    if isinstance(detail, dict):
        return [f"{key}: {text}" for key, inner in detail.items() for text in _flat(inner)]
    if not isinstance(detail, list):
        return [str(detail)]
    if all(isinstance(each, str) for each in detail):
        return [str(each) for each in detail]
    return _flat(dict(enumerate(detail, start=1)))
