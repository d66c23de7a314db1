"""The `ROUTES` of every folder here. One that has none stops the site from starting."""

import pkgutil
from importlib import import_module

from django.urls import include, path

from projects import web
from projects.web.routes import Routes

_ALL: list[Routes] = [
    import_module(f"{web.__name__}.{subject.name}.urls").ROUTES
    for subject in pkgutil.iter_modules(web.__path__)
    if subject.ispkg
]
_PROJECT = "projects/<int:project_id>/"

app_name = "projects"
urlpatterns = [
    *(route for each in _ALL for route in each.site_pages),
    path("projects/", include([route for each in _ALL for route in each.pages])),
    path(_PROJECT, include([route for each in _ALL for route in each.project_pages])),
]
api = [
    *(route for each in _ALL for route in each.api),
    path(_PROJECT, include([route for each in _ALL for route in each.project_api])),
]
