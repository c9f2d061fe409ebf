"""How cells and headings look."""

import math
from decimal import Decimal
from statistics import median_low

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QPainter, QPalette, QPen

from alwabp_gui.line.glyphs import glyph
from alwabp_gui.line.table import cells, columns
from alwabp_gui.line.table.marks import Mark
from alwabp_gui.line.table.model import TimeModel
from alwabp_gui.project.line import Task
from alwabp_gui.project.paces import ABOUT
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.estimate_texts import CANNOT
from solver.text import tr

PADDING = 6
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
FAST, SLOW = 4, 1  # of the theme's series


class CellPainter:
    """Made anew for each repaint: it holds the theme's colours and each row's median."""

    def __init__(self, model: TimeModel, is_shaded: bool, digit_width: int) -> None:
        self._digit = digit_width
        self._model, self._is_shaded = model, is_shaded
        self.ink, self.muted, self.accent = theme.text(), theme.muted(), theme.accent()
        self.paper, self._danger = theme.background(), theme.danger()
        self._grid = theme.tint(self.ink, 0.14)
        self._cannot = theme.tint(self.ink, 0.07)
        self._hatch = QBrush(theme.tint(self.ink, 0.2), Qt.BrushStyle.BDiagPattern)
        self._selection = QColor(self.accent)
        self._selection.setAlphaF(0.2)
        self._italic: QFont | None = None
        self._medians: dict[int, Decimal] = {}

    def paint_cell(self, painter: QPainter, area: QRect, row: int, column: int) -> None:
        self._paint_content(painter, area, row, column)
        _paint_edges(painter, area, self._grid)

    def paint_selection(self, painter: QPainter, area: QRect, is_current: bool) -> None:
        painter.fillRect(area, self._selection)
        if is_current:
            painter.setPen(QPen(self.accent, 2, j=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(area.adjusted(1, 1, -1, -1))

    def paint_heading(self, painter: QPainter, area: QRect, is_current: bool) -> None:
        fill = theme.role(QPalette.ColorRole.Window)
        painter.fillRect(area, theme.blend(fill, self.accent, 0.18) if is_current else fill)
        _paint_edges(painter, area, theme.role(QPalette.ColorRole.Mid))

    def paint_marks(
        self, painter: QPainter, area: QRect, marks: list[Mark], side: Qt.AlignmentFlag
    ) -> QRect:
        """At one side of the area; returns the rest of it."""
        rest, size = QRect(area), painter.fontMetrics().height()
        for mark in {(m.glyph, m.text): m for m in sorted(marks, key=_force)}.values():
            width = size + painter.fontMetrics().horizontalAdvance(mark.text) + 2
            left = rest.left() if side == LEFT else rest.right() - width + 4
            place = QRect(left, area.top(), width, area.height())
            colour = self._danger if mark.glyph == "bar" else self.accent
            _paint_glyph(painter, place, mark.glyph, colour if mark.is_in_force else self.muted)
            write(painter, place.adjusted(size, 0, 0, 0), mark.text, colour)
            rest.adjust(width if side == LEFT else 0, 0, 0 if side == LEFT else -width, 0)
        return rest

    def write_estimate(self, painter: QPainter, area: QRect, words: str) -> None:
        font = painter.font()
        if self._italic is None:
            self._italic = QFont(font)
            self._italic.setItalic(True)
        painter.setFont(self._italic)
        write(painter, area, words, self.muted, RIGHT)
        painter.setFont(font)

    def _paint_content(self, painter: QPainter, area: QRect, row: int, column: int) -> None:
        line = self._model.line
        inner = area.adjusted(PADDING, 0, -PADDING, 0)
        if row >= len(line.tasks):
            if column == columns.NAME:
                write(painter, inner, tr("Type a new task…"), self.muted)
            return
        task, words = line.tasks[row], cells.shown(line, row, column)
        if (worker := columns.worker_at(line, column)) is not None:
            self._paint_time(painter, area, task, worker, words)
        elif column == columns.NAME:
            inner = self.paint_marks(painter, inner, self._model.marks.at(task.id, None), RIGHT)
            write(
                painter,
                inner,
                words,
                self.ink if task.times or task.estimated or not line.workers else self._danger,
            )
        elif columns.holds_times(line, column) and words.startswith(ABOUT):
            self.write_estimate(painter, inner, words)
        elif columns.holds_times(line, column):
            write(painter, inner, words, self.ink, RIGHT)
        elif words:
            write(painter, inner, " ".join(words.split()), self.muted)

    def _paint_time(
        self, painter: QPainter, area: QRect, task: Task, worker: int, words: str
    ) -> None:
        marks, inner = self._model.marks, area.adjusted(PADDING - 3, 0, -PADDING, 0)
        if words == CANNOT:
            painter.fillRect(area, self._cannot)
            painter.fillRect(area, self._hatch)
            left = (area.width() - painter.fontMetrics().height()) // 2
            _paint_glyph(painter, area.adjusted(left, 0, 0, 0), "cannot", self.ink)
        elif self._is_shaded and worker in task.times:
            painter.fillRect(area, self._shade(task, task.times[worker]))
        if here := marks.at(task.id, worker):
            inner = self.paint_marks(painter, inner, here, LEFT)
        if words == CANNOT:
            return
        if marks.rules_out(task.id, worker):
            font = painter.font()
            struck = QFont(font)
            struck.setStrikeOut(True)
            painter.setFont(struck)
            write(painter, inner, words, self.muted, RIGHT)
            painter.setFont(font)
        elif words.startswith(ABOUT):
            self.write_estimate(painter, inner, words)
        elif len(words) * self._digit <= inner.width():  # nearly every cell: no need to measure
            painter.setPen(self.ink)
            painter.drawText(inner, RIGHT, words)
        else:
            write(painter, inner, words, self.ink, RIGHT)

    def _shade(self, task: Task, time: Decimal) -> QColor:
        """Full strength at half or twice the task's median time."""
        if task.id not in self._medians:
            self._medians[task.id] = median_low(task.times.values())
        usual = self._medians[task.id]
        doublings = abs(math.log2(time / usual)) if time and usual else float(time != usual)
        return theme.tint(theme.series(FAST if time < usual else SLOW), 0.5 * min(1, doublings))


def write(
    painter: QPainter, area: QRect, words: str, colour: QColor, side: Qt.AlignmentFlag = LEFT
) -> None:
    painter.setPen(colour)
    shown = painter.fontMetrics().elidedText(words, Qt.TextElideMode.ElideRight, area.width())
    painter.drawText(area, side, shown)


def _paint_edges(painter: QPainter, area: QRect, colour: QColor) -> None:
    painter.setPen(colour)
    painter.drawPolyline([area.topRight(), area.bottomRight(), area.bottomLeft()])


def _force(mark: Mark) -> bool:
    return mark.is_in_force


def _paint_glyph(painter: QPainter, area: QRect, name: str, colour: QColor) -> None:
    size = painter.fontMetrics().height()
    pixmap = glyph(name, colour, round(size * painter.device().devicePixelRatio()))
    painter.drawPixmap(area.left(), area.top() + (area.height() - size) // 2, size, size, pixmap)
