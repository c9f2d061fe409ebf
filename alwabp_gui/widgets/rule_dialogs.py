"""Setting and removing rules, from any page: a context menu, a list, and a form for each kind."""

from collections.abc import Callable, Collection, Mapping, Sequence
from datetime import date, timedelta
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QFormLayout, QListWidget, QListWidgetItem, QMenu, QWidget

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.problems import rule_conflicts
from alwabp_gui.project.jobs.rule_edits import (
    Pointed,
    add_rules,
    describe,
    fitting_kinds,
    remove_rules,
    rule_to_change,
    rules_about,
)
from alwabp_gui.project.jobs.rules import KINDS, Rule
from alwabp_gui.project.jobs.rules.rule import Input
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import add_entry, button, check_box, choose, combo_box, list_box
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, FormDialog, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import DateBox, WholeBox
from alwabp_gui.widgets.layouts import Stretch, characters, hbox, vbox
from alwabp_gui.widgets.numbers import short_date
from solver.text import tr

_MOST_IN_MENU = 12
_MOST_CONFLICTS = 3

Edit = Callable[[str, Line], None]  # gets the undo label and the line with its new rules


def rule_actions(
    menu: QMenu, document: Document, tasks: Sequence[int] = (), worker: int | None = None
) -> None:
    """Add to `menu` each rule that fits these ids, and the removal of those that they have."""
    add_rule_entries(menu, document.line, Pointed(tasks, worker), _editing(document))


def add_rule_entries(menu: QMenu, line: Line, pointed: Pointed, edit: Edit) -> None:
    for kind in fitting_kinds(line, pointed):
        ask = partial(_ask, line, kind, menu.parentWidget(), pointed, edit)
        add_entry(menu, tr(kind.title) + "…", ask)
    if present := rules_about(line, pointed):
        removals = QMenu(tr("Remove Rule"), menu)
        menu.addMenu(removals)
        for rule in present[:_MOST_IN_MENU]:
            words = describe(line, rule, short_date)
            add_entry(removals, words, partial(_remove, line, [rule], edit))


