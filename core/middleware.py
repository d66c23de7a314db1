from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from core.pdf import PdfUnavailable
from core.rest import is_for_api


class ExplainMissingPango(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PdfUnavailable):
            return None
        if is_for_api(request):
            return JsonResponse({"detail": str(error)}, status=503)
        return render(request, "503.html", {"cause": error}, status=503)
