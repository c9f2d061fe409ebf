"""Line icons in any colour: the small ones drawn here, and the pages' in resources/icons."""

from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from alwabp_gui.system.resource_files import RESOURCES

_RING = "M12 3a9 9 0 1 0 0 18a9 9 0 1 0 0-18"
_PATHS = {
    "about": "M4 9.5c3-4 5.5-1.5 8 0s5 3 8-1M4 16.5c3-4 5.5-1.5 8 0s5 3 8-1",
    "add": "M12 5v14M5 12h14",
    "arrange": "M3 9.5h6v5H3zM15 4h6v5h-6zM15 15h6v5h-6zM9 12h3M15 6.5h-3v11h3",
    "bar": _RING + "M5.7 5.7l12.6 12.6",
    "blocking": _RING + "M9 9l6 6M15 9l-6 6",
    "cannot": "M7 7l10 10M17 7L7 17",
    "export": "M12 15V4M8 8l4-4l4 4M4 15v5h16v-5",
    "fit": "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
    "import": "M12 4v11M8 11l4 4l4-4M4 15v5h16v-5",
    "less": "M5 12h14",
    "picture": "M4 5h16v14H4zM4 16l5-5l5 5l2-2l4 4M15.5 9v.2",
    "pin": "M8 3h8M10 3v6l-4 5h12l-4-5V3M12 14v7",
    "ready": _RING + "M8 12.5l3 3l5-6",
    "shade": "M4 4h16v16H4zM4 12l8-8M4 20L20 4M12 20l8-8",
    "station": "M12 21l-5.5-8a6.8 6.8 0 1 1 11 0zM12 8.5v1",
    "stopwatch": "M12 6a7.5 7.5 0 1 0 0 15a7.5 7.5 0 1 0 0-15M12 13.5l2.5-3M9.5 2.5h5M12 2.5V6",
    "strenuous": "M7 6v12M17 6v12M3.5 9v6M20.5 9v6M7 12h10",
    "together": "M9 7H7a5 5 0 0 0 0 10h2M15 7h2a5 5 0 0 1 0 10h-2M8 12h8",
    "warning": "M12 3.5l9.5 16.5h-19zM12 10v4M12 17v.2",
    "worker": "M10 4a4 4 0 1 0 0 8a4 4 0 1 0 0-8M3 20a7 5.5 0 0 1 14 0M20 8v6M17 11h6",
}
_SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="{}" fill="none" '
    'stroke="currentColor" stroke-width="1.9" stroke-linecap="round" '
    'stroke-linejoin="round"/></svg>'
)


def application_icon() -> QIcon:
    return QIcon(str(RESOURCES / "icons" / "alwabp-planner.svg"))


def glyph(name: str, colour: QColor, pixels: int) -> QPixmap:
    return _rendered(name, colour.name(), pixels)


def icon(name: str, colour: QColor) -> QIcon:
    made = QIcon()
    for pixels in (16, 32, 48, 96):
        made.addPixmap(glyph(name, colour, pixels))
    return made


@lru_cache(maxsize=512)
def _rendered(name: str, colour: str, pixels: int) -> QPixmap:
    file = RESOURCES / "icons" / f"{name}.svg"
    drawing = _SVG.format(_PATHS[name]) if name in _PATHS else file.read_text(encoding="utf-8")
    pixmap = QPixmap(pixels, pixels)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        QSvgRenderer(drawing.replace("currentColor", colour).encode()).render(painter)
    return pixmap
