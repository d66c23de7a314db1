from typing import Any

from django import template
from django.contrib.auth.models import User
from django.urls import reverse
from django.utils.translation import gettext

from accounts.users import TEACHERS, WORKSHOP
from projects.design.summary import text_html

register = template.Library()
register.filter("words", text_html)


@register.simple_tag(takes_context=True)
def masthead(context: template.Context) -> dict[str, Any]:
    """Each role's sections. An error page may have no request."""
    user, path = context.get("user"), getattr(context.get("request"), "path", "")
    known = isinstance(user, User)
    groups = set(user.groups.values_list("name", flat=True)) if isinstance(user, User) else set()
    teaches = TEACHERS in groups
    only_keeps_stock = groups == {WORKSHOP}
    versions = ["submissions", "comments"]
    # The label, the route, the first words of its addresses, and whether it is shown.
    sections = [
        (gettext("Calculators"), "home", ["", "calculators", "reference", "validation"], True),
        (gettext("Catalog"), "catalog:index", ["catalog"], WORKSHOP not in groups),
        (gettext("Stock"), "catalog:stock", ["catalog"], WORKSHOP in groups),
        (gettext("To review"), "projects:to-review", ["reviews", *versions], teaches),
        (
            gettext("Projects"),
            "projects:list",
            ["projects", *versions * (not teaches)],
            not only_keeps_stock,
        ),
        (
            gettext("Courses"),
            "projects:courses",
            ["courses", "milestones", "join"],
            known and not only_keeps_stock,
        ),
        (gettext("Orders"), "projects:orders", ["orders"], known),
        (
            gettext("Administration"),
            "projects:administration",
            ["administration"],
            getattr(user, "is_superuser", False),
        ),
    ]
    here = path.strip("/").partition("/")[0]
    return {
        "links": [
            {"label": label, "address": reverse(route), "is_current": here in starts}
            for label, route, starts, shown in sections
            if shown
        ],
        "unseen": user.notices.filter(seen=False).count() if isinstance(user, User) else 0,
    }
