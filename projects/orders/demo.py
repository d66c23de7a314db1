"""The demo's orders. Their text is French, like the rest of the demo."""

from decimal import Decimal

from django.contrib.auth.models import User
from django.utils import translation

from projects.bom.bill import Bill
from projects.design.models import Project
from projects.orders.models import Order, State
from projects.orders.raising import offers, raise_order
from projects.orders.workflow import Handling


@translation.override("fr")
def create_demo_order(project: Project, student: User, staff: User) -> Order:
    """Stocked parts wait to be accepted, raw stock to be cut, and the rest for the teacher.

    Each is an order of its own, if the bill has any. Returns the first of them.
    """
    listed: dict[str, Decimal] = {}
    raw: dict[str, Decimal] = {}
    outside: dict[str, Decimal] = {}
    for offer in offers(Bill(project)):
        line = offer.line()
        group = outside if line.outside_stock_list else raw if line.length else listed
        if offer.left:
            group[offer.key] = offer.left
    notes = (
        (listed, "Composants standard pour le premier montage."),
        (raw, "Débits pour la prochaine séance d’atelier."),
        (outside, "Ces articles ne figurent pas dans la liste du stock."),
    )
    orders = []
    for quantities, note in notes:
        if quantities:
            orders.append(raise_order(project, student, quantities, note=note))
            if quantities is raw and listed and orders[-1].state == State.REQUESTED:
                Handling(orders[-1], staff).accept(partial=True)
    return orders[0]
