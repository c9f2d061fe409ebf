"""Try the Linux bundle as a workstation without Python or a network would run it.

python -m tests.benchmarks.bundle dist/alwabp-planner-*.tar.gz [--pictures FOLDER]

Run it as root, on a display with a window manager and with xdotool installed. The application runs
as the user "nobody", from a read-only mount, with an empty PATH, in a network namespace of its
own. It is driven by the keyboard alone, and judged by the files that it writes.
"""

import argparse
import os
import shutil
import subprocess
import tarfile
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from alwabp_gui.background.units import all_units
from alwabp_gui.project.file import load_project
from alwabp_gui.project.plan_check import State, check_plan
from solver import METHODS, InputError
from solver.rotation.rotating import ROTATION_METHODS

NOBODY = 65534
PATIENCE_SECONDS = 900
READ_ONLY = 'mount --bind -o ro "$1" "$2" && shift 2 && exec "$@"'


def until(condition, what):
    end = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()):
        assert time.monotonic() < end, f"waited in vain for {what}"
        time.sleep(0.1)
    return found


def xdotool(*arguments):
    return subprocess.run(["xdotool", *arguments], capture_output=True, text=True).stdout.strip()


def wait_for_window(title):
    until(lambda: title in xdotool("getactivewindow", "getwindowname"), f'the window "{title}"')
    time.sleep(0.5)


def press(keys):
    xdotool("key", "--delay", "250", *keys.split())


def save_dialog(title, name):
    wait_for_window(title)
    xdotool("type", "--delay", "40", name)
    press("Return")


