"""A checksum of each standard table, since the frozen cases cannot read every cell."""

import json
import zlib

from tests.released import DATA, RECORD, ROOT

FILE = DATA / "tables.json"


def current():
    paths = sorted((ROOT / "calculators").rglob("*.csv"), key=lambda path: path.stem)
    return {path.stem: f"{zlib.crc32(path.read_text('utf-8').encode()):08x}" for path in paths}


def recorded():
    return json.loads(FILE.read_text()) if FILE.exists() else {}


def write():
    FILE.write_text(json.dumps(current(), indent=0) + "\n")


def breach(before, now):
    changed = [name for name in before if now.get(name) != before[name]]
    if not changed:
        return None
    return (
        f"These standard tables changed: {', '.join(changed)}. Raise the revision of each "
        f"calculator that reads one, and run `{RECORD}`. If no result can have changed, run "
        f"`{RECORD} ARGS=--tables-change-no-result`."
    )
