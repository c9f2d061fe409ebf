"""Colours and text styles that follow the system's light or dark palette."""

import tomllib
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from alwabp_gui.system.resource_files import RESOURCES

COLOURS = tomllib.loads((RESOURCES / "colours.toml").read_text(encoding="utf-8"))
# Okabe and Ito's colour-blind safe set.
_SERIES = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442", "#999999")


def role(colour_role: QPalette.ColorRole) -> QColor:
    return QGuiApplication.palette().color(colour_role)


def is_dark() -> bool:
    return role(QPalette.ColorRole.Window).lightness() < 128


def background() -> QColor:
    return role(QPalette.ColorRole.Base)


def text() -> QColor:
    return role(QPalette.ColorRole.Text)


def muted() -> QColor:
    return blend(text(), background(), 0.35)


def accent() -> QColor:
    return QColor("#56B4E9" if is_dark() else "#0072B2")


def good() -> QColor:
    return QColor("#3CC9A0" if is_dark() else "#007A59")


def warning() -> QColor:
    return QColor("#F0B53C" if is_dark() else "#8F6200")


def danger() -> QColor:
    return QColor("#FF8A4C" if is_dark() else "#B84A00")


def series(index: int) -> QColor:
    return QColor(_SERIES[index % len(_SERIES)])


def tint(colour: QColor, strength: float = 0.25) -> QColor:
    """A fill of this hue on which ordinary text stays readable."""
    return blend(background(), colour, strength)


def blend(first: QColor, second: QColor, share: float) -> QColor:
    return QColor.fromRgbF(
        first.redF() + (second.redF() - first.redF()) * share,
        first.greenF() + (second.greenF() - first.greenF()) * share,
        first.blueF() + (second.blueF() - first.blueF()) * share,
    )


def label(
    words: str = "",
    parent: QWidget | None = None,
    *,
    scale: float = 1.0,
    bold: bool = False,
    wrap: bool = False,
    quiet: bool = False,
    shrinks: bool = False,
    buddy: QWidget | None = None,
) -> QLabel:
    """A label that never reads its text as markup. One that `shrinks` gives way to the rest."""
    made = QLabel(words, parent, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if quiet:
        made.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    if shrinks:
        policy = made.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        made.setSizePolicy(policy)
    if buddy:
        made.setBuddy(buddy)
    if bold or scale != 1.0:
        font = made.font()
        font.setPointSizeF(font.pointSizeF() * scale)
        font.setBold(bold)
        made.setFont(font)
    return made


def tooltip(words: str) -> str:
    """Tooltips guess at markup, so users' text is escaped."""
    return "<qt>" + escape(words).replace("\n", "<br>") + "</qt>" if words else ""
