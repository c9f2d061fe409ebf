"""What the installed folder holds of the wheels: a third of their size."""

import re
import shutil
import zipfile
from pathlib import Path, PurePosixPath

from notices import ROOT
from windows.import_tables import RUNTIME, Binaries, needed_by

PACKAGES = "packages"

_LANGUAGES = "|".join(
    path.stem.removeprefix("alwabp_") for path in (ROOT / "resources").rglob("alwabp_*.ts")
)
_UNUSED = re.compile(
    r".*\.(pyi|pxd|lib|a|h|hpp|c|cpp|exe)|(numba|numpy)/(.*/)?tests/.*|pyqtgraph/examples/.*"
    r"|numba/np/ufunc/(tbb|omp)pool.*|cbcbox/cbc_dist(_.*|/lib/.*|/include/.*)"
    r"|PIL/_(avif|imagingft|imagingtk)\..*"
    r"|.*/LicenseRef-Qt-Commercial\.txt"
)
_USED_OF_QT = re.compile(
    r"PySide6/([^/]*\.(py|dll)|support/.*"
    r"|Qt(Core|Gui|Widgets|Svg|PrintSupport|OpenGL|OpenGLWidgets|Test)\.pyd"
    r"|plugins/\w+/q(windows|offscreen|svg|svgicon|ico|jpeg)\.dll"
    rf"|translations/qtbase_({_LANGUAGES})\.qm)"
)
# Libraries that a program opens by name, which no import table shows.
_OPENED = re.compile(r"[^/]*|.*\.pyd|.*/(plugins/.*|llvmlite\.dll|libCbc-0\.dll)")


def unpack(wheel: Path, packages: Path) -> None:
    with zipfile.ZipFile(wheel) as archive:
        for member in archive.infolist():
            name = re.sub(r"^[^/]*\.data/(purelib|platlib)/", "", member.filename)
            is_used = _USED_OF_QT.fullmatch(name) or not name.startswith("PySide6/")
            if is_used and not _UNUSED.fullmatch(name):
                member.filename = name
                archive.extract(member, packages)


def place_runtime(folder: Path, binaries: Binaries) -> Binaries:
    """Put the newest copy of the C++ runtime beside python.exe, where every process finds it."""
    kept = {path: each for path, each in binaries.items() if not RUNTIME.fullmatch(path.name)}
    for path in sorted(binaries.keys() - kept.keys(), key=lambda path: binaries[path].toolset):
        kept[PurePosixPath(path.name)] = binaries[path]
        shutil.move(folder / path, folder / f"{path.name}.newest")
    for newest in folder.glob("*.newest"):
        newest.rename(newest.with_suffix(""))
    return kept


def remove_unloaded(folder: Path, binaries: Binaries) -> Binaries:
    needed = needed_by([path for path in binaries if _OPENED.fullmatch(str(path))], binaries)
    for path in binaries.keys() - needed:
        (folder / path).unlink()
    return {path: binaries[path] for path in needed}


def write_manifest(folder: Path) -> None:
    """All that the uninstaller may delete: files, then folders (ending in \\) from the deepest."""
    paths = sorted(folder.rglob("*"), key=lambda path: (path.is_dir(), -len(path.parts), path))
    lines = [f"{path.relative_to(folder).as_posix()}{'/' * path.is_dir()}\r\n" for path in paths]
    (folder / "files.txt").write_bytes("".join(lines).replace("/", "\\").encode("utf-16-le"))
