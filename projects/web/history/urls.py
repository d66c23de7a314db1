from django.urls import path

from projects.web.history import views
from projects.web.history.api import Changes
from projects.web.routes import Routes, resources

ROUTES = Routes(
    project_pages=[
        path("history/", views.history, name="history"),
        path("history/<int:change_id>/undo/", views.undo, name="undo"),
    ],
    project_api=resources(changes=Changes),
)
