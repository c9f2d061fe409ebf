import pytest
from PySide6.QtCore import Qt

from alwabp_gui.project.weeks import JobSchedule
from alwabp_gui.weeks.page import WeeksPage
from alwabp_gui.weeks.parts.board_painting import tick_area
from alwabp_gui.widgets.document import Document
from tests.support.centres import centre_of

PATIENCE = 300_000  # a cold cache compiles first


class Desk:
    """Works a Weeks page with the mouse and the keyboard."""

    def __init__(self, qtbot, page):
        self.qtbot, self.page, self.document = qtbot, page, page.document
        self.board = page.board_panel.board

    @property
    def week(self):
        return self.page.current.week

    @property
    def standing(self):
        return self.page.summary.standing.text()

    @property
    def notice(self):
        return self.page.notes.notice.label.text() if self.page.notes.isVisible() else ""

    def click(self, button):
        assert button.isVisible()
        assert button.isEnabled()
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton)

    def click_cell(self, grid, row, column):
        place = grid.visualRect(grid.model().index(row, column)).center()
        self.qtbot.mouseClick(grid.viewport(), Qt.MouseButton.LeftButton, pos=place)

    def tick(self, row, column, board=None):
        board = board or self.board
        cell = board.visualRect(board.model().index(row, column))
        place = tick_area(cell, board.duty_at(row, column), board.fontMetrics()).center()
        self.qtbot.mouseClick(board.viewport(), Qt.MouseButton.LeftButton, pos=place)

    def show(self, panel):
        self.page.tabs.setCurrentWidget(panel)
        self.qtbot.wait(1)
        return panel

    def dialog(self, kind):
        [dialog] = [each for each in self.page.findChildren(kind) if each.isVisible()]
        self.qtbot.wait(1)
        return dialog

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def run(self, button):
        self.click(button)
        self.wait(lambda: not self.page.is_busy())

    def texts(self, grid):
        cells = grid.cells
        columns = range(len(cells.columns))
        return [[cells.cell(row, at).text for at in columns] for row in range(len(cells.rows))]


@pytest.fixture
def desk_for(qtbot):
    desks = []

    def desk_for(page):
        desks.append(Desk(qtbot, page))
        qtbot.wait(1)
        return desks[-1]

    yield desk_for
    for desk in desks:
        desk.page.finish_work()


@pytest.fixture
def open_page(qtbot, desk_for):
    def open_page(line, *weeks, **schedule):
        page = WeeksPage(Document(centre_of(line=line, schedule=JobSchedule(weeks, **schedule))))
        page.document.setParent(page)
        qtbot.addWidget(page)
        page.resize(1230, 670)
        page.show()
        page.activateWindow()
        return desk_for(page)

    return open_page


@pytest.fixture
def printed(monkeypatch):
    """The weeks for which the print dialog was opened."""
    weeks = []
    monkeypatch.setattr(
        "alwabp_gui.reports.dialog.print_week",
        lambda document, week, parent, only: weeks.append(week),
    )
    return weeks
