import struct
import zlib
from dataclasses import replace

import numpy as np
import pytest
from PIL import ExifTags, Image
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QColor, QColorSpace, QDragMoveEvent, QDropEvent, QGuiApplication, QImage

from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.pictures import MAX_PICTURE_BYTES, SYMBOLS, Pictures, Sign
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.pictures import intake, signs
from alwabp_gui.widgets.pictures.dialog import PicturesDialog
from solver import InputError
from tests.support.sheets import planned_project

pytestmark = pytest.mark.usefixtures("qapp")

PNG = b"\x89PNG\r\n\x1a\n"


def red_left_half(width=1200, height=600):
    image = QImage(width, height, QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.bits(), np.uint32).reshape(height, width)
    pixels[:], pixels[:, : width // 2] = 0xFF0000FF, 0xFFFF0000
    return image


def camera_file(path):
    """Taken sideways (orientation 6), with a place in its metadata."""
    red_left_half().save(str(path))
    tags = b"MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x112, 3, 1, 6, 0, 0)
    segments = ((b"\xff\xe1", b"Exif\0\0" + tags + b"Secret place"), (b"\xff\xfe", b"Secret note"))
    headers = b"".join(mark + struct.pack(">H", len(body) + 2) + body for mark, body in segments)
    path.write_bytes(b"\xff\xd8" + headers + path.read_bytes()[2:])
    return path


def test_a_photo_is_turned_upright_scaled_down_and_stripped(tmp_path):
    picture = intake.picture_from_file(camera_file(tmp_path / "photo.jpg"))
    image = QImage.fromData(picture)
    assert (image.width(), image.height()) == (200, 400)
    assert image.pixelColor(100, 20).red() > 240 and image.pixelColor(100, 380).blue() > 240
    assert b"Secret" not in picture and b"Exif" not in picture and not image.textKeys()


@pytest.mark.parametrize("suffix", intake.SUFFIXES)
def test_every_format_on_offer_is_read_or_refused_when_cut_off(tmp_path, suffix):
    path = tmp_path / f"photo.{suffix}"
    if suffix == "gif":  # Qt writes none: one red pixel
        path.write_bytes(b"GIF89a\1\0\1\0\x80\0\0\xff\0\0\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0;")
    else:
        assert red_left_half().save(str(path))
    assert QImage.fromData(intake.picture_from_file(path)).pixelColor(0, 0).red() > 240
    path.write_bytes(path.read_bytes()[:18])
    with pytest.raises(InputError):
        intake.picture_from_file(path)


@pytest.mark.parametrize("suffix", ["png", "webp", "tif"])
def test_other_formats_are_turned_upright_too(tmp_path, suffix):
    exif, path = Image.Exif(), tmp_path / f"photo.{suffix}"
    exif[ExifTags.Base.Orientation] = 6
    Image.fromqimage(red_left_half(64, 32)).save(path, exif=exif)
    image = QImage.fromData(intake.picture_from_file(path))
    assert (image.width(), image.height()) == (32, 64)
    assert image.pixelColor(16, 4).red() > 240 and image.pixelColor(16, 60).blue() > 240


def test_a_scan_of_16_bits_keeps_its_greys(tmp_path):
    Image.new("I;16", (8, 8), 0x8000).save(path := tmp_path / "scan.tif")
    assert QImage.fromData(intake.picture_from_file(path)).pixelColor(0, 0).red() == 128


def test_a_colour_profile_is_applied(tmp_path):
    linear = QColorSpace(QColorSpace.NamedColorSpace.SRgbLinear).iccProfile().data()
    Image.new("RGB", (8, 8), "#808080").save(path := tmp_path / "grey.png", icc_profile=linear)
    # Half the light is 188 in sRGB.
    assert QImage.fromData(intake.picture_from_file(path)).pixelColor(0, 0).red() == 188


def test_noise_stays_within_the_size_of_a_stored_picture_and_transparency_is_white():
    noise = np.random.default_rng(0).integers(2**32, size=(400, 400), dtype=np.uint32)
    image = QImage(noise.data, 400, 400, QImage.Format.Format_RGB32)
    assert len(intake.picture_from_image(image)) <= MAX_PICTURE_BYTES
    clear = QImage(9000, 2, QImage.Format.Format_ARGB32)
    clear.fill(Qt.GlobalColor.transparent)
    assert QImage.fromData(intake.picture_from_image(clear)).pixelColor(0, 0) == QColor("white")


def png_claiming(width, height):
    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    return PNG + chunk(header) + chunk(b"IDAT" + zlib.compress(b"\0")) + chunk(b"IEND")


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda photo: b"", "not a JPEG"),
        (lambda photo: b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a JPEG"),
        (lambda photo: photo[: len(photo) // 2], "damaged or incomplete"),
        (lambda photo: png_claiming(50, 50), "damaged or incomplete"),
        (lambda photo: png_claiming(30_000, 30_000), "30000 x 30000 pixels"),
        (lambda photo: photo + bytes(50_000_000), "limit of 50 MB"),
    ],
)
def test_a_broken_or_huge_picture_is_refused_by_name(tmp_path, spoil, cause):
    path = camera_file(tmp_path / "photo.jpg")
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(InputError, match=rf"^photo\.jpg: .*{cause}"):
        intake.picture_from_file(path)


def test_symbols_and_signs_are_handed_out_unused_and_all_look_different():
    pictures = Pictures(symbols={1: "sun"}, benches={2: Sign("circle", "red")})
    pictures = pictures.with_symbols_for(range(1, 30)).with_signs_for(range(1, 13))
    assert sorted(pictures.symbols.values()) == sorted(SYMBOLS) and pictures.symbols[1] == "sun"
    assert len({sign.shape for sign in pictures.benches.values()}) == 12
    drawings = [signs.worker_picture(pictures, worker) for worker in pictures.symbols]
    drawings += [signs.bench_picture(pictures, bench) for bench in pictures.benches]
    images = [signs.pixmap_of(drawing, 24).toImage() for drawing in drawings]
    assert len({bytes(image.constBits()) for image in images}) == len(drawings)


def test_pictures_are_saved_with_the_project_but_not_those_of_leavers():
    project, photo = planned_project(4, 2, 1), intake.picture_from_image(red_left_half())
    kept = Pictures({1: photo}, {5: photo}, {6: "cat"}, {1: Sign("star", "blue")})
    saved = encode_project(replace(project, pictures=kept.with_worker(99, photo)))
    assert decode_project(saved).pictures == kept


def test_pictures_never_outgrow_the_project_file():
    with pytest.raises(InputError, match="more than 20 MB"):
        Pictures(dict.fromkeys(range(100), PNG + bytes(250_000)))


@pytest.fixture
def document():
    return Document(planned_project(4, 2, 1))


@pytest.fixture
def dialog(qtbot, document):
    made = PicturesDialog(document, None)
    qtbot.addWidget(made)
    made.show()
    return made


def test_a_drop_goes_to_the_name_under_it_and_can_be_undone(dialog, document, tmp_path):
    gallery, data = dialog.tasks, QMimeData()
    data.setUrls([QUrl.fromLocalFile(camera_file(tmp_path / "photo.jpg"))])
    centre = gallery.list.visualItemRect(gallery.list.item(2)).center()
    point = gallery.list.viewport().mapTo(gallery, centre)
    rest = Qt.DropAction.MoveAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    gallery.dragMoveEvent(QDragMoveEvent(QPointF(point), *rest))
    gallery.dropEvent(QDropEvent(QPointF(point), *rest))
    assert list(document.centre.pictures.tasks) == [3]
    document.undo_stack.undo()
    assert document.centre.pictures == Pictures() and not gallery.remove_button.isEnabled()


def test_pasting_takes_an_image_and_refuses_text(dialog, document):
    dialog.workers.fill_button.click()
    QGuiApplication.clipboard().setText("words")
    dialog.workers.paste_button.click()
    assert (
        "not a picture" in dialog.notice.label.text() and len(document.centre.pictures.symbols) == 2
    )
    QGuiApplication.clipboard().setImage(red_left_half())
    dialog.workers.paste_button.click()
    QGuiApplication.clipboard().clear()
    pictures = document.centre.pictures
    assert (list(pictures.photos), list(pictures.symbols)) == ([5], [6])
    assert dialog.notice.isHidden()
