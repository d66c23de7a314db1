from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth import authenticate
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.utils.translation import gettext, gettext_lazy

from accounts.passwords import change_password
from accounts.throttles import Throttled
from accounts.users import MAX_EMAIL, MAX_NAME, signed_in


def email_field() -> forms.EmailField:
    return forms.EmailField(label=gettext_lazy("E-mail address"), max_length=MAX_EMAIL)


def name_field(required: bool = True) -> forms.CharField:
    return forms.CharField(label=gettext_lazy("Full name"), max_length=MAX_NAME, required=required)


def new_password_field() -> forms.CharField:
    return forms.CharField(
        label=gettext_lazy("New password"),
        help_text=gettext_lazy("At least 8 characters, and not a common one."),
        strip=False,
        max_length=200,
        validators=[validate_password],
        widget=forms.PasswordInput(attrs={"autocomplete": "new-password"}),
    )


def require_password(request: HttpRequest, password: str) -> None:
    """Throttled like a sign-in: an open session must not be a way to guess."""
    if not authenticate(request, username=signed_in(request).email, password=password):
        raise ValidationError(gettext("This is not your password."))


class SignInForm(AuthenticationForm):
    username = forms.CharField(
        label=gettext_lazy("E-mail address"),
        widget=forms.EmailInput(attrs={"autofocus": True, "autocomplete": "username"}),
    )
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": gettext_lazy("This e-mail address and password do not match an account."),
    }
    wait = 0

    def clean(self) -> dict[str, Any]:
        try:
            return super().clean()
        except Throttled as refusal:
            self.wait = refusal.seconds
            raise ValidationError(str(refusal.detail)) from None


class TypedTwice(forms.Form):
    password = new_password_field()
    again = forms.CharField(
        label=gettext_lazy("The same again"),
        strip=False,
        widget=forms.PasswordInput(attrs={"autocomplete": "new-password"}),
    )

    def clean_again(self) -> str:
        again: str = self.cleaned_data["again"]
        if again != self.cleaned_data.get("password", again):
            raise ValidationError(gettext("The two passwords differ."))
        return again


class ChoosePasswordForm(TypedTwice):
    def __init__(self, user: User, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.user = user

    def save(self) -> User:
        change_password(self.user, self.cleaned_data["password"])
        return self.user


class ChangePasswordForm(ChoosePasswordForm):
    current = forms.CharField(
        label=gettext_lazy("Current password"),
        strip=False,
        widget=forms.PasswordInput(attrs={"autocomplete": "current-password"}),
    )
    field_order = ["current"]

    def __init__(self, request: HttpRequest, data: Any) -> None:
        super().__init__(signed_in(request), data=data)
        self.request = request

    def clean_current(self) -> None:
        require_password(self.request, self.cleaned_data["current"])


class ForgottenForm(forms.Form):
    email = email_field()


class ProfileForm(forms.Form):
    name = name_field(required=False)
    language = forms.ChoiceField(
        label=gettext_lazy("Language of e-mails"), choices=settings.LANGUAGES
    )


class TokenForm(forms.Form):
    purpose = forms.CharField(label=gettext_lazy("What it is for"), max_length=60)
