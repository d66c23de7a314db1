"""Checking an uploaded picture or drawing by its content, and storing it."""

import hashlib
import io
from pathlib import PurePath

from django.core.exceptions import ValidationError
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext
from PIL import Image

from core.files import read_upload
from projects.attachments.models import Attachment

MAX_MEGAPIXELS = 50
_EXTENSIONS = {"image/png": ".png", "image/jpeg": ".jpg", "application/pdf": ".pdf"}


def attach(attachment: Attachment, upload: "UploadedFile[bytes]") -> None:
    """Give it this file, or raise ValidationError."""
    content = read_upload(upload)
    attachment.content_type = _content_type(content)
    extension = _EXTENSIONS[attachment.content_type]
    stem = "".join(filter(str.isprintable, PurePath(upload.name or "").stem))
    attachment.filename = (stem[:100] or "file") + extension
    name = f"attachments/{hashlib.sha256(content).hexdigest()}{extension}"
    # A file cut short by a crash has the right name, but not the right size.
    if not (default_storage.exists(name) and default_storage.size(name) == len(content)):
        name = default_storage.save(name, ContentFile(content))
    attachment.file.name = name


def _content_type(content: bytes) -> str:
    if content.startswith(b"%PDF-"):
        return "application/pdf"
    too_large = gettext("A picture holds at most %(limit)s megapixels.") % {"limit": MAX_MEGAPIXELS}
    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as picture:
            if picture.width * picture.height > MAX_MEGAPIXELS * 1e6:
                raise ValidationError(too_large)
            picture.verify()
            return "image/png" if picture.format == "PNG" else "image/jpeg"
    except Image.DecompressionBombError:
        raise ValidationError(too_large) from None
    except (OSError, ValueError, SyntaxError):
        raise ValidationError(
            gettext("This is not a PNG, JPEG or PDF file, or it is damaged.")
        ) from None
