from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext, gettext_lazy

from accounts import users
from accounts.forms import email_field, name_field
from core.language import language
from projects.teams.models import Course
from projects.web.teams.forms import teachers_in

ROLES = {
    users.TEACHERS: gettext_lazy("Teacher"),
    users.WORKSHOP: gettext_lazy("Workshop staff"),
    users.ADMINISTRATORS: gettext_lazy("Administrator"),
}


class PersonForm(forms.Form):
    """A box for each role, named after it."""

    email = email_field()
    name = name_field(required=False)

    def __init__(self, data: Any, by: User, person: User | None = None) -> None:
        super().__init__(data)
        self.person = person
        for role, label in ROLES.items():
            self.fields[role] = forms.BooleanField(label=label, required=False)
        # So there is always one left.
        self.fields[users.ADMINISTRATORS].disabled = person == by
        if person:
            roles = dict.fromkeys(users.roles_of(person), True)
            self.initial = {"email": person.email, "name": person.get_full_name(), **roles}

    def clean_email(self) -> str:
        email: str = self.cleaned_data["email"].lower()
        if users.find_user(email) not in (None, self.person):
            raise ValidationError(gettext("This address already has an account."))
        return email

    @transaction.atomic
    def save(self) -> User:
        data = self.cleaned_data
        person = self.person or users.new_user(data["email"], None)
        person.username = person.email = data["email"]
        person.save()
        if not self.person:
            users.keep_language(person, language())
        users.rename(person, data["name"])
        for role in ROLES:
            users.set_role(person, role, data[role])
        if users.TEACHERS in self.changed_data and not data[users.TEACHERS]:
            person.courses_taught.clear()
        return person


class CourseForm(forms.Form):
    """For a course whose teachers have left."""

    teachers = forms.CharField(
        label=gettext_lazy("Teachers"),
        help_text=gettext_lazy("Their e-mail addresses, one on each line."),
        required=False,
        widget=forms.Textarea(attrs={"rows": 3}),
        max_length=2000,
    )
    archived = forms.BooleanField(label=gettext_lazy("Archived"), required=False)

    def __init__(self, data: Any, course: Course) -> None:
        addresses = "\n".join(sorted(each.email for each in course.teachers.all()))
        super().__init__(data, initial={"teachers": addresses, "archived": course.archived})
        self.course = course

    def clean_teachers(self) -> list[User]:
        return teachers_in(self.cleaned_data["teachers"])

    @transaction.atomic
    def save(self) -> None:
        self.course.archived = self.cleaned_data["archived"]
        self.course.save(update_fields=["archived"])
        self.course.teachers.set(self.cleaned_data["teachers"])


class ConfirmForm(forms.Form):
    """What cannot be undone is confirmed by typing its name."""

    confirm = forms.CharField(widget=forms.TextInput(attrs={"autocomplete": "off"}))

    def __init__(self, data: Any, name: str) -> None:
        super().__init__(data)
        self.name = name
        self.fields["confirm"].label = gettext("To confirm, type “%(name)s”") % {"name": name}

    def clean_confirm(self) -> None:
        if self.cleaned_data["confirm"].casefold().split() != self.name.casefold().split():
            raise ValidationError(gettext("This is not the same."))


class PurgeForm(ConfirmForm):
    with_students = forms.BooleanField(required=False)
    field_order = ["with_students"]

    def __init__(self, data: Any, name: str, students: int) -> None:
        super().__init__(data, name)
        label = gettext("Also anonymise the students who have nothing else here (%(count)s)")
        self.fields["with_students"].label = label % {"count": students}
