"""From starting the window's process to each method's first plan: the first start and later ones.

python -m tests.benchmarks.start_up [--shipped FOLDER] [--starts 3] [METHOD...]   (needs a display)

A first start has an empty cache. FOLDER is a bundle's _internal/solver/engine/shipped; without
it, the first start compiles, as it does from source. Rotation's methods are named rotation/NAME.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def probe():
    """The application's own `main`, with a user who presses Run as soon as the project is open."""
    from PySide6.QtCore import QTimer

    from alwabp_gui import app
    from alwabp_gui.shell import session
    from solver.engine import kernel_cache

    def user(window):
        while not window.storage.has_project:
            yield
        window.show_page(os.environ["PAGE"])
        window.repaint()
        page = window.pages.currentWidget()
        if os.environ["PAGE"] == "balance":
            page.run_bar.run.click()
            while not (page.runner.live and page.runner.live.plan) and page.is_busy():
                yield
        else:
            page.bar.plan.click()
            while not page.current.week.has_plans and page.is_busy():
                yield
        print(time.time(), flush=True)
        page.finish_work()
        project = window.document.centre
        assert project.job().balancing.plan or project.weeks[0].has_plans
        window.shut_down()

    def run(running):
        steps, timer = user(running.window), QTimer(running, interval=10)
        timer.timeout.connect(lambda: next(steps, None))
        timer.start()
        return real_run(running)

    if shipped := os.environ.get("SHIPPED"):
        kernel_cache.SHIPPED = Path(shipped)
    real_run, session.Session.run = session.Session.run, run
    sys.exit(app.main())


def start(method, shipped, is_first):
    from alwabp_gui.project.file import save_project
    from tests.benchmarks.desktop import example_project

    kind, _, name = method.rpartition("/")
    with tempfile.TemporaryDirectory() as home:
        project = example_project(rotation=name) if kind else example_project(name)
        save_project(project, path := Path(home, "line.alwabp"))
        settings = {"ALWABP_HOME": home, "PAGE": "weeks" if kind else "balance", "SHIPPED": shipped}
        environment = os.environ | settings | ({"ALWABP_CACHE": home} if is_first else {})
        command = [sys.executable, "-c", "from tests.benchmarks.start_up import probe; probe()"]
        began = time.time()
        output = subprocess.check_output([*command, path], env=environment, timeout=1800)
    return float(output) - began


def main():
    from solver import METHODS
    from solver.rotating import ROTATION_METHODS

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("methods", nargs="*")
    parser.add_argument("--shipped", default="")
    parser.add_argument("--starts", type=int, default=3, help="of each kind, for the median")
    arguments = parser.parse_args()
    methods = arguments.methods or [*METHODS, *(f"rotation/{name}" for name in ROTATION_METHODS)]
    subprocess.run([sys.executable, "-m", "tests.precompile"], check=True, stdout=sys.stderr)
    print("| Method | First start, s | Later, s | Ratio |\n|---|--:|--:|--:|")
    for method in methods:
        pairs = [
            [start(method, arguments.shipped, is_first) for is_first in (True, False)]
            for _ in range(arguments.starts)
        ]
        first, later = map(statistics.median, zip(*pairs, strict=True))
        print(f"| `{method}` | {first:.1f} | {later:.1f} | {first / later:.2f} |", flush=True)


if __name__ == "__main__":
    main()
