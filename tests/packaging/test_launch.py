import importlib.util
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def launch(tmp_path, monkeypatch):
    """The launcher, noting its commands instead of running them."""
    monkeypatch.setenv("ALWABP_ENV", str(tmp_path))
    path = Path(__file__).parents[2] / "packaging" / "launch.py"
    spec = importlib.util.spec_from_file_location("launch", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.ran = []

    def run(*command, **_):
        module.ran.append(" ".join(map(str, command)))
        module.PROGRAMS.mkdir(exist_ok=True)
        module.PYTHON.touch()

    module.run = run
    monkeypatch.setattr(module.desktop_check, "_loads", lambda name: True)
    monkeypatch.setattr(module.desktop_check, "lacks_fonts", lambda: False)
    return module


def test_it_installs_once_and_then_only_opens_the_window(launch):
    launch.main(["line.xlsx"])
    assert ["-m venv" in launch.ran[0], "pip install" in launch.ran[1]] == [True, True]
    launch.ran.clear()
    launch.main(["line.xlsx"])
    assert launch.ran == [f"{launch.PYTHON} -m alwabp_gui line.xlsx"]


@pytest.mark.skipif(sys.platform != "linux", reason="about Linux desktops")
def test_system_libraries_are_installed_only_with_a_yes(launch, monkeypatch, capsys):
    monkeypatch.setattr(launch.desktop_check, "_loads", lambda name: name != "libEGL.so.1")
    monkeypatch.setattr(launch.desktop_check.shutil, "which", lambda name, **_: name == "apt-get")
    with pytest.raises(SystemExit):
        launch.main([])
    assert "apt-get install -y libegl1" in capsys.readouterr().err
    assert launch.ran == []
    launch.main(["--yes"])
    assert launch.ran[1].endswith("apt-get install -y libegl1")


def test_a_package_without_a_wheel_is_named_and_never_built(launch, tmp_path, monkeypatch, capsys):
    """The real pip, offered only a source release, in a folder."""
    pytest.importorskip("pip")
    (tmp_path / "numba-0.68.0.tar.gz").touch()
    launch.main([])
    options = [word for word in launch.ran[1].split() if word.startswith("--only-binary")]
    log = tmp_path / "pip.log"
    command = ["install", "--dry-run", "--ignore-installed", "--no-index", "-f", tmp_path, "numba"]

    def pip(*_, **__):
        words = [sys.executable, "-m", "pip", "--isolated", "--log", log, *command, *options]
        sys.exit(subprocess.run(words, capture_output=True).returncode)

    (tmp_path / "installed-application").unlink()
    monkeypatch.setattr(launch.shutil, "which", lambda *_, **__: "pip")
    launch.run = pip
    with pytest.raises(SystemExit):
        launch.main([])
    assert "numba has no ready-made release" in capsys.readouterr().err


def test_a_missing_network_is_not_taken_for_a_missing_wheel(launch):
    log = (
        "Could not fetch URL https://example.org/simple/numba/: connection error: refused\n"
        "ERROR: No matching distribution found for numba"
    )
    assert "Check the network" in launch.why_not_installed(log)


@pytest.mark.parametrize("command", ["windows-installer", "windows-kit"])
def test_the_kits_command_builds_the_installer(launch, command):
    launch.main([command, "--fast"])
    assert launch.ran[-1].endswith("windows_installer.py --fast")
