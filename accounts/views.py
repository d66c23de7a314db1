"""Signing in, passwords and the account page."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import LoginView, PasswordResetConfirmView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render, resolve_url
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts import demo, forms, passwords
from accounts.tokens import issue_token
from accounts.users import (
    is_teacher,
    is_workshop_staff,
    keep_language,
    language_of,
    rename,
    signed_in,
)


class SignIn(LoginView):
    form_class = forms.SignInForm
    template_name = "accounts/login.html"

    def get_default_redirect_url(self) -> str:
        if is_workshop_staff(self.request.user):
            return reverse("projects:orders")
        if is_teacher(self.request.user):
            return reverse("projects:to-review")
        if signed_in(self.request).is_superuser:
            return reverse("projects:administration")
        return super().get_default_redirect_url()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        context = super().get_context_data(**kwargs)
        if settings.DEMO:
            context |= {"demo_accounts": list(demo.ACCOUNTS), "demo_password": demo.PASSWORD}
        return context

    def form_invalid(self, form: Any) -> HttpResponse:
        response = super().form_invalid(form)
        if form.wait:
            response.status_code, response["Retry-After"] = 429, form.wait
        return response


class ChoosePassword(PasswordResetConfirmView):
    form_class: Any = forms.ChoosePasswordForm
    template_name = "accounts/choose_password.html"
    token_generator = passwords.LINKS
    post_reset_login = True

    def get_user(self, uidb64: str) -> Any:
        user = super().get_user(uidb64)
        return user if user and user.is_active else None

    def get_success_url(self) -> str:
        messages.success(self.request, gettext("Your password is saved."))
        return resolve_url(settings.LOGIN_REDIRECT_URL)


def forgotten(request: HttpRequest) -> HttpResponse:
    form = forms.ForgottenForm(request.POST if request.method == "POST" else None)
    if settings.SENDS_MAIL and form.is_valid():
        passwords.ask_for_link(request, form.cleaned_data["email"])
        messages.info(
            request, gettext("If this address has an account, a link is on its way to it.")
        )
        return redirect("accounts:login")
    context = {"form": form, "sends_mail": settings.SENDS_MAIL}
    return render(request, "accounts/forgotten.html", context)


@never_cache
@login_required
def account(request: HttpRequest) -> HttpResponse:
    """Three forms; the button that was pressed names the one to read."""
    user, done = signed_in(request), request.POST.get("do")
    sent = {done: request.POST}
    initial = {"name": user.get_full_name(), "language": language_of(user)}
    profile = forms.ProfileForm(sent.get("profile"), initial=initial)
    password = forms.ChangePasswordForm(request, sent.get("password"))
    token, key = forms.TokenForm(sent.get("token")), ""
    if profile.is_valid():
        rename(user, profile.cleaned_data["name"])
        keep_language(user, profile.cleaned_data["language"])
        messages.success(request, gettext("Your account is saved."))
        return redirect("accounts:account")
    if password.is_valid():
        update_session_auth_hash(request, password.save())
        messages.success(request, gettext("Your password is saved."))
        return redirect("accounts:account")
    if token.is_valid():
        key, token = issue_token(user, token.cleaned_data["purpose"])[1], forms.TokenForm()
    context = {"profile": profile, "password": password, "token": token, "key": key}
    return render(request, "accounts/account.html", context | {"tokens": user.tokens.all()})


@require_POST
@login_required
def revoke_token(request: HttpRequest, token_id: int) -> HttpResponse:
    get_object_or_404(signed_in(request).tokens, pk=token_id).delete()
    messages.success(request, gettext("The token is revoked."))
    return redirect("accounts:account")
