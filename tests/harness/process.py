"""Settings of the interpreter. pyproject.toml names this plugin, so that it comes before Django."""

import gc
import os
import sys

# Containers often forbid it, and each of dozens of processes would compile the project again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
# Its idle threads spin, and the other cores run tests too.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(100_000)


def pytest_collection_finish():
    # Modules and tests stay to the end: the collector need not go through them again and again.
    gc.freeze()
