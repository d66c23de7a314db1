"""Password links by e-mail. The worker sends them: no page waits for the mail server, and the time
that a page takes does not tell whether an address has an account."""

import logging
from datetime import timedelta
from smtplib import SMTPRecipientsRefused

from django.conf import settings
from django.contrib.auth.models import User
from django.core.mail import send_mail
from django.db.models import QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext

from accounts.models import Profile
from accounts.passwords import link_days, link_path

_PAUSE_AFTER_FAILURE = timedelta(minutes=1)


def waiting_links() -> QuerySet[Profile]:
    return Profile.objects.filter(link_due_at__lte=timezone.now())


def send_waiting_links() -> None:
    for profile in waiting_links().select_related("user")[:50]:
        # Put off, not struck off: if sending fails or is cut short, it comes round again.
        later = timezone.now() + _PAUSE_AFTER_FAILURE
        if not waiting_links().filter(pk=profile.pk).update(link_due_at=later):
            continue
        try:
            with translation.override(profile.language):
                _send(profile.user)
        except SMTPRecipientsRefused:
            logging.getLogger(__name__).exception("An address was refused.")
        except OSError:
            logging.getLogger(__name__).exception("The mail server did not take a link.")
            waiting_links().update(link_due_at=later)
            return
        Profile.objects.filter(pk=profile.pk).update(link_due_at=None)


def _send(user: User) -> None:
    body = gettext(
        "Choose the password of your Établi account, %(email)s, here:\n\n%(link)s\n\n"
        "The link works once, for %(days)s days. If you did not expect it, do nothing."
    )
    body %= {"email": user.email, "link": settings.SITE_URL + link_path(user), "days": link_days()}
    send_mail(gettext("Your Établi password"), body, None, [user.email])
