"""Rounds of open, run, stop, look, edit and close in one process, watching for crashes and leaks.

python -m tests.benchmarks.endurance [--rounds 200]     (Linux; a display or QT_QPA_PLATFORM)
"""

import argparse
import ctypes
import gc
import os
import random
import tempfile
import threading
import time
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

from PySide6.QtCore import QEventLoop, QObject, QTimer
from PySide6.QtGui import QPixmapCache
from PySide6.QtWidgets import QApplication

from alwabp_gui.background import compiling
from alwabp_gui.project.editing.weeks import next_start
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.project.file import save_project
from alwabp_gui.project.jobs.edits import set_times
from alwabp_gui.shell.pages import PAGES
from alwabp_gui.shell.session import Session
from alwabp_gui.system.log import log_path
from solver import METHODS
from solver.rotating import ROTATION_METHODS
from tests.support.frame import Dialogs, pick, set_search

ERRANDS = [("balance", name) for name in METHODS] + [("weeks", name) for name in ROTATION_METHODS]
ERRANDS += [("weeks", "auto")] * 4  # the one that plans several jobs
CENTRES = [each.load() for each in EXAMPLES]
SERIAL = [each for each in CENTRES if each.line().to_instance().is_serial and not each.jobs[1:]]
RUN_SECONDS = 0.6


def pause(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def until(condition, seconds=900):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        pause(0.01)


def start_search(window, name, method):
    """Returns its Stop button."""
    window.show_page(name)
    page = window.pages.currentWidget()
    if name == "balance":
        set_search(window, method=method, time_limit=60)
        page.run_bar.run.click()
        return page.run_bar.stop
    page.current.choose(next_start(window.document.centre, date.today()))
    week = page.current.week
    style = week.settings.style if method == "auto" else "most_variety"  # the others cap no moves
    settings = replace(week.settings, method=method, style=style)
    page.current.edit("Method", replace(week, settings=settings))
    until(page.bar.plan.isEnabled)
    page.bar.plan.click()
    return page.summary.live.stop


def one_round(window, dialogs, path, errand, rng):
    """One round in three edits and closes with the search still running."""
    save_project(rng.choice(CENTRES if errand[1] == "auto" else SERIAL), path)
    window.storage.open(path)
    stop = start_search(window, *errand)
    assert window.pages.is_busy()
    pause(rng.uniform(0.05, RUN_SECONDS))
    if rng.random() < 2 / 3:
        stop.click()
        until(lambda: not window.pages.is_busy())
    for name in rng.sample(list(PAGES), len(PAGES)):
        window.show_page(name)
        pause(0.02)
    line = window.document.line
    cell = (rng.choice(line.tasks).id, rng.choice(line.workers).id)
    window.document.edit("Time", line=set_times(line, {cell: Decimal("7.25")}))
    dialogs.expect(rng.choice(["Save", "Don't Save"]))
    pick(window, "File", "Close Project")
    assert not (window.storage.has_project or dialogs.unexpected or dialogs.waiting)


def measure(window):
    pause(0.3)
    gc.collect()
    QPixmapCache.clear()  # it fills up to 10 MB with icons, which would look like a leak
    ctypes.CDLL(None).malloc_trim(0)  # count what is in use, not what the allocator holds back
    resident = int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
    threads = [t for t in threading.enumerate() if not t.name.startswith("autosave")]
    return (
        round(resident / 1e6, 1),
        len(gc.get_objects()),
        len(window.findChildren(QObject)),
        len(threads) - 1,
        len(children()),
        len(list(Path("/proc/self/fd").iterdir())),
    )


def children():
    """Without multiprocessing's own tracker, which lasts as long as its parent."""
    ids = [i for f in Path("/proc/self/task").glob("*/children") for i in f.read_text().split()]
    return [i for i in ids if b"resource_tracker" not in Path(f"/proc/{i}/cmdline").read_bytes()]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=200)
    rounds = parser.parse_args().rounds
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ALWABP_HOME"] = folder
        window = Session(QApplication([])).window
        dialogs, rng = Dialogs(), random.Random(1)
        pause(1)
        until(lambda: compiling.status() is None)
        print(
            "| Rounds | MB | Python objects | Qt objects | Threads left | Processes left | Files |"
        )
        print("|--:|--:|--:|--:|--:|--:|--:|")
        for done in range(1, rounds + 1):
            one_round(
                window, dialogs, Path(folder, "line.alwabp"), ERRANDS[done % len(ERRANDS)], rng
            )
            if done % max(rounds // 5, 1) == 0:
                print("|", " | ".join(map(str, (done, *measure(window)))), "|", flush=True)
        window.close()
        compiling.stop()
        left, errors = threading.active_count() - 1 + len(children()), log_path().read_text()
    print(
        f"\nLeft after closing the window: {left} threads and processes. Log: {errors or 'empty'}"
    )
    return bool(left or errors)


if __name__ == "__main__":
    raise SystemExit(main())
