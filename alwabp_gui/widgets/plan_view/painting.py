"""Draw a scene as stacked bars."""

import math
from functools import lru_cache

from PySide6.QtCore import QLineF, QPoint, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QPainter, QPen

from alwabp_gui.project.plan import Step
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import duration, number
from alwabp_gui.widgets.plan_view.geometry import Geometry
from alwabp_gui.widgets.plan_view.scene import Gesture, Scene, Spot
from solver.model.times import MAX_DECIMALS
from solver.text import tr

Align = Qt.AlignmentFlag
_SMALL_TEXT = 0.86


class BarPainter:
    def __init__(
        self, painter: QPainter, scene: Scene, geometry: Geometry, gesture: Gesture | None
    ) -> None:
        self._painter, self._scene, self._geometry = painter, scene, geometry
        self._gesture = gesture
        self._cycle_time = scene.plan.cycle_time
        self._small = QFont(painter.font())
        self._small.setPointSizeF(self._small.pointSizeF() * _SMALL_TEXT)
        self._bold = QFont(self._small)
        self._bold.setBold(True)
        metrics = QFontMetricsF(self._small)
        self._spacing = metrics.height() * 0.92
        self._baseline = (metrics.ascent() - metrics.descent()) / 2  # below a row's middle
        self._text = theme.text()
        self._faint_text = theme.blend(self._text, theme.background(), 0.25)
        self._hue = theme.muted() if scene.is_outdated else theme.accent()
        self._fills = [theme.tint(self._hue, strength) for strength in (0.2, 0.28, 0.42, 0.5)]

    def paint(self, selected: Spot | None) -> None:
        painter, geometry = self._painter, self._geometry
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._axis()
        painter.setClipRect(QRectF(geometry.plot.left(), 0, geometry.plot.width() + 2, 1e5))
        for station in geometry.visible_stations():
            if self._gesture:
                self._drop_hint(self._gesture, station)
            self._bar(station)
            self._name_plate(station)
        if not geometry.has_names:
            self._station_numbers()
        self._cycle_line()
        if selected:
            painter.setPen(QPen(theme.text(), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(geometry.rectangle(selected), 3, 3)

    def _axis(self) -> None:
        plot, line = self._geometry.plot, self._geometry.text_height
        for time in self._geometry.ticks():
            y = round(self._geometry.y(time)) + 0.5
            self._painter.setPen(theme.tint(theme.text(), 0.1 if time else 0.4))
            self._painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
            label = QRectF(0, y - line / 2, plot.left() - 6, line)
            self._write(label, number(time, 4), theme.muted(), align=Align.AlignRight)
        unit = QRectF(0, plot.top() - 1.6 * line, plot.left() - 6, line)
        self._write(unit, self._scene.line.unit, theme.muted(), align=Align.AlignRight)

    def _cycle_line(self) -> None:
        plot, line = self._geometry.plot, self._geometry.text_height
        y = round(self._geometry.y(float(self._cycle_time))) + 0.5
        self._painter.setPen(QPen(self._hue, 1, Qt.PenStyle.DashLine))
        self._painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
        if self._gesture:
            return  # the drop hints take the caption's place
        self._painter.drawLine(QLineF(plot.left(), 0.85 * line, plot.left() + 24, 0.85 * line))
        words = (
            tr("Cycle time {time} before the line changed")
            if self._scene.is_outdated
            else tr("Cycle time {time}")
        ).format(time=duration(self._cycle_time, self._scene.line.unit))
        caption = QRectF(plot.left() + 30, 0.35 * line, plot.width() - 30, line)
        self._write(caption, words, self._hue, bold=True, align=Align.AlignLeft)

    def _drop_hint(self, gesture: Gesture, station: int) -> None:
        outcome, column = gesture.outcomes[station], self._geometry.column(station)
        colour = theme.danger() if outcome.faults else theme.good()
        if station == gesture.target or not outcome.faults:
            wash = QColor(colour)
            wash.setAlphaF(0.25 if station == gesture.target else 0.1)
            self._painter.fillRect(column, wash)
        words = "✕" if outcome.faults else "✓"
        if not outcome.faults and outcome.cycle_time is not None and self._geometry.has_names:
            words += " " + number(outcome.cycle_time, MAX_DECIMALS)
        column.setHeight(1.6 * self._geometry.text_height)
        self._write(column, words, colour, bold=True)

    def _bar(self, at: int) -> None:
        geometry, load = self._geometry, self._scene.plan.stations[at].load
        is_bottleneck = load == self._cycle_time
        for position, (step, block) in enumerate(geometry.blocks(at)):
            self._block(
                step, block, self._fills[2 * is_bottleneck + (geometry.has_names and position % 2)]
            )
        if geometry.has_names:
            label = geometry.column(at)
            label.setTop(geometry.plot.top() - geometry.text_height - 1)
            label.setHeight(geometry.text_height)
            colour = theme.text() if is_bottleneck else theme.muted()
            self._write(label, number(load, MAX_DECIMALS), colour, bold=is_bottleneck)

    def _block(self, step: Step, block: QRectF, fill: QColor) -> None:
        painter, verdict = self._painter, self._scene.verdict
        is_faulty = step.time is None or (verdict is not None and step.task in verdict.tasks)
        if self._gesture and step.task in self._gesture.tasks:
            fill = theme.tint(theme.series(1), 0.55)
        pixels = QRect(block.topLeft().toPoint(), block.bottomRight().toPoint() - QPoint(1, 1))
        if pixels.height() > 3 and self._geometry.has_names:
            pixels.adjust(0, 1, 0, 0)
        pixels.setHeight(max(pixels.height(), 1))
        painter.fillRect(pixels, theme.tint(theme.danger(), 0.25) if is_faulty else fill)
        if is_faulty:
            painter.setPen(QPen(theme.danger(), 1.5))
            painter.setBrush(QBrush(theme.tint(theme.danger(), 0.5), Qt.BrushStyle.BDiagPattern))
            painter.drawRect(pixels)
        if self._geometry.has_names:
            time = "" if step.time is None else number(step.time, MAX_DECIMALS)
            self._write_wrapped(block.adjusted(2, 0, -2, 0), step.name, time)

    def _name_plate(self, at: int) -> None:
        geometry, station, verdict = (
            self._geometry,
            self._scene.plan.stations[at],
            self._scene.verdict,
        )
        plate, line = geometry.name_plate(at), geometry.text_height
        is_faulty = verdict is not None and station.worker in verdict.workers
        self._painter.setPen(QPen(theme.danger(), 1.5) if is_faulty else QPen(Qt.PenStyle.NoPen))
        self._painter.setBrush(theme.tint(theme.danger() if is_faulty else theme.text(), 0.08))
        if geometry.has_names or is_faulty:
            self._painter.drawRoundedRect(plate, 3, 3)
        heading = QRectF(plate.left(), plate.top() + 2, plate.width(), line)
        if geometry.has_names:
            words = tr("Station {station}").format(station=at + 1)
            fits = QFontMetricsF(self._small).horizontalAdvance(words) < plate.width() - 12
            self._write(heading, words if fits else str(at + 1), theme.muted())
            self._write_wrapped(plate.adjusted(1, line, -1, -1), station.name, bold=True)

    def _station_numbers(self) -> None:
        """Squeezed bars have room for a number only now and then."""
        geometry, line = self._geometry, self._geometry.text_height
        every = 5 * math.ceil(2 * line / (5 * geometry.pitch))
        for station in range(every, len(self._scene.plan.stations), every):
            plate = geometry.name_plate(station - 1).adjusted(-2 * line, 0, 2 * line, -2 * line)
            self._write(plate, str(station), theme.text())

    def _write(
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

    def _write_wrapped(self, area: QRectF, name: str, time: str = "", bold: bool = False) -> None:
        room = int((area.height() + 2) / self._spacing)
        if not room:
            return
        painter, font, width = self._painter, self._bold if bold else self._small, int(area.width())
        named = _fitted_rows(name, font, width, room)
        rows = named + (_fitted_rows(time, font, width, 1) if len(named) < room else ())
        centre = area.center()
        y = centre.y() - (len(rows) - 1) * self._spacing / 2 + self._baseline
        painter.setFont(font)
        for position, (row, advance) in enumerate(rows):
            painter.setPen(self._text if position < len(named) else self._faint_text)
            painter.drawText(QPointF(centre.x() - advance / 2, y + position * self._spacing), row)


@lru_cache(maxsize=4096)
def _fitted_rows(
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
