"""Settings of the processes. pyproject.toml names this plugin, so that it comes before Django."""

import gc
import os
import sys

import pytest

# Containers often forbid it, and each of dozens of processes would compile the project again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
# Its idle threads spin, and the other cores run tests too.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(100_000)


@pytest.hookimpl(wrapper=True)
def pytest_xdist_auto_num_workers():
    # One more than the cores: tests of browsers and servers spend part of their time waiting.
    count = yield
    return count if "PYTEST_XDIST_AUTO_NUM_WORKERS" in os.environ else count + 1


def pytest_collection_finish():
    # Modules and tests stay to the end: the collector need not go through them again and again.
    gc.freeze()
