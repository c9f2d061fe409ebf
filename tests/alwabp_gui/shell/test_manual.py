import re

import pytest
from PySide6.QtCore import Qt, QUrl

from alwabp_gui.shell.manual.text import anchor, contents, sections
from alwabp_gui.system.languages import use_language
from alwabp_gui.system.resource_files import MANUAL

PAGES = sorted(MANUAL.rglob("*.md"))


def test_the_contents_list_every_page():
    indexes = set(MANUAL.rglob("README.md"))
    listed = {page for index in indexes for pages in contents(index).values() for _, page in pages}
    assert listed == set(PAGES) - indexes


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(MANUAL).as_posix())
def test_links_and_pictures_resolve_inside_the_manual(page):
    text = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for target, heading in re.findall(r"]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        path = (page.parent / target).resolve() if target else page
        assert path.is_file(), target
        assert path.is_relative_to(MANUAL.resolve()), target
        assert not heading or heading in [anchor(s.heading) for s in sections(path)], heading


def test_f1_opens_the_guide_of_the_page_and_links_lead_there_and_back(qtbot, window, saved):
    window.storage.open(saved)
    qtbot.keyClick(window, Qt.Key.Key_F1)
    view = window.manual.view
    assert view.page.name == "line.md"
    view.anchorClicked.emit(QUrl("projects.md#keyboard"))
    assert view.page.name == "projects.md"
    assert view.verticalScrollBar().value() > 0
    window.manual.back.click()
    assert view.page.name == "line.md"


def test_the_guide_opens_in_the_language_of_the_window(window):
    use_language("es")
    try:
        window.show_manual()
    finally:
        use_language("en")
    assert window.manual.view.page == MANUAL.resolve() / "es" / "README.md"
    text = window.manual.view.toPlainText()
    assert "modelo" in text and "English:" not in text


def test_search_leads_to_the_section_and_marks_the_words(qtbot, window):
    window.show_manual()
    manual = window.manual
    qtbot.keyClicks(manual.query, "after crash")
    qtbot.keyClick(manual.query, Qt.Key.Key_Return)
    assert manual.entries.currentItem().text() == "Projects — After a crash"
    assert manual.view.page.name == "projects.md"
    assert manual.view.extraSelections()
    manual.query.setText("xyzzy")
    assert manual.entries.item(0).text().startswith("Nothing found")
