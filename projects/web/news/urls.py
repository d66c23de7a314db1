from django.urls import path

from projects.web.news import views
from projects.web.news.api import Notices
from projects.web.routes import Routes, resources

ROUTES = Routes(site_pages=[path("news/", views.news, name="news")], api=resources(notices=Notices))
