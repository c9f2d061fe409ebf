"""How quickly the main window opens and edits a large line: python -m tests.benchmarks.editor"""

import argparse
import os
import statistics
import sys
import tempfile
import time
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from alwabp_gui.line.graph.layout import lay_out
from alwabp_gui.line.table import columns
from alwabp_gui.project.editing.people import hire, with_people
from alwabp_gui.project.file import save_project
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_estimated, set_paces, set_standards
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Bar, Pin, TaskStation, Together
from alwabp_gui.project.people import Person
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.shell.session import Collector
from alwabp_gui.shell.window import MainWindow
from solver import Balance, InputError, generate
from solver.formats import read_instance, read_source
from solver.formats.spreadsheet import table_bytes
from tests.support.centres import centre_of
from tests.support.data import DATA, FAMILIES
from tests.support.frame import Dialogs
from tests.support.line_user import LEFT, PLAIN, User, drag, press, type_in

REPEATS = 5
FRAMES = 40


class Stopwatch:
    def __init__(self, clock):
        self._clock = clock

    def milliseconds(self, act):
        """Until the window has repainted."""
        start = self._clock()
        act()
        QApplication.processEvents()
        QApplication.processEvents()
        return 1000 * (self._clock() - start)

    @staticmethod
    def report(name, times):
        print(f"| {name} | {statistics.median(times):.0f} | {max(times):.0f} |", flush=True)


def from_standards(line):
    """A tenth of the cells stay measured, and every other worker's pace is derived from them."""
    standards = zip(line.task_index, map(Decimal, line.ratings.standards.round()), strict=True)
    paces = zip(line.worker_index, map(Decimal, line.ratings.paces.round()), strict=True)
    line = set_paces(set_standards(line, dict(standards)), dict(list(paces)[::2]))
    cells = [(task.id, worker) for task in line.tasks for worker in task.times]
    return set_estimated(line, (cell for cell in cells if sum(cell) % 10))


