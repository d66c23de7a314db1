from django.urls import path

from projects.web.check import views
from projects.web.check.api import Findings
from projects.web.routes import Routes

ROUTES = Routes(
    project_pages=[path("check/", views.check, name="check")],
    project_api=[path("findings/", Findings.as_view(), name="findings")],
)
