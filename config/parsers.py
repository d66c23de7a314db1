import re
from typing import Any

from django.utils.translation import gettext
from rest_framework.exceptions import ValidationError

from calculators.engine.errors import printable
from core.rest import JSONParser

# JSON can spell these, but they are not text: PostgreSQL stores neither, and SQLite only the first.
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


class StorableJSONParser(JSONParser):
    def parse(self, *args: Any, **kwargs: Any) -> Any:
        body = super().parse(*args, **kwargs)
        for name, value in body.items() if isinstance(body, dict) else ():
            if _is_unstorable([name, value]):
                cause = gettext("This holds a null character, or half of a character.")
                raise ValidationError({printable(name): [cause]})
        return body


def _is_unstorable(waiting: list[Any]) -> bool:
    while waiting:
        value = waiting.pop()
        if isinstance(value, str) and _UNSTORABLE.search(value):
            return True
        if isinstance(value, dict):
            waiting += [*value, *value.values()]
        elif isinstance(value, list):
            waiting += value
    return False
