from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy

from calculators.web.fields import TypedDecimalField
from catalog.numbers import exact, shown
from projects.design import editing
from projects.reviews.deciding import Assessment, decide, review_of, rubric_grade
from projects.reviews.milestones import check_extension, checked_rubric
from projects.reviews.models import Comment, Decision, Milestone, Review, Submission


def _moment(label: Any) -> forms.DateTimeField:
    return forms.DateTimeField(
        label=label,
        widget=forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M"),
        help_text=gettext("In the school’s time zone, %(zone)s.")
        % {"zone": timezone.get_current_timezone_name()},
    )


class MilestoneForm(forms.ModelForm):  # type: ignore[type-arg]
    criteria = forms.CharField(
        label=gettext_lazy("Rubric"),
        required=False,
        max_length=8000,
        widget=forms.Textarea({"rows": 4}),
        help_text=gettext_lazy("One criterion a line, with its points: “Choice of loads; 6”."),
    )

    class Meta:
        model = Milestone
        fields = ["name", "due_at", "description", "max_grade"]
        field_classes = {"max_grade": TypedDecimalField}
        widgets = {"description": forms.Textarea({"rows": 3})}

    def __init__(self, data: Any, instance: Milestone) -> None:
        rows = (f"{row['criterion']}; {shown(row['points'])}" for row in instance.rubric)
        super().__init__(data, instance=instance, initial={"criteria": "\n".join(rows)})
        self.fields["due_at"] = _moment(gettext_lazy("Due date"))

    def clean_criteria(self) -> None:
        lines = [line.rpartition(";") for line in self.cleaned_data["criteria"].splitlines()]
        rows = [(criterion, points) for criterion, _mark, points in lines if criterion or points]
        self.instance.rubric = checked_rubric(rows)


class ExtensionForm(forms.Form):
    def __init__(self, data: Any, milestone: Milestone) -> None:
        super().__init__(data)
        self.milestone = milestone
        self.fields["team"] = forms.ModelChoiceField(
            milestone.course.teams.all(), label=gettext_lazy("Team")
        )
        self.fields["due_at"] = _moment(gettext_lazy("New due date"))

    def clean_due_at(self) -> Any:
        check_extension(self.milestone, self.cleaned_data["due_at"])
        return self.cleaned_data["due_at"]


class SubmitForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Submission
        fields = ["message"]
        widgets = {"message": forms.Textarea({"rows": 3})}


class CommentForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Comment
        fields = ["text"]
        widgets = {"text": forms.Textarea({"rows": 4})}


class ReviewForm(forms.Form):
    based_on = forms.IntegerField(widget=forms.HiddenInput, required=False)
    decision = forms.ChoiceField(
        label=gettext_lazy("Decision"), required=False, choices=[("", "–"), *Decision.choices]
    )
    feedback = forms.CharField(
        label=gettext_lazy("Feedback"),
        required=False,
        max_length=10_000,
        widget=forms.Textarea({"rows": 6}),
    )
    # After a conflict, the colleague's review.
    theirs: Review | None = None

    def __init__(self, data: Any, submission: Submission) -> None:
        self.review = review = review_of(submission)
        # A grade that came from the rubric goes on following it.
        typed = None if review.grade == rubric_grade(review) else review.grade
        initial = {"decision": review.decision, "feedback": review.feedback, "grade": typed}
        super().__init__(data, initial=initial | {"based_on": review.revision})
        for number, row in enumerate(review.scores, start=1):
            self.fields[f"score_{number}"] = TypedDecimalField(
                label=f"{row['criterion']} (/{shown(row['points'])})",
                required=False,
                decimal_places=2,
                initial=None if row["score"] is None else exact(row["score"]),
            )
        self.fields["grade"] = TypedDecimalField(
            label=f"{gettext('Grade')} (/{shown(review.max_grade)})",
            required=False,
            decimal_places=2,
            help_text=gettext("Left blank, it is the rubric’s total.") if review.scores else "",
        )

    def commit(self, teacher: User, release: bool) -> bool:
        if not self.is_valid():
            return False
        data = self.cleaned_data
        scores = [value for name, value in data.items() if name.startswith("score_")]
        assessment = Assessment(data["decision"], data["feedback"], scores, data["grade"])
        try:
            decide(self.review.submission, teacher, assessment, release, data["based_on"])
        except forms.ValidationError as error:
            for name, texts in error.message_dict.items():
                self.add_error(name if name in self.fields else None, texts)
        except editing.Conflict as conflict:
            self.theirs = conflict.stored
            self.data = self.data.copy()  # type: ignore[attr-defined]
            self.data["based_on"] = conflict.stored.revision
        else:
            return True
        return False
