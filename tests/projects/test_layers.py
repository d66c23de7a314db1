"""What the import contracts cannot see."""

import ast
import runpy
from pathlib import Path

import pytest

import projects
from projects.web.orders import urls
from projects.web.routes import Routes

OF_PAGES = ("django.forms", "django.shortcuts", "django.contrib.messages", "django.http.HttpRe")


def test_the_domain_knows_no_form_or_request():
    root, found = Path(projects.__file__).parent, []
    for file in root.rglob("*.py"):
        if file.relative_to(root).parts[0] == "web":
            continue
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                names = [f"{node.module}.{each.name}" for each in node.names]
                found += [(file.name, name) for name in names if name.startswith(OF_PAGES)]
    assert found == []


def test_a_misspelt_route_list_stops_the_site(monkeypatch):
    with pytest.raises(TypeError, match="project_page"):
        Routes(project_page=[])
    monkeypatch.delattr(urls, "ROUTES")
    with pytest.raises(AttributeError, match="ROUTES"):
        runpy.run_path(str(Path(projects.__file__).parent / "web/urls.py"))
