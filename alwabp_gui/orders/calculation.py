"""Working out dates in the background. Only the answer to the latest question is given."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from alwabp_gui.background import compiling
from alwabp_gui.background.work import AbandonedError, LatestWork
from solver import Control
from solver.balancing.registry import DEFAULT_METHOD


class Calculation(LatestWork):
    def __init__(
        self, answered: Callable[..., object], refused: Callable[[str], object], parent: QObject
    ) -> None:
        super().__init__(parent)
        self.succeeded.connect(lambda answer: self.control.stopped or answered(answer))
        self.refused.connect(lambda words: self.control.stopped or refused(words))

    def calculate(self, question: Callable[[], object] | None) -> None:
        """It never waits for the question before. None only takes that one back."""
        self.control.stop()
        self.ask(question and (lambda control, _: _answer(question, control)))


def _answer(question: Callable[[], object], control: Control) -> object:
    if not compiling.wait_for(control, [DEFAULT_METHOD]):
        raise AbandonedError
    return question()
