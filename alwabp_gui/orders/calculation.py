"""Working out dates in the background. Only the answer to the latest question is given."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from alwabp_gui.background import compiling
from alwabp_gui.background.work import AbandonedError, BackgroundWork
from solver import Control
from solver.balancing.registry import DEFAULT_METHOD


class Calculation(QObject):
    answered = Signal(object)
    refused = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._work = BackgroundWork(self)
        self._next: Callable[[], object] | None = None
        self._work.succeeded.connect(lambda answer: self._pass_on(self.answered.emit, answer))
        self._work.refused.connect(lambda words: self._pass_on(self.refused.emit, words))
        self._work.ended.connect(self._start_next)

    def ask(self, question: Callable[[], object] | None) -> None:
        """It never waits for the question before. None only takes that one back."""
        self._next = question
        self._work.control.stop()
        self._start_next()

    def finish(self) -> bool:
        """Stop, and say whether a question is left unanswered."""
        self._next, was_running = None, self._work.is_running
        self._work.finish()
        return was_running

    def _pass_on(self, emit: Callable[[object], object], payload: object) -> None:
        if not self._work.control.stopped:
            emit(payload)

    def _start_next(self) -> None:
        if self._next and not self._work.is_running:
            question, self._next = self._next, None
            self._work.start(lambda control, _: _answer(question, control))


def _answer(question: Callable[[], object], control: Control) -> object:
    if not compiling.wait_for(control, [DEFAULT_METHOD]):
        raise AbandonedError
    return question()
