"""A line small enough to balance by hand, and ways to handle its bars as a user would."""

from dataclasses import replace
from decimal import Decimal

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets.plan_view.scene import Spot
from solver import Balance, Instance

FOLD, FILL, LABEL, SEAL, ANA, BEN, CAI = range(1, 8)


def box_line():
    """Fold comes before Fill, and Fill before Seal. Cai cannot fold."""
    rows = [[4, 6, None], [5, 3, 7], [2, 2, Decimal("2.5")], [6, 8, 3]]
    names = ["Fold", "Fill", "Label", "Seal"], ["Ana", "Ben", "Cai"]
    return Line.from_instance(Instance.from_rows(rows, [(0, 1), (1, 3)], *names))


def box_plan(line, station_of=(0, 1, 0, 2)):
    """By default Ana 4 + 2, Ben 3, Cai 3."""
    return Plan.from_balance(line, Balance((0, 1, 2), station_of))


def with_task(line, task, **changes):
    tasks = tuple(replace(each, **changes) if each.id == task else each for each in line.tasks)
    return replace(line, tasks=tasks)


def with_time(line, task, worker, time):
    return with_task(line, task, times=line.task(task).times | {worker: Decimal(time)})


def centre(view, station, task=None, seat=0):
    geometry = view.chart.geometry_of(view.chart.scene)
    return geometry.rectangle(Spot(station, task, seat)).center().toPoint()


def hold(view, start, end):
    QTest.mousePress(view.chart.viewport(), Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(view.chart.viewport(), end)


def drag(view, start, end):
    hold(view, start, end)
    QTest.mouseRelease(view.chart.viewport(), Qt.MouseButton.LeftButton, pos=end)
