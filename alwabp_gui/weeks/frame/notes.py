"""What the planner must act on in a week, in words, and the strip that shows it."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.plans.check import State
from alwabp_gui.project.weeks import JobSchedule, JobWeek
from alwabp_gui.widgets.basics import Notice
from solver.text import listed, tr

_MOST_LINES = 5


def notes(review: Review, schedule: JobSchedule) -> Iterator[str]:
    """What the planner must act on, the most pressing first."""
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
        yield tr("Planning leaves a locked period alone: unlock it under Stations.")
    yield from review.faults
    week = review.week
    if week.figures and week.figures.message:
        yield week.figures.message
    if not week.published:
        yield from filter(None, [_about_idle_people(week, schedule)])
    if not (week.published or week.plans):
        for last in [each for each in schedule.weeks if each.start < week.start][-1:]:
            if last.plans and not last.published:
                yield tr("The week before is still a draft. Publish it, and it counts as history.")


def _about_idle_people(week: JobWeek, schedule: JobSchedule) -> str:
    """Where a setting is the likely cause."""
    idle = [(p, each) for p in week.plans for each in p.stations if not each.steps]
    if not idle:
        return ""
    if any(len(plan.crew) > len(plan.station_of) and not plan.is_shared for plan, _ in idle):
        advice = tr('There are more people than tasks. Raise "People per station", and plan again.')
    elif week.settings.max_new is not None or schedule.new_task_caps:
        advice = tr('See "Learning…".')
    elif week.settings.style == "same_benches":
        advice = tr('Try "Few changes", or see "Benches…".')
    else:
        return ""
    names = dict.fromkeys(person.name for _, station in idle for person in station.people)
    words = tr("Without a task in some period: {names}.").format(names=listed(list(names)))
    return f"{words} {advice}"


class NoteStrip(QScrollArea):
    """As tall as its words, up to a few lines; then it scrolls."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Notes on the week"))
        self.notice = Notice(self)
        self.setWidget(self.notice)
        self.hide()

    def present(self, words: str, *, about_line: bool) -> None:
        self.notice.present(words, about_line=about_line)
        self.setAccessibleDescription(words)
        self.setVisible(bool(words))
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        most = _MOST_LINES * self.fontMetrics().lineSpacing()
        self.setFixedHeight(max(0, min(most, self.notice.heightForWidth(self.width()))))
