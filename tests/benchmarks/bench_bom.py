"""A bill of materials of 500 lines and of 5,000, the most there can be."""

import json
import random

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.test import Client, override_settings
from django.test.utils import CaptureQueriesContext

from accounts.users import create_user
from catalog.loading import load_shipped_catalog
from catalog.models import Item
from projects.check.parts import bom_findings
from projects.orders.ordered import secured
from projects.teams.models import own_team
from tests.benchmarks.timing import medians
from tests.helpers import FRENCH


def parts_list(count):
    """Fifty rows to an assembly: stocked screws, and tubes of many lengths."""
    chance = random.Random(count)
    screws = list(Item.objects.filter(family="screw-chc").values_list("designation", flat=True))
    rows = ["Repère;Désignation;Qté;Longueur"]
    for n in range(count):
        group, place = divmod(n, 50)
        if place == 0:
            rows.append(f"{group + 1};Ensemble {group};2;")
        elif place % 2:
            rows.append(f"{group + 1}.{place};{chance.choice(screws)};4;")
        else:
            rows.append(f"{group + 1}.{place};Tube 20x20x2;1;{chance.randint(50, 900)}")
    return "\n".join(rows).encode()


def cases(client, user, count):
    project, content = own_team(user).projects.create(name="Bench"), parts_list(count)

    def send(**options):
        sent = {"file": SimpleUploadedFile("list.csv", content), **options}
        return client.post(f"/api/v1/projects/{project.pk}/bom-imports/", sent).json()

    proposed = send(dry_run=True)["matches"]
    send(matches=json.dumps({match["row"]: match["items"][0]["id"] for match in proposed}))
    return {
        "second import, previewed": lambda turn: send(dry_run=True),
        "page": lambda turn: client.get(f"/projects/{project.pk}/bom/"),
        "findings": lambda turn: bom_findings(project, secured(project)),
        "CSV": lambda turn: client.get(f"/projects/{project.pk}/bom.csv"),
    }


def queries(call):
    with CaptureQueriesContext(connection) as made:
        call(0)
    return len(made)


@override_settings(ALLOWED_HOSTS=["testserver"])
@transaction.atomic
def main():
    load_shipped_catalog()
    user, client = create_user("bench@example.org", "unused"), Client(headers=FRENCH)
    client.force_login(user)
    small, large = cases(client, user, 500), cases(client, user, 5000)
    print("  ms at 500 lines, ms at 5,000, ratio (linear is 10), queries at each")
    for name in small:
        few, many = medians({0: small[name], 1: large[name]}, 3).values()
        counts = f"{queries(small[name])} {queries(large[name])}"
        print(f"  {name:28} {few:6.0f} {many:6.0f} {many / few:5.1f}  {counts}")
    transaction.set_rollback(True)
