"""How a cell of the board is drawn."""

from collections.abc import Callable

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QBrush, QFont, QFontMetrics, QPainter, QPen
from PySide6.QtWidgets import (
    QStyle,
    QStyledItemDelegate,
    QStyleOptionButton,
    QStyleOptionViewItem,
    QWidget,
)

from alwabp_gui.project.planning.learning import NEW_MARK
from alwabp_gui.weeks.parts.board_cells import Duty
from alwabp_gui.weeks.parts.grid import LEFT, Index
from alwabp_gui.weeks.words import TEAM_MARK
from alwabp_gui.widgets import theme
from solver.text import tr

MARGIN = 4
_ELIDE = Qt.TextElideMode.ElideRight


def tick_area(cell: QRect, duty: Duty, metrics: QFontMetrics) -> QRect:
    """Where the box and its word are: beside the station's number, or alone in the middle."""
    width = metrics.height() + MARGIN + metrics.horizontalAdvance(tr("Away"))
    area = QRect(0, 0, width, metrics.height())
    if duty.heading:
        area.moveTopRight(cell.adjusted(0, MARGIN - 1, -MARGIN - 2, 0).topRight())
    else:
        area.moveCenter(cell.center())
        area.translate(0, -metrics.height() // 2 if duty.aside else 0)
    return area


def wrapped(names: tuple[str, ...], metrics: QFontMetrics, width: int, most: int) -> list[str]:
    """The names on at most `most` lines; those that do not fit are counted."""
    lines: list[list[str]] = [[]]
    for name in names:
        if lines[-1] and metrics.horizontalAdvance(", ".join([*lines[-1], name + ","])) > width:
            if len(lines) == most:
                break
            lines.append([])
        lines[-1].append(name)
    last, counter = lines[-1], f"  +{len(names)}"
    if sum(map(len, lines)) < len(names):
        while len(last) > 1 and metrics.horizontalAdvance(", ".join(last) + counter) > width:
            last.pop()
    left_out = len(names) - sum(map(len, lines))
    endings = [","] * (len(lines) - 1) + [f"  +{left_out}" if left_out else ""]
    return [
        metrics.elidedText(", ".join(line), _ELIDE, width - metrics.horizontalAdvance(ending))
        + ending
        for line, ending in zip(lines, endings, strict=True)
    ]


class DutyDelegate(QStyledItemDelegate):
    def __init__(self, duty_at: Callable[[int, int], Duty], parent: QWidget) -> None:
        super().__init__(parent)
        self._duty_at = duty_at
        self._style = parent.style

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        duty = self._duty_at(index.row(), index.column())
        painter.save()
        painter.setClipRect(option.rect)
        _paint_ground(painter, option, duty)
        taken = 0
        if duty.can_tick or duty.is_away:
            taken = self._paint_tick(painter, option, duty).width() + MARGIN
        if duty.heading:
            _paint_work(painter, option, duty, taken)
        elif duty.aside:
            _paint_under_tick(painter, option, duty)
        painter.restore()

    def _paint_tick(self, painter: QPainter, option: QStyleOptionViewItem, duty: Duty) -> QRect:
        area = tick_area(option.rect, duty, option.fontMetrics)
        painter.setPen(theme.text() if duty.is_away else theme.muted())
        if not duty.can_tick:
            painter.drawText(area, Qt.AlignmentFlag.AlignCenter, tr("Away"))
            return area
        painter.drawText(area, Qt.AlignmentFlag.AlignRight, tr("Away"))
        box = QStyleOptionButton()
        box.rect = QRect(area.left(), area.top() + 1, area.height() - 2, area.height() - 2)
        ticked = QStyle.StateFlag.State_On if duty.is_away else QStyle.StateFlag.State_Off
        box.state, box.palette = QStyle.StateFlag.State_Enabled | ticked, option.palette
        self._style().drawPrimitive(QStyle.PrimitiveElement.PE_IndicatorCheckBox, box, painter)
        return area


def _paint_ground(painter: QPainter, option: QStyleOptionViewItem, duty: Duty) -> None:
    fill = theme.tint(theme.series(1), 0.22) if duty.is_away else theme.background()
    if duty.new_count and not duty.is_doubtful:
        fill = theme.tint(theme.good(), 0.09)
    if option.state & QStyle.StateFlag.State_Selected:
        fill = theme.blend(fill, theme.series(1) if duty.is_away else theme.accent(), 0.14)
    painter.fillRect(option.rect, fill)
    if duty.is_closed:
        hatch = QBrush(theme.tint(theme.text(), 0.18), Qt.BrushStyle.BDiagPattern)
        painter.fillRect(option.rect, hatch)
    painter.setPen(theme.tint(theme.text(), 0.2))
    painter.drawRect(option.rect.translated(-1, -1))
    if option.state & QStyle.StateFlag.State_HasFocus:
        painter.setPen(QPen(theme.accent(), 2))
        painter.drawRect(option.rect.adjusted(1, 1, -1, -1))


def _small(option: QStyleOptionViewItem) -> QFont:
    font = QFont(option.font)
    font.setPointSizeF(font.pointSizeF() * 0.92)
    return font


def _write(painter: QPainter, row: QRect, words: str) -> QRect:
    """Returns what is left of the row."""
    metrics = painter.fontMetrics()
    painter.drawText(row, LEFT, metrics.elidedText(words, _ELIDE, row.width()))
    return row.adjusted(metrics.horizontalAdvance(words + " "), 0, 0, 0)


def _paint_under_tick(painter: QPainter, option: QStyleOptionViewItem, duty: Duty) -> None:
    top = tick_area(option.rect, duty, option.fontMetrics).bottom()
    row = QRect(option.rect.left(), top, option.rect.width(), option.fontMetrics.height())
    painter.setPen(theme.text())
    painter.setFont(_small(option))
    words = painter.fontMetrics().elidedText(duty.aside, _ELIDE, row.width() - MARGIN)
    painter.drawText(row, Qt.AlignmentFlag.AlignCenter, words)


def _paint_work(painter: QPainter, option: QStyleOptionViewItem, duty: Duty, taken: int) -> None:
    inner = option.rect.adjusted(MARGIN + 2, MARGIN - 1, -MARGIN, -2)
    bold, small = QFont(option.font), _small(option)
    bold.setBold(True)
    small.setItalic(duty.is_doubtful)
    row = QRect(inner.left(), inner.top(), inner.width() - taken, option.fontMetrics.height())
    painter.setPen(theme.muted() if duty.is_doubtful else theme.accent())
    painter.setFont(bold)
    rest = _write(painter, row, duty.heading)
    painter.setFont(small)
    if duty.team_size > 1:
        rest = _write(painter, rest, f"{TEAM_MARK}{duty.team_size}")
    if duty.new_count:
        painter.setPen(theme.muted() if duty.is_doubtful else theme.good())
        _write(painter, rest, f"{NEW_MARK}{duty.new_count}")
    painter.setPen(theme.muted() if duty.is_doubtful else theme.text())
    metrics = painter.fontMetrics()
    room = max(1, (inner.height() - row.height()) // metrics.height())
    lines = wrapped(duty.tasks, metrics, inner.width(), room)
    for words in lines:
        row = QRect(inner.left(), row.bottom() + 1, inner.width(), metrics.height())
        rest = _write(painter, row, words)
    painter.setPen(theme.muted())
    _write(painter, row.translated(0, row.height()) if len(lines) < room else rest, duty.aside)
