"""A project as one ZIP file: project.json, and its pictures and drawings."""

import io
import json
import zipfile
import zlib
from typing import IO, Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils.translation import gettext

from core.files import MAX_UNPACKED_MB, read_upload, require_unpacked_size
from projects.attachments.files import attach
from projects.copies.copying import plant
from projects.copies.snapshot import FORMAT, take
from projects.copies.vetting import vetted
from projects.design import editing
from projects.design.models import Project
from projects.teams.models import Team

INDEX = "project.json"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError, OSError)


def export_project(project: Project) -> bytes:
    with editing.locked(project):
        snapshot = take(project)
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(INDEX, json.dumps(snapshot, ensure_ascii=False))
        for name in sorted({each["file"] for each in snapshot["attachments"]}):
            with default_storage.open(name) as attached:
                archive.writestr(name, attached.read())
    return file.getvalue()


def import_project(upload: IO[bytes], team: Team, user: User, name: str = "") -> Project:
    """All of it, or ValidationError."""
    files = _unpacked(upload)
    design = vetted(_index(files))
    for attachment in design.attachments:
        content = files.get(str(attachment.file.name))
        if content is None:
            missing = gettext("The archive lacks the file “%(name)s”.")
            raise ValidationError(missing % {"name": attachment.filename})
        attach(attachment, SimpleUploadedFile(_safe(attachment.filename), content))
    return plant(design, team, name or design.project.name, user)


def _safe(filename: str) -> str:
    return filename.replace("/", "-").strip(".") or "file"


def _unpacked(upload: IO[bytes]) -> dict[str, bytes]:
    content = read_upload(upload)
    files, unpacked = {}, 0
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # Unpacked and packed again, it is inside a folder.
            indexes = [n for n in archive.namelist() if n.rpartition("/")[2] == INDEX]
            folder = min(indexes, key=len).removesuffix(INDEX)
            for entry in archive.infolist():
                if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise ValueError
                with archive.open(entry) as file:
                    held = file.read(MAX_UNPACKED_MB * 2**20 - unpacked + 1)
                require_unpacked_size(unpacked := unpacked + len(held))
                files[entry.filename.removeprefix(folder)] = held
    except _DAMAGE:
        raise _not_an_archive() from None
    return files


def _index(files: dict[str, bytes]) -> dict[str, Any]:
    try:
        snapshot = json.loads(files[INDEX])
    except (KeyError, ValueError, RecursionError):
        raise _not_an_archive() from None
    if not isinstance(snapshot, dict) or not isinstance(snapshot.get("format"), int):
        raise _not_an_archive()
    if snapshot["format"] > FORMAT:
        raise ValidationError(gettext("This archive comes from a newer version of Établi."))
    return snapshot


def _not_an_archive() -> ValidationError:
    return ValidationError(gettext("This is not a project exported from Établi, or it is damaged."))
