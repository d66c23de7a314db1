"""Who may take which step, and from which states."""

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied

from accounts.users import is_workshop_staff
from projects.orders.models import AT_THE_WORKSHOP, IN_PREPARATION, OPEN, Order, State, Step

TEAM, TEACHER, STAFF = "team", "teacher", "staff"
_STEPS: dict[Step, dict[str, tuple[State, ...]]] = {
    Step.APPROVED: {TEACHER: (State.AWAITING_APPROVAL,)},
    Step.ACCEPTED: {STAFF: (State.REQUESTED,)},
    Step.RESERVED: {STAFF: IN_PREPARATION},
    Step.SUBSTITUTED: {STAFF: AT_THE_WORKSHOP},
    Step.READY: {STAFF: (State.ACCEPTED,)},
    Step.HANDED_OVER: {STAFF: IN_PREPARATION},
    Step.RETURNED: {STAFF: (*IN_PREPARATION, State.HANDED_OVER, State.CANCELLED)},
    Step.REFUSED: {TEACHER: (State.AWAITING_APPROVAL,), STAFF: (State.REQUESTED,)},
    Step.CANCELLED: {TEAM: OPEN, STAFF: IN_PREPARATION},
}


class Outdated(Exception):
    """The order is no longer as the user saw it: a second click, or someone else's step."""


def roles_of(user: User, order: Order) -> set[str]:
    team = order.project.team
    held = {
        TEAM: user.teams.filter(pk=team.pk).exists(),
        TEACHER: user.courses_taught.filter(pk=team.course_id or 0).exists(),
        STAFF: is_workshop_staff(user),
    }
    return {role for role, is_held in held.items() if is_held}


def steps_open_to(roles: set[str], order: Order) -> set[Step]:
    return {
        step
        for step, states in _STEPS.items()
        if any(order.state in states.get(role, ()) for role in roles)
    }


def require_role(user: User, order: Order, step: Step) -> set[str]:
    """PermissionDenied unless the user may take this step in some state."""
    roles = roles_of(user, order)
    if not roles & _STEPS[step].keys():
        raise PermissionDenied
    return roles
