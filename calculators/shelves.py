"""The catalog, which this app may not import: the settings name its shelves."""

from django.conf import settings
from django.utils.module_loading import import_string

from calculators.engine.parts import Shelf


def current_shelf() -> Shelf:
    shelf: Shelf = import_string(settings.CALCULATOR_SHELF)()
    return shelf


def offline_shelf() -> Shelf:
    """The catalog as it ships, for commands that have no database."""
    shelf: Shelf = import_string(settings.CALCULATOR_SHELF_OFFLINE)()
    return shelf
