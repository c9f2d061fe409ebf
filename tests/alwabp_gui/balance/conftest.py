from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt

from alwabp_gui.balance.page import BalancePage
from alwabp_gui.project.plans.runs import Balancing, Settings
from alwabp_gui.widgets.document import Document
from tests.support.centres import centre_of

PATIENCE = 300_000  # a cold cache compiles first


class Planner:
    """Works a Balance page with the mouse and the keyboard."""

    def __init__(self, qtbot, project):
        self.qtbot, self.document = qtbot, Document(project)
        self.page = BalancePage(self.document)
        qtbot.addWidget(self.page)
        self.page.resize(1230, 670)
        self.page.show()

    @property
    def balancing(self):
        return self.document.balancing

    @property
    def standing(self):
        return self.page.headline.title.text()

    @property
    def figures(self):
        return [each.text() for each in self.page.headline.values if each.isVisible()]

    @property
    def live(self):
        return self.page.runner.live

    def click(self, button):
        assert button.isVisible()
        assert button.isEnabled()
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, 8))

    def choose(self, choice, value):
        self.qtbot.keyClick(choice, Qt.Key.Key_Home)
        for _ in range(choice.count()):
            if choice.currentData() != value:
                self.qtbot.keyClick(choice, Qt.Key.Key_Down)
        assert choice.currentData() == value

    def type(self, box, text):
        assert box.isVisible()
        box.selectAll()
        self.qtbot.keyClicks(box, text)
        self.qtbot.keyClick(box, Qt.Key.Key_Return)

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def wait_for_the_end(self):
        self.wait(lambda: not self.page.is_busy())

    def run(self):
        self.click(self.page.run_bar.run)
        self.wait_for_the_end()


@pytest.fixture
def open_page(qtbot):
    planners = []

    def open_page(line, plan=None, *, details=False, day=None, **settings):
        project = centre_of(line=line, balancing=Balancing(plan, Settings(**settings)))
        planners.append(Planner(qtbot, replace(project, day=day)))
        if details:
            planners[-1].page.goal_bar.details.setChecked(True)
        return planners[-1]

    yield open_page
    for planner in planners:
        planner.page.finish_work()
