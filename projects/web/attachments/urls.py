from django.urls import path

from projects.web.attachments import views
from projects.web.attachments.api import Attachments
from projects.web.routes import Routes, resources

ROUTES = Routes(
    project_pages=[
        path("assemblies/<int:assembly_id>/attach/", views.new_attachment, name="new-attachment"),
        path("attachments/<int:attachment_id>/", views.attachment, name="attachment"),
        path(
            "attachments/<int:attachment_id>/edit/", views.edit_attachment, name="edit-attachment"
        ),
        path(
            "attachments/<int:attachment_id>/delete/",
            views.delete_attachment,
            name="delete-attachment",
        ),
    ],
    project_api=resources(attachments=Attachments),
)
