"""What the planner should know about a week, in words, and the strip that shows it."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.plans.check import State
from alwabp_gui.project.scheduling.across_jobs import learner_note
from alwabp_gui.project.scheduling.status import double_bookings
from alwabp_gui.weeks.assessment import Assessment
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_card
from alwabp_gui.widgets.controls import announce, button
from alwabp_gui.widgets.dialogs import warn
from alwabp_gui.widgets.layouts import Stretch, hbox
from solver.text import tr

_MOST_NOTES = 15


def notes(assessment: Assessment) -> list[str]:
    """What must be acted on, then how the orders fare, then what gave way."""
    centre, week, reviews = assessment.centre, assessment.week, assessment.reviews

    def of_job(job: int, sentence: str) -> str:
        return f"{centre.job_name(job)}: {sentence}" if centre.jobs[1:] else sentence

    found = [of_job(job, fault) for job, review in reviews.items() for fault in _faults(review)]
    found += [*double_bookings(centre, week), *week.notes]
    found += [of_job(job, note) for job, review in reviews.items() for note in review.notes]
    new_pairs = zip(*(review.new_pairs for review in reviews.values()), strict=True)
    if counts := [len({pair.worker for pairs in day for pair in pairs}) for day in new_pairs]:
        found += filter(None, [learner_note(centre, week, counts)])
    earlier = [each for each in centre.weeks if each.start < week.start][-1:]
    if not week.has_plans and any(not last.published and last.has_plans for last in earlier):
        found.append(tr("The week before is still a draft. Publish it, and it counts as history."))
    return list(dict.fromkeys(found))


def _faults(review: Review) -> Iterator[str]:
    if review.line_fault:
        yield review.line_fault
        return
    yield from filter(None, review.problems)
    for state, words in (
        (State.BROKEN, tr("{period} breaks a rule. {reason}")),
        (State.OUTDATED, tr("{period} is outdated. {reason}")),
    ):
        for period, verdict in review.in_state(state)[:1]:
            yield words.format(period=period.title, reason=" ".join(verdict.reasons[:2]))
    if any(period.locked for period, _ in review.in_state(State.OUTDATED)):
        yield tr("Planning leaves a locked day alone. Right-click it to unlock it.")
    yield from review.faults
    if review.week.figures and review.week.figures.message:
        yield review.week.figures.message


class NoteStrip(QWidget):
    """The first note, or else a hint. Its height is fixed, so that the board never jumps."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.notes: list[str] = []
        self.label = theme.label(parent=self, wrap=True, shrinks=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.line_button = button(tr("Edit the job"), self)
        self.all_button = button("", self, self._show_all)
        hbox(Stretch(self.label), self.line_button, self.all_button, on=self, margins=(10, 0, 4, 0))
        self.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 4)

    def present(self, notes: list[str], hint: str, *, about_line: bool) -> None:
        if notes[:1] != self.notes[:1]:
            announce(self, "".join(notes[:1]))
        self.notes = notes
        self.label.setText(notes[0] if notes else hint)
        self.line_button.setVisible(about_line)
        words = tr("All {count} notes…").format(count=len(notes))
        self.all_button.setText(words if notes[1:] else tr("Read it all…"))
        is_cut = self.label.heightForWidth(self.label.width()) > self.height()
        self.all_button.setVisible(bool(notes[1:] or (notes and is_cut)))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.notes:
            paint_card(self, theme.warning())

    def _show_all(self) -> None:
        warn(self, tr("Notes on the week"), "\n\n".join(self.notes[:_MOST_NOTES]))
