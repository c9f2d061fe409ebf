"""A person's name, role and pace, and the limits that follow them into every job."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QInputDialog, QLineEdit, QWidget

from alwabp_gui.people.chosen import ChosenPerson
from alwabp_gui.project.editing.people import add_lack, apart_from, set_able, set_apart
from alwabp_gui.project.people.person import USUAL_KINDS, Person, kind_title
from alwabp_gui.widgets.controls import ComboBox, button, combo_box
from alwabp_gui.widgets.forms import DecimalBox, OptionalBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.task_checklist import TaskChecklist
from solver.model.instance import MAX_TASKS
from solver.model.paces import MAX_PACE
from solver.text import tr


class Details(QWidget):
    def __init__(self, chosen: ChosenPerson, parent: QWidget) -> None:
        super().__init__(parent)
        self._chosen = chosen
        self._kinds: dict[int, str] = {}
        self._closed: set[int] = set()
        self.name = self._text("name", tr("Rename"))
        self.role = self._choice("role", tr("Change the role"))
        self.pace = DecimalBox(0, float(MAX_PACE), 2, self, "%")
        self.pace.setSpecialValueText(tr("Not given"))
        self.pace.valueChanged.connect(
            lambda: chosen.change(tr("Change the pace"), pace=self.pace.decimal() or None)
        )
        self.job = self._choice("job", tr("Tie to a job"))
        self.companion = self._choice("companion", tr("Choose a companion"))
        self.max_new = OptionalBox(0, MAX_TASKS, tr("As the week says"), self)
        self.max_new.valueChanged.connect(
            lambda: chosen.change(tr("Limit new tasks"), max_new=self.max_new.number())
        )
        self.note = self._text("note", tr("Change the note"))
        form = form_rows(
            (tr("Name"), self.name, ""),
            (tr("Role"), self.role, tr("A coach only fills in where an order or a task needs it.")),
            (tr("Pace"), self.pace, tr("80% makes 8 units while the standard makes 10.")),
            (tr("Always works on"), self.job, tr("Whenever that job runs.")),
            (tr("Companion"), self.companion, tr("Works at their station or the next.")),
            (tr("Most new tasks a day"), self.max_new, tr("0 keeps them to what they know.")),
            (tr("Note"), self.note, tr("It is not printed.")),
        )
        self.cannot, self.not_with = TaskChecklist(self), TaskChecklist(self)
        self.cannot.changed.connect(self._enter_limits)
        self.not_with.finder.setAccessibleName(tr("Find a person"))
        self.not_with.changed.connect(self._enter_apart)
        add_kind = button(tr("Add a kind of work…"), self, self._ask_for_kind)
        self.setTabOrder(self.cannot.list, add_kind)
        lists = hbox(Stretch(vbox(self.cannot, add_kind)), 12, Stretch(self.not_with))
        vbox(form, 8, Stretch(lists), on=self)

    def present(self, person: Person) -> None:
        centre = self._chosen.centre
        apart = apart_from(centre, person)
        others = {
            each.id: each.name
            for each in centre.people
            if each is not person and (not each.left or each.id in (*apart, person.companion))
        }
        jobs = (job.id for job in centre.jobs if job.state != "finished" or job.id == person.job)
        self.role.refill({"worker": tr("Worker"), "coach": tr("Coach")}, person.role)
        self.job.refill({None: tr("Any job")} | {j: centre.job_name(j) for j in jobs}, person.job)
        self.companion.refill({None: tr("Needs none")} | others, person.companion)
        self.name.setText(person.name)
        self.note.setText(person.note)
        with QSignalBlocker(self.pace), QSignalBlocker(self.max_new):
            self.pace.setValue(float(person.pace or 0))
            self.max_new.setValue(-1 if person.max_new is None else person.max_new)
        kinds = dict.fromkeys((*USUAL_KINDS, *centre.kinds, *person.lacks))
        self._kinds = {-number: kind for number, kind in enumerate(kinds, 1)}  # apart from task ids
        names = {key: kind_title(kind) for key, kind in self._kinds.items()}
        closed = {key for key, kind in self._kinds.items() if kind in person.lacks}
        for job in centre.jobs:
            if job.state != "finished" and person.id in job.workers and not person.left:
                names |= {task.id: f"{centre.job_name(job.id)} · {task.name}" for task in job.tasks}
                closed |= {task.id for task in job.tasks if not task.is_open_to(person.id)}
        self._closed = closed
        self._show(self.cannot, tr("Cannot do (never printed)"), names, closed)
        self._show(self.not_with, tr("Not with (at the same station or the next)"), others, apart)

    def _show(self, box: TaskChecklist, title: str, names: dict[int, str], ticks: set[int]) -> None:
        """A list that has the focus keeps its place."""
        row, bar = box.list.currentRow(), box.list.verticalScrollBar()
        scrolled = bar.value()
        box.present(title, names, ticks)
        if box.finder.hasFocus() or box.list.hasFocus():
            box.list.setCurrentRow(row)
            bar.setValue(scrolled)

    def _enter_apart(self) -> None:
        self._chosen.edit(tr("Keep apart"), lambda c, p: set_apart(c, p, self.not_with.ticked))

    def _enter_limits(self) -> None:
        ticked, label = set(self.cannot.ticked), tr("Change what they cannot do")
        [changed] = ticked ^ self._closed
        if changed in self._kinds:
            lacks = tuple(kind for key, kind in self._kinds.items() if key in ticked)
            self._chosen.change(label, lacks=lacks)
        else:
            self._chosen.edit(label, lambda c, p: set_able(c, p, changed, changed not in ticked))

    def _text(self, field: str, label: str) -> QLineEdit:
        def enter() -> None:
            if box.isModified():
                box.setModified(False)
                self._chosen.change(label, **{field: box.text()})

        box = QLineEdit(self)
        box.editingFinished.connect(enter)
        return box

    def _choice(self, field: str, label: str) -> ComboBox:
        box = combo_box("", self, narrow=True)
        box.activated.connect(lambda: self._chosen.change(label, **{field: box.currentData()}))
        return box

    def _ask_for_kind(self) -> None:
        title, question = tr("Add a kind of work"), tr("What can they not do? Such as: soldering")
        kind, is_given = QInputDialog.getText(self, title, question)
        if is_given:
            self._chosen.edit(title, lambda centre, person: add_lack(centre, person, kind))
