"""Small text that is cut to fit its place on the bars."""

from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from alwabp_gui.widgets import theme

Align = Qt.AlignmentFlag
_SMALL_TEXT = 0.86


class Lettering:
    def __init__(self, painter: QPainter) -> None:
        self._painter = painter
        self._small = QFont(painter.font())
        self._small.setPointSizeF(self._small.pointSizeF() * _SMALL_TEXT)
        self._bold = QFont(self._small)
        self._bold.setBold(True)
        metrics = QFontMetricsF(self._small)
        self._spacing = metrics.height() * 0.92
        self._baseline = (metrics.ascent() - metrics.descent()) / 2  # below a row's middle
        self._text = theme.text()
        self._faint_text = theme.blend(self._text, theme.background(), 0.25)

    def width(self, words: str, *, bold: bool = False) -> float:
        return QFontMetricsF(self._bold if bold else self._small).horizontalAdvance(words)

    def first_to_fit(self, room: float, *choices: str, bold: bool = False) -> str:
        """Or else the last."""
        return next((each for each in choices if self.width(each, bold=bold) < room), choices[-1])

    def write(
        self,
        area: QRectF,
        words: str,
        colour: QColor,
        *,
        bold: bool = False,
        align: Align = Align.AlignHCenter,
    ) -> None:
        font = self._bold if bold else self._small
        self._painter.setFont(font)
        self._painter.setPen(colour)
        words = QFontMetricsF(font).elidedText(words, Qt.TextElideMode.ElideRight, area.width())
        self._painter.drawText(area, align | Align.AlignVCenter, words)

    def write_wrapped(self, area: QRectF, name: str, time: str = "", bold: bool = False) -> None:
        room = int((area.height() + 2) / self._spacing)
        if not room:
            return
        painter, font, width = self._painter, self._bold if bold else self._small, int(area.width())
        named = fitted_rows(name, font, width, room)
        rows = named + (fitted_rows(time, font, width, 1) if len(named) < room else ())
        centre = area.center()
        y = centre.y() - (len(rows) - 1) * self._spacing / 2 + self._baseline
        painter.setFont(font)
        for position, (row, advance) in enumerate(rows):
            painter.setPen(self._text if position < len(named) else self._faint_text)
            painter.drawText(QPointF(centre.x() - advance / 2, y + position * self._spacing), row)


@lru_cache(maxsize=4096)
def fitted_rows(
    words: str, font: QFont, width: int, most_rows: int
) -> tuple[tuple[str, float], ...]:
    """Rows with their widths. They break between words; the last takes the rest and is elided."""
    metrics = QFontMetricsF(font)
    rows: list[str] = []
    for word in words.split():
        if rows and (
            len(rows) == most_rows or metrics.horizontalAdvance(f"{rows[-1]} {word}") <= width
        ):
            rows[-1] += f" {word}"
        else:
            rows.append(word)
    elided = (metrics.elidedText(row, Qt.TextElideMode.ElideRight, width) for row in rows)
    return tuple((row, metrics.horizontalAdvance(row)) for row in elided)
