"""Shorthands for tests of bills and orders."""

from decimal import Decimal

from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.models import Item
from catalog.stock import ledger
from catalog.stock.sizes import Size
from projects.bom.bill import next_number
from projects.bom.from_catalog import line_from_catalog
from projects.models import Line

SCREW, BAR, SHEET = "CHC-M6-20", "ROND-S235-20", "TOLE-S235-2"


def item(code):
    return Item.objects.get(code=code)


def put(assembly, code=None, quantity=1, **fields):
    """A line of this catalog item, or a typed one."""
    line = line_from_catalog(item(code)) if code else Line()
    fields = {"number": next_number(assembly.project), "assembly": assembly, **fields}
    for name, value in fields.items():
        setattr(line, name, Decimal(value) if name.startswith(("cut_", "unit_")) else value)
    line.quantity = Decimal(quantity)
    line.save()
    return line


def shelve(code, found):
    """A count: a number of pieces, or {length or (length, width): pieces}."""
    if isinstance(found, dict):
        found = {
            Size(*map(Decimal, size if isinstance(size, tuple) else [size])): Decimal(count)
            for size, count in found.items()
        }
    ledger.count(item(code), found, None)


def queries_of(action):
    action()  # what a process remembers of the catalog is read once
    with CaptureQueriesContext(connection) as queries:
        action()
    return len(queries)
