"""Someone calls in sick: tick it, see the fewest changes that it takes, and accept them."""

from dataclasses import replace
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.project.line import TimeUnit
from alwabp_gui.project.planning.changes import PeriodChanges, changes
from alwabp_gui.project.planning.request import open_periods
from alwabp_gui.project.planning.status import impossible_periods
from alwabp_gui.project.planning.week_edits import set_absent
from alwabp_gui.project.weeks import Week
from alwabp_gui.weeks.board import Board
from alwabp_gui.weeks.board_cells import duty_cell
from alwabp_gui.weeks.controls import Hint, add_button, ok_and_cancel, size_dialog, split
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.grid import Cell
from alwabp_gui.weeks.live import LiveSearch
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import period_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import units_per_hour
from solver import InputError
from solver.text import tr, tr_count


def first_to_come(week: Week, today: date) -> int:
    """In a week that is over, the last period: nothing more is rewritten unless asked for."""
    coming = (index for index, period in enumerate(week.periods) if period.day >= today)
    return next(coming, len(week.periods) - 1)


class ReplanDialog(QDialog):
    def __init__(self, current: CurrentWeek, runner: Runner, week: Week, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Re-plan with the fewest changes"))
        self._current, self._runner, self._kept = current, runner, week
        self._ticked = week
        self.proposal: Week | None = None
        self.first = QComboBox(self)
        self.first.addItems([period_title(period) for period in week.periods])
        self.first.setCurrentIndex(first_to_come(week, date.today()))
        self.board = Board(tr("Attendance"), self)
        self.board.stretch_columns(11)
        self.changes = QTreeWidget(self)
        self.changes.setAlternatingRowColors(True)
        self.changes.setAccessibleName(tr("Changes"))
        self.changes.setHeaderLabels([tr("Task"), tr("From"), tr("To")])
        header = self.changes.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(header.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, header.ResizeMode.Stretch)
        header.setMaximumSectionSize(60 * self.fontMetrics().averageCharWidth())
        self.verdict = theme.label(parent=self, bold=True)
        self.verdict.setWordWrap(True)
        self.live = LiveSearch(runner, self)
        self._arrange()
        self.first.currentIndexChanged.connect(self._start_over)
        self.board.ticked.connect(self._tick)
        runner.changed.connect(self._present)
        runner.proposed.connect(self._propose)
        self._start_over()

    def _arrange(self) -> None:
        top, label = QHBoxLayout(), theme.label(tr("Re-plan from"), self)
        label.setBuddy(self.first)
        top.addWidget(label)
        top.addWidget(self.first)
        top.addWidget(Hint(self, tr("Earlier and locked periods stay as they are.")), 1)
        sides = split("changes", Qt.Orientation.Horizontal, self.board, self.changes, 0.6)
        footer = QHBoxLayout()
        footer.addWidget(self.verdict, 1)
        footer.addWidget(self.live, 1)
        self.find_button = add_button(footer, self, "", "", self._find_or_stop)
        buttons = ok_and_cancel(self)
        self.accept_button = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.accept_button.setText(tr("Accept the changes"))
        footer.addWidget(buttons)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(sides, 1)
        layout.addLayout(footer)
        size_dialog(self, 180, 38)

    def accept(self) -> None:
        if self.proposal:
            self._current.edit(tr("Re-plan"), self.proposal)
            super().accept()

    def done(self, result: int) -> None:
        self._runner.job.finish()
        self._runner.refusal = ""
        super().done(result)

    def _asked(self) -> Week:
        """Ticks before the first re-planned period do not count."""
        first = self.first.currentIndex()
        return replace(
            self._kept, periods=self._kept.periods[:first] + self._ticked.periods[first:]
        )

    def _tick(self, cells: list[tuple[int, int]], is_absent: bool) -> None:
        self._ticked = set_absent(self._ticked, cells, is_absent)
        self._start_over()

    def _start_over(self) -> None:
        self._runner.job.finish()
        self.proposal, self._runner.refusal = None, ""
        self.changes.clear()
        week, line = self._asked(), self._current.line
        changeable = open_periods(week, self.first.currentIndex())

        def cell(row: int, column: int) -> Cell:
            period = week.periods[column].unplanned()
            return duty_cell(line.workers[row], period, line.unit, can_tick=column in changeable)

        headings = [
            Cell(
                f"{period.title}\n{tr('Re-plan') if index in changeable else tr('Stays')}",
                period_title(period),
                colour=theme.text() if index in changeable else theme.muted(),
            )
            for index, period in enumerate(week.periods)
        ]
        self.board.present(line.workers, headings, cell, shows_tasks=False)
        self._present()

    def _find_or_stop(self) -> None:
        if self._runner.errand:
            self._runner.stop()
        else:
            self._start_over()
            self._runner.replan(self._asked(), self.first.currentIndex())

    def _propose(self, week: Week) -> None:
        self.proposal = week
        for period in changes(self._kept.shown(self._current.line), week):
            _list_changes(self.changes, period, self._current.line.unit)

    def _present(self) -> None:
        is_running = self._runner.errand is not None
        self.live.setVisible(is_running)
        self.verdict.setVisible(not is_running)
        self.verdict.setText("" if is_running else self._runner.refusal or self._verdict())
        self.find_button.setText(tr("Stop") if is_running else tr("Find the changes"))
        self.accept_button.setEnabled(self.proposal is not None)
        (self.accept_button if self.proposal else self.find_button).setDefault(True)

    def _verdict(self) -> str:
        if self.proposal:
            return _summary(changes(self._kept, self.proposal))
        try:
            impossible = impossible_periods(
                self._current.line, self._asked(), self.first.currentIndex()
            )
        except InputError as error:
            return str(error)
        return next(iter(impossible.values()), tr("Tick who is away, then find the changes."))


def _summary(periods: list[PeriodChanges]) -> str:
    handovers = [handover for period in periods for handover in period.handovers]
    sentences = [period.after.problem for period in periods if period.after.problem][:1]
    if handovers:
        count, forced = len(handovers), sum(handover.is_forced for handover in handovers)
        sentences += [
            tr_count("{count} task changes hands.", "{count} tasks change hands.", count),
        ]
        if forced:
            sentences.append(
                tr("Taken over from those who are away: {count}.").format(count=forced)
            )
    return " ".join(sentences) or tr("Everyone keeps their tasks.")


def _list_changes(tree: QTreeWidget, period: PeriodChanges, unit: TimeUnit) -> None:
    before, after = (
        units_per_hour(each.plan.cycle_time, unit) if each.plan else "0"
        for each in (period.before, period.after)
    )
    words = tr("{period}: {before} → {after} units/h")
    top = _add_line(tree, words.format(period=period.after.title, before=before, after=after))
    font = tree.font()
    font.setBold(True)
    top.setFont(0, font)
    top.setExpanded(True)
    if period.after.problem:
        _add_line(top, "✕ " + period.after.problem).setForeground(0, theme.danger())
    for handover in period.handovers:
        _add_change(top, handover.task, handover.giver, handover.taker)
    for words, entries in (
        (tr("People at another station: {count}"), period.postings),
        (tr("Tasks at another station: {count}"), [move[1:] for move in period.moves]),
    ):
        if entries:
            group = _add_line(top, words.format(count=len(entries)))
            for name, source, target in entries:
                _add_change(group, name, _station(source), _station(target))


def _station(bench: int) -> str:
    return tr("Station {number}").format(number=bench) if bench else ""


def _add_change(parent: QTreeWidgetItem, subject: str, source: str, target: str) -> None:
    item = QTreeWidgetItem(parent, [subject, source or "—", target])
    for column in range(3):
        item.setToolTip(column, theme.tooltip(item.text(column)))


def _add_line(parent: QTreeWidget | QTreeWidgetItem, words: str) -> QTreeWidgetItem:
    item = QTreeWidgetItem(parent, [words])
    item.setFirstColumnSpanned(True)
    item.setData(0, Qt.ItemDataRole.ToolTipRole, theme.tooltip(words))
    return item
