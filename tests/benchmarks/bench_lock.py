"""The longest that a change holds the write lock, against the whole change. In processor time."""

import time
from datetime import timedelta
from unittest.mock import patch

from django.db import connection, transaction
from django.test import override_settings
from django.utils import timezone

from accounts.users import create_user
from catalog.loading import load_shipped_catalog
from projects.demo.building import calculate, example
from projects.design import editing, studies
from projects.design.updating import bring_up_to_date
from projects.models import Course, Project
from projects.reviews.submitting import submit
from tests.benchmarks.bench_projects import build

VARIED = ("yield_strength", "modulus", "safety_factor")


def report(name, change):
    held, enter, leave = [], transaction.Atomic.__enter__, transaction.Atomic.__exit__

    def entering(atomic):
        if not connection.in_atomic_block:
            held.append(-time.process_time())
        enter(atomic)

    def leaving(atomic, *error):
        leave(atomic, *error)
        if not connection.in_atomic_block:
            held[-1] += time.process_time()

    with patch.multiple(transaction.Atomic, __enter__=entering, __exit__=leaving):
        start = time.process_time()
        change()
        whole = time.process_time() - start
    print(f"  {name}: {max(held):.2f} s of {whole:.2f} s = {max(held) / whole:.2f}")


def change_the_parameter(project, user):
    factor = project.parameters.get()
    factor.value += 1
    editing.commit(factor, user)


def with_sweeps(team, user):
    project = Project.objects.create(team=team, name="Sweeps")
    follows = {"safety_factor": project.parameters.create(name="Safety factor", value=2)}
    frame = project.assemblies.create(name="Frame")
    for number in range(10):
        inputs = example("beam") | {"yield_strength": 235 + number}
        beam = calculate(frame, user, "beam", f"Beam {number}", "", inputs, follows)
        sweeps = [{"vary": name, "plot": "", "low": None, "high": None} for name in VARIED]
        studies.set_sweeps(beam, user, sweeps)
    return project


@override_settings(CALCULATOR_SHELF="catalog.shelf.DatabaseShelf")
def main():
    load_shipped_catalog()
    user, course = create_user("lock@example.org", "x"), Course.objects.create(name="Lock")
    team = course.teams.create(name="Lock")
    milestone = course.milestones.create(name="End", due_at=timezone.now() + timedelta(days=1))
    swept, large = with_sweeps(team, user), build(team, user, 200, 1000)

    large.get_absolute_url()  # loads the routes before the clock starts
    report("a parameter of 10 beams with 3 sweeps", lambda: change_the_parameter(swept, user))
    large.calculations.update(calculator_revision=0)
    report("bringing 200 calculations up to date", lambda: bring_up_to_date(large, user))
    report("handing in 200 calculations, 1,000 lines", lambda: submit(large, milestone, user))
