import json
import os
import sys
from argparse import ArgumentParser
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.utils import translation

from calculators import registry
from calculators.engine import Calculator, InputError, Record, Table, _
from calculators.engine.catalogs import LANGUAGES
from calculators.engine.errors import NO_FIELD, Problem, printable
from calculators.engine.render.answer import answer
from calculators.engine.render.declaration import declaration
from calculators.engine.render.text import record_text
from calculators.engine.render.words import say
from calculators.saving.typed import MAX_SIZE, TOO_LARGE
from calculators.shelves import offline_shelf
from calculators.web.address import from_json
from calculators.web.note import note_pdf
from core.pdf import PdfUnavailable


class Command(BaseCommand):
    help = "Run a calculator. With no inputs, list them; with no calculator, list the calculators."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("slug", nargs="?", help="the calculator, such as parallel-key")
        parser.add_argument("inputs", nargs="*", metavar="name=value", help="a table is JSON")
        parser.add_argument("--json", action="store_true", help="print the API's answer")
        parser.add_argument("--pdf", type=Path, metavar="FILE", help="also write the note")
        parser.add_argument("--example", action="store_true", help="start from the worked example")
        parser.add_argument("--batch", action="store_true", help="JSON lines in, JSON lines out")
        parser.add_argument("--language", choices=LANGUAGES, help="by default, the system's")

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> Any:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        # So that an option may stand between the calculator and its inputs.
        parser.parse_args = parser.parse_intermixed_args  # type: ignore[method-assign]
        return parser

    def handle(self, *, slug: str | None, inputs: list[str], **options: Any) -> None:
        self.language = options["language"] or _system_language()
        if options["batch"]:
            for line in filter(bytes.strip, sys.stdin.buffer):
                self._print_json(self._answer_line(line))
        elif slug is None:
            for each in registry.calculators().values():
                self.stdout.write(f"{each.slug:22} {say(each.summary, self.language)}")
        else:
            try:
                self._calculate(_find(slug), inputs, options)
            except InputError as error:
                errors = error.by_field(self.language)
                if options["json"]:
                    self._print_json({"errors": errors})
                lines = [f"{name}: {text}" for name, texts in errors.items() for text in texts]
                raise CommandError("\n".join(lines)) from None

    def _calculate(self, calculator: Calculator[Any], pairs: list[str], options: Any) -> None:
        if not (pairs or options["example"] or options["json"] or options["pdf"]):
            self._list_inputs(calculator)
            return
        inputs = _read_pairs(calculator, pairs)
        if options["example"]:
            inputs = calculator.applicable(calculator.examples_of_every_case | inputs) | inputs
        record = calculator.run(inputs, self.language, offline_shelf())
        if options["pdf"]:
            self._write_pdf(record, options["pdf"])
        if options["json"]:
            self._print_json(answer(record, self.language))
        else:
            self.stdout.write(record_text(record, self.language))

    def _answer_line(self, line: bytes) -> dict[str, Any]:
        try:
            if len(line) > MAX_SIZE:
                raise InputError(Problem(NO_FIELD, TOO_LARGE))
            match from_json(line.decode("utf-8-sig", errors="replace")):
                case {"calculator": str(slug), "inputs": dict(inputs)}:
                    return answer(
                        _find(slug).run(inputs, self.language, offline_shelf()), self.language
                    )
            cause = _("Each line must be a JSON object with “calculator” and “inputs”.")
            raise InputError(Problem(NO_FIELD, cause))
        except InputError as error:
            return {"errors": error.by_field(self.language)}

    def _list_inputs(self, calculator: Calculator[Any]) -> None:
        for each in declaration(calculator, self.language)["inputs"]:
            takes = "|".join(o["value"] for o in each.get("options", [])) or each.get("unit", "")
            default = "" if each["default"] is None else f" = {each['default']}"
            mark = "*" if each["required"] else " "
            self.stdout.write(f"{mark} {each['name']:22} {each['label']} [{takes}]{default}")

    def _write_pdf(self, record: Record, path: Path) -> None:
        with translation.override(self.language):
            try:
                path.write_bytes(note_pdf(record))
            except (OSError, PdfUnavailable) as error:
                raise CommandError(error) from None

    def _print_json(self, value: object) -> None:
        self.stdout.write(json.dumps(value))
        self.stdout.flush()


def _system_language() -> str:
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    return "fr" if locale.startswith("fr") else "en"


def _find(slug: str) -> Calculator[Any]:
    known = registry.calculators()
    if slug in known:
        return known[slug]
    cause = _("There is no calculator “{slug}”. The nearest are: {nearest}.").format(
        slug=printable(slug), nearest=get_close_matches(slug[:64], known, cutoff=0)
    )
    raise InputError(Problem("calculator", cause))


def _read_pairs(calculator: Calculator[Any], pairs: list[str]) -> dict[str, object]:
    inputs: dict[str, object] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals:
            cause = _("Write name=value, in quotes if the value holds a space.")
            raise InputError(Problem(printable(pair), cause))
        if name in inputs:
            raise InputError(Problem(printable(name), _("This input is given twice.")))
        inputs[name] = from_json(value) if isinstance(calculator.inputs.get(name), Table) else value
    return inputs
