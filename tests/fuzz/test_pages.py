"""Walks the site as each role, with markup in every text that a user can write."""

import json
import random
import re
import traceback
from collections import Counter
from html.parser import HTMLParser
from urllib.parse import urljoin, urlsplit

import pytest
from django.apps import apps
from django.db import models
from django.db.models.functions import Concat, Left
from django.urls import resolve

from calculators import registry
from calculators.web.address import write_query
from projects.documents.models import Document
from tests.fuzz import EFFORT
from tests.fuzz.conftest import undone

MARKUP = "\"'><blink>{0}%s"
AWKWARD = [
    "", "0", "-1", "9" * 30, "1e999", "nan", "²", "a\0b", "x" * 6000, MARKUP, "[]", '{"a":1}',
    "a:b:c", "0001-01-01T00:00", "9999-12-31T23:59", "a\r\nb",
]  # fmt: skip
# These are keys or frozen copies, and nobody types them.
NOT_TYPED = {"username", "password", "email", "code", "content", "unit", "kind", "place", "path"}
NOT_TYPED |= {"calculator", "series", "family", "content_type", "picker", "input_name"}


class Parts(HTMLParser):
    """A page's links and forms, and whatever the content security policy would refuse."""

    def __init__(self, html):
        super().__init__()
        self.html, self.links, self.forms, self.forbidden = html, [], [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attrs = dict(attributes)
        self.links += [attrs[name] for name in ("href", "hx-get") if attrs.get(name)]
        runs_inline = "src" not in attrs and attrs.get("type") != "application/json"
        if tag in ("blink", "style") or (tag == "script" and runs_inline):
            self.forbidden.append(tag)
        self.forbidden += [name for name in attrs if name == "style" or name.startswith("on")]
        if tag == "form":
            self.forms.append((attrs.get("method", "get"), attrs.get("action", ""), {}, []))
        elif self.forms and tag == "button" and "name" in attrs:
            self.forms[-1][3].append({attrs["name"]: attrs.get("value") or ""})
        elif self.forms and tag in ("input", "select", "textarea") and "name" in attrs:
            self._field = attrs["name"]
            if attrs.get("type") not in ("checkbox", "radio") or "checked" in attrs:
                self.forms[-1][2][self._field] = attrs.get("value") or ""
        elif self.forms and tag == "option" and "selected" in attrs:
            self.forms[-1][2][getattr(self, "_field", "")] = attrs.get("value") or ""


def put_markup_everywhere():
    for model in apps.get_models():
        if model._meta.app_label in ("projects", "catalog") or model.__name__ == "User":
            for field in model._meta.concrete_fields:
                is_text = isinstance(field, models.CharField | models.TextField)
                if is_text and not field.choices and field.name not in NOT_TYPED:
                    _append_markup(model, field)


def _append_markup(model, field):
    if (field.max_length or 999) > 64:
        start = Left(field.name, (field.max_length or 999) - len(MARKUP))
        longer = Concat(start, models.Value(MARKUP), output_field=field)
        model._base_manager.update(**{field.name: longer})


@pytest.mark.parametrize("role", ["student", "teacher", "workshop", "admin"])
def test_text_stays_text_and_no_form_crashes(demo, client_of, role):
    put_markup_everywhere()
    client, dice, faults = client_of(demo[role]), random.Random(role), {}
    waiting, seen, visits, tried, escaped = ["/projects/", "/accounts/"], set(), Counter(), set(), 0

    def send(method, address, data=None):
        name = f"{method} {resolve(urlsplit(address).path).view_name}"
        try:
            with undone():
                response = getattr(client, method)(address, data, follow=True)
        except Exception:
            faults.setdefault(name, f"{address} {data!r:.400}\n{traceback.format_exc(limit=-4)}")
            return Parts("")
        assert not re.search(
            r"[\r\n/\\]", response.get("Content-Disposition", "").replace('\\"', "")
        )
        is_html = "html" in response.get("Content-Type", "")
        page = Parts(response.content.decode() if is_html else "")
        if response.status_code >= 500 or page.forbidden:
            faults.setdefault(name, f"{address} {response.status_code} {page.forbidden}")
        return page

    while waiting:
        address = waiting.pop(0)
        view = resolve(urlsplit(address).path).view_name
        is_open_to_all = not view.startswith(("projects:", "accounts:", "catalog:"))
        if address in seen or visits[view] >= 1 + EFFORT or (is_open_to_all and role != "student"):
            continue
        seen.add(address)
        visits[view] += 1
        page = send("get", address)
        escaped += "&lt;blink&gt;" in page.html
        links = (urljoin(address, link).partition("#")[0] for link in page.links)
        waiting += [link for link in links if link.startswith("/") and "/static/" not in link]
        for method, action, fields, buttons in page.forms:
            target = urljoin(address, action)
            kind = (resolve(urlsplit(target).path).view_name, *map(str, buttons[:1]), len(fields))
            fields.pop("csrfmiddlewaretoken", None)
            if kind in tried or not fields or target == "/language/":
                continue
            tried.add(kind)
            for _try in range(3 * EFFORT):
                spoiled = {dice.choice(sorted(fields)): dice.choice(AWKWARD)}
                client.force_login(demo[role])
                send(method, target, fields | dice.choice(buttons or [{}]) | spoiled)

    assert not faults, "\n\n".join(f"{name}\n{detail}" for name, detail in faults.items())
    assert escaped >= 5
    for document in Document.objects.all():
        assert "<blink>" not in json.dumps([part["html"] for part in document.source["parts"]])


@pytest.mark.parametrize("slug", registry.calculators())
def test_markup_in_a_calculator_stays_text(client, slug):
    """In each input at once, then in each column of names: those reach the figures."""
    example = registry.get(slug).example
    cases = [dict.fromkeys(registry.get(slug).inputs, MARKUP)]
    for name, rows in example.items():
        if isinstance(rows, list) and rows and isinstance(rows[0], dict):
            columns = {column for row in rows for column in row}
            for column in sorted(columns):
                whole = [
                    dict.fromkeys(columns, "") | row | {column: f"{n}{MARKUP}"}
                    for n, row in enumerate(rows)
                ]
                if any(isinstance(row.get(column), str) for row in rows):
                    cases.append({name: whole})
    for inputs in cases:
        others = {k: v for k, v in example.items() if not isinstance(v, list)}
        response = client.get(f"/calculators/{slug}/?{write_query(others | inputs)}")
        assert Parts(response.content.decode()).forbidden == []
