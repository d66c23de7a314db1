from django.utils.translation import get_language


def language() -> str:
    """The active language, as the engine names it."""
    return "fr" if (get_language() or "").startswith("fr") else "en"
