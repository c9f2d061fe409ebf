# PyInstaller's recipe; packaging/bundle.py runs it and finishes the folder.
import re
import subprocess
from pathlib import Path

ROOT = Path(SPECPATH).parents[1]
OUR_MODULES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in ("solver", "alwabp_gui")
    for path in (ROOT / package).rglob("*.py")
    if path.stem != "__main__"
]
UNUSED_MODULES = [
    *("IPython", "cupy", "h5py", "matplotlib", "pandas", "scipy", "lxml", "OpenGL"),
    *("mypy", "pytest", "setuptools", "pkg_resources", "pygments", "rich", "yaml", "tkinter"),
    *("readline", "curses", "sqlite3", "ssl", "_ssl", "gurobipy", "highspy"),
    *("pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.jupyter", "numba.cuda.tests"),
    *("numba.tests", "numba.np.ufunc.tbbpool", "numba.np.ufunc.omppool"),
    *("PIL._avif", "PIL._imagingft", "PIL._imagingtk"),
    *("PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick", "PySide6.QtDBus"),
]
USED_PLUGINS = re.compile(
    r"/(libqxcb|libqwayland|libqoffscreen|libxdg-shell|libbradient|libqsvg|libqsvgicon"
    r"|libqjpeg|libqico"
    r"|libcomposeplatforminputcontextplugin|libibusplatforminputcontextplugin"
    r"|libqxdgdesktopportal|libcupsprintersupport)\.so$"
)
USED_TRANSLATIONS = {
    path.stem.replace("alwabp", "qtbase") + ".qm" for path in (ROOT / "resources").rglob("*.ts")
}
# These must be the workstation's own, to read its configuration and suit its graphics drivers.
FROM_THE_SYSTEM = re.compile(
    r"lib(cups|fontconfig|freetype|X11|stdc\+\+|gcc_s|glib|gthread|dbus|z|zstd)[.-]"
    r"(?![0-9a-f]{8}\.)"  # a wheel's own copy has a hash in its name
)
VOCABULARY = Path("solver/formats/spreadsheet/cells/vocabulary.toml")

analysis = Analysis(
    [str(Path(SPECPATH) / "entry.py")],
    pathex=[str(ROOT)],
    hiddenimports=[*OUR_MODULES, "mip.cbc", "cbcbox"],
    excludes=UNUSED_MODULES,
    datas=[
        (str(ROOT / "resources"), "alwabp_gui/resources"),
        (str(ROOT / "docs"), "alwabp_gui/resources/help"),
        (str(ROOT / VOCABULARY), str(VOCABULARY.parent)),
        (str(ROOT / "packaging" / "self_check.py"), "."),
    ],
    module_collection_mode={"solver": "pyz+py"},  # Numba reads sources when it has to compile
)


def needed_binaries(binaries):
    """Python's extensions, the Qt plugins in use, and the libraries that those load."""
    by_name = {Path(name).name: source for name, source, _ in binaries}
    waiting = [
        Path(name).name
        for name, _, kind in binaries
        if kind == "EXTENSION" or USED_PLUGINS.search(name) or re.search("libpython|llvmlite", name)
    ]
    needed = set()
    while waiting:
        name = waiting.pop()
        if name in by_name and name not in needed and not FROM_THE_SYSTEM.match(name):
            needed.add(name)
            waiting += re.findall(r"NEEDED +(\S+)", dynamic_section(by_name[name]))
    return [entry for entry in binaries if Path(entry[0]).name in needed]


def dynamic_section(path):
    return subprocess.run(["objdump", "-p", path], capture_output=True, text=True, check=True).stdout


binaries = needed_binaries(analysis.binaries)
kept = {name for name, _, _ in binaries}
datas = [
    (name, source, kind)
    for name, source, kind in analysis.datas
    if (kind != "SYMLINK" or source in kept)
    and ("Qt/translations" not in name or Path(name).name in USED_TRANSLATIONS)
]
program = EXE(PYZ(analysis.pure), analysis.scripts, exclude_binaries=True, name="alwabp-gui")
COLLECT(program, binaries, datas, name="alwabp-planner")
