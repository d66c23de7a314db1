"""What a link can follow, and the value that it gives."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from calculators import registry
from calculators.engine import Quantity, Refusal, Words, _, joined
from calculators.engine.errors import printable
from calculators.engine.messages import Stored
from calculators.engine.units import UNITS
from projects.design.links.link import Link
from projects.design.links.models import Parameter
from projects.design.models import Calculation

# A linked result is printed as an input, in full, so it is cut to a length that can be read.
LINKED_DIGITS = 6


@dataclass(frozen=True)
class Followable:
    source: str
    output: str
    holder: str  # the calculation's title; empty for a parameter
    label: Words
    quantity: Quantity

    @property
    def origin(self) -> Words:
        if not self.holder:
            return _parameter_named(self.label)
        return _result_named(self.holder, self.label)


def followables(sources: Iterable[Parameter | Calculation]) -> list[Followable]:
    found = []
    for source in sources:
        uid = str(source.uid)
        if isinstance(source, Parameter):
            found.append(Followable(uid, "", "", source.name, source.quantity))
            continue
        for name, output in source.record["outputs"].items() if source.record else ():
            shown = output["shown"]
            if isinstance(shown, dict) and "value" in shown:
                quantity = Quantity(shown["value"], shown["unit"], exact=shown.get("exact", False))
                found.append(Followable(uid, name, source.title, Stored(output["label"]), quantity))
    return found


def follow(link: Link, source: Parameter | Calculation | None, unit: str) -> tuple[str, Words]:
    """The link's value in `unit`, as text, and where it came from; or a Refusal."""
    if source is None:
        raise Refusal(_("its source is not in this project."))
    if source.deletion_id:
        raise Refusal(_("“{name}” was deleted.").format(name=str(source)))
    followed = next((each for each in followables([source]) if each.output == link.output), None)
    if followed is None and link.output and not _declares(source, link.output):
        cause = _("“{name}” has no result named “{output}”.")
        raise Refusal(cause.format(name=str(source), output=printable(link.output)))
    if followed is None:
        raise Refusal(_("“{name}” no longer gives this result.").format(name=str(source)))
    given, wanted = UNITS[followed.quantity.unit], UNITS[unit]
    if given.kind is not wanted.kind:
        cause = _("{origin} is {found}, but {kind} is expected.")
        raise Refusal(
            cause.format(origin=followed.origin, found=given.kind.label, kind=wanted.kind.label)
        )
    value = given.convert(followed.quantity.value, wanted) * link.factor
    text = f"{value:.{12 if followed.quantity.tree.get('exact') else LINKED_DIGITS}g}"
    if 1e-6 < abs(value) < 1e12:
        text = f"{Decimal(text):f}"
    return text, _with_factor(followed.origin, link)


def origin_of(link: Link, source: Parameter | Calculation | None) -> Words:
    """What a link follows, even when it gives no value."""
    if source is None:
        return _("a source that is not in this project")
    if isinstance(source, Parameter):
        return _with_factor(_parameter_named(source.name), link)
    declared = registry.get(source.calculator).outputs.get(link.output)
    result = declared.label if declared else printable(link.output)
    return _with_factor(_result_named(source.title, result), link)


def _parameter_named(name: Words) -> Words:
    return _("parameter “{name}”").format(name=name)


def _result_named(calculation: str, result: Words) -> Words:
    return _("“{calculation}”, {result}").format(calculation=calculation, result=result)


def _with_factor(origin: Words, link: Link) -> Words:
    if link.factor == 1:
        return origin
    return joined("{origin} × {factor}", origin=origin, factor=link.factor)


def _declares(source: Parameter | Calculation, output: str) -> bool:
    return isinstance(source, Calculation) and output in registry.get(source.calculator).outputs
