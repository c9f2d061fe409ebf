"""Stand-ins for a method's kernels, whose compilation lasts until a test lets it end."""

import ctypes
import os
import sys
import time
from pathlib import Path
from typing import NamedTuple


def is_in_background(process_id):
    if sys.platform == "win32":
        kernel = ctypes.windll.kernel32
        return kernel.GetPriorityClass(kernel.OpenProcess(0x400, False, process_id)) == 0x40
    return os.getpriority(os.PRIO_PROCESS, process_id) > os.getpriority(os.PRIO_PROCESS, 0)


class GatedUnit(NamedTuple):
    name: str
    folder: Path
    end: "GatedUnit | None" = None

    @property
    def has_end(self):
        return self.end is not None

    @property
    def marker(self):
        return self.folder / "ready" / self.name

    @property
    def process(self):
        """The id of the process that has begun to prepare it, or None."""
        return next(iter(self.processes), None)

    @property
    def processes(self):
        return {int(begun.suffix[1:]) for begun in self.folder.glob(f"{self.name}.begun.*")}

    def release(self):
        (self.folder / f"{self.name}.gate").touch()
        return self

    def prepare(self):
        (self.folder / f"{self.name}.begun.{os.getpid()}").touch()
        while not (self.folder / f"{self.name}.gate").exists():
            time.sleep(0.01)

    def prepare_end(self):
        self.end.prepare()
