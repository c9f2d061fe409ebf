"""Choosing the pictures that cards, station sheets and the wall board show."""

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QTabWidget, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import vbox
from alwabp_gui.widgets.pictures.galleries import BenchGallery, TaskGallery, WorkerGallery
from solver.text import tr


def edit_pictures(
    document: Document, parent: QWidget, task: int | None = None, worker: int | None = None
) -> None:
    """Opens on the task or the worker of this id, if one is given."""
    dialog = PicturesDialog(document, parent)
    for gallery, key in ((dialog.workers, worker), (dialog.tasks, task)):
        if key is not None:
            dialog.tabs.setCurrentWidget(gallery)
            gallery.select(key)
            gallery.list.setFocus()
    run_modal(dialog)


class PicturesDialog(Dialog):
    """Each change is made at once, as one undo step."""

    def __init__(self, document: Document, parent: QWidget | None) -> None:
        super().__init__(tr("Pictures"), parent)
        self._undo_stack, self._first_step = document.undo_stack, document.undo_stack.index()
        words = tr(
            "Pictures help people who cannot read to find their station and tasks on paper. "
            "Drop a picture on a name, paste one, or choose a file."
        )
        hint = theme.label(words, self, wrap=True)
        self.notice = Notice(self)
        self.tabs = QTabWidget(self)
        self.tasks = TaskGallery(document, tr("&Tasks"), self)
        self.workers = WorkerGallery(document, tr("&Workers"), self)
        self.benches = BenchGallery(document, tr("&Stations"), self)
        for gallery in (self.tasks, self.workers, self.benches):
            self.tabs.addTab(gallery, gallery.title)
            gallery.said.connect(self.notice.present)
        vbox(hint, self.tabs, self.notice, self.button_box(CLOSE), on=self)
        QShortcut(QKeySequence.StandardKey.Undo, self, self._undo)
        self.resize(620, 560)
        self.tasks.list.setFocus()

    def _undo(self) -> None:
        """Only what was done here: earlier steps would change things out of sight."""
        if self._undo_stack.index() > self._first_step:
            self._undo_stack.undo()
