"""Working out the dates in the background, with what would help each order that is late."""

from collections.abc import Callable
from datetime import date, timedelta
from typing import NamedTuple

from PySide6.QtCore import QObject

from alwabp_gui.background import compiling
from alwabp_gui.background.work import AbandonedError, LatestWork
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.staffing.capacity import why_not_ready
from alwabp_gui.project.staffing.outlook import Outlook, longer_day, outlook
from alwabp_gui.project.staffing.words import headline, order_title, state_words
from alwabp_gui.widgets.numbers import long_date
from solver import Control
from solver.balancing.registry import DEFAULT_METHOD
from solver.text import tr

_RECENT = timedelta(14)


class Calculation(LatestWork):
    """Only the answer to the latest question is given."""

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


class Report(NamedTuple):
    outlook: Outlook
    headline: str
    details: dict[int, str]  # by order
    old: set[int]  # the orders that were done some time ago


def report_of(centre: Centre, today: date) -> Report:
    found = outlook(centre, today)
    waiting = [state for state in found.orders.values() if state.verdict != "done"]
    behind = [state for state in waiting if state.verdict in ("late", "at_risk")]
    minutes = longer_day(centre, today) if behind else None
    details = {
        id: f"{order_title(centre, state.order)}. {state_words(state, long_date)}"
        for id, state in found.orders.items()
    }
    notes = [note for week in centre.weeks if week.end >= today for note in week.notes]
    for state in behind:
        order, words = state.order, [why_not_ready(centre, state.order.job)]
        if state.safe:
            words.append(tr("A safe date would be {day}.").format(day=long_date(state.safe)))
        if minutes and order.due >= today:
            more = tr("With {minutes} minutes more a day, all orders would be safe.")
            words.append(more.format(minutes=minutes))
        planned = [note for note in notes if note.startswith(f'"{order_title(centre, order)}"')]
        words += ["\n" + tr("As last planned: {note}").format(note=note) for note in planned[:1]]
        details[order.id] = " ".join(filter(None, (details[order.id], *words)))
    title = headline(waiting) or tr("All orders are done")
    if waiting and found.work_ends:
        ends = tr("{orders}. Ordered work likely runs out on {day}.")
        title = ends.format(orders=title, day=long_date(found.work_ends))
    old = {id for id, state in found.orders.items() if (state.likely or today) < today - _RECENT}
    return Report(found, title, details, old)
