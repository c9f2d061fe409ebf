"""Whether every shipped binary would load on a new PC, going by its import table.

Running it proves less: a PC may have a library that another program installed.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import pefile

# Part of every Windows 10 since version 1809. The C++ runtime is not.
_OF_WINDOWS = re.compile(
    r"api-ms-win-.*|winspool\.drv|(advapi32|authz|bcrypt|cabinet|comdlg32|crypt32|d3d9|d3d11|d3d12"
    r"|dwmapi|dwrite|dxgi|gdi32|icuuc|imm32|iphlpapi|kernel32|mpr|mscms|msi|msvcrt|netapi32|ntdll"
    r"|ole32|oleaut32|propsys|rpcrt4|setupapi|shell32|shlwapi|uiautomationcore|user32|userenv"
    r"|uxtheme|version|winmm|ws2_32|wtsapi32)\.dll"
)
RUNTIME = re.compile(r"(msvcp140(_[12])?|vcruntime140(_1)?)\.dll")
_TABLES = [
    pefile.DIRECTORY_ENTRY[f"IMAGE_DIRECTORY_ENTRY_{name}"]
    for name in ("IMPORT", "DELAY_IMPORT", "EXPORT")
]
_AMD64 = 0x8664


class Binary(NamedTuple):
    imports: Mapping[str, frozenset[str]]  # by library, in lower case: the functions named
    exports: frozenset[str] = frozenset()
    toolset: tuple[int, int] = (0, 0)  # its linker's version
    is_amd64: bool = True


Binaries = Mapping[PurePosixPath, Binary]  # by their paths from python.exe's folder


def read_binary(path: Path) -> Binary:
    pefile.MAX_IMPORT_SYMBOLS = 1_000_000  # Qt has more than pefile finds plausible
    with pefile.PE(path, fast_load=True, max_symbol_exports=1_000_000) as file:
        file.parse_data_directories(_TABLES)
        imports: dict[str, frozenset[str]] = {}
        for table in ("DIRECTORY_ENTRY_IMPORT", "DIRECTORY_ENTRY_DELAY_IMPORT"):
            for entry in getattr(file, table, ()):
                name = entry.dll.decode().lower()
                imports[name] = imports.get(name, frozenset()) | _names(entry.imports)
        exported = getattr(file, "DIRECTORY_ENTRY_EXPORT", None)
        return Binary(
            imports,
            _names(exported.symbols if exported else ()),
            (file.OPTIONAL_HEADER.MajorLinkerVersion, file.OPTIONAL_HEADER.MinorLinkerVersion),
            file.FILE_HEADER.Machine == _AMD64,
        )


def _names(symbols: Iterable) -> frozenset[str]:
    return frozenset(symbol.name.decode() for symbol in symbols if symbol.name)


def read_binaries(folder: Path) -> dict[PurePosixPath, Binary]:
    paths = [path for path in folder.rglob("*") if path.suffix.lower() in (".dll", ".pyd", ".exe")]
    return {PurePosixPath(path.relative_to(folder).as_posix()): read_binary(path) for path in paths}


def find(name: str, user: PurePosixPath, binaries: Binaries) -> PurePosixPath | None:
    """Where Windows finds a library for `user`, whichever other packages have been imported."""
    folders = [user.parent, PurePosixPath()]
    if len(user.parts) > 2:  # and where its own package points Windows to
        packages, package = PurePosixPath(user.parts[0]), user.parts[1]
        own = ("PySide6", "shiboken6") if package == "PySide6" else (f"{package}.libs",)
        folders += [packages / each for each in own]
    found = {path.parent: path for path in binaries if path.name.lower() == name}
    return next((found[folder] for folder in folders if folder in found), None)


def needed_by(roots: Iterable[PurePosixPath], binaries: Binaries) -> set[PurePosixPath]:
    """The roots, and all that they load."""
    needed, waiting = set(), list(roots)
    while waiting:
        if (path := waiting.pop()) not in needed:
            needed.add(path)
            waiting += filter(None, (find(name, path, binaries) for name in binaries[path].imports))
    return needed


def faults(binaries: Binaries) -> Iterator[str]:
    for path, binary in sorted(binaries.items()):
        if not binary.is_amd64:
            yield f"{path} is not for 64-bit Windows."
        for name, functions in binary.imports.items():
            if _OF_WINDOWS.fullmatch(name):
                continue
            if not (found := find(name, path, binaries)):
                yield f"{path} needs {name}, which is neither part of Windows nor within its reach."
            elif missing := functions - binaries[found].exports:
                yield f"{path} needs {min(missing)}, which {found} lacks."
            elif name == "msvcp140.dll" and binaries[found].toolset < binary.toolset:
                # It would load and then crash: the library's types are partly in its headers.
                yield f"{path} was built for a newer C++ runtime than {found}."
