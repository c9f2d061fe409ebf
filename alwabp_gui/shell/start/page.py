"""The page that the application opens on: recent projects, ways to start, and examples."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.project.examples import EXAMPLES, Example
from alwabp_gui.shell.icons import application_icon
from alwabp_gui.shell.start.card import Card
from alwabp_gui.system.settings import APPLICATION, recent_files
from alwabp_gui.widgets import theme
from solver.text import tr

_COLUMNS = 3
_RECENT_SHOWN = 6


class WelcomePage(QScrollArea):
    new_wanted = Signal()
    open_wanted = Signal()
    import_wanted = Signal()
    file_chosen = Signal(Path)
    example_chosen = Signal(Example)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAccessibleName(tr("Start"))
        self.cards: dict[str, Card] = {}

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.refresh()

    def refresh(self) -> None:
        if old := self.takeWidget():
            old.setParent(self)  # one of its cards may be in the middle of its click
            old.hide()
            old.deleteLater()
        self.cards = {}
        sheet = QWidget(self)
        content = QWidget(sheet)
        content.setMaximumWidth(66 * self.fontMetrics().height())
        column = QVBoxLayout(content)
        column.addStretch(2)
        column.addLayout(self._masthead(content))
        for heading, cards in (
            (tr("Recent projects"), self._recent_cards(content)),
            (tr("Start with your own line"), self._starting_cards(content)),
            (tr("Or try a made-up example"), self._example_cards(content)),
        ):
            if cards:
                _add_section(column, theme.label(heading, content, scale=1.15, bold=True), cards)
        column.addStretch(3)
        row = QHBoxLayout(sheet)
        row.addStretch()
        row.addWidget(content, 100)
        row.addStretch()
        self.setWidget(sheet)
        if self.isVisible():
            next(iter(self.cards.values())).setFocus()

    def _masthead(self, parent: QWidget) -> QHBoxLayout:
        logo = QLabel(parent)
        logo.setPixmap(application_icon().pixmap(4 * self.fontMetrics().height()))
        purpose = tr(
            "Find the fastest line for the people you have, and rotate them so they learn."
        )
        tagline = theme.label(purpose, parent, scale=1.15)
        tagline.setWordWrap(True)
        words = QVBoxLayout()
        words.setSpacing(2)
        words.addWidget(theme.label(APPLICATION, parent, scale=2.1, bold=True))
        words.addWidget(tagline)
        row = QHBoxLayout()
        row.setSpacing(16)
        row.addWidget(logo)
        row.addLayout(words, 1)
        return row

    def _recent_cards(self, parent: QWidget) -> list[Card]:
        cards = []
        for path in recent_files()[:_RECENT_SHOWN]:
            card = Card("recent", path.stem, str(path.parent), parent, wraps=False)
            card.setToolTip(theme.tooltip(str(path)))
            card.clicked.connect(lambda _=False, path=path: self.file_chosen.emit(path))
            self.cards[str(path)] = card
            cards.append(card)
        return cards

    def _starting_cards(self, parent: QWidget) -> list[Card]:
        ways = (
            (
                "spreadsheet",
                tr("Import a spreadsheet"),
                tr("A row for each task, with a standard time or each worker's times."),
                self.import_wanted,
            ),
            (
                "new",
                tr("New line"),
                tr("Type in the tasks, the workers and their times."),
                self.new_wanted,
            ),
            (
                "open",
                tr("Open a project"),
                tr("Carry on with a saved project, or open a benchmark file."),
                self.open_wanted,
            ),
        )
        for name, title, explanation, signal in ways:
            self.cards[name] = Card(name, title, explanation, parent)
            self.cards[name].clicked.connect(signal)
        return [self.cards[way[0]] for way in ways]

    def _example_cards(self, parent: QWidget) -> list[Card]:
        for example in EXAMPLES:
            card = Card("example", tr(example.title), tr(example.summary), parent)
            card.clicked.connect(lambda _=False, example=example: self.example_chosen.emit(example))
            self.cards[example.name] = card
        return [self.cards[example.name] for example in EXAMPLES]


def _add_section(column: QVBoxLayout, heading: QLabel, cards: list[Card]) -> None:
    grid = QGridLayout()
    grid.setSpacing(10)
    for index, card in enumerate(cards):
        grid.addWidget(card, *divmod(index, _COLUMNS))
    for index in range(_COLUMNS):
        grid.setColumnStretch(index, 1)
    column.addSpacing(20)
    column.addWidget(heading)
    column.addLayout(grid)
