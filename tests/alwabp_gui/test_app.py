"""The application as a process of its own."""

import os
import subprocess
import sys

import pytest

from alwabp_gui.system import desktop_check

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="about Linux desktops")

CHANGE_SETTINGS = """
from PySide6.QtCore import QLocale, QTimer
from PySide6.QtWidgets import QApplication, QDialogButtonBox
from alwabp_gui.project import examples
from alwabp_gui.system import settings
from alwabp_gui.widgets import theme
from alwabp_gui.shell import session
from tests.support.frame import pick, retitle
session.compiling.start = lambda: None
application = QApplication([])
running = session.Session(application)
running.window.storage.open_example(examples.EXAMPLES[0])
retitle(running.window)
running.window.show_page("balance")
open_window = running._open_window

def count_copies_and_open():
    print(len(list(settings.user_folder().glob("recovery/*/project.alwabp"))))
    return open_window()

running._open_window = count_copies_and_open
size = application.font().pointSizeF()

def look():
    window = running.window
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    print(window.document.centre.title, window.isWindowModified(), window.pages.current_name)
    print(box.buttons()[0].text().replace("&", ""), QLocale().toString(1.5), theme.is_dark())
    print(window.isVisible(), window.font().pointSizeF() > size)
    application.exit()

steps = [("Language", "Portug"), ("Colours", "Dark"), ("Text Size", "Large")]

def step():
    if steps:
        pick(running.window, "View", *steps.pop())
        QTimer.singleShot(50, step)
    else:
        look()

QTimer.singleShot(0, step)
raise SystemExit(running.run())
"""


def python(*arguments, without=(), **variables):
    environment = {name: value for name, value in os.environ.items() if name not in without}
    return subprocess.run(
        [sys.executable, *arguments],
        env=environment | variables,
        capture_output=True,
        text=True,
        timeout=120,
    )


def test_changing_language_size_and_theme_keeps_the_unsaved_project(tmp_path):
    ran = python("-c", CHANGE_SETTINGS, ALWABP_HOME=str(tmp_path))
    *copies, project, language, look = ran.stdout.splitlines()
    assert copies == ["1", "1"], ran.stderr  # while each new window was built
    assert (project, language, look) == ("Changed True balance", "Cancelar 1,5 True", "True True")
    assert ran.returncode == 0
    assert (tmp_path / "alwabp.log").read_text() == ""


@linux_only
def test_without_a_screen_it_points_to_the_command_line():
    ran = python("-m", "alwabp_gui", without=("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    assert ran.returncode == 1
    assert "no screen" in ran.stderr
    assert "alwabp solve" in ran.stderr


@linux_only
@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", "apt-get install -y libxcb-cursor0"),
        ("dnf", "dnf install -y xcb-util-cursor"),
        (None, "package manager"),
    ],
)
def test_a_missing_library_is_named_with_the_command_that_installs_it(
    monkeypatch, manager, command
):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(desktop_check, "_loads", lambda name: name != "libxcb-cursor.so.0")
    monkeypatch.setattr(desktop_check.shutil, "which", lambda name: name == manager)
    assert "libxcb-cursor.so.0" in desktop_check.obstacle()
    assert command in desktop_check.obstacle()
