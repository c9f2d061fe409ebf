"""Setting and removing the line's rules, from any page: a context menu and a list of them all."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import partial

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListWidget, QMenu, QWidget

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.problems import rule_conflicts
from alwabp_gui.project.jobs.rule_choices import Pointed, rule_choices, rule_to_change, rules_about
from alwabp_gui.project.jobs.rule_edits import add_rules, describe, remove_rules
from alwabp_gui.project.jobs.rules import KINDS, Rule
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import add_entry, button, list_box
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import short_date
from alwabp_gui.widgets.rule_form import RuleForm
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
    for words, kind, rules in rule_choices(line, pointed):
        if rules:
            add_entry(menu, words, partial(_add, line, rules, edit))
        else:
            add_entry(menu, words, partial(_ask, line, kind, menu.parentWidget(), pointed, edit))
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
    form = RuleForm(line, kind, parent, pointed.tasks, pointed.worker, changing)
    if run_modal(form) and form.rule:
        if changing:
            edit(tr("Change rule"), add_rules(remove_rules(line, changing), form.rule))
        else:
            _add(line, [form.rule], edit)


def _add(line: Line, rules: Sequence[Rule], edit: Edit) -> None:
    edit(tr("Add rule"), add_rules(line, *rules))


def _remove(line: Line, rules: Sequence[Rule], edit: Edit) -> None:
    edit(tr("Remove rule"), remove_rules(line, *rules))
