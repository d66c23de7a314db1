"""What the import contracts cannot see."""

import ast
import os
import runpy
import subprocess
import sys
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


def test_another_server_can_load_the_site_first(tmp_path):
    """In a new process: here, the tests' own imports would hide a cycle."""
    env = os.environ | {"ETABLI_DATA": str(tmp_path), "DJANGO_SETTINGS_MODULE": "config.settings"}
    subprocess.run([sys.executable, "-c", "import config.wsgi"], env=env, check=True)
