import os
import sys
import threading
from argparse import SUPPRESS, ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from projects.documents.pulse import beating
from projects.jobs.tasks import keep_watch, queue


class Command(BaseCommand):
    help = "Make the long documents and send the e-mails. `etabli serve` starts one by itself."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--until-input-ends", action="store_true", help=SUPPRESS)

    def handle(self, *, until_input_ends: bool, **options: Any) -> None:
        if hasattr(os, "nice"):
            # Someone typing in a calculator comes before a document.
            os.nice(10)
        if until_input_ends:
            threading.Thread(target=_end_with_the_server, daemon=True).start()
        keep_watch()
        # Two, so that a long note holds up neither a short one nor the mail.
        consumer = queue().create_consumer(workers=2, periodic=False, max_delay=0.25)
        with beating(keep_watch):
            consumer.run()


def _end_with_the_server() -> None:
    """However the server ends, its pipe closes. A job cut short is taken up again."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)
