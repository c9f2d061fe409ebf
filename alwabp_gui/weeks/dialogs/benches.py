"""How steady the benches are: what "few changes" allows, and a layout to keep to."""

from alwabp_gui.project.planning.changeover import last_published_week
from alwabp_gui.project.planning.layouts import layout_fault, layouts_on_offer
from alwabp_gui.project.weeks import Placement
from alwabp_gui.weeks.current import Panel, WeekDialog
from alwabp_gui.weeks.parts.number_table import NumberTable
from alwabp_gui.widgets.basics import Notice, hint
from alwabp_gui.widgets.controls import check_box, combo_box
from alwabp_gui.widgets.forms import WholeBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver.model.instance import MAX_TASKS
from solver.text import tr


class BenchesDialog(WeekDialog):
    def __init__(self, panel: Panel) -> None:
        super().__init__(tr("Benches"), panel)
        current, settings = self.current, self.week.settings
        self._offers = layouts_on_offer(
            current.schedule, current.document.balancing.plan, self.week
        )
        opening = tr("A move is a task that goes to another bench, with its tools and parts.")
        self.few_moves = WholeBox(1, MAX_TASKS, self, settings.few_moves)
        tip = tr("The tasks of a bench that an absence leaves empty are not counted")
        rows = form_rows((tr('Moves before a period, with "Few changes"'), self.few_moves, tip))
        self.follows = check_box(
            tr("Start from the benches as last week left them"),
            self,
            ticked=not settings.starts_afresh,
            tip=tr("Untick it to set the line up anew before this week's first period."),
        )
        self.follows.setEnabled(last_published_week(current.schedule, self.week) is not None)
        words = tr("Keep to this layout, so that only people rotate")
        self.is_fixed = check_box(words, self, ticked=bool(settings.fixed_benches))
        self.source = combo_box(tr("Copy a layout…"), self)
        self.source.setPlaceholderText(self.source.accessibleName())
        self.source.addItems([offer.title for offer in self._offers])
        layout = dict(settings.layout) or next((offer.benches for offer in self._offers), {})
        benches = range(1, max([1, len(current.line.workers), *layout.values()]) + 1)
        self.table = NumberTable(tr("Task"), tr("Station"), benches, tr("Any"), self)
        self._show_layout(layout)
        self.notice = Notice(self)
        fixing = hbox(Stretch(self.is_fixed), self.source)
        fields = hint(self, opening), rows, self.follows, fixing, Stretch(self.table)
        vbox(*fields, self.notice, self.button_box(), on=self, spacing=10)
        self.resize_for_text(95, 34)
        self.is_fixed.toggled.connect(self._judge)
        self.table.edited.connect(self._judge)
        self.source.activated.connect(self._copy)
        self._judge()

    def accept(self) -> None:
        """Fixing a layout also chooses "Same benches"."""
        self.table.commit()
        if layout_fault(self.current.line, self._layout()):
            return
        layout, kept = tuple(map(Placement._make, self._layout().items())), self.week.settings
        week = self.with_settings(
            few_moves=self.few_moves.value(),
            starts_afresh=not self.follows.isChecked(),
            style="same_benches" if layout else kept.style,
            layout=layout or (() if kept.fixed_benches else kept.layout),
        )
        self.current.edit(tr("Change the benches"), week)
        super().accept()

    def _layout(self) -> dict[int, int]:
        return self.table.numbers() if self.is_fixed.isChecked() else {}

    def _show_layout(self, benches: dict[int, int]) -> None:
        tasks = sorted(self.current.line.tasks, key=lambda task: benches.get(task.id, MAX_TASKS))
        self.table.fill(tasks, benches)

    def _copy(self, index: int) -> None:
        self._show_layout(self._offers[index].benches)
        self.source.setCurrentIndex(-1)
        self._judge()

    def _judge(self) -> None:
        self.table.setEnabled(self.is_fixed.isChecked())
        self.source.setEnabled(self.is_fixed.isChecked() and bool(self._offers))
        self.notice.present(layout_fault(self.current.line, self._layout()))
