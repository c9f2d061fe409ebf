"""The page that the application opens on: recent projects, ways to start, and examples."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QLayout, QPushButton, QSizePolicy, QWidget

from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.shell.files import recent
from alwabp_gui.shell.files.storage import Storage
from alwabp_gui.system.settings import APPLICATION
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import Callback
from alwabp_gui.widgets.icons import application_icon, icon
from alwabp_gui.widgets.layouts import Scroller, Stretch, hbox, vbox
from solver.text import tr

_COLUMNS = 3
_RECENT_SHOWN = 6
_CARD_STYLE = """
QPushButton { background: palette(base); border: 1px solid palette(midlight); border-radius: 8px; }
QPushButton:hover, QPushButton:focus { border: 2px solid palette(highlight); }
QPushButton:pressed { background: palette(midlight); }
"""


class Card(QPushButton):
    """A large button with an icon, a title and a few lines of explanation."""

    def __init__(
        self, glyph: str, title: str, explanation: str, chosen: Callback, parent: QWidget
    ) -> None:
        super().__init__(parent, autoDefault=True)  # so that Enter presses it
        self.setStyleSheet(_CARD_STYLE)
        self.setAccessibleName(title)
        self.setAccessibleDescription(explanation)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.clicked.connect(lambda: chosen())
        side = round(1.8 * self.fontMetrics().height())
        picture = QLabel(self, pixmap=icon(glyph, theme.accent()).pixmap(side))
        heading = theme.label(title, self, bold=True, wrap=True, shrinks=True)
        words = vbox(heading, hint(self, explanation), Stretch(), spacing=3)
        hbox(vbox(picture, Stretch()), Stretch(words), on=self, margins=12, spacing=10)
        self.setMinimumWidth(11 * self.fontMetrics().height())


class StartPage(Scroller):
    def __init__(self, storage: Storage, parent: QWidget) -> None:
        super().__init__(parent)
        self._storage = storage
        self.setAccessibleName(tr("Start"))
        storage.recent_changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._refresh()

    def _refresh(self) -> None:
        if old := self.takeWidget():
            old.setParent(self)  # one of its cards may be in the middle of its click
            old.hide()
            old.deleteLater()
        sheet = QWidget(self)
        content = QWidget(sheet)
        content.setMaximumWidth(66 * self.fontMetrics().height())
        sections = {
            tr("Recent projects"): list(self._recent_cards(content)),
            tr("Start with your own work"): list(self._starting_cards(content)),
            tr("Or try a made-up example"): list(self._example_cards(content)),
        }
        column = vbox(Stretch(factor=2), self._masthead(content), on=content)
        for heading, cards in sections.items():
            if cards:
                column.addSpacing(20)
                column.addWidget(theme.label(heading, content, scale=1.15, bold=True))
                column.addLayout(_grid(cards))
        column.addStretch(3)
        hbox(Stretch(factor=0), Stretch(content), Stretch(factor=0), on=sheet)
        self.setWidget(sheet)
        if self.isVisible():
            next(cards[0] for cards in sections.values() if cards).setFocus()

    def _masthead(self, parent: QWidget) -> QLayout:
        logo = QLabel(parent, pixmap=application_icon().pixmap(4 * self.fontMetrics().height()))
        name = theme.label(APPLICATION, parent, scale=2.1, bold=True)
        words = tr("Deliver the orders, give everyone work, and let people learn.")
        tagline = theme.label(words, parent, scale=1.15, wrap=True)
        return hbox(logo, Stretch(vbox(name, tagline, spacing=2)), spacing=16)

    def _recent_cards(self, parent: QWidget) -> Iterator[Card]:
        for path in recent.files()[:_RECENT_SHOWN]:
            chosen = partial(self._storage.open, path)
            room = 15 * self.fontMetrics().height()
            folder = self.fontMetrics().elidedText(
                str(path.parent), Qt.TextElideMode.ElideMiddle, room
            )
            card = Card("recent", path.stem, folder, chosen, parent)
            card.setToolTip(theme.tooltip(str(path)))
            yield card

    def _starting_cards(self, parent: QWidget) -> Iterator[Card]:
        storage = self._storage
        words = tr("A sheet for each job, and perhaps one of people and one of orders.")
        title = tr("Import a spreadsheet")
        yield Card("spreadsheet", title, words, storage.choose_and_import, parent)
        words = tr("Type in the tasks, the workers and their times.")
        yield Card("new", tr("New project"), words, storage.new, parent)
        words = tr("Carry on with a saved project, or open a benchmark file.")
        yield Card("open", tr("Open a project"), words, storage.choose_and_open, parent)

    def _example_cards(self, parent: QWidget) -> Iterator[Card]:
        for example in EXAMPLES:
            chosen = partial(self._storage.open_example, example)
            yield Card("example", tr(example.title), tr(example.summary), chosen, parent)


def _grid(cards: list[Card]) -> QGridLayout:
    grid = QGridLayout()
    grid.setSpacing(10)
    for index, card in enumerate(cards):
        grid.addWidget(card, *divmod(index, _COLUMNS))
    for index in range(_COLUMNS):
        grid.setColumnStretch(index, 1)
    return grid
