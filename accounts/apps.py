from typing import Any

from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in

from core.language import language


class Accounts(AppConfig):
    name = "accounts"

    def ready(self) -> None:
        user_logged_in.connect(_keep_first_language)


def _keep_first_language(user: Any, **kwargs: Any) -> None:
    from accounts.users import keep_language

    if not hasattr(user, "profile"):
        keep_language(user, language())
