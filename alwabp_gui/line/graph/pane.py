"""The canvas with its commands, tool bar and key."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import QPoint, QPointF
from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.graph.canvas import Canvas
from alwabp_gui.line.graph.painting import station_tag
from alwabp_gui.line.in_place_editor import InPlaceEditor
from alwabp_gui.project.jobs import edits
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import action, pop_up
from alwabp_gui.widgets.layouts import Stretch, vbox
from alwabp_gui.widgets.rule_dialogs import rule_actions
from alwabp_gui.widgets.tool_bar import Key, KeyEntry, ToolBar
from solver.text import tr, tr_count

_ZOOM_STEP = 1.25
_NUDGES = {"Left": (-10, 0), "Right": (10, 0), "Up": (0, -10), "Down": (0, 10)}


class GraphPane(QWidget):
    def __init__(self, editor: LineEditor, parent: QWidget) -> None:
        super().__init__(parent)
        self.editor = editor
        self._bar = ToolBar(tr("Graph tools"), self)
        self.canvas = Canvas(editor, self)
        self._key = Key(self._key_entries, self)
        self._add_tools()
        self._add_commands()
        vbox(self._bar, Stretch(self.canvas), self._key, on=self, margins=0, spacing=3)
        self.canvas.double_clicked.connect(self._add_or_rename)
        self.canvas.menu_wanted.connect(self._show_menu)

    def refresh(self) -> None:
        self.canvas.refresh()
        count = len(self.canvas.labels.redundant)
        self.tidy_action.setVisible(count > 0)
        self.tidy_action.setText(
            tr_count("Remove {count} Redundant Link", "Remove {count} Redundant Links", count)
        )

    def mark(self, stations: dict[int, int], faulty: set[int]) -> None:
        self.canvas.mark(stations, faulty)
        self._key.refresh()

    def select(self, tasks: list[int]) -> None:
        self.canvas.select(tasks)
        if len(tasks) == 1:
            self.canvas.reveal(self.canvas.diagram.box(tasks[0]))

    def delete_selected(self) -> None:
        tasks, links = self.canvas.selection, self.canvas.highlight.links
        label = tr_count("Delete task", "Delete {count} tasks", len(tasks))
        self.editor.apply(
            label if tasks else tr("Remove link"),
            lambda line: edits.delete_tasks(edits.remove_links(line, links), tasks),
        )

    def add_task(self, at: QPointF | None = None) -> None:
        task, diagram = self.editor.line.next_id, self.canvas.diagram
        positions = {}
        if at is not None:
            self.canvas.hold_still()
            positions = diagram.size.stored({**diagram.centres, task: (at.x(), at.y())})
        if self.editor.apply(
            tr("Add task"), lambda line: edits.set_positions(edits.add_tasks(line), positions)
        ):
            self.canvas.choose([task])
            self._rename()

    def _show_menu(self, on_screen: QPoint, at: QPointF | None) -> None:
        canvas, menu = self.canvas, QMenu(self)
        count = len(canvas.selection)
        menu.addAction(tr("Add Task"), partial(self.add_task, at))
        menu.addActions([self._rename_action] if count == 1 else [])
        menu.addActions([self._link_action, self._unlink_action] if count > 1 else [])
        menu.addActions([self._delete_action] if count or canvas.highlight.links else [])
        menu.addSeparator()
        rule_actions(menu, self.editor.document, canvas.selection)
        menu.addSeparator()
        menu.addActions([self.arrange_action, self.tidy_action, self.fit_action])
        pop_up(menu, on_screen)

    def _add_tools(self) -> None:
        canvas, bar = self.canvas, self._bar
        tip = tr("Dashed links add nothing: other links already put those tasks in order.")
        self.tidy_action = action(canvas, "", self._remove_redundant, tip=tip)
        tip = tr("Lay the graph out automatically, forgetting where tasks were moved")
        self.arrange_action = action(canvas, tr("Arrange"), self._arrange, tip=tip)
        self.fit_action = action(canvas, tr("Show All"), canvas.fit, "0")
        bar.add_heading(tr("Order of tasks"))
        bar.add_stretch()
        zoom_out = action(canvas, tr("Zoom Out"), partial(canvas.zoom_by, 1 / _ZOOM_STEP), "-")
        zoom_in = action(canvas, tr("Zoom In"), partial(canvas.zoom_by, _ZOOM_STEP), "+", "=")
        for entry, glyph in ((zoom_out, "less"), (zoom_in, "add"), (self.fit_action, "fit")):
            bar.add(entry, glyph, icon_only=True)
        bar.add(self.arrange_action, "arrange")
        bar.add(self.tidy_action)

    def _add_commands(self) -> None:
        command = partial(action, self.canvas, widget_only=True)
        self._rename_action = command(tr("Rename"), self._rename, "F2")
        self._link_action = command(tr("Link in the Order Selected"), self._link, "L")
        self._unlink_action = command(tr("Remove the Links Between"), self._unlink, "Shift+L")
        self._delete_action = command(tr("Delete"), self.delete_selected, "Del", "Backspace")
        command(tr("Select All"), lambda: self.canvas.choose(self.editor.line.task_index), "Ctrl+A")
        for key, shift in _NUDGES.items():
            command("", partial(self._nudge, QPointF(*shift)), f"Ctrl+{key}")

    def _add_or_rename(self, point: QPointF) -> None:
        if self.canvas.diagram.task_at(point) is None:
            self.add_task(point)
        else:
            self._rename()

    def _rename(self) -> None:
        for task in self.canvas.selection[-1:]:
            self.canvas.reveal(self.canvas.diagram.box(task))
            place = self.canvas.mapFromScene(self.canvas.diagram.box(task)).boundingRect()
            rename = partial(self.editor.rename_task, task)
            InPlaceEditor(self.editor.line.task(task).name, rename, self.canvas, place)

    def _link(self) -> None:
        self.editor.apply(tr("Link tasks"), edits.add_links, pairwise(self.canvas.selection))

    def _unlink(self) -> None:
        links = filter(set(self.canvas.selection).issuperset, self.editor.line.links)
        self.editor.apply(tr("Remove link"), edits.remove_links, links)

    def _nudge(self, shift: QPointF) -> None:
        if self.canvas.selection:
            self.canvas.hold_still()
            self.canvas.place(self.canvas.shifted(self.canvas.diagram.centres, shift))

    def _remove_redundant(self) -> None:
        links = self.canvas.labels.redundant
        self.editor.apply(tr("Remove redundant links"), edits.remove_links, links)

    def _arrange(self) -> None:
        self.canvas.start_afresh()
        unplaced = dict.fromkeys(self.editor.line.task_index)
        self.editor.apply(tr("Arrange the graph"), edits.set_positions, unplaced)
        self.canvas.refresh()
        self.canvas.fit()

    def _key_entries(self) -> list[KeyEntry]:
        hint = tr("Drag from a task's right edge to link it.")
        tags = [tr("{tag} is station 1.").format(tag=station_tag(0))]
        colours = (theme.warning(), tr("earlier")), (theme.good(), tr("later"))
        return [hint, *colours, *(tags if self.canvas.labels.stations else ())]
