import shutil

import pytest
from PySide6.QtCore import QCoreApplication, QEvent

from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.shell.window import MainWindow


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("ALWABP_HOME", str(folder))
    return folder


@pytest.fixture
def open_window(qtbot, dialogs):
    windows = []

    def open_one():
        windows.append(MainWindow())
        with qtbot.waitActive(windows[-1]):
            windows[-1].show()
        windows[-1].recovery_banner.offer()
        return windows[-1]

    yield open_one
    for window in windows:
        window.shut_down()
        window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(open_window):
    return open_window()


@pytest.fixture
def saved(tmp_path):
    """A project file of the user's own."""
    [kits] = [example for example in EXAMPLES if example.name == "kit-packing"]
    return shutil.copyfile(kits.path, tmp_path / "kits.alwabp")
