import zipfile
from pathlib import Path, PurePosixPath

import pytest

pytest.importorskip("pefile")

NUMBA = "packages/numba/_dispatcher.pyd"


@pytest.fixture
def tables(builder):
    return builder("windows.import_tables")


@pytest.fixture
def contents(builder):
    return builder("windows.contents")


@pytest.fixture
def binaries(tables):
    """Made from {path: (libraries that it takes "lock" from, its linker's minor version)}."""

    def make(described):
        lock = frozenset({"lock"})
        return {
            PurePosixPath(path): tables.Binary(
                dict.fromkeys(needs.split(), lock), lock, (14, minor)
            )
            for path, (needs, minor) in described.items()
        }

    return make


def test_a_real_import_table_is_read(tables):
    launchers = Path(pytest.importorskip("pip").__file__).parent / "_vendor" / "distlib"
    if not (launchers / "t64.exe").exists():
        pytest.skip("this pip has no Windows launchers to read")
    binary = tables.read_binary(launchers / "t64.exe")
    assert "CreateProcessW" in binary.imports["kernel32.dll"]
    assert not list(tables.faults({PurePosixPath("t64.exe"): binary}))
    narrow = {PurePosixPath("t32.exe"): tables.read_binary(launchers / "t32.exe")}
    assert list(tables.faults(narrow)) == ["t32.exe is not for 64-bit Windows."]


@pytest.mark.parametrize(
    ("place", "minor", "fault"),
    [
        ("packages/PySide6/", 44, "nor within its reach"),
        ("", 29, "newer C++ runtime"),
        ("", 44, ""),
        ("packages/numba/", 44, ""),
        ("packages/numba.libs/", 44, ""),
    ],
)
def test_numba_needs_a_new_enough_runtime_within_its_own_reach(
    tables, binaries, place, minor, fault
):
    shipped = {NUMBA: ("kernel32.dll msvcp140.dll", 44), f"{place}MSVCP140.dll": ("", minor)}
    found = list(tables.faults(binaries(shipped)))
    assert len(found) == bool(fault)
    assert fault in "".join(found)


def test_a_missing_function_is_a_fault(tables, binaries):
    shipped = binaries({NUMBA: ("python312.dll", 44)})
    shipped[PurePosixPath("python312.dll")] = tables.Binary({}, frozenset({"other"}))
    assert list(tables.faults(shipped)) == [f"{NUMBA} needs lock, which python312.dll lacks."]


def test_the_newest_runtime_goes_beside_python_and_what_nothing_loads_goes(
    tables, contents, binaries, tmp_path
):
    described = {
        NUMBA: ("msvcp140.dll", 44),
        "msvcp140.dll": ("", 30),
        "packages/shiboken6/msvcp140.dll": ("", 44),
        "packages/PySide6/msvcp140.dll": ("", 40),
        "packages/PySide6/plugins/platforms/qwindows.dll": ("qt6gui.dll", 44),
        "packages/PySide6/Qt6Gui.dll": ("", 44),
        "packages/PySide6/Qt6Qml.dll": ("qt6gui.dll", 44),
    }
    for name in described:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(name)
    left = contents.remove_unloaded(tmp_path, contents.place_runtime(tmp_path, binaries(described)))
    assert not list(tables.faults(left))
    assert {path for path in tmp_path.rglob("*") if path.is_file()} == {tmp_path / p for p in left}
    assert sorted(path.stem for path in left) == ["Qt6Gui", "_dispatcher", "msvcp140", "qwindows"]
    assert "shiboken6" in (tmp_path / "msvcp140.dll").read_text()


def test_the_manifest_lists_the_used_files_and_then_their_folders(contents, tmp_path):
    with zipfile.ZipFile(wheel := tmp_path / "any.whl", "w") as archive:
        for build in ("cbc_dist", "cbc_dist_avx2"):
            archive.writestr(f"cbcbox-2.data/purelib/cbcbox/{build}/libCbc-0.dll", "")
        archive.writestr("PySide6/QtQml.pyd", "")
    contents.unpack(wheel, folder := tmp_path / "app")
    contents.write_manifest(folder)
    listed = (folder / "files.txt").read_text("utf-16-le").splitlines()
    assert listed == ["cbcbox\\cbc_dist\\libCbc-0.dll", "cbcbox\\cbc_dist\\", "cbcbox\\"]
