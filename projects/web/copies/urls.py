from django.urls import path

from projects.web.copies import api, views
from projects.web.routes import Routes

ROUTES = Routes(
    pages=[
        path("import/", views.import_archive, name="import"),
        path("templates/<int:template_id>/", views.start_from_template, name="from-template"),
    ],
    project_pages=[
        path("manage/", views.manage, name="manage"),
        path("copy/", views.copy, name="copy"),
        path("offer/", views.offer_as_template, name="offer"),
        path("archive/", views.archive, name="archive"),
        path("export.zip", views.export, name="export"),
    ],
    api=[
        path("project-imports/", api.Import.as_view(), name="project-imports"),
        path("templates/", api.Templates.as_view(), name="templates"),
        path("templates/<int:template_id>/copies/", api.CopyTemplate.as_view()),
    ],
    project_api=[
        path("copies/", api.Copy.as_view(), name="project-copies"),
        path("standing/", api.Standing.as_view(), name="project-standing"),
        path("export.zip", api.Export.as_view(), name="project-export"),
    ],
)
