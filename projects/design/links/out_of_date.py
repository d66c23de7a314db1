"""The calculations whose stored results may no longer be what their calculator gives."""

from collections import defaultdict
from uuid import UUID

from calculators import registry
from projects.design.models import Project


def out_of_date(project: Project) -> set[UUID]:
    """Those made by another revision of their calculator, and all that follow one of them."""
    followers = defaultdict(list)
    waiting = []
    rows = project.calculations.values_list("uid", "calculator", "calculator_revision", "links")
    for uid, slug, revision, links in rows:
        if revision != registry.get(slug).revision:
            waiting.append(uid)
        for link in links:
            followers[link["source"]].append(uid)
    found: set[UUID] = set()
    while waiting:
        if (uid := waiting.pop()) not in found:
            found.add(uid)
            waiting += followers[str(uid)]
    return found


def standing_verdict(verdict: str, is_out_of_date: bool) -> str:
    """For programs, which may read the verdict alone: an old pass says nothing."""
    return "none" if is_out_of_date and verdict == "pass" else verdict