class Workstation:
    def __init__(self, archive, folder, pictures):
        self.folder, self.home, self.pictures = folder, folder / "home", pictures
        folder.chmod(0o755)
        with tarfile.open(archive) as tar:
            tar.extractall(folder, filter="data")
        self.home.mkdir()
        os.chown(self.home, NOBODY, NOBODY)
        self.state, self.cache = self.home / ".local/state/alwabp", self.home / ".cache/alwabp"

    def command(self, place, program, *arguments):
        """Run the bundle's program, with the bundle mounted read-only at `place`."""
        mount = self.folder / place
        mount.mkdir(exist_ok=True)
        return [
            *("unshare", "--net", "--mount", "sh", "-c", READ_ONLY, "sh"),
            *(self.folder / "alwabp-planner", mount),
            *("setpriv", f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups"),
            *("env", "-i", f"--chdir={mount}", "PATH=/nonexistent", "LANG=C.UTF-8"),
            *(f"HOME={self.home}", f"DISPLAY={os.environ['DISPLAY']}", f"./{program}", *arguments),
        ]

    @contextmanager
    def window(self, place, *arguments):
        began = time.monotonic()
        with subprocess.Popen(self.command(place, "alwabp-gui", *arguments)) as process:
            try:
                until(lambda: xdotool("search", "--onlyvisible", "--name", "ALWABP"), "a window")
                report(f"Window up, from the folder `{place}`", f"{time.monotonic() - began:.1f} s")
                yield process
                press("ctrl+q")
                assert process.wait(60) == 0
            finally:
                self.picture(f"last-{place}")
                process.kill()

    def picture(self, name):
        if self.pictures:
            subprocess.run(["import", "-window", "root", self.pictures / f"{name}.png"], check=True)

    def unsaved(self, test, what):
        """Wait until the autosaved project passes the test."""

        def passed():
            for path in self.state.glob("recovery/*/project.alwabp"):
                with suppress(InputError):
                    return test(load_project(path))

        return until(passed, what)

    def cached(self):
        return {path: path.stat().st_mtime_ns for path in self.cache.rglob("*") if path.is_file()}


def report(step, outcome):
    print(f"| {step} | {outcome} |", flush=True)


def check_confinement(process):
    about = Path("/proc", str(process.pid))
    devices = [
        line.split(":")[0].strip() for line in (about / "net/dev").read_text().splitlines()[2:]
    ]
    assert (about / "ns/net").readlink() != Path("/proc/self/ns/net").readlink()
    assert about.stat().st_uid == NOBODY
    assert os.statvfs(about / "cwd").f_flag & os.ST_RDONLY
    pythons = {
        line.split()[-1] for line in (about / "maps").read_text().splitlines() if "python" in line
    }
    assert pythons and all("/_internal/" in path for path in pythons)
    report(
        "Confined",
        f"user {NOBODY}, read-only folder, its own Python, network devices: {', '.join(devices)}",
    )


def run_tabu(station, runs_before=0):
    press("ctrl+2 F5")
    run = station.unsaved(lambda p: p.balancing.runs[runs_before:], "a run")[0]
    assert run.settings.method == "tabu"
    report("Run `tabu`", f"cycle time {run.plan.cycle_time} s, {run.iterations} iterations")
    station.picture("tabu")


def run_hybrid(station):
    press("F5")
    figures = station.unsaved(lambda p: p.schedule.weeks and p.schedule.weeks[-1].figures, "a week")
    stages = ", ".join(f"{stage.name} {stage.variety}" for stage in figures.stages)
    assert (figures.method, figures.message) == ("hybrid", "")  # a failure of CBC leaves a message
    report("Run `hybrid`", f"variety {figures.variety} ({stages})")
    station.picture("hybrid")


def first_start(station, process):
    wait_for_window("ALWABP Planner")
    press("alt+f l Return")
    wait_for_window("Kit packing")
    check_confinement(process)
    press("ctrl+2 shift+Tab shift+Tab " + "Down " * list(METHODS).index("tabu"))
    run_tabu(station)
    press("ctrl+3 space")
    press("shift+Tab shift+Tab space Down Return")  # More > Advanced Settings
    wait_for_window("Advanced")
    press("Tab Tab Tab Tab " + "Down " * list(ROTATION_METHODS).index("hybrid") + "Return")
    wait_for_window("Kit packing")
    run_hybrid(station)

    path = station.home / "kits.alwabp"
    press("ctrl+s")
    save_dialog("Save As", path.name)
    project = load_project(until(lambda: path.exists() and path, "the saved file"))
    plans = [project.balancing.plan, *project.schedule.weeks[0].plans]
    assert all(check_plan(plan, project.line).state is State.VALID for plan in plans)
    report("Save", f"{len(plans)} plans, all valid")

    pdf = station.home / "week.pdf"
    wait_for_window("kits")
    press("ctrl+p")
    wait_for_window("Print or export")
    press("alt+d")
    save_dialog("Save the sheets", pdf.name)
    until(pdf.exists, "the PDF")
    assert pdf.read_bytes().startswith(b"%PDF")
    report("Export a PDF", f"{pdf.read_bytes().count(b'/Type /Page') - 1} pages")
    if station.pictures:
        shutil.copy(pdf, station.pictures)
    press("Escape")
    wait_for_window("kits")
    press("ctrl+s")
    ready = station.cache / "kernels" / "ready"
    until(lambda: len(list(ready.iterdir())) == len(all_units()), "the compiling to end")
    return path


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("archive", type=Path)
    parser.add_argument("--pictures", type=Path, help="keep screenshots and the PDF here")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        station = Workstation(arguments.archive, Path(folder), arguments.pictures)
        files = [p for p in (station.folder / "alwabp-planner").rglob("*") if not p.is_symlink()]
        sizes = arguments.archive.stat().st_size, sum(path.stat().st_size for path in files)
        print("| Step | Outcome |\n|---|---|")
        report("Size", f"{sizes[0] / 1e6:.0f} MB compressed, {sizes[1] / 1e6:.0f} MB unpacked")
        with station.window("first") as process:
            path = first_start(station, process)
        compiled = station.cached()
        with station.window("second", path):
            wait_for_window("kits")
            run_tabu(station, runs_before=1)
            press("ctrl+s")
        rotate = (
            "rotate",
            path,
            "--periods=3",
            "--tolerance=1.1",
            "--method=hybrid",
            "--time-limit=5",
        )
        for question in (("solve", path), rotate):
            subprocess.run(
                station.command("second", "alwabp", *question),
                check=True,
                stdout=subprocess.DEVNULL,
            )
        changed = len(station.cached().items() - compiled.items())
        report(
            "The second start, `alwabp solve` and `alwabp rotate`",
            f"{changed} of {len(compiled)} cache files written",
        )
        errors = (station.state / "alwabp.log").read_text()
        report("Error log", errors or "empty")
    return bool(changed or errors)


if __name__ == "__main__":
    raise SystemExit(main())
