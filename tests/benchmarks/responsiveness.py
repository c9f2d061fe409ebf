"""How the real window answers while a search runs. Needs a display, or QT_QPA_PLATFORM=offscreen.

python -m tests.benchmarks.responsiveness [--seconds 3] [--long 120] [--methods auto,tabu]
"""

import argparse
import os
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from alwabp_gui.background import compiling
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.runs import Settings
from alwabp_gui.shell.session import Session
from solver import METHODS, generate
from tests.support.centres import centre_of

EXAMPLE = Path(__file__).parents[2] / "resources" / "examples" / "coffee-machine.alwabp"
ENDLESS = 100_000.0


class Driver:
    def __init__(self):
        self.session = Session(QApplication([]))
        self.window = self.session.window
        self.longest_stall = 0.0
        self.wait(1)
        self.until(lambda: compiling.status() is None)

    def until(self, condition):
        """Run the event loop, and note the longest gap between beats of a 2 ms timer."""
        loop, started = QEventLoop(), time.perf_counter()
        last = started

        def beat():
            nonlocal last
            now = time.perf_counter()
            self.longest_stall, last = max(self.longest_stall, now - last), now
            if condition():
                loop.quit()

        timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(beat)
        timer.start()
        loop.exec()
        timer.stop()
        return time.perf_counter() - started

    def wait(self, seconds):
        end = time.perf_counter() + seconds
        self.until(lambda: time.perf_counter() >= end)

    def open(self, project, method):
        settings = Settings(method=method, time_limit=ENDLESS)
        job = replace(project.job(), balancing=replace(project.job().balancing, settings=settings))
        self.window.storage.adopt(project.with_job(job), None)
        self.window.show_page("balance")
        self.page = self.window.pages.working["balance"]
        self.wait(0.5)

    def press(self, button, condition):
        """Seconds from the click until the condition holds."""
        started = time.perf_counter()
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)
        self.longest_stall = max(self.longest_stall, time.perf_counter() - started)
        self.until(condition)
        return time.perf_counter() - started

    def start(self):
        page = self.page
        return self.press(page.run_bar.run, lambda: page.bars.verdict or not page.is_busy())

    def stop(self):
        return self.press(self.page.run_bar.stop, lambda: not self.page.is_busy())


def measure(driver, name, project, method, seconds):
    driver.open(project, method)
    driver.longest_stall = 0.0
    first_plan = driver.start()
    driver.wait(seconds if driver.page.is_busy() else 0)
    stop = f"{1000 * driver.stop():.0f}" if driver.page.is_busy() else "ended by itself"
    driver.wait(0.1)
    assert driver.window.document.balancing.plan, f"{method} kept no plan"
    cells = (name, f"`{method}`", f"{first_plan:.2f}", f"{1000 * driver.longest_stall:.0f}", stop)
    print("|", " | ".join(cells), "|", flush=True)


def resident_megabytes():
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6


def long_run(driver, project, seconds, folder):
    print("\n| Seconds of `tabu` | Iterations | Resident memory (MB) | Longest stall (ms) |")
    print("|---|---|---|---|")
    driver.open(project, "tabu")
    driver.start()
    for quarter in range(1, 5):
        driver.longest_stall = 0.0
        driver.wait(seconds / 4)
        print(
            f"| {seconds * quarter / 4:.0f} | {driver.page.runner.live.iterations:,} "
            f"| {resident_megabytes():.0f} | {1000 * driver.longest_stall:.0f} |",
            flush=True,
        )
    driver.stop()
    sizes = []
    for saved in (project, driver.window.document.centre):
        save_project(saved, folder / "size.alwabp")
        sizes.append((folder / "size.alwabp").stat().st_size)
    print(
        f"\nThe run, its curves and its plan add {(sizes[1] - sizes[0]) / 1000:.0f} kB to the file."
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=3, help="of each run before Stop")
    parser.add_argument("--long", type=float, default=120, help="of the long run (Linux); 0 skips")
    parser.add_argument("--methods", default=",".join(METHODS))
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ALWABP_HOME"] = folder
        driver, example = Driver(), load_project(EXAMPLE)
        print("| Line | Method | First plan (s) | Longest stall (ms) | Stop (ms) |")
        print("|---|---|---|---|---|")
        for method in arguments.methods.split(","):
            measure(driver, "70 x 10", example, method, arguments.seconds)
        large = centre_of(line=Line.from_instance(generate(1000, 100)))
        measure(driver, "1,000 x 100", large, "auto", arguments.seconds)
        if arguments.long:
            long_run(driver, example, arguments.long, Path(folder))
        driver.window.shut_down()
        compiling.stop()


if __name__ == "__main__":
    main()