def large_project(tasks, workers, with_standards=False):
    """With rules and a plan, since both add to the work after every edit."""
    line = Line.from_instance(generate(tasks, workers))
    line = edits.rename_tasks(line, {task.id: f"Fit part {task.name}" for task in line.tasks})
    line = from_standards(line) if with_standards else line
    first, second = (worker.id for worker in line.workers[:2])
    line = add_rules(line, Pin(20, first), Bar(21, second), Together((22, 23)), TaskStation(1, 1))
    balance = Balance.of(range(workers), (task * workers // tasks for task in range(tasks)))
    return centre_of(line=line, balancing=Balancing(Plan.from_balance(line, balance)))


def gestures(user):
    """By name: what to do first, and the part that is timed."""
    canvas, apply, first = user.canvas, user.page.editor.apply, user.line.workers[0].id

    times = columns.of_workers(user.line).start

    def typed(column, text):
        return lambda: (user.click_cell(5, column), type_in(text)), lambda: press("Return")

    def key(chord, start, end):
        return lambda: user.select(start, end), lambda: press(chord)

    def hold_task():
        user.click_cell(5, 0)
        drag(canvas.viewport(), user.node(6), user.node(6) + QPoint(30, 30), release=False)

    def click_heading():
        QTest.mouseClick(
            user.table.horizontalHeader().viewport(), LEFT, PLAIN, user.heading(times + 1)
        )

    def edit_people(change, person):
        user.document.edit("People", change(user.document.centre, [person]))

    leaver = replace(user.document.centre.people[1], left=date.today())
    QApplication.clipboard().setText(("7\t" * 19 + "7\n") * 20)
    of_standards = {
        "Type a standard time": typed(times - 1, "77"),
        "Change a pace": (list, lambda: user.page.editor.set_pace(first, "73")),
    }
    return (of_standards if user.line.uses_standards else {}) | {
        "Type a time": typed(times + 1, "12.5"),
        "Mark as cannot": key("X", (5, times), (5, times)),
        "Rename a task": typed(0, "Renamed"),
        "Change predecessors": typed(1, "2; 3"),
        "Paste 20 x 20 times": key("Ctrl+V", (5, times), (5, times)),
        "Insert a task": key("Ins", (5, 0), (5, 0)),
        "Reorder tasks": key("Alt+Down", (5, 0), (7, 0)),
        "Delete a task": key("Del", (5, 0), (5, 0)),
        "Reorder workers": key("Alt+Right", (5, times), (5, times)),
        "A worker leaves": (list, lambda: edit_people(with_people, leaver)),
        "Add a worker with a pace": (
            list,
            lambda: edit_people(hire, Person(0, "New", Decimal(80))),
        ),
        "Add a rule": (list, lambda: apply("Pin", add_rules, Pin(6, first))),
        "Link two tasks": (list, lambda: apply("Link", edits.add_links, [(6, 300)])),
        "Drop a dragged task": (hold_task, lambda: QTest.mouseRelease(canvas.viewport(), LEFT)),
    }


def time_edits(user, watch):
    stack, undoing = user.document.undo_stack, []
    for name, (prepare, act) in gestures(user).items():
        times = []
        for _ in range(REPEATS):
            user.page.checker.check_fully()
            watch.milliseconds(prepare)
            times.append(watch.milliseconds(act))
            assert stack.index() == 1, f"{name}: no edit was made"
            user.table.finish_typing(keep=False)
            undoing.append(watch.milliseconds(stack.undo))
        watch.report(name, times)
    watch.report("Undo any of these", undoing)
    checks = [watch.milliseconds(user.page.checker.check_fully) for _ in range(REPEATS)]
    watch.report("Check the rules and the plan, at a pause", checks)


def time_panning(user, watch):
    canvas, view = user.canvas, user.canvas.viewport()
    user.page.show_view("graph")
    for name, zoom in (("whole graph", None), ("50%", 0.5), ("100%", 1.0)):
        watch.milliseconds(canvas.fit)
        watch.milliseconds(lambda zoom=zoom: canvas.zoom_by((zoom or canvas.zoom) / canvas.zoom))
        QTest.mousePress(view, Qt.MouseButton.MiddleButton, PLAIN, QPoint(100, 100))
        points = [QPoint(100 + 8 * frame, 100 + 5 * frame) for frame in range(1, FRAMES + 1)]
        times = [watch.milliseconds(lambda at=at: QTest.mouseMove(view, at)) for at in points]
        QTest.mouseRelease(view, Qt.MouseButton.MiddleButton, PLAIN, points[-1])
        watch.report(f"Pan, one frame, {name}", times)
        watch.report(f"Redraw, {name}", [watch.milliseconds(view.update) for _ in range(REPEATS)])


def time_opening(window, watch, project, folder):
    def open_file(path):
        window.storage.open(path)
        window.show_page("line")

    dialogs = Dialogs()
    for suffix in (".csv", ".xlsx"):
        (folder / f"line{suffix}").write_bytes(table_bytes(line_table(project.line()), suffix))
    save_project(project, folder / "line.alwabp")
    save_project(replace(project, title="Again"), folder / "again.alwabp")
    for name, file, answers in (
        ("Open the project, building the pages", "line.alwabp", []),
        ("Open CSV, through the preview", "line.csv", [lambda preview: preview.accept()]),
        ("Open xlsx, through the preview", "line.xlsx", [lambda preview: preview.accept()]),
        ("Open the project again", "again.alwabp", []),
    ):
        window.document.undo_stack.setClean()
        dialogs.expect(*answers)
        watch.report(name, [watch.milliseconds(lambda file=file: open_file(folder / file))])
        assert len(window.document.line.tasks) == len(project.line().tasks)
    dialogs.close()
    assert not dialogs.unexpected


def time_refusal(watch, path):
    def refuse():
        try:
            read_source(path)
        except InputError:
            return
        raise AssertionError("The file was accepted.")

    path.write_text("Task" + ",W" * 100 + "\n" + ("t" + ",12" * 100 + "\n") * 100_000)
    watch.report("Refuse a CSV file of 100,000 tasks", [watch.milliseconds(refuse)])


def report_layouts(options):
    print("\n| Graph | Tasks | Links | Crossings | Layout (ms) |\n|---|---:|---:|---:|---:|")
    families = FAMILIES if DATA.is_dir() else ()
    graphs = {family: read_instance(DATA / "alwabp" / family / "1") for family in families}
    for name, instance in (graphs | {"generated": generate(options.tasks, 1)}).items():
        start, arcs = options.clock(), instance.precedence.essential_arcs
        crossings = lay_out(instance.task_count, arcs).crossings
        spent = 1000 * (options.clock() - start)
        print(f"| {name} | {instance.task_count} | {len(arcs)} | {crossings} | {spent:.0f} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tasks", type=int, default=1000)
    parser.add_argument("--workers", type=int, default=100)
    parser.add_argument(
        "--cpu", action="store_true", help="the window's CPU time, for a busy machine"
    )
    parser.add_argument("--standards", action="store_true", help="a line of mostly estimates")
    options = parser.parse_args()
    options.clock = time.thread_time if options.cpu else time.perf_counter
    watch = Stopwatch(options.clock)
    project = large_project(options.tasks, options.workers, options.standards)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ALWABP_HOME"] = folder
        application = QApplication(["editor"])
        application.setStyle("Fusion")
        Collector(lambda: False, application)  # as the application runs
        sys.setswitchinterval(0.0005)
        window = MainWindow()
        window.showNormal()
        window.resize(1366, 740)
        print("| Step | Median (ms) | Slowest (ms) |\n|---|---:|---:|")
        time_opening(window, watch, project, Path(folder))
        user = User(window.pages.working["line"])
        user.regain_focus()
        time_edits(user, watch)
        time_panning(user, watch)
        time_refusal(watch, Path(folder) / "long.csv")
        window.shut_down()
    report_layouts(options)


if __name__ == "__main__":
    main()
