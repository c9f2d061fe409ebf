import pytest

from alwabp_gui.line.page import LinePage
from alwabp_gui.widgets.document import Document
from tests.support.centres import centre_of
from tests.support.line_user import User
from tests.support.plans import box_line


@pytest.fixture
def open_line(qtbot, dialogs):
    def open_line(line):
        document = Document(centre_of(line=line))
        page = LinePage(document)
        document.setParent(page)
        qtbot.addWidget(page)
        page.resize(1230, 670)
        with qtbot.waitActive(page):
            page.show()
        return User(page)

    return open_line


@pytest.fixture
def user(open_line):
    """Fold 4, 6, x; Fill 5, 3, 7; Label 2, 2, 2.5; Seal 6, 8, 3. Fold -> Fill -> Seal."""
    return open_line(box_line())
