"""Long lists, a page at a time. templates/pager.html links the pages."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from django.db.models import Model, QuerySet
from django.http import HttpRequest

_Row = TypeVar("_Row", bound=Model)


@dataclass(frozen=True)
class Slice(Generic[_Row]):
    """A page of rows. Unlike Django's, it does not count them all, so it costs the same always."""

    rows: list[_Row]
    previous: int | None
    next: int | None


def sliced(request: HttpRequest, rows: QuerySet[_Row], size: int = 100) -> Slice[_Row]:
    asked = request.GET.get("page", "")
    number = max(int(asked), 1) if asked.isdecimal() and len(asked) < 7 else 1
    found = list(rows[(number - 1) * size : number * size + 1])
    following = number + 1 if len(found) > size else None
    return Slice(found[:size], number - 1 or None, following)
