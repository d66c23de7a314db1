from django.urls import include, path

from projects.web.administration import views
from projects.web.routes import Routes

_pages = [
    path("", views.overview, name="administration"),
    path("people/new/", views.new_person, name="new-person"),
    path("people/<int:user_id>/", views.person, name="administer-person"),
    path("people/<int:user_id>/export.json", views.export, name="export-person"),
    path("people/<int:user_id>/anonymise/", views.anonymise, name="anonymise"),
    path("courses/<int:course_id>/", views.course, name="administer-course"),
    path("courses/<int:course_id>/purge/", views.purge, name="purge"),
]
ROUTES = Routes(site_pages=[path("administration/", include(_pages))])
