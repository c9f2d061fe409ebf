"""Install, use, upgrade and uninstall the Windows build under Wine, or run the tests in it.

python -m tests.benchmarks.windows dist/alwabp-planner-*-setup.exe [--pictures FOLDER]
python -m tests.benchmarks.windows --tests [PYTEST OPTION...]      (after a build)

The first needs a display with a window manager, and xdotool.
"""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from solver.engine.baseline import baseline_of
from tests.benchmarks.desktop import Planner, report, until, wait_for_window
from tests.support.data import DATA

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT / "packaging"))

from windows.wine import Wine  # noqa: E402

FONTS = Path("/usr/share/fonts/truetype/dejavu")
ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\ALWABP Planner"

# Wine 8 lacks CopyFile2, which shutil takes if it is there.
PYTEST = "import _winapi, sys, pytest; del _winapi.CopyFile2; sys.exit(pytest.main())"


class Computer:
    """A new Wine prefix: no Python, and no C++ runtime."""

    def __init__(self, folder, setup, pictures):
        self.wine, self.setup = Wine(folder / "wine"), setup.resolve()
        drive = self.wine.prefix / "drive_c"
        self.home = drive / "Programas da Associação" / "Planificación de línea"
        documents = drive / "Documentos de produção"
        documents.mkdir()
        [self.user] = [path for path in drive.glob("users/*") if path.name != "Public"]
        self.planner = Planner(documents, self.user / "AppData/Local/alwabp", pictures)

    @property
    def current(self):
        return (self.home / "current.txt").read_text().strip()

    @property
    def versions(self):
        return sorted(path.name for path in self.home.glob("versions/*"))

    @property
    def shortcuts(self):
        return list(self.user.glob("AppData/Roaming/**/Programs/ALWABP Planner.lnk"))

    def start(self, *command):
        silence = subprocess.DEVNULL
        return subprocess.Popen(
            ["wine", *command], env=self.wine.environment(), stdout=silence, stderr=silence
        )

    def installing(self):
        """NSIS takes the rest of the line for the folder, and no quotes: hence the words."""
        return self.start(self.setup, "/S", *f"/D={self.wine.path(self.home)}".split())

    def double_click(self, project):
        for key in (".alwabp", "ALWABP.Project"):  # Wine 8 does not look at the user's file types
            self.wine.run(
                "reg", "copy", rf"HKCU\Software\Classes\{key}", rf"HKCR\{key}", "/s", "/f"
            )
        self.start("start", self.wine.path(project))

    def command_line(self, *words):
        script = self.wine.path(self.home / "alwabp.cmd")
        return self.wine.run("cmd", "/c", "call", script, *words)[1]

    def solves(self):
        answer = json.loads(
            self.command_line("solve", self.wine.path(self.planner.first), "--json")
        )
        return answer["status"] == "optimal"

    def is_registered(self):
        keys = ENTRY, r"HKCU\Software\Classes\.alwabp", r"HKCU\Software\Classes\ALWABP.Project"
        found = [self.wine.run("reg", "query", key, check=False)[0] == 0 for key in keys]
        return [*found, bool(self.shortcuts)]

    def uninstall(self):
        """With `_?`, the uninstaller runs where it is and so can be waited for."""
        shutil.copy(self.home / "uninstall.exe", copy := self.wine.prefix / "drive_c/uninstall.exe")
        return self.start(copy, "/S", *f"_?={self.wine.path(self.home)}".split()).wait()


def install(computer):
    assert computer.installing().wait() == 0
    assert all(computer.is_registered())
    size = sum(path.stat().st_size for path in computer.home.rglob("*"))
    sizes = f"{computer.setup.stat().st_size / 1e6:.0f} MB, {size / 1e6:.0f} MB installed"
    report(f"Install silently in `{computer.wine.path(computer.home)}`", sizes)
    assert computer.solves()
    compiled = len(list(computer.planner.state.rglob("*.kernel")))
    report("`alwabp solve`", f"optimal, {compiled} kernels compiled")
    assert not compiled


def use(computer):
    planner = computer.planner
    computer.start("start", computer.wine.path(*computer.shortcuts))
    wait_for_window("ALWABP Planner")
    planner.save_and_quit()
    report("Start from the Start menu", "the window opens")
    computer.double_click(planner.first)
    planner.balance("first", "auto")
    planner.save_and_quit()
    computer.double_click(planner.centre)
    planner.plan_the_centre()
    planner.save_and_quit()
    computer.double_click(planner.second)
    planner.balance("second", "tabu")
    planner.plan_with_the_hybrid()
    planner.save_as()
    planner.export_pdf()
    planner.save_and_quit()
    computer.wine.wait()


