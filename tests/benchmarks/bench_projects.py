"""A project of 20 calculations and 100 lines against one ten times as large; a note after an edit.

Every second calculation follows a parameter. Memory is the peak that Python allocates in a request.
"""

import time
import tracemalloc
from itertools import cycle, islice

from django.db import connection
from django.test import Client, override_settings
from django.test.utils import CaptureQueriesContext

from accounts.users import create_user
from calculators import registry
from catalog.loading import load_shipped_catalog
from catalog.models import Item
from core.pdf import html_to_pdf
from projects.bom.from_catalog import line_from_catalog
from projects.demo.building import calculate, example
from projects.design import editing
from projects.models import Line, Project
from projects.teams.models import own_team
from tests.benchmarks.timing import medians
from tests.helpers import FRENCH

PAGES = ["", "parameters/", "bom/", "check/", "submissions/", "history/"]
KINDS = ["parallel-key", "bushing", "beam", "rolling-bearing", "column", "shaft", "bolt-tightening"]


def build(team, user, calculations, lines):
    project = Project.objects.create(team=team, name=f"{calculations} calculations")
    factor = project.parameters.create(name="Safety factor", value=2)
    assemblies = [project.assemblies.create(name=f"A{n}") for n in range(calculations // 5 or 1)]
    for number, slug in enumerate(islice(cycle(KINDS), calculations)):
        linked = number % 2 and "safety_factor" in registry.get(slug).example
        follows = {"safety_factor": factor} if linked else {}
        holder = assemblies[number % len(assemblies)]
        calculate(holder, user, slug, f"Calculation {number}", "", example(slug), follows)
    parts = []
    for number, item in enumerate(islice(cycle(Item.objects.filter(family="screw-chc")), lines)):
        parts.append(line_from_catalog(item))
        parts[-1].assembly, parts[-1].number = assemblies[number % len(assemblies)], str(number)
    Line.objects.bulk_create(parts)
    return project


def cost(client, address):
    with CaptureQueriesContext(connection) as queries:
        tracemalloc.start()
        assert client.get(address).status_code == 200
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    return len(queries), peak / 2**20


def seconds_for_note(client, project):
    start = time.perf_counter()
    assert client.get(f"/projects/{project.pk}/note.pdf").content.startswith(b"%PDF")
    return time.perf_counter() - start


@override_settings(ALLOWED_HOSTS=["testserver"], CALCULATOR_SHELF="catalog.shelf.DatabaseShelf")
def main():
    load_shipped_catalog()
    user, client = create_user("projects@example.org", "x"), Client(headers=FRENCH)
    client.force_login(user)
    small, large = (build(own_team(user), user, n, 5 * n) for n in (20, 200))

    print("  page           queries     ms: small, large, ratio    MB: small, large, ratio")
    for page in PAGES:
        addresses = [f"/projects/{project.pk}/{page}" for project in (small, large)]
        ms = medians({a: lambda turn, a=a: client.get(a) for a in addresses}, rounds=7)
        (few, light), (many, heavy) = (cost(client, address) for address in addresses)
        quick, slow = ms.values()
        print(
            f"  /{page:13} {few:3} {many:3}    {quick:7.1f} {slow:7.1f} {slow / quick:5.1f}"
            f"       {light:6.1f} {heavy:6.1f} {heavy / light:5.1f}"
        )

    html_to_pdf("<p>The renderer is loaded before the clock starts.</p>")
    for project in (small, large):
        first, unchanged = seconds_for_note(client, project), seconds_for_note(client, project)
        edited = project.calculations.filter(calculator="parallel-key")[1]
        editing.save_inputs(edited, user, edited.inputs | {"torque": "55"})
        second = seconds_for_note(client, project)
        print(
            f"  note of {project}: first {first:.1f} s, unchanged {unchanged:.2f} s, "
            f"after one edit {second:.1f} s = {second / first:.2f} of the first (target: 0.25)"
        )
