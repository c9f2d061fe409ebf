"""The `alwabp-gui` command. Qt is imported only once it is known to be able to start."""

import argparse
import ctypes
import gc
import multiprocessing
import sys
from pathlib import Path

from alwabp_gui import __version__
from alwabp_gui.system.desktop_check import obstacle


def main() -> int:
    multiprocessing.freeze_support()
    parser = argparse.ArgumentParser("alwabp-gui", description="Open the ALWABP Planner window.")
    parser.add_argument("file", nargs="?", type=Path, help="a project, or a line in any format")
    parser.add_argument("--version", action="version", version=__version__)
    file = parser.parse_args().file
    if reason := obstacle():
        print(reason, file=sys.stderr)
        return 1
    if sys.platform == "win32":  # or the taskbar takes the window for Python's
        ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID("ALWABP.Planner")

    gc.disable()  # searching the libraries for garbage as they load takes a tenth of the start
    from PySide6.QtWidgets import QApplication

    from alwabp_gui.shell.session import Session

    return Session(QApplication(sys.argv[:1]), file).run()