def upgrade_in_vain(computer):
    old = computer.current
    setup = computer.installing()
    until(lambda: any(p.parents[1].name != old for p in computer.home.glob("*/*/*/numba")), "files")
    setup.kill()
    setup.wait()
    assert (computer.current, len(computer.versions)) == (old, 2)
    assert computer.solves()
    report("An upgrade, killed half-way", "the old version still solves")

    [half] = set(computer.versions) - {old}
    left = computer.home / "versions" / half / "files.txt"
    marked = left.parent / "packages" / "numba"
    setup = computer.installing()
    until(lambda: not marked.exists(), "the half to be removed")
    until(lambda: (left.parent / "packages" / "numba").exists(), "files")
    (left.parent / "packages" / "cbcbox" / "__init__.py").unlink()  # as a virus scanner might
    assert setup.wait() != 0
    assert (computer.current, computer.versions) == (old, [old])
    assert computer.solves()
    report("An upgrade that loses a file", "it fails and removes itself; the old version solves")


def upgrade_while_open(computer):
    planner, old = computer.planner, computer.current
    computer.double_click(planner.saved)
    until(lambda: planner.saved.with_name(".kits.alwabp.lock").exists(), "the project to open")
    files = set((computer.home / "versions" / old).rglob("*"))
    assert computer.installing().wait() == 0
    assert computer.current != old
    assert files == set((computer.home / "versions" / old).rglob("*"))
    assert computer.uninstall() != 0
    assert computer.solves()
    report("Reopen, then upgrade and uninstall with it open", "upgraded; uninstalling is refused")
    planner.balance("kits", "tabu", runs_before=1)
    planner.wait_for_own_kernels(planner.state / "Cache")
    planner.save_and_quit()
    computer.wine.wait()
    planner.check_log()


def uninstall(computer):
    saved = computer.planner.saved
    places = computer.home, computer.home / "versions" / computer.current / "packages"
    projects = [saved, *(Path(shutil.copy(saved, place)) for place in places)]
    content = saved.read_bytes()
    assert computer.uninstall() == 0
    assert not any(computer.is_registered())
    assert all(path.read_bytes() == content for path in projects)
    assert {path for path in computer.home.rglob("*") if path.is_file()} == set(projects[1:])
    report("Uninstall", "only projects remain, also two that were saved among its files")


def run_tests(options):
    """This checkout's tests, with the Python and the libraries of the latest build."""
    build = ROOT / "build" / "windows"
    wine, tools = Wine(build / "wine"), build / "test-tools"
    if not tools.exists():
        target = ["--target", tools, "--platform=win_amd64", "--only-binary=:all:"]
        wanted = ["pytest", "pytest-qt", "colorama", "pefile", "pip"]
        subprocess.run([sys.executable, "-m", "pip", "-q", "install", *target, *wanted], check=True)
    python = build / "test-python"
    shutil.rmtree(python, ignore_errors=True)
    shutil.copytree(build / "application", python, ignore=shutil.ignore_patterns("packages"))
    [paths] = python.glob("*._pth")
    folders = map(wine.path, (ROOT, build / "application" / "packages", tools))
    paths.write_text("\n".join([f"{paths.stem}.zip", ".", *folders]))
    wine.run(python / "python.exe", "-m", "tests.precompile", **kernel_settings(wine))
    settings = {"QT_QPA_PLATFORM": "offscreen", "ALWABP_DATA": wine.path(DATA)}
    settings["QT_QPA_FONTDIR"] = wine.path(FONTS)  # on Windows, offscreen Qt finds none by itself
    environment = wine.environment(**kernel_settings(wine), **settings)
    command = ["wine", python / "python.exe", "-c", PYTEST, "-p", "no:cacheprovider", *options]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(command, env=environment, cwd=ROOT, **pipes) as tests:
        while output := tests.stdout.read1():
            sys.stdout.buffer.write(output)
            sys.stdout.flush()
    return tests.returncode


def kernel_settings(wine):
    """Those with which the build compiled, so that its kernels serve again."""
    [label] = ROOT.glob("build/windows/application/packages/solver/engine/shipped/numba-*")
    name, features = baseline_of("x86_64")
    cache = wine.path(ROOT / "build" / "kernels" / label.name)
    return {"ALWABP_CACHE": cache, "NUMBA_CPU_NAME": name, "NUMBA_CPU_FEATURES": features}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("setup", type=Path, nargs="?")
    parser.add_argument("--pictures", type=Path, help="keep screenshots and the PDF here")
    parser.add_argument("--tests", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    if arguments.tests is not None:
        return run_tests(arguments.tests)
    if not arguments.setup:
        parser.error("give the installer, or --tests")
    with tempfile.TemporaryDirectory() as folder:
        computer = Computer(Path(folder), arguments.setup, arguments.pictures)
        print("| Step | Outcome |\n|---|---|")
        try:
            for step in (install, use, upgrade_in_vain, upgrade_while_open, uninstall):
                step(computer)
        finally:
            computer.planner.picture("last")
            computer.wine.end()


if __name__ == "__main__":
    raise SystemExit(main())
