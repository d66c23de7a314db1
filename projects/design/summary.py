"""A project's outline, and each saved calculation in a few words."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext

from calculators import registry
from calculators.engine.record import Text, checks_of, governing_check
from calculators.engine.render.steps_html import badge
from calculators.engine.render.words import marked_up
from calculators.web.checks import check_row
from core.language import language
from projects.design.links.out_of_date import out_of_date
from projects.design.models import Calculation, Project
from projects.design.tree import Branch, branches


@dataclass
class Summary:
    number: str
    calculation: Calculation
    out_of_date: bool = False

    def __post_init__(self) -> None:
        self.record = self.calculation.record
        self.kind = text_html(registry.get(self.calculation.calculator).title.as_text())
        self.badge = verdict_badge(self.calculation.verdict)
        if self.out_of_date:
            # An old failure is still worth knowing. An old pass is not.
            kept = self.badge if self.calculation.verdict in ("fail", "broken") else ""
            self.badge = format_html("{} {}", kept, _alert("caution", gettext("Out of date")))

    def problems(self) -> list[SafeString]:
        return [text_html(problem) for problem in self.calculation.problems]

    def key_results(self) -> list[tuple[SafeString, SafeString]]:
        if self.record is None:
            return []
        outputs = [self.record["outputs"][name] for name in self.record["key_outputs"]]
        return [(text_html({"symbol": o["symbol"]}), text_html(o["shown"])) for o in outputs]

    def checks(self) -> list[dict[str, Any]]:
        return [check_row(check) for check in checks_of(self.record)] if self.record else []

    def governing(self) -> dict[str, Any] | None:
        worst = self.record and governing_check(self.record)
        return check_row(worst) if worst else None


@dataclass
class Chapter:
    """An assembly. One with nothing for the note, in it or under it, has no number."""

    branch: Branch
    number: str
    summaries: list[Summary]


def outline(project: Project) -> list[Chapter]:
    """Numbered as in the note: in each assembly its calculations, then its sub-assemblies."""
    tree = branches(project.assemblies.prefetch_related("calculations", "attachments"))
    printed = set()
    for branch in reversed(tree):
        held = branch.assembly
        if (
            held.pk in printed
            or held.description
            or held.calculations.all()
            or held.attachments.all()
        ):
            printed |= {held.pk, held.parent_id}

    prefixes: dict[int | None, str] = {None: ""}
    taken: Counter[int | None] = Counter()

    def next_number(within: int | None) -> str:
        taken[within] += 1
        return f"{prefixes[within]}{taken[within]}"

    chapters, stale = [], out_of_date(project)
    for branch in tree:
        held = branch.assembly
        number = next_number(held.parent_id) if held.pk in printed else ""
        prefixes[held.pk] = f"{number}."
        summaries = [
            Summary(next_number(held.pk), each, each.uid in stale)
            for each in held.calculations.all()
        ]
        chapters.append(Chapter(branch, number, summaries))
    return chapters


def text_html(text: Text) -> SafeString:
    return mark_safe(marked_up(text, language()))


def verdict_badge(verdict: str) -> SafeString:
    if verdict != "broken":
        return mark_safe(badge(verdict, language()))
    return _alert("fail", gettext("Broken"))


def _alert(look: str, text: str) -> SafeString:
    return format_html(
        '<span class="badge {}"><span class="icon" aria-hidden="true">!</span>{}</span>', look, text
    )
