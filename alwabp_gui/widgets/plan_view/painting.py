"""Draw a scene as stacked bars."""

import math
from fractions import Fraction

from PySide6.QtCore import QLineF, QPoint, QRect, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from alwabp_gui.project.plans.plan import Station, Step
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.plan_view.geometry import Geometry
from alwabp_gui.widgets.plan_view.gesture import Gesture, Target
from alwabp_gui.widgets.plan_view.lettering import Align, Lettering
from alwabp_gui.widgets.plan_view.scene import Scene, Spot
from solver.text import tr


class BarPainter:
    def __init__(
        self, painter: QPainter, scene: Scene, geometry: Geometry, gesture: Gesture | None
    ) -> None:
        self._painter, self._scene, self._geometry = painter, scene, geometry
        self._gesture = gesture
        self._cycle_time = scene.plan.cycle_time
        self._letters = Lettering(painter)
        self._write = self._letters.write
        self._hue = theme.muted() if scene.is_outdated else theme.accent()
        self._fills = [theme.tint(self._hue, strength) for strength in (0.2, 0.28, 0.42, 0.5)]

    def paint(self, selected: Spot | None) -> None:
        painter, geometry = self._painter, self._geometry
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._axis()
        painter.setClipRect(QRectF(geometry.plot.left(), 0, geometry.plot.width() + 2, 1e5))
        for bench in geometry.visible_benches():
            if self._gesture:
                self._drop_hint(self._gesture, bench)
            if station := self._scene.stations.get(bench):
                self._bar(bench, station)
            self._name_plate(bench, station)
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
        caption = QRectF(plot.left() + 30, 0.35 * line, plot.width() - 30, line)
        self._write(caption, self._scene.caption(), self._hue, bold=True, align=Align.AlignLeft)

    def _drop_hint(self, gesture: Gesture, bench: int) -> None:
        is_aimed_at = bench == gesture.target.bench
        targets = [gesture.target] if is_aimed_at else gesture.targets(bench)
        if not targets:
            return
        outcome, column = gesture.outcome_at(targets[0]), self._geometry.column(bench)
        colour = theme.danger() if outcome.faults else theme.good()
        if is_aimed_at or not outcome.faults:
            wash = QColor(colour)
            wash.setAlphaF(0.25 if is_aimed_at else 0.1)
            self._painter.fillRect(column, wash)
        signs = ("✕" if outcome.faults else "✓") + self._swap_sign(targets[0])
        if not outcome.faults and outcome.cycle_time is not None and self._geometry.has_names:
            signs = self._with_time(signs + " {}", outcome.cycle_time)
        column.setHeight(1.6 * self._geometry.text_height)
        self._write(column, signs, colour, bold=True)

    def _swap_sign(self, target: Target) -> str:
        """Only where a drop could also mean joining."""
        can_join = self._scene.team_size > 1
        return " ⇄" if can_join and target.swap_seat is not None else ""

    def _with_time(self, words: str, time: Fraction) -> str:
        """With fewer digits where the column is narrow."""
        choices = map(words.format, (self._scene.number(time), number(float(time), 0)))
        return self._letters.first_to_fit(self._geometry.pitch, *choices, bold=True)

    def _bar(self, bench: int, station: Station) -> None:
        geometry = self._geometry
        is_bottleneck = station.exact_load == self._scene.plan.exact_cycle_time
        blocks = list(geometry.blocks(bench))
        for position, (step, block) in enumerate(blocks):
            fill = self._fills[2 * is_bottleneck + (geometry.has_names and position % 2)]
            self._block(step, block, fill, is_undoable=step.task in station.undoable)
        if not geometry.has_names:
            return
        if blocks:
            self._lanes(blocks[0][1].united(blocks[-1][1]), len(station.people))
        for position, (step, block) in enumerate(blocks):
            sign = "≈" if self._scene.is_estimated(step.task, station) else ""
            choices = [sign + each for each in self._own_times(station, position)]
            times = self._letters.first_to_fit(block.width() - 5, *choices)
            how_often = self._scene.frequency(step.task)
            name = f"{step.name} ({how_often})" if how_often else step.name
            self._letters.write_wrapped(block.adjusted(2, 0, -2, 0), name, times)
        label = geometry.column(bench)
        label.setTop(geometry.plot.top() - geometry.text_height - 1)
        label.setHeight(geometry.text_height)
        colour = theme.text() if is_bottleneck else theme.muted()
        load = self._with_time("{}", station.exact_load)
        if (most := max(self._scene.variant_loads(station).values(), default=0)) > station.load:
            both = tr("{mean} (up to {most})").format(
                mean=load, most=self._scene.number(Fraction(most))
            )
            load = self._letters.first_to_fit(geometry.pitch, both, load, bold=True)
        self._write(label, load, colour, bold=is_bottleneck)

    def _lanes(self, bar: QRectF, people: int) -> None:
        """People work side by side: a lane for each."""
        colour = theme.background()
        colour.setAlphaF(0.4)
        for lane in range(1, people):
            x = round(bar.left() + lane * bar.width() / people)
            self._painter.fillRect(QRectF(x - 1, bar.top(), 2, bar.height()), colour)

    def _block(self, step: Step, block: QRectF, fill: QColor, *, is_undoable: bool) -> None:
        painter, verdict = self._painter, self._scene.verdict
        is_faulty = is_undoable or (verdict is not None and step.task in verdict.tasks)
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

    def _name_plate(self, bench: int, station: Station | None) -> None:
        geometry, verdict = self._geometry, self._scene.verdict
        plate, line = geometry.name_plate(bench), geometry.text_height
        is_faulty = bool(station and verdict and not verdict.workers.isdisjoint(station.team))
        if station:
            self._painter.setPen(QPen(theme.danger(), 1.5) if is_faulty else Qt.PenStyle.NoPen)
            self._painter.setBrush(theme.tint(theme.danger() if is_faulty else theme.text(), 0.08))
        else:
            self._painter.setPen(QPen(theme.muted(), 1, Qt.PenStyle.DashLine))
            self._painter.setBrush(Qt.BrushStyle.NoBrush)
        if geometry.has_names or is_faulty:
            self._painter.drawRoundedRect(plate, 3, 3)
        if not geometry.has_names:
            return
        title = tr("Station {number}").format(number=bench + 1)
        heading = self._letters.first_to_fit(plate.width() - 12, title, str(bench + 1))
        first_row = QRectF(plate.left(), plate.top() + 2, plate.width(), line)
        self._write(first_row, heading, theme.muted())
        names = plate.adjusted(1, line, -1, -1)
        if station is None:
            self._write(names, tr("Empty"), theme.muted())
        elif station.partners:
            self._team(bench, station)
        else:
            self._letters.write_wrapped(names, station.name, bold=True)

    def _team(self, bench: int, station: Station) -> None:
        """Each name has the person's own time for a unit beside it, if there is room for all."""
        rows = [self._geometry.name_row(bench, at) for at in range(len(station.people))]
        names = [person.name for person in station.people]
        loads = [self._scene.number(person.load) for person in station.people]
        widest = max(self._letters.width(name, bold=True) for name in names)
        spare = rows[0].width() - widest - max(map(self._letters.width, loads)) - 8
        for row, name, load in zip(rows, names, loads, strict=True):
            if spare < 4:
                self._write(row.adjusted(1, 0, -1, 0), name, theme.text(), bold=True)
            else:
                row.adjust(spare / 2, 0, -spare / 2, 0)
                self._write(row, name, theme.text(), bold=True, align=Align.AlignLeft)
                self._write(row, load, theme.muted(), align=Align.AlignRight)

    def _station_numbers(self) -> None:
        """Squeezed bars have room for a number only now and then."""
        geometry, line = self._geometry, self._geometry.text_height
        every = 5 * math.ceil(2 * line / (5 * geometry.pitch))
        for station in range(every, self._scene.column_count, every):
            plate = geometry.name_plate(station - 1).adjusted(-2 * line, 0, 2 * line, -2 * line)
            self._write(plate, str(station), theme.text())

    def _own_times(self, station: Station, position: int) -> list[str]:
        """What one step takes its people, in ever shorter words."""
        times = [time for each in station.people if (time := each.times[position]) is not None]
        ends = (min(times), max(times)) if times else ()
        span, rough = (
            "\N{EN DASH}".join(dict.fromkeys(map(write, ends)))
            for write in (self._scene.number, lambda time: number(time, int(time < 10)))
        )
        each = tr("{time} each").format(time=span) if station.partners and span else span
        return [each, span, rough]
