"""All that a planner waits for, on a small and a large centre: python -m tests.benchmarks.waits

Needs a display, or QT_QPA_PLATFORM=offscreen. Each figure is one run, in seconds.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from dataclasses import replace
from datetime import date, timedelta
from datetime import time as clock
from decimal import Decimal
from functools import partial
from pathlib import Path

import openpyxl
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from alwabp_gui.background import compiling
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.orders import add_orders
from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.editing.weeks import monday_of, new_week
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.forecasting.counts import with_count
from alwabp_gui.project.importing.session import ImportSession
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.orders import Order
from alwabp_gui.project.people import WorkingDay
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.remedies import remedies
from alwabp_gui.project.scheduling.status import planned_people
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.project.staffing.outlook import outlook, quote
from alwabp_gui.project.staffing.states import with_orders_settled
from alwabp_gui.reports.dialog import print_week
from alwabp_gui.shell.pages import PAGES
from alwabp_gui.weeks.changes import ChangesDialog
from solver.formats.reading import read_book
from tests.benchmarks.responsiveness import Driver
from tests.support.large_centre import large_centre

TODAY = date.today()
WEEK = monday_of(TODAY) + timedelta(7)
SIZES = {
    "small": {"people": 24, "jobs": 3, "weeks": 8, "tasks": 14},
    "large": {"people": 150, "jobs": 20, "weeks": 260, "tasks": 25},
    "young": {"people": 150, "jobs": 20, "weeks": 8, "tasks": 25},  # the large one, years earlier
}
WAYS = ("window", "command", "API")
LOAD = 0.6  # the share of the people's time that the orders take, at their own paces
STARTING = """
from PySide6.QtWidgets import QApplication
from alwabp_gui.shell.session import Session
import os
application = QApplication([]); Session(application); application.processEvents(); os._exit(0)
"""


def made_up(size):
    """With published weeks up to this one, and an order for each job within three weeks."""
    centre = large_centre(**size, seed=11, last_monday=monday_of(TODAY) - timedelta(7))
    centre, rng = replace(centre, day=WorkingDay(clock(8), Decimal(6))), random.Random(11)
    centre = replace(
        centre, orders=tuple(replace(o, quantity=2000) for o in centre.orders[: -size["jobs"]])
    )
    orders = []
    for job in centre.jobs:
        work = sum(float(t) for task in job.tasks for t in task.times.values()) / size["people"]
        days = rng.choice((5, 10, 15))
        quantity = LOAD * days * 6 * 3600 * size["people"] / size["jobs"] / work
        orders.append(Order(0, job.id, int(quantity), WEEK + timedelta(days // 5 * 7 - 3)))
    return with_orders_settled(add_orders(centre, orders, TODAY), TODAY)


def write_workbook(centre, path):
    book = openpyxl.Workbook()
    book.active.title = "People"
    for row in (("Name", "Pace %"), *((p.name, float(p.pace)) for p in centre.people)):
        book.active.append(row)
    for job in centre.jobs:
        sheet, names = book.create_sheet(job.name), {task.id: task.name for task in job.tasks}
        sheet.append(("Task", "Standard time", "Predecessors"))
        for task in job.tasks:
            sheet.append(
                (task.name, float(task.standard), "; ".join(map(names.get, task.predecessors)))
            )
    book.save(path)


def timed(call):
    began = time.perf_counter()
    result = call()
    return time.perf_counter() - began, result


def command(*words):
    run = partial(subprocess.run, check=True, capture_output=True)
    return timed(lambda: run([sys.executable, *map(str, words)]))[0]


def by_command(path, sheet):
    alwabp = partial(command, "-m", "alwabp_gui.cli")
    yield "Start", alwabp("--help")
    yield "Import the workbook", alwabp("convert", sheet, sheet.with_suffix(".alwabp"))
    copy = path.with_name("copy.alwabp")
    copy.write_bytes(path.read_bytes())
    yield "Plan the week", alwabp("plan", copy, "--week", WEEK, "--publish")
    centre = load_project(copy)
    name = centre.person(planned_people(centre.week(WEEK).periods[2])[0]).name
    yield "First remedy", alwabp("plan", copy, "--week", WEEK, "--absent", f"{name}@3")


def planned(centre):
    """The seconds until a first valid week and until the last, and that week."""
    began, shown = time.perf_counter(), []
    planner = CentrePlanner(centre, TODAY, on_week=lambda _: shown.append(time.perf_counter()))
    seconds, week = timed(lambda: planner.plan(centre.week(WEEK) or new_week(centre, WEEK)))
    return shown[0] - began, seconds, week


def by_api(path, sheet):
    yield "Start", command("-c", "import solver")
    seconds, centre = timed(lambda: load_project(path))
    yield "Open", seconds
    session = partial(ImportSession, centre=Centre(), path=sheet)
    yield "Import the workbook", timed(lambda: session(read_book(sheet)).outcome.centre)[0]
    first, seconds, week = planned(centre)
    yield "First valid week", first
    yield "Plan the week", seconds
    seconds, centre = timed(lambda: publish(centre, week))
    yield "Publish", seconds
    found = remedies(CentrePlanner(centre, TODAY), sick_call(centre), 2)
    yield "First remedy", (first := timed(lambda: next(found))[0])
    yield "All remedies", first + timed(lambda: list(found))[0]
    yield "Outlook", timed(lambda: outlook(centre, TODAY))[0]
    yield "Quote a date", timed(lambda: quote(centre, centre.jobs[1].id, 3000, TODAY))[0]
    yield "Save", timed(lambda: save_project(centre, path.with_name("saved.alwabp")))[0]


def sick_call(centre):
    week = centre.week(WEEK)
    return week.with_absences([(planned_people(week.periods[2])[0], 2)], True)


def by_window(driver, path, sheet):
    window, document = driver.window, driver.window.document

    def wait(call, condition=lambda: True):
        """Until the window has been drawn again."""
        return timed(lambda: (call(), driver.until(condition), window.repaint()))[0]

    def until_dialog(call):
        shown = []

        def close():
            if dialog := QApplication.activeModalWidget():
                dialog.repaint()
                shown.append(time.perf_counter())
                dialog.reject()

        timer, began = QTimer(interval=5, timeout=close), time.perf_counter()
        timer.start()
        call()
        timer.stop()
        return shown[0] - began

    yield "Start", command("-c", STARTING)
    yield "Import the workbook", until_dialog(lambda: window.storage.open(sheet))
    yield "Open", wait(lambda: window.storage.open(path))
    window.show_page("weeks")
    weeks, orders = window.pages.working["weeks"], window.pages.working["orders"]
    weeks.current.choose(WEEK)
    driver.longest_stall = 0
    first = wait(weeks.runner.plan, lambda: weeks.current.week.has_plans)
    yield "First valid week", first
    yield "Plan the week", first + driver.until(lambda: not weeks.is_busy())
    yield "Longest stall meanwhile", driver.longest_stall
    yield "Publish", wait(lambda: document.edit("", publish(document.centre, weeks.current.week)))
    yield "Print preview", until_dialog(lambda: print_week(document, weeks.current.week, window))
    dialog = ChangesDialog(document, "", sick_call(document.centre), 2, window)
    yield "First remedy", (first := wait(dialog.show, lambda: dialog.found))
    yield "All remedies", first + driver.until(lambda: not dialog.work.is_running)
    dialog.reject()
    is_answered = lambda: orders.headline.text() != "Working out the dates…"  # noqa: E731
    yield "Outlook", wait(lambda: window.show_page("orders"), is_answered)
    orders.quote.quantity.setValue(0)  # the centre before left its own
    yield (
        "Quote a date",
        wait(lambda: orders.quote.quantity.setValue(3000), orders.quote.take.isEnabled),
    )
    yield "Slowest change of page", max(wait(partial(window.show_page, name)) for name in PAGES)
    slowest = {}
    for page, edit in edits_on(document):
        window.show_page(page)
        driver.wait(0.3)
        slowest[page] = max(wait(edit), wait(document.undo_stack.undo))
    yield "Slowest edit or undo", max(slowest.values())
    print({page: round(seconds, 3) for page, seconds in slowest.items()}, file=sys.stderr)
    yield "Save", wait(window.storage.save)


def edits_on(document):
    """An edit for each page."""
    centre, line = document.centre, document.line
    person, cell = centre.people[3], (line.tasks[2].id, line.workers[3].id)
    order = Order(0, centre.jobs[0].id, 500, WEEK + timedelta(20))
    changes = {
        "today": lambda: with_count(centre, centre.jobs[0].id, WEEK, 300),
        "weeks": lambda: centre.with_week(sick_call(centre)),
        "orders": lambda: add_orders(centre, [order], TODAY),
        "people": lambda: with_people(centre, [replace(person, pace=Decimal(33))]),
        "line": lambda: centre.with_line(
            document.job_id, edits.set_times(line, {cell: Decimal(9)})
        ),
    }
    for page, change in changes.items():
        yield page, lambda change=change: document.edit("", change())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", nargs="*", choices=SIZES, default=["small", "large"])
    parser.add_argument("--ways", nargs="+", choices=WAYS, default=WAYS)
    parser.add_argument("--examples", action="store_true", help="plan a week of each, too")
    options, rows = parser.parse_args(), defaultdict(dict)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ALWABP_HOME"] = folder
        driver = Driver()
        ways = dict(zip(WAYS, (partial(by_window, driver), by_command, by_api), strict=True))
        for size in options.sizes:
            centre, path = made_up(SIZES[size]), Path(folder, f"{size}.alwabp")
            write_workbook(centre, sheet := Path(folder, f"{size}-sheets.xlsx"))
            save_project(centre, path)
            del centre
            saved = path.read_bytes()
            print(f"{size}: {len(saved) / 1e6:.1f} MB", file=sys.stderr)
            for way in options.ways:
                path.write_bytes(saved)
                for step, seconds in ways[way](path, sheet):
                    rows[step][size, way] = f"{seconds:.2f}"
                    print(size, way, step, rows[step][size, way], file=sys.stderr)
        for example in EXAMPLES if options.examples else ():
            first, seconds, _ = planned(example.load())
            print(f"{example.name}: first valid week {first:.2f}, all {seconds:.2f}")
        driver.window.shut_down()
        compiling.stop()
    columns = [(size, way) for size in options.sizes for way in options.ways]
    print("| Wait |", " | ".join(f"{size.title()}: {way}" for size, way in columns), "|")
    print("|---|" + "--:|" * len(columns))
    for step, cells in rows.items():
        print(f"| {step} |", " | ".join(cells.get(column, "") for column in columns), "|")


if __name__ == "__main__":
    main()
