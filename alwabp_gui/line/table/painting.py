"""How cells and headings look."""

import math
from decimal import Decimal
from statistics import median_low

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetrics, QPainter, QPalette, QPen

from alwabp_gui.line.table import cells, columns
from alwabp_gui.line.table.cells import Mark
from alwabp_gui.line.table.model import TimeModel
from alwabp_gui.project.jobs.line import Task
from alwabp_gui.project.jobs.paces import ABOUT
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.estimate_texts import CANNOT, time_text
from alwabp_gui.widgets.icons import glyph
from solver.text import tr

PADDING = 6
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
FAST, SLOW = 4, 1  # of the theme's series


class CellPainter:
    def __init__(self, model: TimeModel, font: QFont) -> None:
        self.model, self.is_shaded = model, False
        self.renew(font)

    def renew(self, font: QFont) -> None:
        """For each repaint: the theme, the font and the rows' medians may have changed."""
        self._digit = QFontMetrics(font).horizontalAdvance("0")
        self.italic, self._struck = QFont(font), QFont(font)
        self.italic.setItalic(True)
        self._struck.setStrikeOut(True)
        self.ink, self.muted, self.accent = theme.text(), theme.muted(), theme.accent()
        self.paper, self._danger = theme.background(), theme.danger()
        self._grid = theme.tint(self.ink, 0.14)
        self._cannot = theme.tint(self.ink, 0.07)
        self._hatch = QBrush(theme.tint(self.ink, 0.2), Qt.BrushStyle.BDiagPattern)
        self._selection = QColor(self.accent)
        self._selection.setAlphaF(0.2)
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
        in_force_last = sorted(marks, key=lambda mark: mark.is_in_force)
        for mark in {(each.rule.glyph, each.text): each for each in in_force_last}.values():
            width = size + painter.fontMetrics().horizontalAdvance(mark.text) + 2
            left = rest.left() if side == LEFT else rest.right() - width + 4
            place = QRect(left, area.top(), width, area.height())
            colour = self._danger if mark.rule.glyph == "bar" else self.accent
            shade = colour if mark.is_in_force else self.muted
            _paint_glyph(painter, place, mark.rule.glyph, shade)
            write(painter, place.adjusted(size, 0, 0, 0), mark.text, colour)
            rest.adjust(width if side == LEFT else 0, 0, 0 if side == LEFT else -width, 0)
        return rest

    def write_number(self, painter: QPainter, area: QRect, words: str, font: QFont | None) -> None:
        """In a font of its own, it is muted too."""
        if font:
            painter.save()
            painter.setFont(font)
        if (len(words) + 1) * self._digit <= area.width():  # nearly every cell: no need to measure
            painter.setPen(self.muted if font else self.ink)
            painter.drawText(area, RIGHT, words)
        else:
            write(painter, area, words, self.muted if font else self.ink, RIGHT)
        if font:
            painter.restore()

    def _paint_content(self, painter: QPainter, area: QRect, row: int, column: int) -> None:
        line = self.model.line
        inner = area.adjusted(PADDING, 0, -PADDING, 0)
        if row >= len(line.tasks):
            if column == columns.NAME:
                write(painter, inner, tr("Type a new task…"), self.muted)
            return
        task = line.tasks[row]
        if (worker := columns.worker_at(line, column)) is not None:
            self._paint_time(painter, area, task, worker)
            return
        words = cells.text(line, row, column)
        if column == columns.NAME:
            inner = self.paint_marks(painter, inner, self.model.marks.at(task.id, None), RIGHT)
            is_doable = task.times or task.estimated or not line.workers
            write(painter, inner, words, self.ink if is_doable else self._danger)
        elif columns.holds_times(line, column):
            self.write_number(painter, inner, words, self.italic if ABOUT in words else None)
        elif words:
            write(painter, inner, " ".join(words.split()), self.muted)

    def _paint_time(self, painter: QPainter, area: QRect, task: Task, worker: int) -> None:
        marks, words = self.model.marks, time_text(task, worker)
        inner = area.adjusted(PADDING - 3, 0, -PADDING, 0)
        if words == CANNOT:
            painter.fillRect(area, self._cannot)
            painter.fillRect(area, self._hatch)
            left = (area.width() - painter.fontMetrics().height()) // 2
            _paint_glyph(painter, area.adjusted(left, 0, 0, 0), "cannot", self.ink)
        elif self.is_shaded and worker in task.times:
            painter.fillRect(area, self._shade(task, task.times[worker]))
        if here := marks.at(task.id, worker):
            inner = self.paint_marks(painter, inner, here, LEFT)
        if words != CANNOT:
            font = self.italic if ABOUT in words else None
            is_struck = marks.rules_out(task.id, worker)
            self.write_number(painter, inner, words, self._struck if is_struck else font)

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


def _paint_glyph(painter: QPainter, area: QRect, name: str, colour: QColor) -> None:
    size = painter.fontMetrics().height()
    pixmap = glyph(name, colour, round(size * painter.device().devicePixelRatio()))
    painter.drawPixmap(area.left(), area.top() + (area.height() - size) // 2, size, size, pixmap)
