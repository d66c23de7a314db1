"""Runs a few tests with every requirement at its lower bound, in a throw-away environment."""

import re
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TEST_TOOLS = ("pytest", "pytest-django", "pytest-xdist", "hypothesis", "openpyxl")
TESTS = Path(__file__).with_name("oldest-tests.txt")


def named_tests() -> list[str]:
    """pytest fails on a name that it cannot find, so that none can vanish unnoticed."""
    return [line for line in TESTS.read_text().splitlines() if line and line[0] != "#"]


def requirements(name: str) -> dict[str, str]:
    lines = (line.partition("#")[0].strip() for line in (ROOT / name).read_text().splitlines())
    return {re.split(r"[^\w.-]", line)[0]: line for line in lines if line}


def at_lower_bound(requirement: str) -> str:
    versions, semicolon, marker = requirement.partition(";")
    if versions.count(">=") != 1:
        raise ValueError(f"“{requirement}” needs one lower bound, written with >=.")
    return versions.replace(">=", "==") + semicolon + marker


def main() -> int:
    oldest = [at_lower_bound(line) for line in requirements("requirements.txt").values()]
    tools = [requirements("requirements-dev.txt")[name] for name in TEST_TOOLS]
    print("Trying", ", ".join(oldest), flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        # A copy with no compiled catalog, so that the oldest Babel compiles them.
        copy, environment = Path(scratch, "checkout"), Path(scratch, "venv")
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "*.mo", "__pycache__"))
        venv.create(environment, symlinks=True)
        python = environment / "bin" / "python"
        pip = [sys.executable, "-m", "pip", "--python", str(python), "--disable-pip-version-check"]
        install = [*pip, "install", "--quiet", "--no-compile", *oldest, *tools]
        pytest = [str(python), "-m", "pytest", "-q", "--tb=short", *named_tests()]
        return subprocess.call(install) or subprocess.call([*pytest, *sys.argv[1:]], cwd=copy)


if __name__ == "__main__":
    sys.exit(main())
