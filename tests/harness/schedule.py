"""Long tests first, so that the run does not end with one process at work and the others idle."""

import pytest

# A process that runs out of tests takes them from the end of another's list (--dist worksteal).
_FIRST = ["fuzz", "permissions", "service", "browser"]


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    def rank(item):
        folder = item.path.parent.name
        return _FIRST.index(folder) if folder in _FIRST else len(_FIRST)

    items.sort(key=rank)
