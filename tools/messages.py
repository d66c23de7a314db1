"""Keeps the French catalogs in step with the source.

    python -m tools.messages           add new messages and drop unused ones
    python -m tools.messages --check   fail on anything untranslated, out of date or inconsistent

Either can be followed by the names of catalogs, such as `guides` or `projects`. The library's
messages go to a catalog for each family, and the pages' to Django's, one for each app.
"""

import argparse
import ast
import io
import json
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, pofile
from babel.messages.extract import extract
from django.conf import settings
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
APPS = ("accounts", "calculators", "catalog", "config", "core", "projects")
# Messages that stored records may still hold; nothing in the source names them any more.
RETIRED = ROOT / "calculators/locale/fr/LC_MESSAGES/retired.po"

MessageId = str | tuple[str, ...]
Key = tuple[MessageId, str | None]  # the id and its context

_PLACEHOLDER = re.compile(r"\{\w+\}|%\(\w+\)s")


def _catalog_path(app: str, domain: str) -> Path:
    return ROOT / app / "locale/fr/LC_MESSAGES" / f"{domain}.po"


def _in_python(code: str) -> Iterator[tuple[bool, Key]]:
    """Each message, and whether it is Django's. Babel would not look inside f-strings."""
    calls = [node for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        name = getattr(call.func, "id", "").removesuffix("_lazy")
        texts = [str(arg.value) for arg in call.args if isinstance(arg, ast.Constant)]
        match name, texts:
            case "_", [message]:
                yield False, (message, None)
            case "gettext" | "gettext_noop", [message]:
                yield True, (message, None)
            case "ngettext", [one, many, *_count]:
                yield True, ((one, many), None)
            case "pgettext", [context, message]:
                yield True, (message, context)


def _in_template(source: str) -> Iterator[Key]:
    # Indented as the template is, which Python's tokenizer would refuse.
    code = "\n".join(line.strip() for line in templatize(source).splitlines())
    for _line, message, _notes, context in extract("python", io.BytesIO(code.encode())):
        yield message, context


def _catalog_of_module(parts: tuple[str, ...], is_django: bool) -> Path:
    if is_django:
        return _catalog_path(parts[0], "django")
    if parts[0] != "calculators":
        return _catalog_path("calculators", parts[0])
    if "explore" in parts[1:3] or parts[1] == "saving":
        return _catalog_path("calculators", "explore")
    if parts[1] in ("methods", "figures", "standards") and len(parts) > 3:
        return _catalog_path("calculators", parts[2])
    return _catalog_path("calculators", "standards" if parts[1] == "standards" else "engine")


def wanted_messages() -> dict[Path, list[Key]]:
    wanted: dict[Path, dict[Key, None]] = defaultdict(dict)
    for path in sorted(path for app in APPS for path in (ROOT / app).rglob("*.py")):
        for is_django, key in _in_python(path.read_text("utf-8")):
            wanted[_catalog_of_module(path.relative_to(ROOT).parts, is_django)][key] = None
    for path in sorted((ROOT / "calculators/examples").glob("*.json")):
        module = path.stem.replace("-", "_")
        family = next((ROOT / "calculators/methods").glob(f"*/{module}.py")).parent.name
        for case in json.loads(path.read_text("utf-8")):
            texts = [(case[key], None) for key in ("title", "source", "reason") if key in case]
            wanted[_catalog_path("calculators", family)] |= dict.fromkeys(texts)
    for path in sorted((ROOT / "templates").rglob("*.html")):
        folder = path.relative_to(ROOT / "templates").parts[0]
        catalog = _catalog_path(folder if folder in APPS else "config", "django")
        wanted[catalog] |= dict.fromkeys(_in_template(path.read_text("utf-8")))
    return {path: list(keys) for path, keys in wanted.items() if keys}


def read(path: Path) -> dict[Key, MessageId]:
    if not path.exists():
        return {}
    with path.open("rb") as file:
        catalog = pofile.read_po(file)
    return {(m.id, m.context): m.string or "" for m in catalog if m.id}  # type: ignore[misc]


def write(path: Path, translations: dict[Key, MessageId]) -> None:
    catalog = Catalog()
    for (message, context), french in translations.items():
        blank = "" if isinstance(message, str) else ("", "")
        catalog.add(message, french or blank, context=context).flags.clear()
    body = io.BytesIO()
    pofile.write_po(body, catalog, width=0, omit_header=True)
    header = (
        'msgid ""\nmsgstr ""\n"Language: fr\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n'
        '"Plural-Forms: nplurals=2; plural=(n > 1);\\n"\n\n'
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(header + body.getvalue().decode().rstrip() + "\n", "utf-8")


def faults(path: Path, wanted: list[Key], elsewhere: dict[Key, set[MessageId]]) -> Iterator[str]:
    present = read(path)
    for key in present.keys() - set(wanted):
        yield f"unused: {key[0]!r}"
    for key in wanted:
        english, french = _forms(key[0]), _forms(present.get(key, ""))
        if not all(french):
            yield f"untranslated: {key[0]!r}"
        elif set(_PLACEHOLDER.findall(english[-1])) != set(_PLACEHOLDER.findall(french[-1])):
            yield f"placeholders differ: {key[0]!r}"
        elif len(elsewhere[key]) > 1:
            yield f"translated in two ways: {key[0]!r} as {sorted(map(str, elsewhere[key]))}"


def _forms(message: MessageId) -> tuple[str, ...]:
    return (message,) if isinstance(message, str) else message


def _known(wanted: dict[Path, list[Key]], like: Path) -> dict[Key, set[MessageId]]:
    """The translations of all the catalogs that are merged with this one at run time."""
    known: dict[Key, set[MessageId]] = defaultdict(set)
    for path in [*wanted, RETIRED]:
        if (path.stem == "django") == (like.stem == "django"):
            for key, french in read(path).items():
                if all(_forms(french)):
                    known[key].add(french)
    return known


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("names", nargs="*")
    arguments = parser.parse_args()
    settings.configure()
    wanted = wanted_messages()
    merged = {
        is_django: _known(wanted, Path(stem)) for is_django, stem in ((True, "django"), (False, ""))
    }
    found = 0
    for path, keys in wanted.items():
        name = path.parents[3].name if path.stem == "django" else path.stem
        if arguments.names and name not in arguments.names:
            continue
        known = merged[path.stem == "django"]
        if not arguments.check:
            present = read(path)
            write(path, {key: present.get(key) or next(iter(known[key]), "") for key in keys})
        for fault in faults(path, keys, known):
            print(f"{path.relative_to(ROOT)}: {fault}")
            found += 1
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
