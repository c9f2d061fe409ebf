"""Workers x tasks: who practises what this week, what is new, and the training goals."""

from collections import Counter
from datetime import date

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.project.editing.people import set_goals, set_known
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.history import NEW_MARK, published_before
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.practice import practice_of
from alwabp_gui.project.weeks.week import JobSchedule
from alwabp_gui.weeks.current import CurrentWeek, JobPanel
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import action, button
from alwabp_gui.widgets.grid import Cell, Grid
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import long_date
from alwabp_gui.widgets.rule_dialogs import rule_actions
from solver.text import tr, tr_count


class Practice:
    """What the map says about each pair."""

    def __init__(self, review: Review, line: Line, schedule: JobSchedule) -> None:
        week = review.week
        self.new: set[Pair] = set().union(*review.new_pairs)
        self.counts = Counter(pair for period in week.periods for pair in period.pairs)
        self.earlier = practice_of(published_before(schedule, week.start), date.today())
        self.possible = {Pair(worker, task.id) for task in line.tasks for worker in task.times}
        self.goals = set(schedule.goals) & self.possible
        self.marked = set(schedule.known) & self.possible
        self.workers = week.workers
        names = {task.id: task.name for task in line.tasks}
        names |= {step.task: step.name for plan in week.plans for step in plan.steps}
        self.tasks = list(names.items())

    def pair(self, row: int, column: int) -> Pair:
        return Pair(self.workers[column].id, self.tasks[row][0])

    def cell(self, row: int, column: int) -> Cell:
        pair = self.pair(row, column)
        count, earlier = self.counts[pair], self.earlier.get(pair)
        lines = [f"{self.workers[column].name} · {self.tasks[row][1]}"]
        if not count and pair not in self.possible:
            explanation = "\n".join([*lines, tr("Cannot do it")])
            return Cell(
                "✕", explanation, theme.tint(theme.text(), 0.06), theme.tint(theme.text(), 0.4)
            )
        mark, fill = ("·", theme.tint(theme.accent(), 0.1)) if earlier else ("", None)
        if count:
            lines.append(tr_count("{count} day this week", "{count} days this week", count))
            is_new = pair in self.new
            mark = f"{NEW_MARK} {count}" if is_new else str(count)
            fill = theme.tint(theme.good() if is_new else theme.accent(), 0.38)
            lines += [tr("Not known yet")] if is_new else []
        last = earlier and tr("Last practised on {day}").format(day=long_date(earlier.last))
        lines.append(last or tr("Not practised in any earlier week"))
        if pair in self.marked:
            mark, lines = f"✓ {mark.strip('·')}".strip(), [*lines, tr("Marked as known")]
        if pair in self.goals:
            mark, lines = f"★ {mark}".strip(), [*lines, tr("Training goal")]
        return Cell(mark, "\n".join(lines), fill)


class PracticePanel(JobPanel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._practice: Practice
        self.grid = Grid(tr("Who practises what"), self)
        self.grid.stretch_columns(11)
        legend = tr(
            "2: days this week.   {mark}: new to the person.   ·: practised earlier.   ✕: cannot."
        ).format(mark=NEW_MARK)
        self.goals = theme.label(parent=self)
        tip = tr("Mark or unmark the selected cells. A known task never counts as new. (K)")
        self.known_button = button("✓ " + tr("Knows it"), self, self.toggle_known, tip=tip)
        tip = tr("Mark or unmark the selected cells. Goals count for more in planning. (Space)")
        self.goal_button = button("★ " + tr("Training goal"), self, self.toggle_goals, tip=tip)
        footer = hbox(Stretch(hint(self, legend)), self.goals, self.known_button, self.goal_button)
        vbox(Stretch(self.grid), footer, on=self, margins=0)
        action(self.grid, tr("Training Goal"), self.toggle_goals, "Space", widget_only=True)
        action(self.grid, tr("Knows It"), self.toggle_known, "K", widget_only=True)
        self.grid.doubleClicked.connect(self.toggle_goals)
        self.grid.selectionModel().selectionChanged.connect(self._enable)
        self.grid.menu_wanted.connect(self._open_menu)

    def present(self, review: Review) -> None:
        self._practice = practice = Practice(review, self.current.line, self.current.schedule)
        headings = [worker.name for worker in practice.workers]
        self.grid.cells.fill([name for _, name in practice.tasks], headings, practice.cell)
        met, count = len(practice.goals & practice.counts.keys()), len(practice.goals)
        words = tr("Goals this week: {met} of {count}").format(met=met, count=count)
        self.goals.setText(words if count else "")
        self._enable()

    def toggle_goals(self) -> None:
        if pairs := self._selected():
            centre = set_goals(self.current.centre, pairs, not pairs <= self._practice.goals)
            self.current.document.edit(tr("Change training goals"), centre)

    def toggle_known(self) -> None:
        if pairs := self._selected():
            centre = set_known(self.current.centre, pairs, not pairs <= self._practice.marked)
            self.current.document.edit(tr("Change known tasks"), centre)

    def _selected(self) -> set[Pair]:
        """Only pairs that can be worked."""
        practice = self._practice
        return {practice.pair(*cell) for cell in self.grid.selected_cells()} & practice.possible

    def _enable(self) -> None:
        for marking in (self.goal_button, self.known_button):
            marking.setEnabled(bool(self._selected()))

    def _open_menu(self, position: QPoint) -> None:
        if not (pairs := self._selected()):
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self.grid.actions())
        menu.addSeparator()
        workers, tasks = map(set, zip(*pairs, strict=True))
        worker = min(workers) if len(workers) == 1 else None
        rule_actions(menu, self.current.document, sorted(tasks), worker)
        menu.popup(position)
