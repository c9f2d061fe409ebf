"""The wheels of the application and of all that it needs on 64-bit Windows."""

import email
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from notices import ROOT, requirements
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

WINDOWS = {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
}


@contextmanager
def of_the_application(python: str) -> Iterator[list[Path]]:
    with tempfile.TemporaryDirectory() as folder:
        wheels = Path(folder)
        pip("wheel", "--no-deps", "--wheel-dir", wheels, ROOT)
        download_dependencies(wheels, python)
        yield sorted(wheels.iterdir())


def download_dependencies(wheels: Path, python: str) -> None:
    """pip reads "only on Windows" markers for this machine, so what it skips is asked for anew."""
    target = ["--platform=win_amd64", f"--python-version={python}", "--only-binary=:all:"]
    asked: set[str] = set()
    while missing := {str(each) for each in unmet(wheels, python)}:
        if missing <= asked:
            sys.exit(f"No wheel for Windows satisfies {', '.join(missing)}.")
        asked |= missing
        pip("download", *target, "--dest", wheels, *sorted(asked))


def unmet(wheels: Path, python: str) -> list[Requirement]:
    """What these wheels require on Windows and do not supply."""
    environment = WINDOWS | {"python_version": python, "python_full_version": f"{python}.0"}
    present = [parse_wheel_filename(wheel.name)[:2] for wheel in wheels.iterdir()]
    needs = [
        need for wheel in wheels.iterdir() for need in requirements(_needs(wheel), environment)
    ]
    return [
        Requirement(f"{need.name}{need.specifier}")
        for need in needs
        if not any(n == canonicalize_name(need.name) and v in need.specifier for n, v in present)
    ]


def _needs(wheel: Path) -> list[str]:
    with zipfile.ZipFile(wheel) as archive:
        name = min((n for n in archive.namelist() if n.endswith(".dist-info/METADATA")), key=len)
        return email.message_from_bytes(archive.read(name)).get_all("Requires-Dist", [])


def pip(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "pip", "--quiet", *arguments], check=True)
