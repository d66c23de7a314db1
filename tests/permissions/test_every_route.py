"""Every route and method, as each kind of person."""

import re
from urllib.parse import urlencode

import pytest
from django.db import connection, transaction
from django.test import Client

from tests.permissions.routes import STATED, routes, shape
from tests.permissions.rules import ANYONE
from tests.projects.conftest import KEY

METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"]
BODIES = {"/calculations/": KEY | {"_save": ""}, "/my-team/": {"name": "Ours"}}
_WRITE = re.compile(r'\s*(INSERT|UPDATE|DELETE)\b(?!.*"?(django_session|accounts_tally))', re.S)


def test_every_route_has_a_rule_and_every_rule_a_route():
    assert {shape(route) for route in routes()} == set(STATED)


def outcome(client, method, address):
    """The status, and whether anything was written. Nothing is kept."""
    cookies, queries = client.cookies.output(), []

    def noted(execute, sql, *rest):
        queries.append(sql)
        return execute(sql, *rest)

    with transaction.atomic(), connection.execute_wrapper(noted):
        sent = next((urlencode(body) for key, body in BODIES.items() if key in address), "")
        response = client.generic(method, address, sent, "application/x-www-form-urlencoded")
        written = any(map(_WRITE.match, queries))
        transaction.set_rollback(True)
    client.cookies.load(cookies.replace("Set-Cookie:", ""))
    sent_away = response.get("Location", "").startswith("/accounts/login/?next=")
    return 401 if sent_away else response.status_code, written


@pytest.mark.parametrize("who", sorted(ANYONE))
def test_each_person_may_do_what_the_rules_say_and_no_more(who, people, address_of):
    client, faults = Client(), []
    if people[who]:
        client.force_login(people[who])
    for route in routes():
        readers, writers = STATED[shape(route)]
        for method in METHODS:
            # A page reads a form only from a POST.
            reads = method == "GET" or (method != "POST" and not route.startswith("/api/"))
            allowed = who in (readers if reads else writers)
            if allowed and method not in ("GET", "POST") and writers == ANYONE:
                continue
            status, written = outcome(client, method, address_of(route))
            if allowed:
                wrong = status in (401, 403, 404) or status >= 500
            else:
                wrong = written or status not in refusals(who, route)
            if wrong and status != 405:
                faults.append(f"{method} {route}: {status}{' and wrote' * written}")
    assert not faults, "\n".join(faults)


def refusals(who, route):
    if who == "anonymous":
        return {401}
    private = re.search(r"<int:(project|submission|comment)_id>", route)
    # A stranger must not even learn that it exists.
    return {404} if private and who not in ("teammate", "teacher") else {403, 404}


def test_a_strangers_own_project_opens_no_door(client_of, stranger, project, address_of):
    own, client = stranger.teams.get().projects.create(name="Mine"), client_of(stranger)
    inner = re.compile(r"project_id>/.*<int:(?!item|milestone)")
    tried = [route for route in routes() if inner.search(route)]
    assert len(tried) > 20
    for route in tried:
        address = address_of(route).replace(f"projects/{project.pk}/", f"projects/{own.pk}/")
        for method in METHODS:
            assert outcome(client, method, address)[0] in (404, 405), (method, route)


@pytest.mark.parametrize("who", ["other team", "other teacher", "staff"])
def test_lists_hold_nothing_of_another_team(client_of, who, people, address_of):
    client = client_of(people[who])
    for name in ("projects", "submissions", *["orders"] * (who != "staff")):
        assert client.get(f"/api/v1/{name}/").json()["count"] == 0
    for address in ("/projects/", "/reviews/", "/news/", *["/orders/"] * (who != "staff")):
        assert b"Winch" not in client.get(address).content
