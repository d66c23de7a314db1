"""A first version that came back with comments, and a second that awaits its review."""

from datetime import timedelta
from decimal import Decimal

from django.contrib.auth.models import User
from django.utils import timezone

from projects.bom.bill import lines_of
from projects.demo.seam_welder import ARM_DIAMETER
from projects.design import editing
from projects.models import Course, Project
from projects.reviews import commenting
from projects.reviews.deciding import Assessment, decide
from projects.reviews.models import Decision
from projects.reviews.submitting import submit

_RUBRIC = {"Charges et hypothèses": 8, "Choix des composants": 8, "Clarté de la note": 4}


def create_hand_ins(course: Course, project: Project, student: User, teacher: User) -> None:
    tonight = timezone.localtime().replace(hour=23, minute=59, second=0, microsecond=0)
    first = course.milestones.create(
        name="Avant-projet",
        due_at=tonight + timedelta(days=7),
        description="Les charges, et le dimensionnement des pièces principales.",
        rubric=[{"criterion": name, "points": points} for name, points in _RUBRIC.items()],
    )
    course.milestones.create(name="Dossier de fabrication", due_at=tonight + timedelta(days=42))

    version, _new = submit(project, first, student)
    uid = dict(project.calculations.values_list("title", "uid"))
    arm = commenting.open_thread(
        version, teacher, f"step:{uid['Bras d’électrode']}:bending_stress",
        "La flèche passe, mais pas la contrainte. Reprenez le diamètre, pour une tôle de 1 mm.",
    )  # fmt: skip
    commenting.open_thread(
        version, teacher, f"input:{uid['Vérin de bride']}:speed",
        "À 0,5 m/s, les butées du vérin ne tiendront pas. Faut-il vraiment serrer aussi vite ?",
    )  # fmt: skip
    feedback = "La chaîne des charges est claire. Deux points à reprendre : le bras et le vérin."
    verdict = Assessment(Decision.CHANGES, feedback, [Decimal(6), Decimal(4), Decimal(3)])
    decide(version, teacher, verdict, release=True, based_on=None)

    diameter, bar = project.parameters.get(name=ARM_DIAMETER), lines_of(project).get(number="010")
    diameter.value, bar.stock = 80, "Rond S235 Ø80"
    editing.commit(diameter, student)
    editing.commit(bar, student)
    commenting.answer(arm, student, "Le bras passe de Ø55 à Ø80.")
    commenting.resolve(arm, student, resolved=True)
    submit(project, first, student, "Le bras est corrigé. Pour le vérin, nous hésitons encore.")
