"""What a re-plan changes, in a sentence and as a list."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.project.planning.changes import PeriodChanges
from alwabp_gui.weeks.words import station_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import units_per_hour
from solver.text import tr, tr_count


class ChangeList(QTreeWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAlternatingRowColors(True)
        self.setAccessibleName(tr("Changes"))
        self.setHeaderLabels([tr("Task"), tr("From"), tr("To")])
        header = self.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(header.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, header.ResizeMode.Stretch)
        header.setMaximumSectionSize(characters(self, 60))

    def present(self, periods: list[PeriodChanges], unit: TimeUnit) -> None:
        for period in periods:
            _list_changes(self, period, unit)


def changes_in_words(periods: list[PeriodChanges]) -> str:
    handovers = [handover for period in periods for handover in period.handovers]
    sentences = [period.after.problem for period in periods if period.after.problem][:1]
    if handovers:
        count, forced = len(handovers), sum(handover.is_forced for handover in handovers)
        sentences += [
            tr_count("{count} task changes hands.", "{count} tasks change hands.", count),
        ]
        if forced:
            sentences.append(
                tr("Taken over from those who are away: {count}.").format(count=forced)
            )
    return " ".join(sentences) or tr("Everyone keeps their tasks.")


def _list_changes(tree: QTreeWidget, period: PeriodChanges, unit: TimeUnit) -> None:
    before, after = (
        units_per_hour(each.plan.cycle_time, unit) if each.plan else "0"
        for each in (period.before, period.after)
    )
    words = tr("{period}: {before} → {after} units/h")
    top = _add_line(tree, words.format(period=period.after.title, before=before, after=after))
    font = tree.font()
    font.setBold(True)
    top.setFont(0, font)
    top.setExpanded(True)
    if period.after.problem:
        _add_line(top, "✕ " + period.after.problem).setForeground(0, theme.danger())
    for handover in period.handovers:
        _add_change(top, handover.task, handover.giver, handover.taker)
    for words, entries in (
        (tr("People at another station: {count}"), period.postings),
        (tr("Tasks at another station: {count}"), [move[1:] for move in period.moves]),
    ):
        if entries:
            group = _add_line(top, words.format(count=len(entries)))
            for name, source, target in entries:
                _add_change(group, name, _station(source), _station(target))


def _station(bench: int) -> str:
    return station_title(bench) if bench else ""


def _add_change(parent: QTreeWidgetItem, subject: str, source: str, target: str) -> None:
    item = QTreeWidgetItem(parent, [subject, source or "—", target])
    for column in range(3):
        item.setToolTip(column, theme.tooltip(item.text(column)))


def _add_line(parent: QTreeWidget | QTreeWidgetItem, words: str) -> QTreeWidgetItem:
    item = QTreeWidgetItem(parent, [words])
    item.setFirstColumnSpanned(True)
    item.setData(0, Qt.ItemDataRole.ToolTipRole, theme.tooltip(words))
    return item
