from dataclasses import replace
from datetime import date, timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from alwabp_gui.orders import table
from alwabp_gui.orders.page import OrdersPage
from alwabp_gui.project.editing.orders import add_orders
from alwabp_gui.project.orders import Order
from alwabp_gui.widgets.document import Document
from tests.support.orders import KIT, LAMP, two_jobs, with_job

TODAY = date.today()
PATIENCE = 120_000  # ms; the first call may compile


@pytest.fixture
def page(qtbot):
    order = Order(0, KIT, 1000, TODAY + timedelta(21), "A-1")
    made = OrdersPage(Document(add_orders(two_jobs(), [order], TODAY)))
    qtbot.addWidget(made, before_close_func=OrdersPage.finish_work)
    made.show()
    qtbot.waitUntil(lambda: "on time" in made.headline.text(), timeout=PATIENCE)
    return made


def column(page, at):
    rows = page.table.cells
    return [rows.index(row, at).data() for row in range(rows.rowCount())]


def test_a_quoted_date_can_be_taken_and_undone(page, qtbot, dialogs):
    page.quote.quantity.selectAll()
    qtbot.keyClicks(page.quote.quantity, "3,000")
    qtbot.waitUntil(page.quote.take.isEnabled, timeout=PATIENCE)
    assert page.quote.answer.text().startswith("Safe by")
    dialogs.expect(lambda dialog: dialog.accept())
    page.quote.take.click()
    qtbot.waitUntil(lambda: page.headline.text().startswith("All 2 orders on time"))
    assert sorted(column(page, table.QUANTITY)) == ["1000", "3000"]
    assert not page.grab().isNull()
    page.document.undo_stack.undo()
    assert column(page, table.NAME) == ["A-1"]


@pytest.mark.parametrize(("quantity", "days", "fault"), [(0, 5, "quantity"), (5, -1, "past")])
def test_a_bad_order_gets_a_message_and_changes_nothing(page, dialogs, quantity, days, fault):
    said = []

    def type_it(dialog):
        dialog.quantity.setValue(quantity)
        dialog.due.setDate(TODAY + timedelta(days))
        dialog.accept()
        said.append(dialog.notice.label.text())
        dialog.reject()

    dialogs.expect(type_it)
    page.change()
    assert fault in said[0]
    assert not page.document.undo_stack.count()


def test_pasted_orders_are_added_unless_a_cell_is_wrong(page, dialogs):
    sheet = f"Job\tQuantity\tDue\nLamp\t50\t{TODAY + timedelta(30)}\n"
    QGuiApplication.clipboard().setText(f"{sheet}Chair\t5\t{TODAY}")
    dialogs.expect("OK")
    page.paste()
    assert "A3" in dialogs.seen[0]
    assert column(page, table.JOB) == ["Kit"]
    QGuiApplication.clipboard().setText(sheet)
    page.paste()
    assert column(page, table.JOB) == ["Kit", "Lamp"]


def test_a_late_order_says_what_would_help(page, qtbot):
    centre = page.document.centre
    page.document.edit("More", replace(centre, orders=(replace(centre.orders[0], quantity=6600),)))
    qtbot.waitUntil(lambda: column(page, table.STATE) == ["Late"])
    assert "A safe date would be" in page.details.text()
    assert "minutes more a day" in page.details.text()
    page.document.edit("Pause", with_job(page.document.centre, KIT, state="paused"))
    qtbot.waitUntil(lambda: "paused" in page.details.text())


def test_standing_work_is_ticked_and_an_order_is_deleted_by_key(page, qtbot):
    menu = page.standing.menu()
    menu.aboutToShow.emit()
    menu.actions()[1].trigger()
    assert page.document.centre.job(LAMP).is_standing
    page.activateWindow()
    page.table.setFocus()
    qtbot.waitUntil(page.table.hasFocus)
    qtbot.keyClick(page.table, Qt.Key.Key_Delete)
    assert page.headline.text() == "No orders yet"


def test_no_date_is_shown_until_the_working_day_is_known(page):
    page.document.load(replace(page.document.centre, day=None))
    assert "working day" in page.headline.text()
    assert column(page, table.SAFE) == [""]
