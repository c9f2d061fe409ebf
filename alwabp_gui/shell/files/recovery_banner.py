"""Offers the unsaved work of a window that died."""

from functools import partial

from PySide6.QtWidgets import QWidget

from alwabp_gui.shell.banner import Banner
from alwabp_gui.shell.files.autosave import Autosave, abandoned_autosave
from alwabp_gui.shell.files.recovery import Autosaver
from alwabp_gui.shell.files.storage import Storage
from alwabp_gui.widgets.messages import warn
from alwabp_gui.widgets.numbers import day_and_time
from solver import InputError
from solver.text import tr


class RecoveryBanner(Banner):
    """A copy that is neither restored nor discarded is offered again at the next start."""

    def __init__(self, storage: Storage, autosaver: Autosaver, parent: QWidget) -> None:
        super().__init__(parent)
        self._storage, self._autosaver = storage, autosaver
        self._offered: Autosave | None = None

    def offer(self) -> None:
        self._offered = copy = abandoned_autosave()
        if copy is None:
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
        else:
            if self._storage.may_leave():
                self._storage.adopt(project, origin, modified=True)
                if self._autosaver.write_now():  # never a moment without a copy
                    self._discard(copy)
                return
        self.show()

    def _discard(self, copy: Autosave) -> None:
        copy.clear()
        self.release()
        self.offer()
