from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from accounts.users import signed_in
from projects.reviews import commenting
from projects.reviews.models import Comment
from projects.reviews.places import page_of
from projects.reviews.version import Version
from projects.web.access import comment_to_answer, submission_to_review
from projects.web.pages import form_page, posted
from projects.web.reviews.forms import CommentForm


@login_required
def new_comment(request: HttpRequest, submission_id: int) -> HttpResponse:
    submission, place = submission_to_review(request, submission_id), request.GET.get("on", "")
    form, page = CommentForm(posted(request)), page_of(Version(submission), place)
    if form.is_valid():
        try:
            thread = commenting.open_thread(
                submission, signed_in(request), place, form.cleaned_data["text"]
            )
        except ValidationError as error:
            form.add_error(None, error.messages)
        else:
            return redirect(f"{page}#comment-{thread.pk}")
    return form_page(request, form, gettext("Comment"), page)


@login_required
def comment(request: HttpRequest, comment_id: int) -> HttpResponse:
    """Shows the thread on the last version; or takes an answer, with or without resolving it."""
    thread, user = comment_to_answer(request, comment_id), signed_in(request)
    if request.method != "POST":
        return redirect(_address(request, thread))
    toggles = "resolve" in request.POST or "reopen" in request.POST
    if request.POST.get("text", "").strip() or not toggles:
        form = CommentForm(request.POST)
        if not form.is_valid():
            return form_page(request, form, gettext("Answer"), _address(request, thread))
        commenting.answer(thread, user, form.cleaned_data["text"])
    if toggles:
        commenting.resolve(thread, user, "resolve" in request.POST)
    return redirect(_address(request, thread))


@login_required
def edit_draft(request: HttpRequest, comment_id: int) -> HttpResponse:
    draft = comment_to_answer(request, comment_id)
    row, back = commenting.own_draft(draft), _address(request, draft)
    form = CommentForm(posted(request), instance=draft)
    if not form.is_valid():
        return form_page(request, form, gettext("Comment"), back)
    row.update(text=form.cleaned_data["text"])
    return redirect(back)


@login_required
@require_POST
def delete_draft(request: HttpRequest, comment_id: int) -> HttpResponse:
    draft = comment_to_answer(request, comment_id)
    back = _address(request, draft)
    commenting.own_draft(draft).delete()
    return redirect(back)


def _address(request: HttpRequest, comment: Comment) -> str:
    thread, page = comment.parent or comment, request.GET.get("next", "")
    if not (page.startswith("/") and url_has_allowed_host_and_scheme(page, None)):
        page = page_of(Version(comment.project.submissions.all()[0]), thread.place)
    return f"{page}#comment-{thread.pk}"
