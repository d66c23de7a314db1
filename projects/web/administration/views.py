from collections.abc import Callable
from functools import wraps

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.db.models import Count, Q
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache

from accounts import passwords
from accounts.users import roles_of, signed_in
from projects.administration import personal_data, purging
from projects.teams.access import courses_of
from projects.teams.models import Course
from projects.web.administration import forms
from projects.web.pages import form_page, posted
from projects.web.refusals import shown_in

View = Callable[..., HttpResponse]

_SHOWN = 100
_PEOPLE = User.objects.filter(is_active=True)


def administrators_only(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **ids: int) -> HttpResponse:
        if not signed_in(request).is_superuser:
            raise Http404
        return view(request, **ids)

    return never_cache(login_required(guarded))


@administrators_only
def overview(request: HttpRequest) -> HttpResponse:
    query = "".join(filter(str.isprintable, request.GET.get("q", "")[:150])).strip()
    wanted = Q(email__icontains=query) | Q(first_name__icontains=query)
    with_a_role = Q(is_superuser=True) | Q(groups__isnull=False)
    found = _PEOPLE.filter(wanted if query else with_a_role).distinct().order_by("email")
    people = [
        (each, [label for role, label in forms.ROLES.items() if role in roles_of(each)])
        for each in found.prefetch_related("groups")[:_SHOWN]
    ]
    courses = Course.objects.annotate(student_count=Count("enrolments"))
    context = {
        "query": query,
        "people": people,
        "more": max(found.count() - _SHOWN, 0),
        "courses": courses.order_by("archived", "name").prefetch_related("teachers"),
    }
    return render(request, "projects/administration/overview.html", context)


@administrators_only
def new_person(request: HttpRequest) -> HttpResponse:
    form = forms.PersonForm(posted(request), signed_in(request))
    if not form.is_valid():
        return form_page(request, form, gettext("New account"), reverse("projects:administration"))
    messages.success(
        request, gettext("The account is made. Its owner needs a link to choose a password.")
    )
    return redirect("projects:administer-person", form.save().pk)


@administrators_only
def person(request: HttpRequest, user_id: int) -> HttpResponse:
    shown, done, link = get_object_or_404(_PEOPLE, pk=user_id), request.POST.get("do"), ""
    form = forms.PersonForm(None if done else posted(request), signed_in(request), shown)
    if form.is_valid():
        form.save()
        messages.success(request, gettext("The account is saved."))
        return redirect("projects:administer-person", user_id)
    if done == "link":
        link = passwords.full_address(request, passwords.link_path(shown))
    elif done == "mail" and settings.SENDS_MAIL:
        passwords.mail_link(shown)
        messages.success(request, gettext("The link is on its way."))
    context = {
        "person": shown,
        "form": form,
        "courses": courses_of(shown),
        "link": link,
        "days": passwords.link_days(),
        "sends_mail": settings.SENDS_MAIL,
    }
    return render(request, "projects/administration/person.html", context)


@administrators_only
def export(request: HttpRequest, user_id: int) -> HttpResponse:
    return JsonResponse(
        personal_data.export(get_object_or_404(_PEOPLE, pk=user_id)),
        json_dumps_params={"indent": 1, "ensure_ascii": False},
        headers={"Content-Disposition": f'attachment; filename="person-{user_id}.json"'},
    )


@administrators_only
def anonymise(request: HttpRequest, user_id: int) -> HttpResponse:
    doomed = get_object_or_404(_PEOPLE, pk=user_id)
    form = forms.ConfirmForm(posted(request), doomed.email or doomed.username)
    if form.is_valid():
        with shown_in(form):
            personal_data.anonymise(doomed)
            messages.success(request, gettext("The account is anonymised."))
            return redirect("projects:administration")
    effect = gettext(
        "The name, address, password and memberships are erased. The work stays with its teams. "
        "What was handed in, and names that people typed in their texts, stay until the course is "
        "purged."
    )
    back = reverse("projects:administer-person", args=[user_id])
    return _confirm(request, form, gettext("Anonymise the account"), back, effect)


@administrators_only
def course(request: HttpRequest, course_id: int) -> HttpResponse:
    shown = get_object_or_404(Course, pk=course_id)
    form, back = forms.CourseForm(posted(request), shown), reverse("projects:administration")
    if not form.is_valid():
        return form_page(request, form, shown.name, back)
    form.save()
    return redirect(back)


@administrators_only
def purge(request: HttpRequest, course_id: int) -> HttpResponse:
    doomed, back = get_object_or_404(Course, pk=course_id), reverse("projects:administration")
    form = forms.PurgeForm(posted(request), doomed.name, purging.only_in(doomed).count())
    if form.is_valid():
        with shown_in(form):
            purging.purge(doomed, form.cleaned_data["with_students"])
            messages.success(request, gettext("The course is purged."))
            return redirect(back)
    effect = gettext(
        "Its teams, projects, files, submissions, reviews and orders are erased. "
        "The workshop’s stock ledger stays."
    )
    return _confirm(request, form, gettext("Purge the course"), back, effect)


def _confirm(
    request: HttpRequest, form: forms.ConfirmForm, title: str, back: str, effect: str
) -> HttpResponse:
    template = "projects/administration/confirm.html"
    return form_page(request, form, title, back, effect=effect, template=template)
