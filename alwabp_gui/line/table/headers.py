"""The table's headings: of its columns, and of its rows."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHeaderView, QWidget

from alwabp_gui.line.table import cells, columns
from alwabp_gui.line.table.painting import LEFT, PADDING, RIGHT, CellPainter, write

_NAME_LETTERS = {columns.NAME: (10, 30), columns.LINKS: (13, 18)}  # the least and the most


class _Header(QHeaderView):
    def __init__(self, orientation: Qt.Orientation, look: CellPainter, parent: QWidget) -> None:
        super().__init__(orientation, parent)
        self.times, self.look = look.model, look
        self.setSectionsClickable(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)


class ColumnHeader(_Header):
    def __init__(self, look: CellPainter, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, look, parent)
        self.setStretchLastSection(True)

    def sizeHint(self) -> QSize:
        lines = 2 if self.times.line.uses_standards else 1
        return QSize(0, lines * self.fontMetrics().height() + 12)

    def fit_names(self) -> None:
        """The columns that hold tasks' names."""
        line, metrics = self.times.line, self.fontMetrics()
        letter = metrics.averageCharWidth()
        for column, (least, most) in _NAME_LETTERS.items():
            texts = [cells.text(line, row, column) for row in range(len(line.tasks))] or ["x" * 20]
            longest = [*sorted(texts, key=len)[-10:], self.times.heading(column)]
            width = max(map(metrics.horizontalAdvance, longest)) + 3 * letter
            self.resizeSection(column, min(max(width, least * letter), most * letter) + 2 * PADDING)

    def fit_others(self) -> None:
        line, metrics = self.times.line, self.fontMetrics()
        letter = metrics.averageCharWidth()
        times = (time for task in line.tasks[:30] for time in task.measured.values())
        longest = max([4 + line.uses_standards, *(len(str(time)) for time in times)])
        least = metrics.horizontalAdvance("0" * longest) + metrics.height()
        for column in set(range(columns.count(line))).difference(_NAME_LETTERS):
            worker, heading = columns.worker_at(line, column), self.times.heading(column)
            words = heading.split() if worker is None else [heading]  # only a name stays whole
            width = min(max(map(metrics.horizontalAdvance, words)) + 2, 18 * letter)
            for mark in self.times.marks.at(None, worker):
                width += metrics.height() + metrics.horizontalAdvance(mark.text) + 4
            kind = columns.at(line, column).kind
            if kind in ("needs", "note"):
                width = 14 * letter
            elif kind in ("once_per", "variant"):
                width = min(metrics.horizontalAdvance(heading) + 2, 18 * letter)
            self.resizeSection(column, max(width, least) + 2 * PADDING)

    def halves(self, column: int) -> tuple[QRect, QRect]:
        """The places of a worker's name and of their pace."""
        left, width = self.sectionViewportPosition(column), self.sectionSize(column)
        return self._halves(QRect(left, 0, width, self.height()))

    def paintSection(self, painter: QPainter, area: QRect, column: int) -> None:
        model, look = self.times, self.look
        worker = columns.worker_at(model.line, column)
        look.paint_heading(painter, area, column == self.currentIndex().column())
        inner = area.adjusted(PADDING, 0, -PADDING, 0)
        if worker is not None:
            name, pace = self._halves(inner)
            name = look.paint_marks(painter, name, model.marks.at(None, worker), LEFT)
            write(painter, name, model.heading(column), look.ink, RIGHT)
            is_given = model.line.worker(worker).pace is not None
            look.write_number(painter, pace, model.pace(column), None if is_given else look.italic)
        elif columns.holds_times(model.line, column):
            painter.setPen(look.ink)
            painter.drawText(inner, RIGHT | Qt.TextFlag.TextWordWrap, model.heading(column))
        else:
            write(painter, inner, model.heading(column), look.ink)

    def _halves(self, area: QRect) -> tuple[QRect, QRect]:
        if not self.times.line.uses_standards:
            return area, QRect()
        half = area.height() // 2
        return area.adjusted(0, 4, 0, -half), area.adjusted(0, half, 0, -4)


class RowHeader(_Header):
    """Shows the tasks' names while their own column is scrolled out of sight."""

    def __init__(self, look: CellPainter, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical, look, parent)
        self.names_width = 0
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(self._numbers_width() + self.names_width, 0)

    def paintSection(self, painter: QPainter, area: QRect, row: int) -> None:
        look, tasks = self.look, self.times.line.tasks
        look.paint_heading(painter, area, row == self.currentIndex().row())
        number = QRect(area.left(), area.top(), self._numbers_width() - PADDING, area.height())
        write(painter, number, str(row + 1) if row < len(tasks) else "+", look.muted, RIGHT)
        if row < len(tasks) and self.names_width:
            inner = area.adjusted(self._numbers_width() + PADDING, 0, -PADDING, 0)
            write(painter, inner, tasks[row].name, look.ink)

    def _numbers_width(self) -> int:
        digits = max(2, len(str(self.count())))
        return self.fontMetrics().horizontalAdvance("0" * digits) + 2 * PADDING + 2
