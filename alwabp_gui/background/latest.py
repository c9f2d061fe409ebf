"""Background work for questions that each edit asks anew."""

from PySide6.QtCore import QObject

from alwabp_gui.background.work import BackgroundWork, Work


class LatestWork(BackgroundWork):
    """What is asked for while it runs waits its turn, and only the latest is done."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.waiting: Work | None = None
        self.ended.connect(lambda: self.ask(self.waiting))

    def ask(self, work: Work | None) -> None:
        self.waiting = work
        if work and not self.is_running:
            self.waiting = None
            self.start(work)

    def cancel(self) -> None:
        self.waiting = None
        self.finish()
