import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from projects.models import Attachment
from tests.projects.conftest import picture


@pytest.fixture
def upload(client_of, owner, assembly):
    def post(file):
        url = f"/projects/{assembly.project_id}/assemblies/{assembly.pk}/attach/"
        return client_of(owner).post(url, {"upload": file, "assembly": assembly.pk})

    return post


def test_a_file_is_known_by_its_content_not_its_name(upload, client_of, teammate):
    upload(picture("photo.html", "JPEG"))
    upload(SimpleUploadedFile("plan.PDF", b"%PDF-1.4 drawing"))
    photo, plan = (
        client_of(teammate).get(each.get_absolute_url()) for each in Attachment.objects.all()
    )
    assert (photo["Content-Type"], photo["Content-Disposition"]) == (
        "image/jpeg",
        'inline; filename="photo.jpg"',
    )
    assert (plan.getvalue(), plan["Content-Disposition"][:10]) == (
        b"%PDF-1.4 drawing",
        "attachment",
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<svg onload='x'/>", "not a PNG"),
        (picture().read()[:60], "damaged"),
        (b"%PDF-" + bytes(10 * 2**20), "limit of 10 MB"),
    ],
    ids=["svg", "cut short", "large"],
)
def test_other_files_are_refused(upload, content, cause):
    assert cause in upload(SimpleUploadedFile("a.png", content)).context["form"].errors["upload"][0]
    assert not Attachment.objects.exists()
