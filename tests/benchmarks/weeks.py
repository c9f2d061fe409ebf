"""The three styles, history against none, re-planning, and opening five years of weeks."""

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
from pathlib import Path
from typing import get_args

from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.planning.briefing import with_briefings
from alwabp_gui.project.planning.changes import changes
from alwabp_gui.project.planning.concessions import slowdown_of
from alwabp_gui.project.planning.history import coverage, possible_pairs
from alwabp_gui.project.planning.running import Planner
from alwabp_gui.project.planning.status import review
from alwabp_gui.project.planning.week_edits import monday_of, new_week, publish
from alwabp_gui.project.weeks import JobSchedule, Settings, Style
from alwabp_gui.system.resource_files import EXAMPLES
from solver.rotating import Memory, prepare

START = monday_of(date.today())
WEDNESDAY = 2


def plan_weeks(line, settings, memory, count=8):
    schedule = JobSchedule()
    for index in range(count):
        week = new_week(schedule, START + timedelta(weeks=index))
        week = replace(week, settings=replace(settings, seed=index + 1))
        week = Planner(line, schedule, memory=memory).plan(week)
        schedule = schedule.with_week(with_briefings(schedule, publish(week, line)))
    return schedule.weeks


def compare_styles(line, settings, memory):
    """Two weeks in turn, each with someone away for a day."""
    print("| Style | Variety | Moves | Most new tasks at once | Slowdown |\n|---|---|---|---|---|")
    for style, max_new in (*((style, None) for style in get_args(Style)), ("few_changes", 2)):
        schedule, reviews = JobSchedule(), []
        for index in range(2):
            week = new_week(schedule, START + timedelta(weeks=index))
            week = week.with_absences([(line.workers[index].id, WEDNESDAY)], True)
            week = replace(week, settings=replace(settings, style=style, max_new=max_new))
            week = Planner(line, schedule, memory=memory).plan(week)
            reviews.append(review(week, line, schedule))
            assert reviews[-1].is_sound
            schedule = schedule.with_week(publish(week, line))
        columns = (", ".join(column) for column in zip(*map(figures, reviews), strict=True))
        print(f"| {style}, {max_new=} | {' | '.join(columns)} |", flush=True)


def figures(found):
    new = (Counter(pair.worker for pair in pairs) for pairs in found.new_pairs)
    return (
        str(len(found.week.pairs)),
        str(sum(map(len, found.moves))),
        str(max(max(each.values(), default=0) for each in new)),
        f"{float(slowdown_of(found.week)):.1%}",
    )


def compare_history(line, settings, memory):
    possible = possible_pairs(line)
    print(f"| Pairs covered, of {len(possible)} | After each week | Mean slowdown |\n|---|---|---|")
    totals = []
    for name, use_history in (("Each week alone", False), ("With history", True)):
        weeks = plan_weeks(line, replace(settings, use_history=use_history), memory)
        covered = [point.covered for point in coverage(weeks, possible)]
        slowdown = float(statistics.mean(map(slowdown_of, weeks)))
        print(f"| {name} | {', '.join(map(str, covered))} | {slowdown:.1%} |", flush=True)
        totals.append(covered[-1])
    print(f"\nHistory covers {totals[1] / totals[0] - 1:.1%} more.\n")
    return weeks


def handover_count(before, after):
    return sum(len(period.handovers) for period in changes(before, after))


def compare_replans(line, week, memory, workers):
    """Planning afresh keeps Monday and Tuesday too, so only the same three days count."""
    print("| Away from Wednesday | Own tasks | Re-plan | Afresh | Share |\n|---|---|---|---|---|")
    planner = Planner(line, JobSchedule(), memory=memory)
    for worker in workers:
        rest = range(WEDNESDAY, len(week.periods))
        sick = week.with_absences([(worker.id, index) for index in rest], True)
        periods = (replace(p, locked=at not in rest) for at, p in enumerate(sick.periods))
        afresh = planner.plan(replace(sick, periods=tuple(periods)))
        replanned = planner.replan(sick, WEDNESDAY)
        if len(replanned.plans) < len(week.plans):
            print(f"| {worker.name} | the line stops | | | |")
            continue
        own = sum(each.is_forced for p in changes(week, replanned) for each in p.handovers)
        few, many = handover_count(week, replanned), handover_count(week, afresh)
        print(f"| {worker.name} | {own} | {few} | {many} | {few / many:.0%} |", flush=True)


def five_years(weeks):
    for index in range(5 * 52 + 1):
        week = weeks[index % len(weeks)]
        shift = START - timedelta(weeks=5 * 52 - index) - week.start
        periods = tuple(replace(period, day=period.day + shift) for period in week.periods)
        yield replace(week, start=week.start + shift, periods=periods)


def time_opening(project, weeks):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "five-years.alwabp"
        save_project(replace(project, schedule=JobSchedule(tuple(five_years(weeks)))), path)
        print(
            f"\n| 261 weeks, {path.stat().st_size / 1e6:.1f} MB | Seconds |\n|---|---|", flush=True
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
    timed("Show its history", lambda: page.show_view(page.history))
    timed("Save it", window.storage.save)
    window.shut_down()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=4.0, help="for each plan")
    parser.add_argument("--slowdown", type=int, default=Settings().slowdown)
    parser.add_argument("--part", choices=["styles", "history"], help="by default, both")
    parser.add_argument("--open", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.open:
        return open_in_window(arguments.open)
    project = load_project(EXAMPLES / "coffee-machine.alwabp")
    line, memory = project.line(), Memory()
    prepare("auto")
    settings = Settings(slowdown=arguments.slowdown, seconds=arguments.seconds)
    if arguments.part in (None, "styles"):
        compare_styles(line, settings, memory)
    if arguments.part == "styles":
        return None
    weeks = compare_history(line, settings, memory)
    compare_replans(line, weeks[0], memory, line.workers[::2])
    time_opening(project, weeks)


if __name__ == "__main__":
    main()
