import sys
from dataclasses import replace
from datetime import date

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from alwabp_gui.project.editing.weeks import new_week
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.project.weeks.week import JobSchedule
from alwabp_gui.today.page import TodayPage
from alwabp_gui.weeks.board.painting import tick_area
from alwabp_gui.weeks.changes import ChangesDialog
from alwabp_gui.weeks.page import WeeksPage
from alwabp_gui.widgets.document import Document
from tests.support import orders
from tests.support.centres import centre_of

PATIENCE = 300_000  # a cold cache compiles first
LEFT = Qt.MouseButton.LeftButton


class Desk:
    """Works the Weeks or the Today page with the mouse and the keyboard."""

    def __init__(self, qtbot, page):
        self.qtbot, self.page, self.document = qtbot, page, page.document
        self.board = page.board if isinstance(page, TodayPage) else page.board_panel.board

    @property
    def whole(self):
        return self.page.current.week

    @property
    def week(self):
        """As the chosen job sees it."""
        return self.whole.of_job(self.document.job_id)

    @property
    def standing(self):
        return self.settled().summary.standing.text()

    @property
    def notice(self):
        return "\n".join(self.settled().notes.notes)

    @property
    def names(self):
        return [row.name for row in self.board.rows]

    def settled(self):
        """The page, once the week has been assessed."""
        self.wait(lambda: not self.page.current.work.is_running)
        return self.page

    def duty(self, name, column):
        self.settled()
        return self.board.duty_at(self.names.index(name), column)

    def states(self, row=0):
        """Of a job, day by day."""
        self.settled()
        return self.texts(self.board)[row]

    def click(self, button):
        assert button.isVisible()
        assert button.isEnabled()
        self.qtbot.mouseClick(button, LEFT)

    def area(self, name, column):
        return self.board.visualRect(self.board.model().index(self.names.index(name), column))

    def click_cell(self, grid, row, column):
        place = grid.visualRect(grid.model().index(row, column)).center()
        self.qtbot.mouseClick(grid.viewport(), LEFT, pos=place)

    def click_name(self, name):
        place = QPoint(10, self.area(name, 0).center().y())
        self.qtbot.mouseClick(self.board.verticalHeader().viewport(), LEFT, pos=place)

    def tick(self, name, column):
        place = tick_area(self.area(name, column), self.board.fontMetrics()).center()
        self.qtbot.mouseClick(self.board.viewport(), LEFT, pos=place)

    def open_menu(self, name, column):
        self.board.setCurrentIndex(self.board.model().index(self.names.index(name), column))
        self.board.menu_wanted.emit(QPoint())

    def entries(self):
        return [each.text() for each in QApplication.activePopupWidget().actions() if each.text()]

    def pick(self, *titles):
        """From the menu that is open."""
        menu = QApplication.activePopupWidget()
        for title in titles:
            [entry] = [each for each in menu.actions() if each.text() == title]
            menu.setActiveAction(entry)
            self.qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())
            menu = entry.menu()

    def show(self, panel):
        self.page.show_view(panel)
        self.qtbot.wait(1)
        return panel

    def dialog(self, kind):
        [dialog] = [each for each in self.page.findChildren(kind) if each.isVisible()]
        self.qtbot.wait(1)
        return dialog

    def remedies(self):
        dialog = self.dialog(ChangesDialog)
        self.wait(lambda: not dialog.work.is_running)
        return dialog

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def run(self, button):
        self.click(button)
        self.wait(lambda: not self.page.is_busy())
        self.settled()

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
        desks[-1].settled()
        return desks[-1]

    yield desk_for
    for desk in desks:
        desk.page.finish_work()


@pytest.fixture
def open_centre(qtbot, desk_for):
    def open_centre(centre, kind=WeeksPage):
        page = kind(Document(centre))
        page.document.setParent(page)
        qtbot.addWidget(page)
        page.resize(1270, 660)  # what a screen of 1366x768 leaves
        page.show()
        page.activateWindow()
        return desk_for(page)

    return open_centre


@pytest.fixture
def open_page(open_centre):
    def open_page(line, *weeks, **schedule):
        return open_centre(centre_of(line=line, schedule=JobSchedule(weeks, **schedule)))

    return open_page


@pytest.fixture
def today_is(monkeypatch):
    def today_is(day):
        frozen = type("date", (date,), {"today": staticmethod(lambda: day)})
        for name, module in list(sys.modules.items()):
            if name.startswith(("alwabp_gui.weeks", "alwabp_gui.today")) and "date" in vars(module):
                monkeypatch.setattr(module, "date", frozen)

    return today_is


@pytest.fixture
def two_jobs(today_is):
    """It is Monday. Two people on each job make 1,000 units by Friday, and 900 are ordered."""

    def two_jobs(state="new"):
        today_is(orders.MONDAY)
        centre = orders.two_jobs((orders.KIT, 900, 4), (orders.LAMP, 900, 4))
        week = new_week(centre, orders.MONDAY)
        week = replace(week, settings=replace(week.settings, seconds=1.0))
        if state != "new":
            week = orders.planned(centre, week)
        return publish(centre, week, week.start) if state == "published" else centre.with_week(week)

    return two_jobs


@pytest.fixture
def printed(monkeypatch):
    """Each week for which the print dialog was opened, with the one that it is compared with."""
    weeks = []
    monkeypatch.setattr(
        "alwabp_gui.reports.dialog.print_week",
        lambda document, week, parent, only=None, before=None: weeks.append((week, before)),
    )
    return weeks