class RulesDialog(Dialog):
    """Every change is made at once, as an undo step."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(tr("Rules"), parent)
        self._document = document
        self._rules: list[Rule] = []
        self._opening = theme.label(parent=self, wrap=True)
        self.list = list_box(tr("Rules"), self, wrap=True)
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.conflicts = theme.label(parent=self, bold=True, wrap=True)
        self.add_button = button(tr("&Add"), self)
        self.add_button.setMenu(self._kinds_menu())
        self.change_button = button(tr("C&hange…"), self, self._change)
        self.remove_button = button(tr("&Remove"), self, self._remove)
        closing = self.button_box(CLOSE)
        closing.button(CLOSE).setAutoDefault(False)
        footer = hbox(self.add_button, self.change_button, self.remove_button, Stretch(closing))
        vbox(self._opening, self.list, self.conflicts, footer, on=self, spacing=10)
        self.resize_for_text(90, 24)
        self.list.itemSelectionChanged.connect(self._enable)
        self.list.itemActivated.connect(self._change)
        QShortcut(QKeySequence.StandardKey.Delete, self, self._remove)
        QShortcut(QKeySequence.StandardKey.Undo, self, document.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self, document.undo_stack.redo)
        document.changed.connect(self._refresh)
        self._refresh()

    def _kinds_menu(self) -> QMenu:
        menu = QMenu(self)
        for kind in KINDS:
            add_entry(menu, tr(kind.title) + "…", partial(self._ask, kind))
        return menu

    def _ask(self, kind: type[Rule], changing: Rule | None = None) -> None:
        _ask(self._document.line, kind, self, Pointed(), _editing(self._document), changing)

    def _refresh(self) -> None:
        line, row = self._document.line, self.list.currentRow()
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
            self._ask(type(rule), rule)

    def _remove(self) -> None:
        _remove(self._document.line, self._selected(), _editing(self._document))


def _editing(document: Document) -> Edit:
    return lambda label, line: document.edit(label, line=line)


def _ask(
    line: Line,
    kind: type[Rule],
    parent: QWidget | None,
    pointed: Pointed,
    edit: Edit,
    changing: Rule | None = None,
) -> None:
    changing = changing or rule_to_change(line, kind, pointed)
    form = RuleForm(line, kind, parent, pointed, changing)
    if run_modal(form):
        kept = remove_rules(line, changing) if changing else line
        edit(tr("Change rule") if changing else tr("Add rule"), add_rules(kept, *form.rules))


def _remove(line: Line, rules: Sequence[Rule], edit: Edit) -> None:
    edit(tr("Remove rule"), remove_rules(line, *rules))


class RuleForm(FormDialog):
    """`rules` holds the answer once it is accepted. `changing` is a rule to start from.

    Where several tasks are pointed at, a kind that is about one task gives a rule for each.
    """

    def __init__(
        self,
        line: Line,
        kind: type[Rule],
        parent: QWidget | None,
        pointed: Pointed,
        changing: Rule | None = None,
    ) -> None:
        super().__init__(tr(kind.title), parent)
        self.rules: list[Rule] = []
        self._line, self._kind, self._pointed = line, kind, pointed
        each_task = pointed.tasks if "task" in kind.inputs and len(pointed.tasks) > 1 else ()
        self._given = [{"task": task} for task in each_task] or [{}]
        self._form = QFormLayout()
        self._answers = {
            name: self._add_field(asked, getattr(changing, name, self._usual(asked)))
            for name, asked in kind.inputs.items()
            if name not in self._given[0]
        }
        explanation = theme.label(tr(kind.explanation), self, wrap=True)
        vbox(explanation, self._form, self.notice, self.button_box(), on=self, spacing=10)
        self.setMinimumWidth(characters(self, 60))

    def submit(self) -> None:
        answers = {name: answer() for name, answer in self._answers.items()}
        self.rules = [self._kind(**given, **answers) for given in self._given]

    def _usual(self, asked: Input) -> Any:
        """What a new rule's field starts with."""
        tasks, worker, station = self._pointed
        match asked.meaning:
            case "task":
                return tasks if asked.many else next(iter(tasks), None)
            case "worker":
                return worker
            case "station":
                return tuple(filter(None, [station])) if asked.many else station or 1
            case "count":
                return asked.usual or len(self._line.workers)
            case "day":
                return date.today() + timedelta(days=asked.usual or 0)

    def _add_field(self, asked: Input, value: Any) -> Callable[[], Any]:
        line, label = self._line, tr(asked.label)
        if asked.meaning == "day":
            return self._add_day(label, value)
        if asked.meaning in ("task", "worker"):
            items = line.tasks if asked.meaning == "task" else line.workers
            add = self._add_ticks if asked.many else self._add_choice
            return add(label, {item.id: item.name for item in items}, value)
        if not asked.many:
            return self._add_count(label, value, max(value, asked.most or len(line.workers)))
        numbers = sorted({*range(1, len(line.workers) + 1), *value})
        names = {number: tr("Station {number}").format(number=number) for number in numbers}
        return self._add_ticks(label, names, value)

    def _add_choice(
        self, label: str, names: Mapping[int, str], chosen: int | None
    ) -> Callable[[], int]:
        box = combo_box("", self, names, narrow=True)
        choose(box, chosen)
        self._form.addRow(label, box)
        return box.currentData

    def _add_count(self, label: str, value: int, most: int) -> Callable[[], int]:
        box = WholeBox(1, most, self, value)
        self._form.addRow(label, box)
        return box.value

    def _add_ticks(
        self, label: str, names: Mapping[int, str], ticked: Collection[int]
    ) -> Callable[[], tuple[int, ...]]:
        view = QListWidget(self)
        items = {key: QListWidgetItem(name, view) for key, name in names.items()}
        for key, item in items.items():
            item.setCheckState(Qt.CheckState.Checked if key in ticked else Qt.CheckState.Unchecked)
        view.setCurrentRow(next((row for row, key in enumerate(items) if key in ticked), 0))
        self._form.addRow(label, view)
        return lambda: tuple(k for k in items if items[k].checkState() == Qt.CheckState.Checked)

    def _add_day(self, label: str, day: date | None) -> Callable[[], date | None]:
        """Unticked, there is no such day."""
        limited = check_box(label, self, ticked=day is not None)
        box = DateBox(day or date.today(), self)
        box.setAccessibleName(label.replace("&", ""))
        box.setEnabled(day is not None)
        limited.toggled.connect(box.setEnabled)
        self._form.addRow(limited, box)
        return lambda: box.day() if box.isEnabled() else None
