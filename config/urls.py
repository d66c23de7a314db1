from django.urls import URLPattern, URLResolver, include, path
from django.views.i18n import set_language
from drf_spectacular.views import SpectacularAPIView

from accounts import urls as accounts_urls
from calculators.web import reference, validation
from calculators.web import urls as calculators_urls
from calculators.web import views as calculators_views
from catalog import urls as catalog_urls
from config import views
from projects.web import urls as projects_urls

api: list[URLPattern | URLResolver] = [
    path("calculators/", include(calculators_urls.api)),
    path("catalog/", include(catalog_urls.api)),
    path("", include(projects_urls.api)),
    path("", include(accounts_urls.api)),
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
]

urlpatterns = [
    path("", calculators_views.home, name="home"),
    path("reference/", reference.index, name="references"),
    path("reference/<slug:slug>/", reference.page, name="reference"),
    path("validation/", validation.page, name="validation"),
    path("calculators/", include(calculators_urls)),
    path("catalog/", include(catalog_urls)),
    path("", include(projects_urls)),
    path("accounts/", include(accounts_urls)),
    path("api/v1/", include((api, "api"))),
    path("language/", set_language, name="set_language"),
    path("healthz", views.health, name="health"),
]

handler400 = views.bad_request
handler404 = views.not_found
handler500 = views.server_error
