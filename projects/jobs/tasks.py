"""The queue: in SQLite on one machine, in Redis across several."""

import logging
import time
from collections.abc import Callable
from functools import cache, lru_cache

from django.conf import settings
from django.contrib.sessions.backends.db import SessionStore
from django.db import close_old_connections
from huey import Huey, RedisHuey, SqliteHuey

from accounts.link_mail import send_waiting_links, waiting_links
from accounts.throttles import forget_old_tallies
from projects.documents import making
from projects.documents.models import Document
from projects.jobs import tasks
from projects.news.mail import send_waiting_mail, waiting_mail

_LAST_SEEN = "worker last seen"
_GONE_AFTER = 10  # seconds
# The documents that this process is making.
_in_hand: list[int] = []


def _run(document_id: int | None) -> None:
    """One document, or with None the e-mails."""
    close_old_connections()
    if document_id is None:
        send_waiting_links()
        send_waiting_mail()
        return
    _in_hand.append(document_id)
    try:
        making.make(document_id)
    finally:
        _in_hand.remove(document_id)
    keep_watch()


@cache
def queue() -> Huey:
    """Opened on first use: `etabli calculate` writes nothing, and a fork shares no connection."""
    if settings.REDIS_URL:
        huey = RedisHuey("etabli", url=settings.REDIS_URL, results=False)
    else:
        huey = SqliteHuey("etabli", filename=str(settings.DATA / "queue.sqlite3"), results=False)
    return huey


@cache
def _task() -> Callable[[int | None], object]:
    task: Callable[[int | None], object] = queue().task(name="run")(_run)
    return task


def hand_to_worker(document: Document) -> bool:
    """False if there is no worker to take it."""
    try:
        if time.time() - (queue().get(_LAST_SEEN, peek=True) or 0) > _GONE_AFTER:
            return False
        # Those who wait ask again and again; what is not queued here, `keep_watch` finds.
        if document.state == Document.State.WAITING and not queue().pending_count():
            _task()(document.pk)
    except Exception:
        logging.getLogger(__name__).exception("The queue cannot be reached.")
        return False
    return True


@lru_cache(maxsize=1)
def _tidy_once_in(hour: int) -> None:
    SessionStore.clear_expired()
    forget_old_tallies()


def keep_watch() -> None:
    """The worker's beat: say that it lives, and queue whatever waits or was cut short."""
    task = _task()
    queue().put(_LAST_SEEN, time.time())
    _tidy_once_in(int(time.time() // 3600))
    if queue().pending_count():
        return
    if waiting_mail().exists() or waiting_links().exists():
        task(None)
    waiting = making.unattended().order_by("pk").values_list("pk", flat=True)
    # Someone is watching a draft. A hand-in is already safe, and must leave a thread free for it.
    drafts = list(waiting.filter(kept=False)[:2])
    for document_id in drafts or ([] if _in_hand else waiting[:1]):
        task(document_id)


def advance(document: Document) -> None:
    """Have the worker make it. With no worker, it is made here and now."""
    lost = document.is_ready and not document.file.storage.exists(document.file.name or "")
    if lost or document.state == Document.State.FAILED:
        making.try_again(document)
    if not document.is_ready and not tasks.hand_to_worker(document):
        making.make(document.pk)
        document.refresh_from_db(fields=["state", "parts_done", "file", "checksum"])
