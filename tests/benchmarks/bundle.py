"""Try the Linux bundle as a workstation without Python or a network would run it.

python -m tests.benchmarks.bundle dist/alwabp-planner-*.tar.gz [--pictures FOLDER]

Run it as root, on a display with a window manager and with xdotool installed. The application runs
as the user "nobody", from a read-only mount, with an empty PATH, in a network namespace of its
own. It is driven by the keyboard alone, and judged by the files that it writes.
"""

import argparse
import os
import subprocess
import tarfile
import tempfile
from contextlib import contextmanager
from datetime import date, timedelta
from pathlib import Path

from tests.benchmarks.desktop import Planner, report

NOBODY = 65534
READ_ONLY = 'mount --bind -o ro "$1" "$2" && shift 2 && exec "$@"'


class Workstation:
    def __init__(self, archive, folder, pictures):
        self.folder, self.home = folder, folder / "home"
        folder.chmod(0o755)
        with tarfile.open(archive) as tar:
            tar.extractall(folder, filter="data")
        self.home.mkdir()
        self.planner = Planner(self.home, self.home / ".local/state/alwabp", pictures)
        for path in (self.home, *self.home.iterdir()):
            os.chown(path, NOBODY, NOBODY)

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
    def window(self, place, project):
        with subprocess.Popen(self.command(place, "alwabp-gui", project)) as process:
            try:
                yield process
                self.planner.save_and_quit()
                assert process.wait(60) == 0
            finally:
                self.planner.picture(f"last-{place}")
                process.kill()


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
        planner = station.planner
        for question in (("solve",), ("rotate", "--periods=3", "--tolerance=1.1")):
            command = station.command("first", "alwabp", *question, "--time-limit=2", planner.first)
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        week = f"--week={date.today() + timedelta(7)}"
        command = station.command("first", "alwabp", "plan", week, planner.centre)
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        compiled = len(list(station.home.glob(".cache/alwabp/**/*.kernel")))
        report("`alwabp solve`, `rotate` and `plan`", f"{compiled} kernels compiled")
        with station.window("first", planner.first) as process:
            planner.balance("first", "auto")
            check_confinement(process)
        with station.window("first", planner.centre):
            planner.plan_the_centre()
        with station.window("second", planner.second):
            planner.balance("second", "tabu")
            planner.plan_with_the_hybrid()
            planner.save_as()
            planner.export_pdf()
        with station.window("third", planner.saved):
            planner.balance("kits", "tabu", runs_before=1)
            planner.wait_for_own_kernels(station.home / ".cache/alwabp")
        planner.check_log()
    return bool(compiled)


if __name__ == "__main__":
    raise SystemExit(main())
