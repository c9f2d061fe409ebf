"""Keep a private copy of unsaved work, and offer the copy of a window that died."""

import logging
import uuid
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import datetime
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file.writing import why_not_written
from alwabp_gui.shell.files.autosave import Autosave, Origin, abandoned_autosave, recovery_folder
from alwabp_gui.shell.files.storage import Storage
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.dialogs import warn
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.numbers import day_and_time
from solver import InputError
from solver.text import tr

DELAY_MILLISECONDS = 3000


class Autosaver(QObject):
    """Writes a changed document soon after each edit. The window does not wait for it."""

    failed = Signal(str)

    def __init__(self, document: Document, storage: Storage, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._storage = document, storage
        name = f"{datetime.now():%Y%m%d-%H%M%S}-{uuid.uuid4().hex[:8]}"
        self._autosave = Autosave(recovery_folder() / name)
        self._writer = ThreadPoolExecutor(1, "autosave")
        self._last_step: Future[bool] | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start_writing)
        document.changed.connect(self._follow_edit)
        document.undo_stack.cleanChanged.connect(self._follow_saves)
        storage.erasing.connect(self.write_now)  # also waits for a copy that is being written

    def write_now(self) -> bool:
        """Whether the work is safe on disk."""
        self._start_writing()
        return self._wait()

    def discard(self) -> None:
        self._wait()
        self._autosave.clear()

    def close(self, *, keep: bool = False) -> None:
        self._timer.stop()
        self._document.changed.disconnect(self._follow_edit)
        self._document.undo_stack.cleanChanged.disconnect(self._follow_saves)
        self._writer.shutdown()
        if not keep:
            self._autosave.clear()
        self._autosave.lease.release()

    def _follow_edit(self, previous: Centre) -> None:
        if [job.laps for job in previous.jobs] != [job.laps for job in self._document.centre.jobs]:
            self._timer.start(0)  # a stopwatch reading cannot be typed again
        else:
            self._follow()

    def _follow(self) -> None:
        if not self._timer.isActive():
            self._timer.start(DELAY_MILLISECONDS)

    def _follow_saves(self, clean: bool) -> None:
        if clean:
            self._queue(self._clear)
        else:
            self._follow()

    def _start_writing(self) -> None:
        if not self._document.undo_stack.isClean():
            self._queue(partial(self._write, self._document.centre, self._storage.origin))

    def _queue(self, step: Callable[[], bool]) -> None:
        """After the step under way, in place of any that has not begun."""
        if self._last_step:
            self._last_step.cancel()
        self._last_step = self._writer.submit(step)

    def _clear(self) -> bool:
        self._autosave.clear()
        return True

    def _write(self, project: Centre, origin: Origin | None) -> bool:
        try:
            recovery_folder().mkdir(parents=True, exist_ok=True)
            self._autosave.lease.take()
            self._autosave.write(project, origin)
        except (OSError, InputError) as error:
            logging.getLogger(__name__).warning("Autosave failed: %s", error)
            self.failed.emit(why_not_written(error))
            return False
        return True

    def _wait(self) -> bool:
        return self._last_step.result() if self._last_step else True


class RecoveryBanner(Notice):
    """A copy that is neither restored nor discarded is offered again at the next start."""

    def __init__(self, storage: Storage, autosaver: Autosaver, parent: QWidget) -> None:
        super().__init__(parent)
        self._storage, self._autosaver = storage, autosaver
        self._offered: Autosave | None = None

    def offer(self) -> None:
        self._offered = copy = abandoned_autosave()
        if copy is None:
            self.hide()
            return
        time = day_and_time(copy.written_at())
        words = tr("The application ended with unsaved work. A copy from {time} was kept.")
        restore, discard = partial(self._restore, copy), partial(self._discard, copy)
        self.present(
            words.format(time=time), {tr("Restore It"): restore, tr("Discard It"): discard}
        )

    def release(self) -> None:
        if self._offered:
            self._offered.lease.release()

    def _restore(self, copy: Autosave) -> None:
        try:
            project, origin = copy.read()
        except (InputError, OSError) as error:
            warn(self.window(), tr("The copy could not be restored."), str(error))
            return
        if self._storage.may_leave():
            self.hide()
            self._storage.adopt(project, origin, modified=True)
            if self._autosaver.write_now():  # never a moment without a copy
                self._discard(copy)

    def _discard(self, copy: Autosave) -> None:
        copy.clear()
        self.release()
        self.offer()
