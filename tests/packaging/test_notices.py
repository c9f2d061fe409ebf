"""The licences that go with the bundle and the installer."""

import zipfile
from importlib import metadata
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(
    not Path("/usr/share/common-licenses").is_dir(), reason="both are built on Debian"
)


def written(builder, folder, packages):
    builder("notices").write_notices(folder, "3.12", Path(__file__), packages, [])
    return {path.relative_to(folder / "licences").as_posix() for path in folder.glob("*/**/*.*")}


def test_the_libraries_inside_cbc_and_qt_have_their_licences(builder, tmp_path):
    cbc, qt = map(metadata.distribution, ("cbcbox", "PySide6-Essentials"))
    inside = {
        f"cbcbox/licenses/{each.name}" for each in cbc.locate_file("cbcbox/licenses").iterdir()
    }
    assert inside and written(builder, tmp_path, [cbc, qt]) >= inside | {"ICU/LICENSE.txt"}


def test_qt_for_windows_comes_with_the_lgpl_and_not_the_commercial_terms(builder, tmp_path):
    terms = "pyside6-6.dist-info/licenses/LicenseRef-Qt-Commercial.txt"
    with zipfile.ZipFile(tmp_path / "qt.whl", "w") as wheel:
        wheel.writestr("pyside6-6.dist-info/METADATA", "Name: PySide6\nVersion: 6\n")
        wheel.writestr("pyside6-6.dist-info/RECORD", f"{terms},,\n")
        wheel.writestr(terms, "")
    builder("windows.contents").unpack(tmp_path / "qt.whl", tmp_path / "packages")
    packages = metadata.distributions(path=[str(tmp_path / "packages")])
    assert "PySide6/LGPL-3.txt" in written(builder, tmp_path / "built", packages)
    assert not list(tmp_path.rglob("*Commercial*"))
