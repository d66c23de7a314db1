from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.users import signed_in
from core.paging import sliced
from projects.design.summary import text_html


@login_required
@require_safe
def news(request: HttpRequest) -> HttpResponse:
    notices = signed_in(request).notices.all()
    found = sliced(request, notices, 50)
    rows = [(notice, text_html(notice.text)) for notice in found.rows]
    notices.filter(pk__in=[notice.pk for notice in found.rows if not notice.seen]).update(seen=True)
    return render(request, "projects/news/news.html", {"found": found, "rows": rows})
