"""Let the window go first when background work fills every core."""

import ctypes
import os
import sys
from contextlib import suppress

_WORK_NICENESS = 5
_BACKGROUND_NICENESS = 15
_SET_INFORMATION, _IDLE_CLASS = 0x200, 0x40  # of Windows' processes


def give_way() -> None:
    """Lower the priority of this thread and of those it starts.

    Only Linux keeps a priority for each thread; elsewhere this would slow the window too.
    """
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_WORK_NICENESS)


def go_to_background(process_id: int) -> None:
    """Put a child process below the threads of work."""
    if sys.platform == "win32":
        kernel = ctypes.WinDLL("kernel32")
        if handle := kernel.OpenProcess(_SET_INFORMATION, False, process_id):
            kernel.SetPriorityClass(handle, _IDLE_CLASS)
            kernel.CloseHandle(handle)
    else:
        with suppress(OSError):
            ours = os.getpriority(os.PRIO_PROCESS, 0)
            os.setpriority(os.PRIO_PROCESS, process_id, ours + _BACKGROUND_NICENESS)
