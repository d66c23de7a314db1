import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from django.db import connection

SECONDS = 2


@contextmanager
def beating(beat: Callable[[], object]) -> Iterator[None]:
    """Call `beat` every few seconds, from another thread, until the block ends."""
    stopped = threading.Event()

    def run() -> None:
        while not stopped.wait(SECONDS):
            try:
                beat()
            except Exception:
                logging.getLogger(__name__).exception("A beat was missed.")
                connection.close()
        connection.close()

    threading.Thread(target=run, daemon=True).start()
    try:
        yield
    finally:
        stopped.set()
