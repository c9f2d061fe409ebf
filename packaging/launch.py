"""Set up ALWABP Planner from this folder, and run it. Needs only Python 3.11 or newer.

    python3 packaging/launch.py [FILE]            open the window
    python3 packaging/launch.py test [OPTION...]  run the tests; options go to pytest
    python3 packaging/launch.py lint              run ruff, mypy and import-linter
    python3 packaging/launch.py alwabp ...        run the command line
    python3 packaging/launch.py translations      update the catalogues from the source
    python3 packaging/launch.py bundle            build the Linux bundle, in dist/
    python3 packaging/launch.py windows-installer build the installer for Windows, in dist/

The environment is .venv in this folder, or the folder that ALWABP_ENV names. With --yes first,
missing system libraries are installed without asking.
"""

import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

if sys.version_info < (3, 11):  # noqa: UP036 (this is what tells an older Python)
    sys.exit(f"ALWABP Planner needs Python 3.11 or newer; this is {sys.version.split()[0]}.")

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from alwabp_gui.system import desktop_check  # noqa: E402

ENVIRONMENT = Path(os.environ.get("ALWABP_ENV", ROOT / ".venv")).resolve()
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
BUILDERS = {
    "translations": "translations.py",
    "bundle": "bundle.py",
    "windows-installer": "windows_installer.py",
    "windows-kit": "windows_installer.py",  # its earlier name
}


def main(arguments: list[str]) -> int:
    agreed = arguments[:1] == ["--yes"]
    arguments = arguments[agreed:]
    command, rest = (arguments[0], arguments[1:]) if arguments else ("", [])
    if command in ("-h", "--help"):
        print(__doc__)
    elif command == "test":
        ensure_system(x11=False, agreed=agreed)
        install("test")
        run(PYTHON, "-m", "tests.precompile", cwd=ROOT)
        run(
            PYTHON,
            "-m",
            "pytest",
            *(rest or ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile"]),
            cwd=ROOT,
        )
    elif command == "lint":
        install("lint")
        for tool, *options in (
            ["ruff", "check"],
            ["ruff", "format", "--check"],
            ["mypy"],
            ["lint-imports"],
        ):
            run(PROGRAMS / tool, *options, cwd=ROOT)
    elif command == "alwabp":
        install()
        run(PROGRAMS / "alwabp", *rest)
    elif command in BUILDERS:
        ensure_system(x11=command == "bundle", agreed=agreed)  # the bundle takes copies
        install("" if command == "translations" else "bundle")
        run(PYTHON, ROOT / "packaging" / BUILDERS[command], *rest)
    else:
        open_window(arguments, agreed)
    return 0


def open_window(arguments: list[str], agreed: bool) -> None:
    if not desktop_check.has_screen():
        install()
        here = f"{Path(sys.executable).name} {sys.argv[0]} alwabp solve FILE"
        sys.exit(f"{desktop_check.NO_SCREEN}\nFrom this folder, that is: {here}")
    ensure_system(x11=desktop_check.uses_x11(), agreed=agreed)
    install()
    run(PYTHON, "-m", "alwabp_gui", *arguments)


def ensure_system(*, x11: bool, agreed: bool) -> None:
    """Offer to install what Qt needs from the system; without a yes, say how and stop."""
    missing = desktop_check.missing_libraries(x11=x11)
    if not missing and not desktop_check.lacks_fonts():
        return
    print(desktop_check.advice(missing), file=sys.stderr)
    commands = desktop_check.install_commands(missing)
    if not (commands and (agreed or confirm("Run that now?"))):
        sys.exit(1)
    for command in commands:
        run(*command)


def confirm(question: str) -> bool:
    try:
        return sys.stdin.isatty() and input(f"{question} [Y/n] ").strip().lower() in (
            "",
            "y",
            "yes",
        )
    except EOFError:
        return False


def install(extra: str = "") -> None:
    """Does nothing, and needs no network, until pyproject.toml changes or the folder moves."""
    stamp = ENVIRONMENT / f"installed-{extra or 'application'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {ENVIRONMENT}; the first time takes a few minutes.", file=sys.stderr)
    if not (PYTHON.exists() and shutil.which("pip", path=PROGRAMS)):
        # Debian and Ubuntu ship this module apart; it then names the package to install.
        run(sys.executable, "-m", "venv", ENVIRONMENT)
    target = f".[{extra}]" if extra else "."
    log = ENVIRONMENT / "pip.log"
    log.unlink(missing_ok=True)
    # An older release with a wheel beats a newer one that would have to be built, with LLVM.
    options = ["--disable-pip-version-check", "--only-binary=:all:", "--log", log]
    try:
        run(PYTHON, "-m", "pip", "install", *options, "-e", target, cwd=ROOT, stdout=sys.stderr)
    except SystemExit:
        with suppress(OSError):
            print(why_not_installed(log.read_text("utf-8", "replace")), file=sys.stderr)
        raise
    log.unlink(missing_ok=True)
    for name in {stamp.name, "installed-application"}:
        stamp.with_name(name).write_text(wanted)


def why_not_installed(log: str) -> str:
    """pip blames a missing release both for a missing wheel and for a missing network."""
    if re.search(r"Could not fetch URL \S+ (connection error|There was a problem|timed out)", log):
        return "\nThe packages could not be downloaded. Check the network, and try again."
    missing = re.search(r"No matching distribution found for ([\w.-]+)", log)
    if not missing and "ResolutionImpossible" not in log:
        return "\nThe packages could not be installed; pip gives the cause above."
    return (
        f"\n{missing[1] if missing else 'One of the packages above'} has no ready-made release "
        f"(wheel) that suits Python {platform.python_version()} on {platform.system()} "
        f"{platform.release()}, {platform.machine()}, so ALWABP Planner cannot be installed with "
        f"it. Another 64-bit Python may do: delete {ENVIRONMENT} and start this with that one."
    )


def run(*command: object, **options) -> None:
    """Stop with the command's exit code if it fails. Ctrl-C is the command's to handle."""
    with subprocess.Popen(command, **options) as process:
        while process.poll() is None:
            with suppress(KeyboardInterrupt):
                process.wait()
    if process.returncode:
        sys.exit(process.returncode)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
