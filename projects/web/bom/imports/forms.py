from typing import Any

from django import forms
from django.utils.translation import gettext, gettext_lazy

from catalog.spreadsheets.read import MAX_COLUMNS, Table
from projects.bom.imports.columns import LABELS
from projects.design.models import Project
from projects.web.forms import assembly_field


class UploadForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("File"),
        max_length=255,
        help_text=gettext_lazy("CSV, XLSX, XLS or ODS, up to 10 MB."),
    )


class OptionsForm(forms.Form):
    """How to read the file, and where to put it."""

    headless = forms.BooleanField(
        label=gettext_lazy("The file has no row of headings"), required=False
    )

    def __init__(self, data: Any, project: Project) -> None:
        super().__init__(data)
        self.fields["into"] = assembly_field(
            project, label=gettext("Import into"), required=False, empty_label=gettext("Automatic")
        )
        for name, label in LABELS.items():
            self.fields[name] = forms.IntegerField(
                label=label, required=False, min_value=0, max_value=MAX_COLUMNS, widget=forms.Select
            )

    def offer(self, table: Table) -> None:
        """Each column by its heading and its first value."""
        sample = table.rows[0] if table.rows else table.heading
        choices: list[tuple[object, str]] = [("", "–")]
        for x in range(max(len(table.heading.cells), len(sample.cells))):
            title = table.heading.at(x) or gettext("Column %(number)s") % {"number": x + 1}
            choices.append(
                (x, f"{title[:40]} ({sample.at(x)[:25]})" if sample.at(x) else title[:40])
            )
        for name in LABELS:
            self.fields[name].widget.choices = choices
            self.initial[name] = table.columns.get(name)

    @property
    def columns(self) -> dict[str, int | None]:
        return {name: self.cleaned_data[name] for name in LABELS}
