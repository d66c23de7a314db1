from django.urls import path

from projects.web.documents.api import Document
from projects.web.documents.views import DOCUMENTS, document
from projects.web.routes import Routes

ROUTES = Routes(
    project_pages=[path(name, document, {"name": name}, name=name) for name in DOCUMENTS],
    project_api=[path(name, Document.as_view(), {"name": name}, name=name) for name in DOCUMENTS],
)
