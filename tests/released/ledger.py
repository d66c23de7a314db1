"""A calculator's ledger: its revision, frozen inputs, and what they gave.

The file's first line has the revision, the names of the inputs and outputs, and `base` inputs.
Each further line is a case: `with` is how its inputs differ from the base (null for one left
out), and `outputs` are in the first line's order (null for one that is absent).
"""

import json
from dataclasses import dataclass

from tests.released import DATA

FOLDER = DATA / "results"


@dataclass
class Ledger:
    revision: int
    inputs: list[str]
    outputs: list[str]
    base: dict
    cases: list[tuple[dict, dict]]  # inputs, and their result


def path_of(slug, folder=FOLDER):
    return folder / f"{slug}.jsonl"


def read(slug, folder=FOLDER):
    path = path_of(slug, folder)
    if not path.exists():
        return None
    head, *lines = map(json.loads, path.read_text("utf-8").splitlines())
    ledger = Ledger(**head, cases=[])
    for line in lines:
        inputs = given(ledger.base | line.pop("with"))
        if "refused" not in line:
            outputs = given(dict(zip(ledger.outputs, line["outputs"], strict=False)))
            line = {"checks": [], "verdict": "none", "warnings": 0} | line | {"outputs": outputs}
        ledger.cases.append((inputs, line))
    return ledger


def write(slug, ledger, folder=FOLDER):
    head = {name: value for name, value in vars(ledger).items() if name != "cases"}
    lines = [head, *(_line(ledger, *case) for case in ledger.cases)]
    texts = (json.dumps(line, ensure_ascii=False, separators=(",", ":")) for line in lines)
    path_of(slug, folder).write_text("\n".join(texts) + "\n", "utf-8")


def given(values):
    return {name: value for name, value in values.items() if value is not None}


def _line(ledger, inputs, result):
    names = ledger.base | inputs
    line = {"with": {n: inputs.get(n) for n in names if inputs.get(n) != ledger.base.get(n)}}
    if "refused" in result:
        return line | result
    outputs = [result["outputs"].get(name) for name in ledger.outputs]
    while outputs and outputs[-1] is None:
        outputs.pop()
    said = {name: value for name, value in result.items() if value and value != "none"}
    return line | said | {"outputs": outputs}
