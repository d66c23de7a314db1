from django.urls import include, path

from projects.web.reviews import comment_views as comments
from projects.web.reviews import course_views as courses
from projects.web.reviews import team_views as teams
from projects.web.reviews import version_views as versions
from projects.web.reviews.api.comments import Comments, SubmissionComments
from projects.web.reviews.api.milestones import Board, Grades, Milestones, Notes, TeamExtension
from projects.web.reviews.api.submissions import FrozenAttachment, FrozenFile, Submissions
from projects.web.routes import Routes, resources

_of_a_milestone = [
    path("", courses.milestone, name="milestone"),
    path("delete/", courses.remove, name="delete-milestone"),
    path("extensions/<int:extension_id>/delete/", courses.remove, name="delete-extension"),
    path("grades.csv", courses.grades, name="grades"),
    path("notes.zip", courses.notes, name="notes"),
]
_of_a_version = [
    path("", versions.overview, name="submission"),
    path("calculations/<uuid:uid>/", versions.calculation, name="version-calculation"),
    path("attachments/<uuid:uid>/", versions.attachment, name="version-attachment"),
    path("bom/", versions.bill, name="version-bom"),
    path("compare/", versions.compare, name="compare"),
    path("decision/", versions.decision, name="decision"),
    path("scratch/", versions.scratch_copy, name="scratch"),
    path("comments/", comments.new_comment, name="new-comment"),
    *(path(n, versions.file, {"name": n}, name=f"version-{n}") for n in versions.FILES),
]
ROUTES = Routes(
    site_pages=[
        path("reviews/", courses.to_review, name="to-review"),
        path("courses/<int:course_id>/", courses.course, name="course"),
        path(
            "courses/<int:course_id>/milestones/new/", courses.new_milestone, name="new-milestone"
        ),
        path("milestones/<int:milestone_id>/", include(_of_a_milestone)),
        path("submissions/<int:submission_id>/", include(_of_a_version)),
        path("comments/<int:comment_id>/", comments.comment, name="comment"),
        path("comments/<int:comment_id>/edit/", comments.edit_draft, name="edit-comment"),
        path("comments/<int:comment_id>/delete/", comments.delete_draft, name="delete-comment"),
    ],
    project_pages=[
        path("submissions/", teams.versions, name="versions"),
        path("submit/<int:milestone_id>/", teams.hand_in, name="hand-in"),
    ],
    api=[
        *resources(milestones=Milestones, submissions=Submissions, comments=Comments),
        path("courses/<int:course_id>/board/", Board.as_view()),
        path("milestones/<int:milestone_id>/extensions/<int:team_id>/", TeamExtension.as_view()),
        path("milestones/<int:milestone_id>/grades.csv", Grades.as_view()),
        path("milestones/<int:milestone_id>/notes.zip", Notes.as_view()),
        path("submissions/<int:submission_id>/comments/", SubmissionComments.as_view()),
        path("submissions/<int:submission_id>/attachments/<uuid:uid>/", FrozenAttachment.as_view()),
        *(
            path(f"submissions/<int:submission_id>/{name}", FrozenFile.as_view(), {"name": name})
            for name in versions.FILES
        ),
    ],
)
