from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.utils.translation import gettext_lazy

from projects.copies.archive import import_project
from projects.copies.copying import duplicate
from projects.design.models import Project
from projects.teams.models import Team, own_team
from projects.web.forms import team_field


class _ForATeam(forms.Form):
    def __init__(self, data: Any, user: User, **options: Any) -> None:
        super().__init__(data, **options)
        self.user = user
        if user.teams.count() > 1:
            self.fields["team"] = team_field(user)

    @property
    def team(self) -> Team:
        return self.cleaned_data.get("team") or own_team(self.user)


class CopyForm(_ForATeam):
    name = forms.CharField(label=gettext_lazy("Name of the new project"), max_length=120)

    def copy(self, project: Project) -> Project | None:
        if not self.is_valid():
            return None
        return duplicate(project, self.team, self.cleaned_data["name"], self.user)


class ImportForm(_ForATeam):
    file = forms.FileField(
        label=gettext_lazy("File"),
        help_text=gettext_lazy(
            "A project’s archive, up to 10 MB. Its calculations are worked out again."
        ),
        widget=forms.FileInput(attrs={"accept": ".zip"}),
    )

    def create(self) -> Project | None:
        if self.is_valid():
            try:
                return import_project(self.cleaned_data["file"], self.team, self.user)
            except forms.ValidationError as error:
                self.add_error("file", error.messages)
        return None


class TemplateForm(forms.Form):
    """Which of a teacher's courses may start from a project. Other teachers' choices stay."""

    def __init__(self, data: Any, user: User, project: Project) -> None:
        super().__init__(data, initial={"courses": project.template_for.all()})
        self.project, self.own = project, user.courses_taught.all()
        self.fields["courses"] = forms.ModelMultipleChoiceField(
            self.own,
            label=gettext_lazy("Courses"),
            required=False,
            widget=forms.CheckboxSelectMultiple,
        )

    def save(self) -> None:
        self.project.template_for.remove(*self.own)
        self.project.template_for.add(*self.cleaned_data["courses"])
