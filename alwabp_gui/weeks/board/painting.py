"""How a cell of the board is drawn. What does not fit is counted or left out, and never cut."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QBrush, QFont, QFontMetrics, QPainter, QPen
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionButton, QStyleOptionViewItem

from alwabp_gui.project.planning.history import NEW_MARK
from alwabp_gui.weeks.board.roster import TIED_MARK, Duty
from alwabp_gui.weeks.words import dotted, station_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.grid import LEFT, Cell, Grid, Index, group_fill
from solver.text import tr, tr_count

MARGIN = 5
_State = QStyle.StateFlag
_WIDE = 50  # characters, from which one line has room for the word "Station"


def tick_area(cell: QRect, metrics: QFontMetrics) -> QRect:
    """Where the box and its word appear while a cell is pointed at."""
    width = metrics.height() + 2 * MARGIN + metrics.horizontalAdvance(tr("Away"))
    return QRect(cell.right() - width, cell.top(), width, min(cell.height(), metrics.height() + 6))


def wrapped(names: tuple[str, ...], metrics: QFontMetrics, width: int, most: int) -> list[str]:
    """As many whole names as fit on `most` lines, and the number of the others."""
    for count in range(min(len(names), most * width // metrics.height()), 0, -1):
        counter = f"  +{len(names) - count}" if names[count:] else ""
        lines: list[str] = []
        for word in (*(name + "," for name in names[: count - 1]), names[count - 1] + counter):
            if lines and metrics.horizontalAdvance(f"{lines[-1]} {word}") <= width:
                lines[-1] += " " + word
            else:
                lines.append(word)
        if len(lines) <= most and max(map(metrics.horizontalAdvance, lines)) <= width:
            return lines
    counted = tr_count("{count} task", "{count} tasks", len(names))
    mark = NEW_MARK if names[0].startswith(NEW_MARK) else ""
    return [_fitting(metrics, width, f"{mark} {counted}".strip(), mark)]


def _fitting(metrics: QFontMetrics, width: int, *choices: str) -> str:
    return next((each for each in choices if metrics.horizontalAdvance(each) <= width), "")


class DutyDelegate(QStyledItemDelegate):
    def __init__(self, grid: Grid) -> None:
        super().__init__(grid)
        self._grid = grid
        self.offers_tick = True

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell = self._grid.cells.cell(index.row(), index.column())
        duty = cell.detail if isinstance(cell.detail, Duty) else None
        inner = option.rect.adjusted(MARGIN, 0, -MARGIN, -1)
        painter.save()
        painter.setClipRect(option.rect)
        _paint_ground(painter, option, duty)
        if duty is None:
            _paint_group(painter, inner, cell)
        elif not duty.is_closed:
            is_pointed_at = option.state & (_State.State_MouseOver | _State.State_HasFocus)
            if has_tick := bool(self.offers_tick and is_pointed_at):
                inner.setRight(self._paint_tick(painter, option, duty).left())
            if not duty.is_away:
                _paint_duty(painter, inner, duty)
            elif not has_tick:
                painter.setPen(theme.text())
                painter.drawText(inner, LEFT, tr("Away"))
        painter.restore()

    def _paint_tick(self, painter: QPainter, option: QStyleOptionViewItem, duty: Duty) -> QRect:
        area, side = tick_area(option.rect, option.fontMetrics), option.fontMetrics.height() - 2
        painter.setPen(theme.text())
        painter.drawText(area.adjusted(side + MARGIN, 0, 0, 0), LEFT, tr("Away"))
        box = QStyleOptionButton()
        box.rect = QRect(area.left(), area.center().y() - side // 2, side, side)
        box.state = _State.State_Enabled | (_State.State_On if duty.is_away else _State.State_Off)
        box.palette = option.palette
        self._grid.style().drawPrimitive(QStyle.PrimitiveElement.PE_IndicatorCheckBox, box, painter)
        return area


def _paint_ground(painter: QPainter, option: QStyleOptionViewItem, duty: Duty | None) -> None:
    fill = theme.background() if duty else group_fill()
    if duty and duty.is_away:
        fill = theme.tint(theme.series(1), 0.25)
    elif duty and duty.is_new and not duty.is_doubtful:
        fill = theme.tint(theme.good(), 0.1)
    if option.state & _State.State_Selected:
        fill = theme.blend(fill, theme.accent(), 0.16)
    painter.fillRect(option.rect, fill)
    if duty and duty.is_closed:
        hatch = QBrush(theme.tint(theme.text(), 0.18), Qt.BrushStyle.BDiagPattern)
        painter.fillRect(option.rect, hatch)
    painter.setPen(theme.tint(theme.text(), 0.15))
    painter.drawRect(option.rect.translated(-1, -1))
    if option.state & _State.State_HasFocus:
        painter.setPen(QPen(theme.accent(), 2))
        painter.drawRect(option.rect.adjusted(1, 1, -1, -1))


def _paint_group(painter: QPainter, inner: QRect, cell: Cell) -> None:
    painter.setPen(cell.colour or theme.muted())
    choices = cell.text, cell.detail or cell.text[:1]  # a state's sign comes first
    painter.drawText(inner, LEFT, _fitting(painter.fontMetrics(), inner.width(), *choices))


def _paint_duty(painter: QPainter, inner: QRect, duty: Duty) -> None:
    plain, height = QFont(painter.font()), painter.fontMetrics().height()
    spare_lines = (inner.height() - MARGIN) // height - 1 if duty.tasks else 0
    row = QRect(inner.left(), inner.top() + 3, inner.width(), height) if spare_lines > 0 else inner
    is_roomy = spare_lines > 0 or inner.width() > _WIDE * painter.fontMetrics().averageCharWidth()
    bold = QFont(plain)
    bold.setBold(True)
    painter.setFont(bold)
    painter.setPen(theme.muted() if duty.is_doubtful else theme.accent())
    rest = _write(painter, row, _heading(duty, painter.fontMetrics(), row.width(), is_roomy))
    plain.setItalic(duty.is_doubtful)
    plain.setPointSizeF(plain.pointSizeF() * 0.95)
    painter.setFont(plain)
    painter.setPen(theme.muted() if duty.is_doubtful else theme.text())
    metrics = painter.fontMetrics()
    if spare_lines > 0:
        for at, words in enumerate(wrapped(duty.tasks, metrics, row.width(), spare_lines), 1):
            _write(painter, row.translated(0, at * height), words)
    elif duty.tasks:
        rest = _write(painter, rest, "".join(wrapped(duty.tasks, metrics, rest.width(), 1)))
    painter.setPen(theme.muted())
    _write(painter, rest, _fitting(metrics, rest.width(), duty.aside) if is_roomy else "")


def _heading(duty: Duty, metrics: QFontMetrics, width: int, is_roomy: bool) -> str:
    number, tie = str(duty.station or ""), f"{TIED_MARK} " if duty.is_tied else ""
    room = width - metrics.horizontalAdvance(f"{tie} · {number}")
    job = metrics.elidedText(duty.other_job, Qt.TextElideMode.ElideRight, room)
    long = station_title(duty.station) if duty.station and is_roomy else number
    return _fitting(metrics, width, tie + dotted(job, long)) or tie + dotted(job, number)


def _write(painter: QPainter, row: QRect, words: str) -> QRect:
    """Returns what is left of the row."""
    painter.drawText(row, LEFT, words)
    return row.adjusted(painter.fontMetrics().horizontalAdvance(words + "  "), 0, 0, 0)
