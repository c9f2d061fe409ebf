"""Who we depend on: the output without each worker, and what to teach to whom."""

from collections.abc import Callable
from decimal import Decimal

from PySide6.QtWidgets import QWidget

from alwabp_gui.background import compiling
from alwabp_gui.background.work import BackgroundWork
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.dependence import Absence, absences
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.plans.runs import problem_of
from alwabp_gui.weeks.current import CurrentWeek, JobPanel
from alwabp_gui.weeks.words import rate_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.grid import LEFT, Cell, Grid, text_cell
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import percent
from solver import Control, Limits
from solver.balancing.registry import DEFAULT_METHOD
from solver.text import listed, tr, tr_count

_TIME_SHARE = 0.1  # of the week's time limit, for each search


class DependencePanel(JobPanel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self.found: list[Absence] = []
        self._problem = ""  # that `found` is about
        self._refusal = ""
        self.work = BackgroundWork(self)
        self.hint = hint(self)
        self.run_button = button("", self, self._run_or_stop)
        self.grid = Grid(tr("The line without each worker"), self, by_rows=True)
        vbox(hbox(Stretch(self.hint), self.run_button), Stretch(self.grid), on=self, margins=0)
        self.work.progressed.connect(self._note)
        self.work.refused.connect(self._refuse)
        self.work.ended.connect(self.invalidate)
        current.document.replaced.connect(self.work.finish)

    def present(self, review: Review) -> None:
        line = self.current.line
        if self._problem != problem_of(line, review.week.start):
            self.work.control.stop()
            self.found, self._refusal, self._problem = [], "", ""
        times = [each.cycle_time for each in self.found if each.cycle_time is not None]
        worst_first = sorted(self.found[1:], key=lambda each: -(each.cycle_time or Decimal("Inf")))
        teaching = Cell(tr("What to teach"), alignment=LEFT)
        self.grid.fill_rows(
            [tr("Away"), tr("Output"), tr("Output lost"), teaching],
            [
                _row(each, self.current.document, min(times, default=None))
                for each in self.found[:1] + worst_first
            ],
        )
        self.hint.setText(review.line_fault or self._refusal or self._hint(line))
        self.run_button.setText(tr("Stop") if self.work.is_running else tr("Work it out"))

    def _hint(self, line: Line) -> str:
        if self.work.is_running:
            words = tr("Balancing the line without each worker in turn: {done} of {count}…")
            return words.format(done=len(self.found[1:]), count=len(line.workers))
        if not self.found:
            return tr(
                "Find out what each absence costs, and what to teach so that none stops the line."
            )
        if stoppers := sum(each.cycle_time is None for each in self.found[1:]):
            opening = tr_count(
                "{count} absence stops the line.", "{count} absences stop the line.", stoppers
            )
            closing = tr("A learner's time is estimated from their pace at other tasks.")
            return f"{opening} {closing}"
        if len(self.found) > len(line.workers):
            return tr("No single absence stops the line.")
        return self.found[0].message or tr("Not every absence was worked out.")

    def _run_or_stop(self) -> None:
        if self.work.is_running:
            self.work.control.stop()
            return
        line, week = self.current.line, self.week

        def work(control: Control, report: Callable[[Absence], None]) -> None:
            if compiling.wait_for(control, balancing=[DEFAULT_METHOD]):
                limits = Limits(week.settings.seconds * _TIME_SHARE, control=control)
                for absence in absences(line, week.start, limits):
                    report(absence)

        self.found, self._refusal, self._problem = [], "", problem_of(line, week.start)
        self.work.start(work)
        self.invalidate()

    def _note(self, absence: Absence) -> None:
        self.found.append(absence)
        self.invalidate()

    def _refuse(self, message: str) -> None:
        self._refusal = message


def _row(absence: Absence, document: Document, fastest: Decimal | None) -> list[Cell]:
    line = document.line
    name = tr("Nobody") if absence.worker is None else line.worker(absence.worker).name
    if (cycle_time := absence.cycle_time) is None:
        words = tr("The line stops") if absence.proved else tr("No plan found")
        rate, loss = Cell("✕ " + words, absence.message, colour=theme.danger()), ""
    else:
        certainty = tr("Proved best") if absence.proved else tr("The best found in a short search")
        rate = Cell(rate_words(document, cycle_time), certainty)
        loss = percent(float(1 - fastest / cycle_time)) if fastest and absence.worker else ""
    return [text_cell(name), rate, Cell(loss), text_cell(_advice(absence, document))]


def _advice(absence: Absence, document: Document) -> str:
    line = document.line
    if absence.cycle_time is not None:
        return "" if absence.worker is None else tr("Nothing: the others cover every task.")
    sentences = [absence.message]
    if absence.sole_tasks:
        names = listed([line.task(task).name for task in absence.sole_tasks])
        sentences = [tr("Nobody else can do {tasks}.").format(tasks=names)]
    for task, learner in absence.lessons:
        words = tr('Teach "{task}" to "{worker}".')
        sentences.append(words.format(task=line.task(task).name, worker=line.worker(learner).name))
    if absence.taught_cycle_time is not None:
        rate = rate_words(document, absence.taught_cycle_time)
        sentences.append(tr("The line would then make {rate}.").format(rate=rate))
    return " ".join(sentences)
