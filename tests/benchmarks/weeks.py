"""A project's weeks: python -m tests.benchmarks.weeks [waiting styles history estimates years]"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from datetime import date, timedelta
from itertools import accumulate
from pathlib import Path
from typing import get_args
from unittest.mock import patch

import numpy as np

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of, new_week, next_start
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning import running
from alwabp_gui.project.planning.request import week_request
from alwabp_gui.project.planning.status import review, slowdown_of
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.settings import Style
from solver.formats import read_instance
from solver.rotating import prepare
from tests.benchmarks import forecast
from tests.benchmarks.rotation import row
from tests.support.data import DATA

START = monday_of(date.today())
WEDNESDAY = 2
ANYONE = 1000  # as a cap on learners


def possible_pairs(line):
    return {Pair(worker, task.id) for task in line.tasks for worker in task.times}


def example(name):
    return replace(next(each for each in EXAMPLES if each.name == name).load(START), weeks=())


def with_next_week(centre, *, has_absence=True, on_week=None, **settings):
    """Planned and published. Each week another person is away on Wednesday."""
    week, count = new_week(centre, next_start(centre, START)), len(centre.weeks)
    week = replace(week, settings=replace(week.settings, seed=count, **settings))
    week = week.with_absences([(centre.people[count].id, WEDNESDAY)] * has_absence, True)
    return publish(centre, CentrePlanner(centre, START, on_week=on_week).plan(week), START)


def head(*titles):
    print()
    row(*titles)
    row(*["---"] * len(titles))


def waiting():
    """The second week of each example with one job, ended on a stall and at the time limit."""
    head("Example", "First week, s", "Done, s", "Variety", "Variety after 10 s")
    for name in (each.name for each in EXAMPLES if len(each.load(START).jobs) == 1):
        centre, shown = with_next_week(example(name)), []
        began = time.perf_counter()
        quick = with_next_week(centre, on_week=lambda _, s=shown: s.append(time.perf_counter()))
        seconds = (f"{at - began:.1f}" for at in (shown[0], time.perf_counter()))
        with patch.multiple(running, _LEAST_PATIENCE=1, _MOST_PATIENCE=1):
            slow = with_next_week(centre)
        row(name, *seconds, *(len(each.schedule().weeks[-1].pairs) for each in (quick, slow)))


def styles():
    head("Style", "Learners a day", "Variety", "Moves", "Most new tasks at once", "Slowdown")
    cases = [(style, cap, None) for cap in (None, ANYONE) for style in get_args(Style)]
    for style, learners, max_new in (*cases, ("few_changes", ANYONE, 2)):
        centre = example("coffee-machine")
        for _ in range(2):
            centre = with_next_week(centre, style=style, max_learners=learners, max_new=max_new)
        line, schedule = centre.line(), centre.schedule()
        by_week = (figures(review(week, line, schedule)) for week in schedule.weeks)
        columns = map(", ".join, zip(*by_week, strict=True))
        row(f"{style}, {max_new=}", "any" if learners else "a third", *columns)


def figures(found):
    new = (Counter(pair.worker for pair in pairs) for pairs in found.new_pairs)
    return (
        str(len(found.week.pairs)),
        str(sum(map(len, found.moves))),
        str(max(max(each.values(), default=0) for each in new)),
        f"{float(slowdown_of(found.week)):.1%}",
    )


def eight_weeks(**settings):
    centre, free = example("coffee-machine"), {"style": "most_variety", "max_learners": ANYONE}
    for _ in range(8):
        centre = with_next_week(centre, has_absence=False, **free, **settings)
    return centre


def history():
    possible = possible_pairs(example("coffee-machine").line())
    head(f"Pairs covered, of {len(possible)}", *range(1, 9))
    for name, use_history in (("Each week alone", False), ("With history", True)):
        weeks = eight_weeks(use_history=use_history).schedule().weeks
        row(name, *map(len, accumulate((week.pairs for week in weeks), set.union)))


def estimates():
    """A quarter of the cells is timed. Cycle times are by the true table, which is hidden."""
    head("Planned on", "Variety", "True mean cycle time over that of the fastest line")
    outcomes = {"the expected times": [], "the line's own times": []}
    for seed, name in enumerate(("week-30x7", "week-48x9", "week-70x12") * 3):
        real = Line.from_instance(read_instance(DATA / "floor" / name))
        random, cells = np.random.default_rng(seed), len(possible_pairs(real))
        line = forecast.at_random(forecast.hidden(real, random), real, cells // 4, random)
        for tables, found in zip(
            (running.on_expected_times, lambda x: x), outcomes.values(), strict=True
        ):
            with patch.object(running, "on_expected_times", tables):
                [week] = with_next_week(Centre.of(line), has_absence=False).schedule().weeks
            cycles = [plan.to_balance(real).cycle_time(real.to_instance()) for plan in week.plans]
            found.append((len(week.pairs), statistics.mean(cycles) / forecast.OPTIMA[name]))
    for name, found in outcomes.items():
        variety, slowness = np.mean(found, axis=0)
        row(name, f"{variety:.0f}", f"{slowness - 1:+.1%}")


def years():
    centre, weeks = eight_weeks(seconds=1), []
    for index in range(5 * 52 + 1):
        week = centre.weeks[index % len(centre.weeks)]
        shift = START - timedelta(weeks=5 * 52 - index) - week.start
        periods = tuple(replace(period, day=period.day + shift) for period in week.periods)
        weeks.append(replace(week, start=week.start + shift, periods=periods))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "five-years.alwabp"
        save_project(replace(centre, weeks=tuple(weeks)), path)
        head(f"261 weeks, {path.stat().st_size / 1e6:.1f} MB", "Seconds")
        for name, old in (("8 weeks", centre), ("261", load_project(path))):
            week, began = new_week(old, next_start(old, START)), time.perf_counter()
            week_request(old.line(), old.schedule(), week.of_job(old.job().id))
            row(
                f"Read the history for a new week, after {name}",
                f"{time.perf_counter() - began:.2f}",
            )
        environment = {"QT_QPA_PLATFORM": "offscreen"} | dict(os.environ, ALWABP_HOME=folder)
        command = [sys.executable, "-m", "tests.benchmarks.weeks", "--open", str(path)]
        subprocess.run(command, env=environment, check=True)


def open_in_window(path):
    """In a process of its own, so that importing and building the pages count."""
    from PySide6.QtWidgets import QApplication

    from alwabp_gui.shell.window import MainWindow

    application = QApplication([])
    window = MainWindow()
    window.show()
    application.processEvents()

    def timed(name, act):
        began = time.perf_counter()
        act()
        application.processEvents()
        window.grab()
        print(f"| {name} | {time.perf_counter() - began:.2f} |")

    def open_weeks():
        window.storage.open(path)
        window.show_page("weeks")

    timed("Open it, up to the painted Weeks page", open_weeks)
    page = window.pages.working["weeks"]
    assert page.bar.weeks.count() >= 261
    timed("Save it", window.storage.save)
    window.shut_down()


def main():
    parts = {part.__name__: part for part in (waiting, styles, history, estimates, years)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--open", type=Path, help=argparse.SUPPRESS)
    asked = parser.parse_args()
    if asked.open:
        open_in_window(asked.open)
        return
    prepare("auto")
    for name in asked.parts:
        parts[name]()


if __name__ == "__main__":
    main()
