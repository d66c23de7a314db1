"""The bill's supplies and the design check, given what the project's orders have secured."""

from collections.abc import Iterable

from projects.bom.bill import Bill
from projects.bom.supply import Supply, supplies
from projects.check.finding import Finding
from projects.check.rules import design_check
from projects.design.models import Calculation, Project
from projects.orders.ordered import secured


def supplies_of(bill: Bill) -> dict[int, Supply]:
    return supplies(bill, secured(bill.project))


def findings_of(project: Project, calculations: Iterable[Calculation] = ()) -> list[Finding]:
    """Give it the project's `calculations` if they are at hand."""
    return design_check(project, secured(project), calculations)
