"""Build the installer for 64-bit Windows in dist/ (docs/install.md)."""

import argparse
import runpy
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

from notices import ROOT, write_notices
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader
from windows import contents, embedded_python, import_tables, wheels
from windows.wine import Wine

RECIPE = ROOT / "packaging" / "windows"
BUILD, DIST = ROOT / "build" / "windows", ROOT / "dist"
FOLDER = BUILD / "application"
VERSION = runpy.run_path(str(ROOT / "alwabp_gui" / "__init__.py"))["__version__"]

_LONGEST_PATH = 140  # within the folder; Windows allows 259 letters in all


def main() -> None:
    arguments = _parser().parse_args()
    if not all(map(shutil.which, ("makensis", "dpkg"))):  # NSIS for Windows has no amd64 stubs
        sys.exit("Build the installer on Debian or Ubuntu, with the nsis package installed.")
    archive = arguments.python_zip or embedded_python.download(BUILD)
    embedded_python.check(archive, arguments.python_sha256)
    gather(archive)
    check_binaries()
    compile_and_try()
    setup = make_setup(FOLDER, DIST, fast=arguments.fast)
    print(f"{setup}: {setup.stat().st_size / 1e6:.0f} MB")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--python-zip", type=Path, metavar="FILE", help=f"a copy of {embedded_python.URL}")
    add("--python-sha256", default=embedded_python.SHA256, help="the hash of another release")
    add("--fast", action="store_true", help="compress less")
    return parser


def gather(archive: Path) -> None:
    print("Gathering Python and the packages", flush=True)
    shutil.rmtree(FOLDER, ignore_errors=True)
    python = embedded_python.unpack(archive, FOLDER, contents.PACKAGES)
    packages = FOLDER / contents.PACKAGES
    with wheels.of_the_application(python) as files:
        for wheel in files:
            contents.unpack(wheel, packages)
    shutil.copy(ROOT / "packaging" / "self_check.py", FOLDER)
    included = metadata.distributions(path=[str(packages)])
    others = [each for each in included if each.name != "alwabp-planner"]
    runtime = "Microsoft Visual C++ runtime: Microsoft's terms for distributable code"
    write_notices(FOLDER, python, FOLDER / "LICENSE.txt", others, [runtime])


def check_binaries() -> None:
    print("Checking the import tables", flush=True)
    binaries = contents.place_runtime(FOLDER, import_tables.read_binaries(FOLDER))
    binaries = contents.remove_unloaded(FOLDER, binaries)
    if faults := list(import_tables.faults(binaries)):
        sys.exit("\n".join(faults))
    print(f"All {len(binaries)} binaries find what they import")


def compile_and_try() -> None:
    """With the packaged Python: bytecode and kernels suit only the one that made them."""
    print("Compiling the kernels; the first time takes several minutes", flush=True)
    packages = FOLDER / contents.PACKAGES
    bytecode = ["-m", "compileall", "-q", "-f", "--invalidation-mode=unchecked-hash"]
    run_python(*bytecode, "-s", FOLDER, packages)
    shipped = packages / "solver" / "engine" / "shipped"
    run_python(ROOT / "packaging" / "ship_kernels.py", ROOT / "build" / "kernels", shipped)
    run_python(FOLDER / "self_check.py", "--kernels")
    longest = max((str(path.relative_to(FOLDER)) for path in FOLDER.rglob("*")), key=len)
    if len(longest) > _LONGEST_PATH:
        sys.exit(f"This path could be too long for Windows once installed: {longest}")


def run_python(*arguments: str | Path) -> None:
    wine = Wine(BUILD / "wine")
    words = [wine.path(each) if isinstance(each, Path) else each for each in arguments]
    wine.run(FOLDER / "python.exe", *words)


def make_setup(folder: Path, destination: Path, *, fast: bool) -> Path:
    print("Compressing", flush=True)
    contents.write_manifest(folder)
    destination.mkdir(exist_ok=True)
    setup = destination / f"alwabp-planner-{VERSION}-setup.exe"
    size = sum(path.stat().st_size for path in folder.rglob("*"))
    values = {
        "VERSION": VERSION,
        "FOLDER": folder,
        "KILOBYTES": size // 1024,
        "ICON": write_icon(BUILD / "alwabp-planner.ico"),
        "LAUNCHER": BUILD / "launcher.exe",
        "SETUP": setup,
        "COMPRESSOR": "zlib" if fast else "lzma",
    }
    options = ["-V2", "-WX", "-INPUTCHARSET", "UTF8", *(f"-D{k}={v}" for k, v in values.items())]
    for script in ("launcher.nsi", "setup.nsi"):
        subprocess.run(["makensis", *options, RECIPE / script], check=True)
    return setup


def write_icon(path: Path) -> Path:
    reader = QImageReader(str(ROOT / "resources" / "icons" / "alwabp-planner.svg"))
    reader.setScaledSize(QSize(128, 128))
    if not reader.read().save(str(path)):
        sys.exit(f"{path.name} could not be drawn: {reader.errorString()}")
    return path


if __name__ == "__main__":
    main()
