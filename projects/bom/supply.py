"""Whether the workshop can serve a bill, each item summed over the whole project."""

from dataclasses import dataclass

from django.utils.translation import gettext

from catalog.stock.availability import Holding, holdings
from catalog.stock.sizes import Pieces
from projects.bom.bill import Bill
from projects.bom.needs import Secured, needs_of, pieces_left


@dataclass(frozen=True)
class Supply:
    """`wanted` leaves out what the project's orders have already reserved or received."""

    holding: Holding
    wanted: Pieces
    state: str

    @property
    def words(self) -> str:
        if self.state == "secured":
            return gettext("Reserved or received")
        if self.state == "short" and self.holding.state == "available":
            return gettext("Not enough: %(stock)s") % {"stock": self.holding.words}
        return self.holding.words


def supplies(bill: Bill, secured: Secured) -> dict[int, Supply]:
    """By item id."""
    needs = needs_of(bill.rows)
    left = pieces_left(needs, secured)
    stock = holdings(need.item.pk for need in needs if need.item)
    return {
        pk: Supply(holding, left.get(pk, {}), _state(holding, left.get(pk, {})))
        for pk, holding in stock.items()
    }


def _state(holding: Holding, wanted: Pieces) -> str:
    if not wanted:
        return "secured"
    covered = holding.covers(wanted)
    if covered:
        return "available"
    if holding.item.archived or not holding.item.stocked:
        return "to-order"
    return "not-counted" if covered is None else "short"
