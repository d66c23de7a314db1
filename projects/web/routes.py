"""How a subject declares its addresses."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.urls import URLPattern, URLResolver
from rest_framework.routers import SimpleRouter
from rest_framework.viewsets import ViewSetMixin

Patterns = Sequence[URLPattern | URLResolver]


@dataclass(frozen=True, kw_only=True)
class Routes:
    site_pages: Patterns = ()  # at the root
    pages: Patterns = ()  # under /projects/
    project_pages: Patterns = ()  # under /projects/<id>/
    api: Patterns = ()  # under /api/v1/
    project_api: Patterns = ()  # under /api/v1/projects/<id>/


def resources(**viewsets_by_prefix: type[ViewSetMixin]) -> Patterns:
    router = SimpleRouter(use_regex_path=False)
    for prefix, viewset in viewsets_by_prefix.items():
        router.register(prefix.replace("_", "-"), viewset, basename=prefix.replace("_", "-"))
    return router.urls
