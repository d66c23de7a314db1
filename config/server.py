"""Running the web server inside the `etabli` process."""

import gc
import os
import socket
import subprocess
import sys
import threading
import time
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core.management import CommandError, call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection, connections
from django.urls import reverse

from calculators import registry
from catalog.loading import load_shipped_catalog
from core.pdf import render_apart

THREADS = 4


def add_port_argument(parser: ArgumentParser) -> None:
    def port(text: str) -> int:
        if not text.isdecimal() or not 0 < int(text) < 65536:
            raise ArgumentTypeError("a port is a number from 1 to 65535")
        return int(text)

    parser.add_argument("--port", type=port, default=8000)


def prepare_database() -> None:
    settings.DATA.mkdir(mode=0o700, parents=True, exist_ok=True)
    with _one_machine_at_a_time():
        call_command("migrate", verbosity=0)
        load_shipped_catalog()


@contextmanager
def _one_machine_at_a_time() -> Iterator[None]:
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(hashtext('etabli migrates'))")
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock_all()")


def require_free_port(host: str, port: int) -> None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        raise CommandError(f"Cannot listen on {host}:{port}. Try another --port. {error}") from None


def keep_a_worker() -> None:
    """Start the worker, and again whenever it dies. It ends when this process does."""
    command = [sys.executable, "-P", "-m", "config.cli", "worker", "--until-input-ends"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}

    def start() -> "subprocess.Popen[bytes]":
        return subprocess.Popen(command, stdin=subprocess.PIPE, env=environment)

    def watch(worker: "subprocess.Popen[bytes]") -> None:
        while True:
            worker.wait()
            time.sleep(3)
            worker = start()

    threading.Thread(target=watch, args=[start()], daemon=True).start()


def warm_up() -> None:
    """Load now what every request needs, so that forked processes share it and start quick."""
    registry.calculators()
    reverse("home")
    # A calculation makes thousands of short-lived objects and no cycle: collecting them is waste.
    gc.freeze()
    gc.set_threshold(20_000)


def serve(host: str, port: int, workers: int) -> None:
    application = get_wsgi_application()
    warm_up()
    render_apart()
    # A forked worker must not share its parent's connection.
    connections.close_all()
    if sys.platform == "win32":
        import waitress

        waitress.serve(application, host=host, port=port, threads=workers * THREADS)
        return

    from gunicorn.app.base import BaseApplication

    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": workers,
        "threads": THREADS,
        "loglevel": "warning",
        "graceful_timeout": 10,
        # A calculator's address holds its inputs.
        "limit_request_line": 8190,
        "control_socket_disable": True,
    }

    class Server(BaseApplication):  # type: ignore[misc]  # gunicorn has no type hints
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> Any:
            return application

    Server().run()
