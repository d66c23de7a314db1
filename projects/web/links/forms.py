from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy

from calculators import registry
from calculators.engine import Quantity, Refusal
from calculators.engine.render.words import say
from calculators.engine.typed_numbers import read_number, read_quantity
from calculators.engine.units import UNITS
from calculators.web.fields import TypedDecimalField
from calculators.web.form import html
from core.language import language
from projects.design.links.link import Link, Target, targets
from projects.design.links.models import Parameter
from projects.design.links.sources import Followable, followables
from projects.design.models import Calculation
from projects.web.forms import TrackedForm


class ParameterForm(TrackedForm):
    amount = forms.CharField(
        label=gettext_lazy("Value"),
        max_length=64,
        help_text=gettext_lazy("With its unit: 250 kg, 2.3 m/min."),
    )
    field_order = ["name", "amount", "note"]

    class Meta:
        model = Parameter
        fields = ["name", "note"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["amount"] = " ".join(say(self.instance.quantity, language()).split())

    def clean_amount(self) -> str:
        text: str = self.cleaned_data["amount"]
        try:
            # A bare number keeps the unit that the parameter had.
            value, unit = read_quantity(text, UNITS[self.instance.unit], language())
        except Refusal as refusal:
            raise forms.ValidationError(say(refusal.cause, language())) from None
        self.instance.value, self.instance.unit = value, unit.symbol
        return text


class LinksForm(forms.Form):
    """For each numeric input that has something of its kind to follow: a source and a factor."""

    based_on = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, data: Any, calculation: Calculation) -> None:
        super().__init__(data, initial={"based_on": calculation.inputs_revision})
        self._calculator = registry.get(calculation.calculator)
        self._inputs = calculation.inputs
        project = calculation.home
        available = followables(
            [*project.parameters.all(), *project.calculations.exclude(pk=calculation.pk)]
        )
        links = {link.target: link for link in Link.all_in(calculation.links)}
        by_kind: dict[object, list[Any]] = {}
        self._targets: list[Target] = []
        for target in targets(self._calculator, calculation.inputs):
            kind = UNITS[target.number(self._calculator).unit].kind
            if kind not in by_kind:
                by_kind[kind] = _choices(
                    [o for o in available if UNITS[o.quantity.unit].kind is kind]
                )
            if by_kind[kind] or target in links:
                self._add_row(target, by_kind[kind], links.get(target))
        # Those to an input that the calculator no longer has stay until they are removed here.
        for target in [each for each in links if each not in self._targets]:
            self._add_row(target, [], links[target])

    def rows(self) -> list[dict[str, Any]]:
        return [
            {
                "label": html(target.label(self._calculator), language()),
                "value": self._present_value(target),
                "source": self[f"{target}-source"],
                "factor": self[f"{target}-factor"],
            }
            for target in self._targets
        ]

    def links(self) -> list[Link]:
        found = []
        for target in self._targets:
            source, _colon, output = self.cleaned_data[f"{target}-source"].partition(":")
            factor = self.cleaned_data[f"{target}-factor"]
            if source:
                found.append(Link(target, source, output, 1.0 if factor is None else float(factor)))
        return found

    def _present_value(self, target: Target) -> str:
        text = target.text_in(self._inputs)
        if not target.is_in(self._calculator):
            return text
        unit = target.number(self._calculator).unit
        try:
            return say(Quantity(read_number(text, UNITS[unit], "en"), unit), language())
        except Refusal:
            return text

    def _add_row(self, target: Target, choices: list[Any], link: Link | None) -> None:
        current = f"{link.source}:{link.output}" if link else ""
        first: list[Any] = [("", gettext_lazy("typed value"))]
        if link and not any(
            current == key for _group, options in choices for key, _text in options
        ):
            first.append((current, gettext_lazy("broken link")))
        name = say(target.label(self._calculator), language())
        source = forms.ChoiceField(choices=first + choices, required=False, initial=current)
        factor = TypedDecimalField(
            required=False,
            initial=Decimal(repr(link.factor)) if link and link.factor != 1 else None,
        )
        source.widget.attrs["aria-label"] = f"{name}, {gettext_lazy('Follows')}"
        factor.widget.attrs |= {
            "aria-label": f"{name}, {gettext_lazy('Factor')}",
            "placeholder": "1",
        }
        self.fields |= {f"{target}-source": source, f"{target}-factor": factor}
        self._targets.append(target)


def _choices(available: list[Followable]) -> list[Any]:
    groups: dict[object, list[tuple[str, str]]] = {}
    for each in available:
        shown = Quantity(each.quantity.value, each.quantity.unit, exact=False)
        text = f"{say(each.label, language())} = {say(shown, language())}"
        prefix = f"{each.holder} · " if each.holder else ""
        groups.setdefault(each.holder or gettext_lazy("Parameters"), []).append(
            (f"{each.source}:{each.output}", prefix + text)
        )
    return list(groups.items())
