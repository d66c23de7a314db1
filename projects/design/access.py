"""Who may change a project."""

from django.contrib.auth.models import User

from projects.design.models import Project


def may_change(user: User, project: Project) -> bool:
    return not project.archived and is_member(user, project)


def is_member(user: User, project: Project) -> bool:
    return user.teams.filter(pk=project.team_id).exists()
