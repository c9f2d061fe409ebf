"""Setting and removing the line's rules, from any page: a context menu and a list of them all."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QListWidget,
    QMenu,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.project.edits_rules import add_rules, describe, remove_rules
from alwabp_gui.project.problems import rule_conflicts
from alwabp_gui.project.rules import (
    Bar,
    Pin,
    Rule,
    Strenuous,
    TaskStation,
    Together,
    WorkerStations,
    tasks_of,
    worker_of,
)
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.numbers import short_date
from alwabp_gui.widgets.rule_form import KINDS, RuleForm
from solver.text import tr

_MOST_IN_MENU = 12
_MOST_CONFLICTS = 3


def ask_for_rule(
    document: Document,
    kind: type[Rule],
    parent: QWidget | None,
    tasks: Sequence[int] = (),
    worker: int | None = None,
    changing: Rule | None = None,
) -> None:
    """Ask for a rule of this kind, starting from these ids, and make the edit."""
    line = document.project.line
    if changing is None and kind in (WorkerStations, TaskStation, Strenuous):
        subject = ((), worker) if kind is WorkerStations else (tuple(tasks[:1]), None)
        same = (rule for rule in line.rules if (tasks_of(rule), worker_of(rule)) == subject)
        changing = next((rule for rule in same if isinstance(rule, kind)), None)
    form = RuleForm(line, kind, parent, tasks, worker, changing)
    if form.exec() and form.rule:
        if changing:
            document.edit(
                tr("Change rule"), line=add_rules(remove_rules(line, changing), form.rule)
            )
        else:
            _add(document, form.rule)
    form.deleteLater()


def rule_actions(
    menu: QMenu, document: Document, tasks: Sequence[int] = (), worker: int | None = None
) -> None:
    """Add to `menu` each rule that fits these ids, and the removal of those that they have."""
    line = document.project.line
    ask = partial(ask_for_rule, document, parent=menu.parentWidget(), tasks=tasks, worker=worker)
    if tasks and worker is not None:
        pins = [Pin(task, worker) for task in tasks]
        if not set(pins) <= set(line.rules.pins):
            words = tr('Pin to "{worker}"').format(worker=line.worker(worker).name)
            _add_entry(menu, words, partial(_add, document, *pins))
    elif len(tasks) == 1 and line.workers:
        _add_entry(menu, tr("Pin to a Worker…"), partial(ask, Pin))
    if len(tasks) == 1 and line.workers:
        _add_entry(menu, tr("Bar for a While…"), partial(ask, Bar))
    if len(tasks) > 1:
        _add_entry(menu, tr("Keep Together"), partial(_add, document, Together(tuple(tasks))))
    elif tasks:
        _add_entry(menu, tr("Keep Together With…"), partial(ask, Together))
        _add_entry(menu, tr("Tie to a Station…"), partial(ask, TaskStation))
        _add_entry(menu, tr("Limit as Strenuous…"), partial(ask, Strenuous))
    if worker is not None:
        _add_entry(menu, tr("Limit the Worker's Stations…"), partial(ask, WorkerStations))
    if rules := [rule for rule in line.rules if _concerns(rule, tasks, worker)]:
        removals = QMenu(tr("Remove Rule"), menu)
        menu.addMenu(removals)
        for rule in rules[:_MOST_IN_MENU]:
            _add_entry(removals, describe(line, rule, short_date), partial(_remove, document, rule))


class RulesDialog(QDialog):
    """Every change is made at once, as an undo step."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Rules"))
        self._document = document
        self._rules: list[Rule] = []
        self._opening = theme.label(parent=self)
        self.list = QListWidget(self)
        self.list.setAccessibleName(tr("Rules"))
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.conflicts = theme.label(parent=self, bold=True)
        self.add_button = QPushButton(tr("&Add"), self)
        self.add_button.setMenu(self._kinds_menu())
        self.change_button = QPushButton(tr("C&hange…"), self)
        self.remove_button = QPushButton(tr("&Remove"), self)
        self._arrange()
        self.list.itemSelectionChanged.connect(self._enable)
        self.list.itemActivated.connect(self._change)
        self.change_button.clicked.connect(self._change)
        self.remove_button.clicked.connect(self._remove)
        QShortcut(QKeySequence.StandardKey.Delete, self, self._remove)
        QShortcut(QKeySequence.StandardKey.Undo, self, document.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self, document.undo_stack.redo)
        document.changed.connect(self._refresh)
        self._refresh()

    def _arrange(self) -> None:
        closing = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, self)
        closing.rejected.connect(self.reject)
        row = QHBoxLayout()
        for button in (self.add_button, self.change_button, self.remove_button):
            button.setAutoDefault(False)
            row.addWidget(button)
        closing.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        row.addWidget(closing, 1)
        column = QVBoxLayout(self)
        column.setSpacing(10)
        for widget in (self._opening, self.list, self.conflicts):
            column.addWidget(widget)
        column.addLayout(row)
        for label in (self._opening, self.conflicts):
            label.setWordWrap(True)
            label.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.resize(self.fontMetrics().averageCharWidth() * 90, self.fontMetrics().height() * 24)

    def _kinds_menu(self) -> QMenu:
        menu = QMenu(self)
        for kind, (title, _) in KINDS.items():
            _add_entry(menu, tr(title) + "…", partial(ask_for_rule, self._document, kind, self))
        return menu

    def _refresh(self) -> None:
        line, row = self._document.project.line, self.list.currentRow()
        self._rules = list(line.rules)
        self.list.clear()
        self.list.addItems([describe(line, rule, short_date) for rule in self._rules])
        self.list.setCurrentRow(min(max(row, 0), len(self._rules) - 1))
        self.add_button.setEnabled(bool(line.tasks and line.workers))
        if self._rules:
            self._opening.setText(tr("Every plan keeps to these rules."))
        elif self.add_button.isEnabled():
            self._opening.setText(tr("There are no rules yet. Choose Add to set one."))
        else:
            self._opening.setText(tr("Enter tasks and workers first, then set rules for them."))
        conflicts = rule_conflicts(line, date.today())[:_MOST_CONFLICTS]
        self.conflicts.setText("\n".join(f"✕ {problem.message}" for problem in conflicts))
        self.conflicts.setVisible(bool(conflicts))
        self._enable()

    def _selected(self) -> list[Rule]:
        return [self._rules[index.row()] for index in self.list.selectedIndexes()]

    def _enable(self) -> None:
        count = len(self.list.selectedIndexes())
        self.change_button.setEnabled(count == 1)
        self.remove_button.setEnabled(count > 0)

    def _change(self) -> None:
        for rule in self._selected()[:1]:
            ask_for_rule(self._document, type(rule), self, changing=rule)

    def _remove(self) -> None:
        _remove(self._document, *self._selected())


def _concerns(rule: Rule, tasks: Sequence[int], worker: int | None) -> bool:
    on_task = any(task in tasks for task in tasks_of(rule))
    on_worker = worker is not None and worker_of(rule) == worker
    return on_task or (on_worker and not (tasks and tasks_of(rule)))


def _add(document: Document, *rules: Rule) -> None:
    document.edit(tr("Add rule"), line=add_rules(document.project.line, *rules))


def _remove(document: Document, *rules: Rule) -> None:
    document.edit(tr("Remove rule"), line=remove_rules(document.project.line, *rules))


def _add_entry(menu: QMenu, words: str, chosen: Callable[[], None]) -> None:
    menu.addAction(words.replace("&", "&&")).triggered.connect(lambda: chosen())
