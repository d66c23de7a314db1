from django.urls import path

from projects.web.bom import views
from projects.web.bom.api import Lines, WholeBill
from projects.web.bom.imports import api as import_api
from projects.web.bom.imports import views as import_views
from projects.web.routes import Routes, resources

ROUTES = Routes(
    project_pages=[
        path("bom/", views.bill_of_materials, name="bom"),
        path("bom/catalog/", views.pick_item, name="pick-item"),
        path("bom/catalog/<int:item_id>/", views.new_line, name="new-catalog-line"),
        path("bom/new/", views.new_line, name="new-line"),
        path("bom/import/", import_views.upload, name="import-bom"),
        path("bom/import/preview/", import_views.preview, name="preview-bom"),
        path("bom/<int:line_id>/edit/", views.edit_line, name="edit-line"),
        path("bom/<int:line_id>/catalog/", views.pick_item, name="pick-line-item"),
        path("bom/<int:line_id>/catalog/<int:item_id>/", views.edit_line, name="change-line-item"),
        path("bom/<int:line_id>/delete/", views.delete_line, name="delete-line"),
    ],
    api=[path("bom-previews/", import_api.Preview.as_view(), name="bom-previews")],
    project_api=[
        *resources(lines=Lines),
        path("bom/", WholeBill.as_view(), name="bom"),
        path("bom-imports/", import_api.Import.as_view(), name="bom-imports"),
    ],
)
