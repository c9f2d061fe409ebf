"""Use a packaged application by the keyboard alone, and judge it by the files that it writes.

It needs a display with a window manager, and xdotool.
"""

import shutil
import subprocess
import time
from contextlib import suppress
from dataclasses import replace
from datetime import date

from alwabp_gui.project.editing.weeks import new_week, next_start
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.plans.check import State, check_plan
from alwabp_gui.shell.pages import PAGES
from solver import InputError

PATIENCE_SECONDS = 300
SHORTCUTS = {name: f"ctrl+{number}" for number, name in enumerate(PAGES, 1)}


def until(condition, what):
    for _ in range(5 * PATIENCE_SECONDS):
        if found := condition():
            return found
        time.sleep(0.2)
    raise AssertionError(f"waited in vain for {what}")


def report(step, outcome):
    print(f"| {step} | {outcome} |", flush=True)


def xdotool(*arguments):
    return subprocess.run(["xdotool", *arguments], capture_output=True, text=True).stdout.strip()


def wait_for_window(title):
    def is_active():
        xdotool("search", "--onlyvisible", "--name", title, "windowactivate")
        return title in xdotool("getactivewindow", "getwindowname")

    until(is_active, f'the window "{title}"')
    time.sleep(1)


def press(keys):
    xdotool("key", "--delay", "400", *keys.split())


def save_dialog(title, name):
    wait_for_window(title)
    press("ctrl+a")
    xdotool("type", "--delay", "60", name)
    press("Return")


def example_project(balancing="auto", rotation="auto", example="kit-packing"):
    """An example with these methods chosen, and an empty week."""
    project = replace(next(each for each in EXAMPLES if each.name == example).load(), weeks=())
    week, job = new_week(project, next_start(project, date.today())), project.job()
    week = replace(week, settings=replace(week.settings, method=rotation))
    if rotation != "auto":  # the others cap no moves
        week = replace(week, settings=replace(week.settings, style="most_variety"))
    settings = replace(job.balancing.settings, method=balancing)
    job = replace(job, balancing=replace(job.balancing, settings=settings, plan=None, runs=()))
    return project.with_job(job).with_week(week)


class Planner:
    """`documents` is where the projects go, and `state` where the application keeps its own."""

    def __init__(self, documents, state, pictures):
        self.state, self.pictures = state, pictures
        self.first, self.second = documents / "first.alwabp", documents / "second.alwabp"
        self.saved, self.pdf = documents / "kits.alwabp", documents / "week.pdf"
        self.centre = documents / "centre.alwabp"
        save_project(example_project(example="work-centre"), self.centre)
        save_project(example_project(), self.first)
        save_project(example_project("tabu", "hybrid"), self.second)

    def balance(self, title, method, runs_before=0):
        wait_for_window(title)
        press(f"{SHORTCUTS['balance']} F5")
        run = self._unsaved(lambda project: project.job().balancing.runs[runs_before:], "a run")[0]
        assert run.settings.method == method
        report(f"Balance with `{method}`", f"cycle time {run.plan.cycle_time} s")
        self.picture(method)

    def plan_with_the_hybrid(self):
        press(f"{SHORTCUTS['weeks']} F5")
        figures = self._unsaved(lambda project: project.schedule().weeks[0].figures, "a week")
        assert (figures.method, figures.message) == ("hybrid", "")  # CBC's failure leaves a message
        report("Plan a week with `hybrid`", f"variety {figures.variety}, with no failure of CBC")
        self.picture("hybrid")

    def plan_the_centre(self):
        wait_for_window("centre")
        press(f"{SHORTCUTS['weeks']} F5")
        jobs = self._unsaved(lambda project: project.weeks[0].jobs, "a week")
        for name, keys in SHORTCUTS.items():
            press(keys)
            self.picture(name)
        report("Plan the work centre, and visit every page", f"{len(jobs)} jobs planned")

    def save_as(self):
        press("ctrl+shift+s")
        save_dialog("Save As", self.saved.name)
        until(self.saved.exists, "the saved file")
        project = load_project(self.saved)
        plans = [project.job().balancing.plan, *project.schedule().weeks[0].plans]
        assert all(check_plan(plan, project.line()).state is State.VALID for plan in plans)
        report("Save", f"{len(plans)} plans, all valid")
        wait_for_window(self.saved.stem)

    def export_pdf(self):
        press(f"{SHORTCUTS['weeks']} ctrl+p")
        wait_for_window("Print or export")
        self.picture("print")
        press("alt+d")
        save_dialog("Save the sheets", self.pdf.name)
        until(self.pdf.exists, "the PDF")
        assert self.pdf.read_bytes().startswith(b"%PDF")
        report("Export a PDF", f"{self.pdf.read_bytes().count(b'/Type /Page') - 1} pages")
        if self.pictures:
            shutil.copy(self.pdf, self.pictures)
        wait_for_window("Print or export")
        press("Escape")
        wait_for_window(self.saved.stem)

    def save_and_quit(self):
        press("ctrl+s")
        until(lambda: "*" not in xdotool("getactivewindow", "getwindowname"), "the save")
        press("ctrl+q")
        until(lambda: not xdotool("search", "--onlyvisible", "--name", "ALWABP"), "it to close")

    def wait_for_own_kernels(self, cache):
        until(lambda: any(cache.glob("kernels/*.kernel")), "kernels for this machine")
        report("Leave the window open", "it compiles kernels for the machine")

    def check_log(self):
        errors = (self.state / "alwabp.log").read_text()
        report("Error log", errors or "empty")
        assert not errors

    def picture(self, name):
        if self.pictures:
            subprocess.run(["import", "-window", "root", self.pictures / f"{name}.png"], check=True)

    def _unsaved(self, test, what):
        """Wait until the autosaved project passes the test."""

        def passed():
            for path in self.state.glob("recovery/*/project.alwabp"):
                with suppress(InputError):
                    return test(load_project(path))

        return until(passed, what)
