"""One worker in one period on the board: what the cell says, and how it is drawn."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QBrush, QFont, QFontMetrics, QPainter, QPen
from PySide6.QtWidgets import (
    QStyle,
    QStyledItemDelegate,
    QStyleOptionButton,
    QStyleOptionViewItem,
    QWidget,
)

from alwabp_gui.project.line import TimeUnit, Worker
from alwabp_gui.project.plan import Station
from alwabp_gui.project.plan_check import State, Verdict
from alwabp_gui.project.weeks import Period
from alwabp_gui.weeks.grid import LEFT, Cell, Index
from alwabp_gui.weeks.words import period_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import duration, units_per_hour
from solver.text import tr

MARGIN = 4
_MOST_STEPS_IN_TOOLTIP = 30


class Duty(NamedTuple):
    is_away: bool = False
    can_tick: bool = False
    is_closed: bool = False  # a holiday
    heading: str = ""
    tasks: tuple[str, ...] = ()
    is_doubtful: bool = False  # from an outdated plan


def period_heading(period: Period, verdict: Verdict | None, problem: str, unit: TimeUnit) -> Cell:
    colour, reasons = theme.text(), verdict.reasons if verdict else ()
    if period.holiday:
        state, colour = tr("Holiday"), theme.muted()
    elif problem:
        state, colour, reasons = "✕ " + tr("Cannot be planned"), theme.danger(), (problem,)
    elif period.plan is None or verdict is None:
        state = tr("Not planned")
    elif verdict.state is State.OUTDATED:
        state, colour = "⚠ " + tr("Outdated"), theme.warning()
    elif verdict.state is State.BROKEN:
        state, colour = "✕ " + tr("Breaks a rule"), theme.danger()
    else:
        state = tr("{rate} units/h").format(rate=units_per_hour(period.plan.cycle_time, unit))
        reasons = (tr("Cycle time {time}").format(time=duration(period.plan.cycle_time, unit)),)
    if period.locked:
        state += " · " + tr("Locked")
    text = f"{period_title(period)}\n{state}"
    return Cell(text, "\n".join((text, *reasons[:8])), colour=colour)


def station_at(period: Period, worker: int) -> tuple[int, Station] | None:
    """With its number from 1."""
    stations = period.plan.stations if period.plan else ()
    return next(((at, each) for at, each in enumerate(stations, 1) if each.worker == worker), None)


def duty_cell(
    worker: Worker, period: Period, unit: TimeUnit, *, can_tick: bool, is_doubtful: bool = False
) -> Cell:
    lines = [f"{worker.name} · {period.title}"]
    duty = Duty(worker.id in period.absent, can_tick, is_doubtful=is_doubtful)
    if period.holiday:
        duty, lines = Duty(is_closed=True), [*lines, tr("Holiday")]
    elif duty.is_away:
        lines.append(tr("Away"))
    elif found := station_at(period, worker.id):
        number, station = found
        heading = tr("Station {number}").format(number=number)
        tasks = tuple(step.name for step in station.steps) or (tr("No tasks"),)
        duty = duty._replace(heading=heading, tasks=tasks)
        lines += [f"{heading} · {duration(station.load, unit)}", *tasks[:_MOST_STEPS_IN_TOOLTIP]]
    elif can_tick:
        lines.append(tr("Present"))
    return Cell(explanation="\n".join(lines), detail=duty)


def tick_area(cell: QRect, duty: Duty, metrics: QFontMetrics) -> QRect:
    """Where the box and its word are: beside the station's number, or alone in the middle."""
    width = metrics.height() + MARGIN + metrics.horizontalAdvance(tr("Away"))
    area = QRect(0, 0, width, metrics.height())
    if duty.heading:
        area.moveTopRight(cell.adjusted(0, MARGIN - 1, -MARGIN - 2, 0).topRight())
    else:
        area.moveCenter(cell.center())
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
        metrics.elidedText(
            ", ".join(line), Qt.TextElideMode.ElideRight, width - metrics.horizontalAdvance(ending)
        )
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


def _paint_work(painter: QPainter, option: QStyleOptionViewItem, duty: Duty, taken: int) -> None:
    inner = option.rect.adjusted(MARGIN + 2, MARGIN - 1, -MARGIN, -2)
    bold, small = QFont(option.font), QFont(option.font)
    bold.setBold(True)
    small.setPointSizeF(small.pointSizeF() * 0.92)
    small.setItalic(duty.is_doubtful)
    row = QRect(inner.left(), inner.top(), inner.width() - taken, option.fontMetrics.height())
    painter.setPen(theme.muted() if duty.is_doubtful else theme.accent())
    painter.setFont(bold)
    elide = Qt.TextElideMode.ElideRight
    painter.drawText(row, LEFT, QFontMetrics(bold).elidedText(duty.heading, elide, row.width()))
    painter.setPen(theme.muted() if duty.is_doubtful else theme.text())
    painter.setFont(small)
    metrics = QFontMetrics(small)
    room = max(1, (inner.height() - row.height()) // metrics.height())
    for words in wrapped(duty.tasks, metrics, inner.width(), room):
        row = QRect(inner.left(), row.bottom() + 1, inner.width(), metrics.height())
        painter.drawText(row, LEFT, words)
