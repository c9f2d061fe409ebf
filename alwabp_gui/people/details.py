"""A person's name, role and pace, and the limits that follow them into every job."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QComboBox, QInputDialog, QLineEdit, QListWidget, QWidget

from alwabp_gui.people.chosen import ChosenPerson
from alwabp_gui.project.editing.people import add_lack, apart_from, set_apart
from alwabp_gui.project.people.person import USUAL_KINDS, Person, kind_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import button, choose, combo_box
from alwabp_gui.widgets.forms import DecimalBox, OptionalBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver.model.instance import MAX_TASKS
from solver.model.paces import MAX_PACE
from solver.text import tr

_TICKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class Ticks(QListWidget):
    """Calls back with the keys of all that are ticked."""

    def __init__(self, parent: QWidget, ticked: Callable[[tuple[Any, ...]], None]) -> None:
        super().__init__(parent)
        self._names: dict[Any, str] = {}
        self.itemChanged.connect(lambda: ticked(self._ticked()))

    def present(self, names: Mapping[Any, str], ticked: Collection[Any]) -> None:
        with QSignalBlocker(self):
            if names != self._names:
                self._names = dict(names)
                self.clear()
                self.addItems(list(names.values()))
            for row, key in enumerate(names):
                self.item(row).setCheckState(_TICKED if key in ticked else _CLEAR)

    def _ticked(self) -> tuple[Any, ...]:
        return tuple(k for at, k in enumerate(self._names) if self.item(at).checkState() == _TICKED)


class Details(QWidget):
    def __init__(self, chosen: ChosenPerson, parent: QWidget) -> None:
        super().__init__(parent)
        self._chosen = chosen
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
        self.lacks = Ticks(self, lambda kinds: chosen.change(tr("Change limits"), lacks=kinds))
        add_kind = button(tr("Add a kind of work…"), self, self._ask_for_kind)
        self.not_with = Ticks(
            self, lambda ids: chosen.edit(tr("Keep apart"), lambda c, p: set_apart(c, p, ids))
        )
        lacks = vbox(
            theme.label(tr("Cannot do"), self, bold=True, buddy=self.lacks),
            hint(self, tr("They get no task that needs it. This is on nothing that is printed.")),
            Stretch(self.lacks),
            add_kind,
        )
        apart = vbox(
            theme.label(tr("Not with"), self, bold=True, buddy=self.not_with),
            hint(self, tr("Neither at the same station nor at the next.")),
            Stretch(self.not_with),
        )
        vbox(form, 8, Stretch(hbox(Stretch(lacks), 12, Stretch(apart))), on=self)

    def present(self, person: Person) -> None:
        centre = self._chosen.centre
        apart = apart_from(centre, person)
        others = {
            each.id: each.name
            for each in centre.people
            if each is not person and (not each.left or each.id in (*apart, person.companion))
        }
        jobs = (job.id for job in centre.jobs if job.state != "finished" or job.id == person.job)
        _fill(self.role, {"worker": tr("Worker"), "coach": tr("Coach")}, person.role)
        _fill(self.job, {None: tr("Any job")} | {j: centre.job_name(j) for j in jobs}, person.job)
        _fill(self.companion, {None: tr("Needs none")} | others, person.companion)
        self.name.setText(person.name)
        self.note.setText(person.note)
        with QSignalBlocker(self.pace), QSignalBlocker(self.max_new):
            self.pace.setValue(float(person.pace or 0))
            self.max_new.setValue(-1 if person.max_new is None else person.max_new)
        kinds = (*USUAL_KINDS, *centre.kinds, *person.lacks)
        self.lacks.present({kind: kind_title(kind) for kind in kinds}, person.lacks)
        self.not_with.present(others, apart)

    def _text(self, field: str, label: str) -> QLineEdit:
        def enter() -> None:
            if box.isModified():
                box.setModified(False)
                self._chosen.change(label, **{field: box.text()})

        box = QLineEdit(self)
        box.editingFinished.connect(enter)
        return box

    def _choice(self, field: str, label: str) -> QComboBox:
        box: QComboBox = combo_box(
            "", self, chosen=lambda: self._chosen.change(label, **{field: box.currentData()})
        )
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        return box

    def _ask_for_kind(self) -> None:
        title, question = tr("Add a kind of work"), tr("What can they not do? Such as: soldering")
        kind, is_given = QInputDialog.getText(self, title, question)
        if is_given:
            self._chosen.edit(title, lambda centre, person: add_lack(centre, person, kind))


def _fill(box: QComboBox, choices: Mapping[Any, str], chosen: object) -> None:
    box.clear()
    for data, words in choices.items():
        box.addItem(words, data)
    choose(box, chosen)
