"""The person on show, with the tabs for their details and limits, and for their skills."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any

from PySide6.QtCore import QObject, QSignalBlocker, Signal
from PySide6.QtWidgets import QInputDialog, QLineEdit, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.development import Skill, skills_of
from alwabp_gui.project.editing.people import (
    add_lack,
    apart_from,
    set_able,
    set_apart,
    set_goals,
    set_known,
    with_people,
)
from alwabp_gui.project.jobs.paces import ABOUT
from alwabp_gui.project.people import USUAL_KINDS, Person, kind_title
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.reports.development import progress
from alwabp_gui.widgets.controls import ComboBox, button, combo_box
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import DecimalBox, OptionalBox, form_rows
from alwabp_gui.widgets.grid import Cell, Grid, Heading, text_cell
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import duration
from alwabp_gui.widgets.task_checklist import TaskChecklist
from solver import InputError
from solver.model.estimates import MAX_PACE
from solver.model.instance import MAX_TASKS
from solver.text import tr

GOAL, KNOWN = 2, 3


class ChosenPerson(QObject):
    """The parts of the page make their edits through it."""

    refused = Signal(str)  # why an edit was not made

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.id: int | None = None

    @property
    def centre(self) -> Centre:
        return self.document.centre

    @property
    def person(self) -> Person | None:
        return None if self.id is None else self.centre.person_by_id.get(self.id)

    def edit(self, label: str, edited: Callable[[Centre, Person], Centre]) -> None:
        if person := self.person:
            try:
                self.document.edit(f"{label}: {person.name}", edited(self.centre, person))
            except InputError as error:
                self.refused.emit(str(error))

    def change(self, label: str, **fields: Any) -> None:
        self.edit(label, lambda centre, person: with_people(centre, [replace(person, **fields)]))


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


class Skills(Grid):
    """Their tasks in all jobs: practice, goals, and how their times have developed."""

    def __init__(self, chosen: ChosenPerson, parent: QWidget) -> None:
        super().__init__(tr("Skills and goals"), parent)
        self._chosen = chosen
        self._skills: list[Skill] = []
        self.cells.ticked.connect(self._mark)

    def present(self, person: Person) -> None:
        headings = [tr("Job"), tr("Task"), tr("Goal"), tr("Knows it"), tr("Days at it")]
        headings += [tr("Time"), tr("First timed"), tr("Last timed"), tr("Change")]
        self._skills = skills_of(self._chosen.centre, person, date.today())
        self.fill_rows(headings, [self._row(person, skill) for skill in self._skills])

    def _row(self, person: Person, skill: Skill) -> list[Heading]:
        """A task that practice has taught needs no tick."""
        centre, task = self._chosen.centre, skill.task
        line, is_open = centre.line(skill.job.id), task.is_open_to(person.id)
        time = "" if is_open else tr("Cannot")
        if (own := line.task(task.id).times.get(person.id)) is not None:
            time = ABOUT * line.is_estimate(task.id, person.id) + duration(own, line.unit)
        reached = tr("Reached") if skill.is_goal and skill.is_known else ""
        return [
            text_cell(centre.job_name(skill.job.id)),
            text_cell(task.name),
            Cell(reached, tick=skill.is_goal if is_open or skill.is_goal else None),
            tr("Yes") if skill.learned else Cell(tick=skill.is_marked if is_open else None),
            str(skill.days or ""),
            time,
            *progress(skill),
        ]

    def _mark(self, row: int, column: int, is_on: bool) -> None:
        task = self._skills[row].task.id
        mark = set_goals if column == GOAL else set_known
        label = tr("Change a goal" if column == GOAL else "Mark as known")
        self._chosen.edit(label, lambda centre, who: mark(centre, [Pair(who.id, task)], is_on))
