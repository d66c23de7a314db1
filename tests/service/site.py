import http.client
import json
import os
import pickle
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from tools.services import LOOPBACK, free_port

ROOT = Path(__file__).resolve().parents[2]
PYTHONPATH = os.pathsep.join(map(str, [ROOT, Path(__file__).with_name("startup")]))


def wait_for(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.05)
    return found


class Site:
    """One installation: its settings, and the processes started with them."""

    def __init__(self, folder, **settings):
        self.folder, self._processes = folder, []
        ours = ("ETABLI_", "DJANGO_", "DATABASE_URL", "REDIS_URL")
        self.env = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        self.env |= {"ETABLI_DATA": str(folder), "PYTHONPATH": PYTHONPATH, **settings}

    def run(self, *arguments, check=True, stdin=""):
        done = subprocess.run(
            etabli(arguments),
            env=self.env,
            input=stdin,
            capture_output=True,
            text=True,
            timeout=300,
        )
        assert not check or done.returncode == 0, done.stderr
        return done

    def ask(self, function):
        """What a function returns when it runs in a process of this site."""
        code = f"import pickle; from {function.__module__} import {function.__name__} as f; "
        output = self.run("shell", "-v0", "-c", code + "print(pickle.dumps(f()).hex())").stdout
        return pickle.loads(bytes.fromhex(output))

    def start(self, *arguments):
        process = subprocess.Popen(etabli(arguments), env=self.env, start_new_session=True)
        self._processes.append(process)
        return process

    def serve(self, *arguments):
        port = free_port()
        return Server(self.start("serve", "--port", port, "--workers", 1, *arguments), port)

    def close(self):
        for process in self._processes:
            kill(process)


def kill(process):
    """With its children, and no chance to tidy up."""
    if process.poll() is None:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


class Server:
    def __init__(self, process, port):
        self.process, self.port = process, port

    def ready(self):
        def answers():
            assert self.process.poll() is None
            with suppress(ConnectionError):
                return self.call("/healthz").status == 200

        wait_for(answers)
        return self

    def call(self, path, body=None, token="", **headers):
        """The response, with its `content` and, if it is JSON, its `json`."""
        connection = http.client.HTTPConnection(LOOPBACK, self.port, timeout=120)
        headers |= {"Authorization": f"Token {token}"} if token else {}
        headers["Content-Type"] = "application/json"
        path = path if path.startswith("/") else f"/api/v1/{path}"
        try:
            connection.request("POST" if body else "GET", path, body and json.dumps(body), headers)
            response = connection.getresponse()
            response.content = response.read()
        finally:
            connection.close()
        is_json = response.content and response.headers["Content-Type"] == "application/json"
        response.json = json.loads(response.content) if is_json else None
        return response

    def document(self, path, token):
        return wait_for(lambda: (got := self.call(path, token=token)).status != 202 and got)


def etabli(arguments):
    return [sys.executable, "-m", "config.cli", *map(str, arguments)]
