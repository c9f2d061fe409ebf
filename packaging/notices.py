"""Gather the licence texts of everything that the bundle and the installer carry."""

import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parent.parent

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_COMMON_LICENCES = Path("/usr/share/common-licenses")
_INTRODUCTION = """\
ALWABP Planner is distributed with the software below. The licences folder holds their texts.

Qt and Qt for Python are used under the GNU LGPL version 3 (licences/common). They are unmodified
shared libraries in the folder PySide6, which you may replace. Their source, with the notices of
the components inside Qt, is at https://download.qt.io. The source of python-mip and of CBC
(Eclipse Public License 2.0) is at https://github.com/coin-or. CBC comes with OpenBLAS and
SuiteSparse AMD (BSD 3-Clause) and with GCC's Fortran runtime (GPL 3 with the runtime exception).
"""


def requirements(
    lines: Iterable[str], environment: dict[str, str] | None = None
) -> list[Requirement]:
    """Those that apply without extras, here or in the given environment."""
    parsed = map(Requirement, lines)
    environment = {"extra": ""} | (environment or {})
    return [each for each in parsed if not each.marker or each.marker.evaluate(environment)]


def write_notices(
    folder: Path,
    python: str,
    python_licence: Path,
    packages: Iterable[metadata.Distribution],
    others: Iterable[str],
) -> None:
    """`others` are further lines for the list."""
    licences = folder / "licences"
    entries = [f"Python {python}: PSF-2.0"]
    _copy(python_licence, licences / "Python/LICENSE.txt")
    for package in sorted(packages, key=lambda package: package.name.lower()):
        stated = package.metadata.get("License-Expression") or package.metadata.get("License")
        stated = stated or f"see licences/{package.name}"
        entries.append(f"{package.name} {package.version}: {stated.strip().splitlines()[0]}")
        for file in filter(_is_licence, package.files or ()):
            _copy(Path(file.locate()), licences / package.name / Path(*file.parts[1:]))
        if package.name.lower().startswith(("pyside6", "shiboken6")):
            for name in ("LGPL-3", "GPL-3"):  # the first builds on the second
                _copy(_COMMON_LICENCES / name, licences / package.name / f"{name}.txt")
        if any(file.name.startswith("libicu") for file in package.files or ()):
            entries.append("ICU, inside Qt: see licences/ICU")
            _copy(ROOT / "packaging/licences/ICU-73.txt", licences / "ICU/LICENSE.txt")
    shutil.copytree(_COMMON_LICENCES, licences / "common")
    text = "\n".join([_INTRODUCTION, *entries, *others, ""])
    (folder / "THIRD-PARTY-NOTICES.txt").write_text(text, encoding="utf-8")


def write_bundle_notices(folder: Path, libraries: Iterable[Path]) -> None:
    """`libraries` are the files of the build machine that were copied into the bundle."""
    others = []
    for name in _system_packages(libraries):
        others.append(f"{name}: see licences/system/{name}")
        _copy(Path("/usr/share/doc", name, "copyright"), folder / "licences/system" / name)
    licence = Path(sysconfig.get_path("stdlib")) / "LICENSE.txt"
    write_notices(folder, sys.version.split()[0], licence, _python_packages(), others)


def _is_licence(file: metadata.PackagePath) -> bool:
    """By its name or its folder's. Qt's commercial terms are not the ones that we use it under."""
    is_named_so = _LICENCE_FILE.search(str(file)) and file.suffix not in (".py", ".pyc")
    is_unused = "avx2" in str(file) or "Qt-Commercial" in file.name
    return bool(is_named_so) and not is_unused and Path(file.locate()).is_file()


def _python_packages() -> list[metadata.Distribution]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    found = {"pyinstaller": metadata.distribution("pyinstaller")}  # its loader is in the program
    waiting = requirements(project["dependencies"])
    while waiting:
        package = metadata.distribution(waiting.pop().name)
        if package.name.lower() not in found:
            found[package.name.lower()] = package
            waiting += requirements(package.requires or ())
    return list(found.values())


def _system_packages(libraries: Iterable[Path]) -> list[str]:
    patterns = [f"*/{path.name}" for path in libraries if path.parts[1] in ("lib", "usr")]
    owners = subprocess.run(["dpkg", "--search", *patterns], capture_output=True, text=True).stdout
    return sorted({line.partition(":")[0] for line in owners.splitlines()})


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)
