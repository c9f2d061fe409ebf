"""Asks who works on the line: for each person a name, a pace, and what they cannot do."""

from dataclasses import replace

from PySide6.QtWidgets import QLineEdit, QWidget

from alwabp_gui.line.crew.rows import CrewRow, CrewRows
from alwabp_gui.project.importing.crew import Member, crew_of, with_crew
from alwabp_gui.project.jobs.edits import name_key
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.dialogs import Dialog, Role
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, tab_order, vbox
from alwabp_gui.widgets.task_checklist import TaskChecklist
from solver import InputError
from solver.text import tr


class CrewDialog(Dialog):
    """Accepting it is one undo step."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Who works on this line?"), parent)
        self._document, line = document, document.line
        self._task_names = {task.id: task.name for task in line.tasks}
        self.people = CrewRows(line, self)
        self.cannot = TaskChecklist(self)
        self.notice = Notice(self)
        for member in crew_of(line):
            self.people.add(member)
        self._arrange()
        self.people.current_changed.connect(self._show_tasks)
        self.people.entered.connect(self._go_on)
        self.cannot.changed.connect(self._keep_ticks)
        self.cannot.finished.connect(lambda: self.people.step(1))
        self.people.step(len(line.workers))

    def accept(self) -> None:
        crew = []
        for row in (row for row in self.people.rows if not row.is_empty):
            if (member := self._checked(row)) is None:
                return
            crew.append(member)
        try:
            self._document.edit(tr("Change workers"), line=with_crew(self._document.line, crew))
        except InputError as error:
            self.notice.present(str(error))
            return
        super().accept()

    def _arrange(self) -> None:
        words = tr(
            "A pace is output against the standard: at 80%, a task of 20 s takes 25 s. Leave it "
            "empty if you do not know it. Enter moves on, and finishes in an empty row."
        )
        buttons = self.button_box()
        self.remove_button = buttons.addButton(tr("&Remove This Person"), Role.ResetRole)
        self.remove_button.clicked.connect(self.people.remove_current)
        title = theme.label(self.windowTitle(), self, scale=1.4, bold=True)
        people = vbox(self.people.headings, self.people, spacing=6)
        lists = hbox(Stretch(people, 3), Stretch(self.cannot, 2), spacing=16)
        explanation = theme.label(words, self, wrap=True)
        vbox(title, explanation, Stretch(lists), self.notice, buttons, on=self)
        self.resize_for_text(115, 36)

    def _show_tasks(self) -> None:
        row = self.people.current
        name = row.name.text().strip()[:40]
        named = tr("Tick what {name} cannot do").format(name=name)
        heading = named if name else tr("Tick what they cannot do")
        self.cannot.present(heading, self._task_names, row.member.cannot)
        self.remove_button.setEnabled(row is not self.people.rows[-1])
        tab_order(row.pace, self.cannot.finder, self.cannot.list)

    def _keep_ticks(self) -> None:
        row = self.people.current
        row.keep(replace(row.member, cannot=frozenset(self.cannot.ticked)))
        self.people.keep_one_empty()

    def _go_on(self, box: QLineEdit) -> None:
        row = self.people.current
        if row.is_empty:
            self.accept()
        elif box is row.name:
            self.people.step(0, to_pace=True)
        elif self._checked(row):
            self.cannot.setFocus()

    def _checked(self, row: CrewRow) -> Member | None:
        """If something is wrong with the row, says what and goes there."""
        key, box = name_key(row.name.text()), row.name
        earlier = self.people.rows[: self.people.rows.index(row)]
        if not key:
            fault = tr("A name cannot be empty.")
        elif any(name_key(other.name.text()) == key for other in earlier):
            fault = tr('There is already a worker named "{name}".').format(name=box.text().strip())
        else:
            try:
                member = row.read()
            except InputError as error:
                fault, box = str(error), row.pace
            else:
                self.notice.present("")
                return member
        self.notice.present(fault)
        box.setFocus()
        box.selectAll()
        return None
