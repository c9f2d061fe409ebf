"""Run Windows programs on Linux, to compile their kernels and to test them.

Wine 8 lacks a few things that the libraries call. They are made up for here, in Wine's own folder,
so the files that are run are exactly those that users get.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pefile

_STUB = bytes.fromhex("4883ec28488d0d")  # how a function begins that Wine has only named
_RETURN_FALSE = "31c0c3"
_FIRST_FLOAT, _SECOND_FLOAT = "660f6ec1c3", "48c1e920660f6ec1c3"  # of a pair, in rcx
_FIRST_DOUBLE, _SECOND_DOUBLE = "f20f1001c3", "f20f104108c3"  # of a pair that rcx points to
_MISSING_FUNCTIONS = {
    "ucrtbase": {  # NumPy's complex numbers
        "crealf": _FIRST_FLOAT,
        "cimagf": _SECOND_FLOAT,
        "creall": _FIRST_DOUBLE,
        "cimag": _SECOND_DOUBLE,
        "cimagl": _SECOND_DOUBLE,
    },
    "mscms": {"WcsCreateIccProfile": _RETURN_FALSE},  # Qt asks for the screen's colours
}
# No prompts or debugger; no _wmi, which Python does without; and, as on a new PC, no C++ runtime.
_DISABLED = "mscoree,mshtml,winedbg.exe,winemenubuilder.exe,_wmi.pyd"
_NOT_IN_WINDOWS = ("msvcp140", "msvcp140_1", "msvcp140_2", "vcruntime140", "vcruntime140_1")


class Wine:
    def __init__(self, prefix: Path) -> None:
        if not shutil.which("wine"):
            sys.exit("This needs Wine; on Debian or Ubuntu, the packages wine and wine64.")
        self.prefix = prefix.resolve()
        self._overrides = f"{_DISABLED}="
        system = self.prefix / "drive_c/windows/system32"
        if not (ready := self.prefix / "ready").exists():
            self.prefix.mkdir(parents=True, exist_ok=True)
            self.run("wineboot", "--init")
            self.run("winecfg", "-v", "win10")
            self.wait()
            _bridge_gaps(system)
            ready.touch()
        never_wines = [*_MISSING_FUNCTIONS, "icuuc", *_NOT_IN_WINDOWS]
        self._overrides += f";{','.join(never_wines)}=n"

    def environment(self, **variables: str) -> dict[str, str]:
        settings = {"WINEPREFIX": str(self.prefix), "WINEDLLOVERRIDES": self._overrides}
        renamed = {  # Wine passes these on only with its prefix
            f"WINE{name}" if name.startswith("QT_") else name: value
            for name, value in variables.items()
        }
        return {"WINEDEBUG": "-all", **os.environ, "LC_ALL": "C.UTF-8"} | settings | renamed

    def run(self, *command: str | Path, check: bool = True, **variables: str) -> tuple[int, str]:
        """The exit code and the output, which Wine's Python can write to a pipe but not a file."""
        ran = subprocess.run(
            ["wine", *command],
            env=self.environment(**variables),
            input="",
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
        if check and ran.returncode:
            sys.exit(f"{ran.stdout}\n{command[0]} failed under Wine, with code {ran.returncode}.")
        return ran.returncode, ran.stdout

    def wait(self) -> None:
        """Until every program in this prefix has ended."""
        subprocess.run(["wineserver", "--wait"], env=self.environment(), check=True)

    def end(self) -> None:
        """End the programs of this prefix."""
        subprocess.run(["wineserver", "--kill"], env=self.environment())

    def path(self, path: Path) -> str:
        """As Windows programs see it."""
        drive, path = self.prefix / "drive_c", path.resolve()
        inside = path.is_relative_to(drive)
        return (f"C:/{path.relative_to(drive)}" if inside else f"Z:{path}").replace("/", "\\")


def _bridge_gaps(system: Path) -> None:
    for name, functions in _MISSING_FUNCTIONS.items():
        library = pefile.PE(data=(system / f"{name}.dll").read_bytes())
        for symbol in library.DIRECTORY_ENTRY_EXPORT.symbols:
            code = functions.get((symbol.name or b"").decode())
            if code and library.get_data(symbol.address, len(_STUB)) == _STUB:
                library.set_bytes_at_rva(symbol.address, bytes.fromhex(code))
        _write_as_native(system / f"{name}.dll", library.write())
    # Qt links to Windows' text converters, which we never use: any library of that name will do.
    if not (system / "icuuc.dll").exists():
        _write_as_native(system / "icuuc.dll", (system / "normaliz.dll").read_bytes())
    for name in _NOT_IN_WINDOWS:
        (system / f"{name}.dll").unlink(missing_ok=True)


def _write_as_native(path: Path, content: bytes) -> None:
    """Wine would load its original in place of a file that bears its mark."""
    path.unlink(missing_ok=True)  # it may be a link to that original
    path.write_bytes(bytes(content).replace(b"Wine builtin DLL", bytes(16), 1))
