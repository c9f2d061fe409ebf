"""The years behind a centre cost nothing until someone looks at them."""

from datetime import date

from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.file import save_project
from alwabp_gui.shell.pages import PAGES
from tests.support.frame import retitle
from tests.support.large_centre import is_packed, large_centre


def test_opening_showing_editing_and_saving_unpack_no_old_week(qtbot, window, tmp_path):
    centre = large_centre(6, 2, 40, 5, last_monday=monday_of(date.today()))
    save_project(centre, path := tmp_path / "centre.alwabp")
    window.storage.open(path)
    for name in PAGES:
        window.show_page(name)
        retitle(window, name)
        qtbot.wait(1)
        qtbot.waitUntil(lambda: not window.pages.is_busy(), timeout=50_000)
        assert window.storage.save()
        assert all(map(is_packed, window.document.centre.weeks[:10])), name
