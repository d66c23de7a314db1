from django.urls import include, path

from projects.web.routes import Routes, resources
from projects.web.teams import course_views as courses
from projects.web.teams import people_views as people
from projects.web.teams import roster_views, student_views
from projects.web.teams.api import Courses, Join, SignUp
from projects.web.teams.people_api import Members, Teams

_in_a_course = [
    path("people/", people.people, name="course-people"),
    path("people/new/", people.new_student, name="new-student"),
    path("people/<int:user_id>/", people.student, name="student"),
    path("people/invite/", people.invite, name="invite"),
    path("code/", people.change_code, name="join-code"),
    path("roster/", roster_views.roster, name="roster"),
    path("teams/new/", people.edit_team, name="new-team"),
    path("teams/<int:team_id>/edit/", people.edit_team, name="edit-team"),
    path("settings/", courses.course_settings, name="course-settings"),
    path("my-team/", student_views.my_team, name="my-team"),
]
ROUTES = Routes(
    site_pages=[
        path("join/", student_views.join, name="join"),
        path("courses/", courses.course_list, name="courses"),
        path("courses/new/", courses.new_course, name="new-course"),
        path("courses/<int:course_id>/", include(_in_a_course)),
    ],
    api=[
        *resources(courses=Courses),
        path("courses/<int:course_id>/", include(resources(members=Members, teams=Teams))),
        path("join/", Join.as_view(), name="join"),
        path("sign-up/", SignUp.as_view(), name="sign-up"),
    ],
)
