"""How much is new to a person at once, and when a task counts as learnt."""

from dataclasses import replace

from alwabp_gui.project.weeks.settings import MAX_LEARN_AFTER
from alwabp_gui.weeks.current import Panel, WeekDialog
from alwabp_gui.weeks.parts.number_table import NumberTable
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.forms import OptionalBox, WholeBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, vbox
from solver.model.instance import MAX_TASKS
from solver.text import tr


class LearningDialog(WeekDialog):
    def __init__(self, panel: Panel) -> None:
        super().__init__(tr("Learning"), panel)
        current, settings = self.current, self.week.settings
        self.max_new = OptionalBox(0, MAX_TASKS, tr("No limit"), self, settings.max_new)
        self.learn_after = WholeBox(1, MAX_LEARN_AFTER, self, settings.learn_after)
        capping = tr("The most tasks in one period that a person does not know yet")
        counting = tr("Published weeks count too")
        rows = form_rows(
            (tr("New tasks for one person in a period"), self.max_new, capping),
            (tr("Periods of practice until a task is known"), self.learn_after, counting),
        )
        headings = tr("Worker"), tr("Their own limit")
        self.table = NumberTable(*headings, range(MAX_TASKS + 1), tr("As everyone"), self)
        own = {cap.worker: cap.most for cap in current.schedule.new_task_caps}
        self.table.fill(current.line.workers, own)
        closing = tr(
            "A limit of 0 keeps someone to the tasks that they know. Mark those under "
            '"Who practises what". Without marks or published weeks, whatever someone does in the '
            "first period counts as known."
        )
        vbox(rows, Stretch(self.table), hint(self, closing), self.button_box(), on=self, spacing=10)
        self.resize_for_text(85, 32)

    def accept(self) -> None:
        self.table.commit()
        week = self.with_settings(
            max_new=self.max_new.number(), learn_after=self.learn_after.value()
        )
        centre, own = self.current.stored(week), self.table.numbers()
        people = tuple(replace(person, max_new=own.get(person.id)) for person in centre.people)
        self.current.document.edit(
            tr("Change the limits on learning"), replace(centre, people=people)
        )
        super().accept()
