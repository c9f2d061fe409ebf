"""From a camera's file or a pasted image to the small, clean picture that a project keeps."""

from contextlib import suppress
from io import BytesIO
from pathlib import Path

from PIL import Image, ImageCms, ImageOps, UnidentifiedImageError
from PySide6.QtCore import QMimeData
from PySide6.QtGui import QImage

from alwabp_gui.widgets.dialogs import local_files
from solver import InputError
from solver.formats.files import naming, read_bytes
from solver.text import tr

SIDE = 400  # pixels: sharp at the 3 cm that a card gives it
MAX_PIXELS = 64_000_000
SUFFIXES = ("jpg", "jpeg", "png", "bmp", "gif", "webp", "tif", "tiff")
_FORMATS = ("JPEG", "PNG", "BMP", "GIF", "WEBP", "TIFF")
_LOSSLESS_BYTES = 40_000  # up to this, keep PNG: drawings are smaller and sharper that way
Image.MAX_IMAGE_PIXELS = None  # `decoded` has a lower limit, and names the size


def picture_from_file(path: Path) -> bytes:
    """Raises InputError, naming the file and the cause."""
    with naming(path.name):
        return _kept(decoded(read_bytes(path)))


def picture_from_clip(data: QMimeData) -> bytes:
    """What was pasted or dropped: a file or an image."""
    if files := local_files(data):
        return picture_from_file(files[0])
    if not data.hasImage() or (image := QImage(data.imageData())).isNull():
        raise InputError(tr("That is not a picture. Copy a picture or its file first."))
    return picture_from_image(image)


def picture_from_image(image: QImage) -> bytes:
    _check_size(image.width(), image.height())
    return _kept(Image.fromqimage(image).convert("RGBA"))


def decoded(content: bytes) -> Image.Image:
    """Upright, in sRGB with transparency. The size is checked before any pixel is read."""
    try:
        image = Image.open(BytesIO(content), formats=_FORMATS)
        _check_size(*image.size)
        image.draft(None, (2 * SIDE, 2 * SIDE))
        return _in_srgb(ImageOps.exif_transpose(image))
    except InputError:
        raise
    except UnidentifiedImageError as error:
        raise InputError(tr("It is not a JPEG, PNG, BMP, GIF, WebP or TIFF picture.")) from error
    except Exception as error:  # each decoder has errors of its own
        raise InputError(tr("The picture is damaged or incomplete.")) from error


def _check_size(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        fault = tr("The picture has {width} x {height} pixels; the limit is {limit} megapixels.")
        raise InputError(fault.format(width=width, height=height, limit=MAX_PIXELS // 1_000_000))


def _in_srgb(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I;16"):  # converting would cut its greys off at 255
        image = image.convert("I").point(lambda grey: grey / 256)
    if profile := image.info.get("icc_profile"):
        with suppress(ImageCms.PyCMSError):  # a profile that does not fit the pixels
            srgb = ImageCms.createProfile("sRGB")
            mode = "RGBA" if image.has_transparency_data else "RGB"
            own = BytesIO(profile)
            image = ImageCms.profileToProfile(image, own, srgb, outputMode=mode) or image
    return image.convert("RGBA")


def _kept(image: Image.Image) -> bytes:
    """Only pixels reach the fresh canvas, so no place, date or camera is stored."""
    image.thumbnail((SIDE, SIDE))
    canvas, lossless, lossy = Image.new("RGB", image.size, "white"), BytesIO(), BytesIO()
    canvas.paste(image, mask=image)
    canvas.save(lossless, "PNG")
    canvas.save(lossy, "JPEG", quality=85)
    return (lossless if lossless.tell() <= _LOSSLESS_BYTES else lossy).getvalue()
