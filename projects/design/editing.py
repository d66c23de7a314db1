"""Every change to a project goes through here.

Each is one transaction under the project's lock: it is validated, refused if a teammate got there
first, followed through the linked calculations, and written in the history. The calculating
itself is done with no lock held.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Any, TypeVar

from django.apps import apps
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Model
from django.http import Http404
from django.utils.translation import gettext

from calculators import registry
from projects.design.differences import field_differences, input_differences
from projects.design.history import Action, Change
from projects.design.links.effects import effect_of
from projects.design.links.graph import Graph, store, store_result
from projects.design.links.link import Link
from projects.design.links.models import Parameter
from projects.design.models import Assembly, Calculation, Project, Tracked
from projects.design.workings import transact

T = TypeVar("T")


class Conflict(Exception):
    """Someone else saved `stored` since the revision that this edit started from."""

    def __init__(self, stored: Any) -> None:
        super().__init__(stored)
        self.stored = stored


@contextmanager
def locked(project: Project) -> Iterator[None]:
    """For what calculates nothing."""
    with transaction.atomic():
        project.lock()
        yield


def changing(project: Project, change: Callable[[], T], *touched: Model) -> T:
    """Run, under the project's lock, a change that may calculate: see workings.py."""

    def under_lock() -> T:
        project.lock()
        return change()

    return transact(under_lock, *touched)


def commit(thing: Tracked | Project, user: User, based_on: int | None = None) -> Change | None:
    """Add a thing, or save its EDITED fields. Returns None if nothing changed."""
    if thing.pk is None:
        return transact(lambda: _add(thing, user), thing)
    return changing(thing.home, lambda: _edit(thing, user, based_on), thing)


def save_inputs(
    calculation: Calculation,
    user: User,
    inputs: Mapping[str, Any],
    links: Sequence[Link] = (),
    based_on: int | None = None,
) -> Change:
    """Add a calculation, or give it new inputs and links. InputError if it then has no result.

    `inputs` must be portable text, as `Typed.portable` gives it.
    """
    project, stored_links = calculation.home, [link.stored() for link in links]

    def change() -> Change:
        before = None if calculation.pk is None else _stored(calculation)
        if before is None:
            _validate(calculation)
            Calculation.require_room(project, 1)
        elif based_on not in (None, before.inputs_revision) and (
            (before.inputs, before.links) != (inputs, stored_links)
        ):
            raise Conflict(before)
        calculation.inputs, calculation.links = dict(inputs), stored_links
        calculation.inputs_revision = before.inputs_revision if before else 0
        if before:
            calculation.studies = before.studies
        graph = Graph.of(project)
        followers = graph.take_in(calculation)
        store_result(calculation, user)
        followed = store(followers, user)
        if before is None:
            return log(calculation, user, Action.ADDED)
        calculator = registry.get(calculation.calculator)
        details = input_differences(calculator, before, calculation, graph.origins_of)
        effects = [*effect_of(before, calculation), *followed]
        return log(calculation, user, Action.CHANGED, details, effects)

    return changing(project, change, calculation)


def delete(thing: Tracked, user: User) -> Change:
    def change() -> Change:
        _stored(thing)
        deletion = log(thing, user, Action.DELETED)
        for doomed in [*thing.contents(), type(thing).objects.filter(pk=thing.pk)]:
            doomed.update(deletion=deletion)
        deletion.effects = _follow(_deleted_by(deletion), user)
        deletion.save()
        return deletion

    return changing(thing.home, change)


def restore(deletion: Change, user: User) -> Change:
    """Undo a deletion. ValidationError if what held the thing is gone, or its name is taken."""

    def change() -> Change:
        things = _deleted_by(deletion)
        if not things:
            raise ValidationError(gettext("It has already been restored."))
        for model in dict.fromkeys(type(thing) for thing in things):
            model.with_deleted.filter(deletion=deletion).update(deletion=None)
            model.require_room(deletion.project)
        for thing in things:
            if thing._meta.model_name == deletion.kind:
                _validate(thing)
        return Change.objects.create(
            project=deletion.project,
            user=user,
            action=Action.RESTORED,
            kind=deletion.kind,
            name=deletion.name,
            effects=_follow(things, user, restored=True),
        )

    return changing(deletion.project, change)


def set_archived(project: Project, user: User, archived: bool) -> None:
    with locked(project):
        project.archived = archived
        if Project.objects.filter(pk=project.pk, archived=not archived).update(archived=archived):
            log(project, user, Action.ARCHIVED if archived else Action.RESTORED)


def log(
    thing: Tracked | Project,
    user: User | None,
    action: str,
    details: Sequence[Any] = (),
    effects: Sequence[Any] = (),
) -> Change:
    return Change.objects.create(
        project=thing.home,
        user=user,
        action=action,
        kind=thing._meta.model_name or "",
        name=str(thing)[:250],
        details=list(details),
        effects=list(effects),
    )


def tracked_models() -> list[type[Tracked]]:
    return [m for m in apps.get_app_config("projects").get_models() if issubclass(m, Tracked)]


def _add(thing: Tracked | Project, user: User) -> Change:
    if isinstance(thing, Project):
        thing.save()
    thing.home.lock()
    _validate(thing)
    thing.save()
    return log(thing, user, Action.ADDED)


def _edit(thing: Tracked | Project, user: User, based_on: int | None) -> Change | None:
    stored = _stored(thing)
    details = field_differences(stored, thing)
    if not details:
        return None
    if based_on not in (None, stored.revision):
        raise Conflict(stored)
    _validate(thing)
    thing.revision = stored.revision + 1
    thing.save(update_fields=[*thing.EDITED, "revision"])
    return log(thing, user, Action.CHANGED, details, _follow([thing], user))


def _stored(thing: Any) -> Any:
    stored = copy(thing)
    stored.refresh_from_db()
    if getattr(stored, "deletion_id", None):
        raise Http404
    return stored


def _validate(thing: Tracked | Project) -> None:
    """Again, under the lock: two edits that are each sound may together make a loop."""
    holder_id = (
        thing.parent_id if isinstance(thing, Assembly) else getattr(thing, "assembly_id", None)
    )
    if holder_id is not None and not thing.home.assemblies.filter(pk=holder_id).exists():
        name = Assembly.with_deleted.get(pk=holder_id).name
        raise ValidationError(
            gettext("The assembly “%(name)s” was deleted. Restore it first.") % {"name": name}
        )
    thing.clean()


def _deleted_by(change: Change) -> list[Tracked]:
    return [thing for m in tracked_models() for thing in m.with_deleted.filter(deletion=change)]


def _follow(things: Sequence[Tracked | Project], user: User, restored: bool = False) -> list[Any]:
    sources = [thing for thing in things if isinstance(thing, Parameter | Calculation)]
    if not sources:
        return []
    graph = Graph.of(sources[0].home)
    return store(graph.follow([source.uid for source in sources], restored), user)
