"""The shipped catalog, really loaded once in each process, then copied row for row."""

from django.db import connection

from catalog.edition import new_edition
from catalog.items.models import Item, Word
from catalog.loading import load_shipped_catalog

_TABLES = [Item._meta.db_table, Word._meta.db_table]
_rows = {}


def load():
    # PostgreSQL's sequences would not follow the copied ids.
    if connection.vendor != "sqlite" or Item.objects.exists():
        load_shipped_catalog()
    elif _rows:
        _write()
    else:
        load_shipped_catalog()
        _read()


def _read():
    with connection.cursor() as cursor:
        for table in _TABLES:
            _rows[table] = cursor.execute(f"SELECT * FROM {table}").fetchall()


def _write():
    with new_edition(), connection.cursor() as cursor:
        for table, rows in _rows.items():
            values = ", ".join(["%s"] * len(rows[0]))
            cursor.executemany(f"INSERT INTO {table} VALUES ({values})", rows)
