import re
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.utils.translation import gettext_lazy

from accounts.forms import TypedTwice, email_field, name_field
from core.files import UnreadableFile, read_upload
from projects.teams.membership import teachers_named
from projects.teams.models import Course
from projects.teams.roster import Roster, read_roster
from projects.web.access import course_with_code

SETTINGS = (
    "name", "students_form_teams", "max_team_size", "min_safety_factor", "approve_every_order",
    "archived",
)  # fmt: skip


def teachers_in(text: str) -> list[User]:
    return teachers_named(re.findall(r"[^\s,;]+", text))


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    co_teachers = forms.CharField(
        label=gettext_lazy("Other teachers"),
        help_text=gettext_lazy(
            "Their e-mail addresses, one on each line. They can do all that you can."
        ),
        required=False,
        max_length=2000,
        widget=forms.Textarea(attrs={"rows": 2}),
    )
    field_order = ["name", "co_teachers"]

    class Meta:
        model = Course
        fields = SETTINGS
        localized_fields = ["min_safety_factor"]

    def __init__(self, data: Any, teacher: User, course: Course | None = None) -> None:
        super().__init__(data, instance=course)
        self.teacher = teacher
        if course is None:
            del self.fields["archived"]
        else:
            others = course.teachers.exclude(pk=teacher.pk).order_by("email")
            self.initial["co_teachers"] = "\n".join(other.email for other in others)

    def clean_co_teachers(self) -> list[User]:
        return teachers_in(self.cleaned_data["co_teachers"])

    def save(self, commit: bool = True) -> Course:
        course: Course = self.instance
        # The join code is not ours to write: it may have been renewed meanwhile.
        course.save(update_fields=SETTINGS if course.pk else None)
        course.teachers.set([self.teacher, *self.cleaned_data["co_teachers"]])
        return course


class TeamForm(forms.Form):
    name = forms.CharField(label=gettext_lazy("Name of the team"), max_length=120)


class StudentForm(forms.Form):
    email = email_field()
    name = name_field(required=False)


class RosterForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("File"), help_text=gettext_lazy("CSV, XLSX, XLS or ODS.")
    )

    def clean_file(self) -> Roster:
        try:
            return read_roster(read_upload(self.cleaned_data["file"]))
        except UnreadableFile as error:
            raise ValidationError(str(error)) from None


class CodeForm(forms.Form):
    code = forms.CharField(
        label=gettext_lazy("Join code"),
        help_text=gettext_lazy("Your teacher gives it."),
        max_length=40,
        widget=forms.TextInput(attrs={"autocomplete": "off", "autocapitalize": "characters"}),
    )

    def __init__(self, request: HttpRequest, data: Any) -> None:
        super().__init__(data, initial={"code": request.GET.get("code", "")})
        self.request = request

    def clean_code(self) -> Course:
        return course_with_code(self.request, self.cleaned_data["code"])


class SignUpForm(CodeForm, TypedTwice):
    name = name_field()
    email = email_field()
    field_order = ["code", "name", "email"]
