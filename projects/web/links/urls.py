from django.urls import path

from projects.web.links import views
from projects.web.links.api import Parameters
from projects.web.routes import Routes, resources

ROUTES = Routes(
    project_pages=[
        path("parameters/", views.parameters, name="parameters"),
        path("parameters/new/", views.edit_parameter, name="new-parameter"),
        path("parameters/<int:parameter_id>/edit/", views.edit_parameter, name="edit-parameter"),
        path(
            "parameters/<int:parameter_id>/delete/", views.delete_parameter, name="delete-parameter"
        ),
        path("calculations/<int:calculation_id>/links/", views.edit_links, name="links"),
    ],
    project_api=resources(parameters=Parameters),
)
