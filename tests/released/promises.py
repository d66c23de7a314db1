"""The rule: a released line of the public surface stays, and nothing more is required of a user."""

import re

from tests.released import DATA

FILE = DATA / "surface.txt"
_DEMAND = re.compile(
    r"(?P<thing>(?P<owner>.+) (?P<kind>input|column|argument|parameter) \S+) required"
    r"( when (?P<choice>\w+)=(?P<value>.+?)(?P<default> \(the default\))?)?"
)


def recorded(file=FILE):
    return set(file.read_text("utf-8").splitlines())


def add(today, file=FILE):
    """Never removes a line."""
    before = recorded(file)
    file.write_text("".join(f"{line}\n" for line in sorted(before | today)), "utf-8")
    return today - before


def breach(released, today):
    # To require less breaks nobody.
    gone = [line for line in released - today if not _DEMAND.fullmatch(line)]
    demanded = [line for line in today - released if _is_new_demand(line, released)]
    if not gone and not demanded:
        return None
    return "\n".join(
        [
            "This breaks what was released (see “What is public” in docs/api.md):",
            *(f"  gone or changed: {line}" for line in sorted(gone)),
            *(f"  newly required: {line}" for line in sorted(demanded)),
            "Keep the old name, unit or address working beside the new one, and give a new input "
            f"a default. Only a line that was never public may be deleted from {FILE.name}.",
        ]
    )


def _is_new_demand(line, released):
    """Whether a call that used to work would now lack something."""
    demand = _DEMAND.fullmatch(line)
    if not demand or not {demand["owner"], f"{demand['owner']} table"} & released:
        return False
    if not demand["choice"]:
        return True
    if {f"{demand['thing']} required", line.removesuffix(" (the default)")} & released:
        return False
    option = f"{demand['owner']} {demand['kind']} {demand['choice']} choice {demand['value']}"
    return option in released or bool(demand["default"])
