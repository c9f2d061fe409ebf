"""Entering an order: typed in a dialog, or taken from the answer to when we could deliver."""

from dataclasses import replace
from datetime import date, timedelta
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from alwabp_gui.orders.calculation import Calculation
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.orders import add_orders, change_order
from alwabp_gui.project.orders import LAST_DAY, MAX_QUANTITY, Order
from alwabp_gui.project.staffing.outlook import Quote, quote
from alwabp_gui.project.staffing.words import product_name
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_card
from alwabp_gui.widgets.controls import ComboBox, announce, button, check_box, combo_box, described
from alwabp_gui.widgets.dialogs import FormDialog
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import DateBox, OptionalBox, WholeBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import long_date, qt_date
from alwabp_gui.widgets.working_day import has_working_day
from solver.text import tr


class ProductBox(ComboBox):
    """Chooses a job, or one of its variants."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, minimumContentsLength=16)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._products: list[tuple[int, str]] = []

    @property
    def product(self) -> tuple[int, str]:
        return self._products[self.currentIndex()]

    def offer(self, centre: Centre, order: Order | None = None) -> None:
        """The jobs that are not finished. The order's product is chosen, or else the last stays."""
        jobs = [job for job in centre.jobs if job.state != "finished"] or centre.jobs
        products = [(job.id, variant) for job in jobs for variant in job.variants or ("",)]
        chosen = self.product if self._products else None
        if order:
            chosen = order.job, order.variant
            products = list(dict.fromkeys([*products, chosen]))
        self.clear()
        self._products = products
        self.addItems([product_name(centre, *product) for product in products])
        self.setCurrentIndex(products.index(chosen) if chosen in products else 0)


class OrderDialog(FormDialog):
    """Accepting it is one undo step. An order that the centre does not have is added."""

    def __init__(self, document: Document, order: Order, parent: QWidget) -> None:
        self._document, self._order = document, order
        self._is_new = all(each.id != order.id for each in document.centre.orders)
        super().__init__(tr("Add an order") if self._is_new else tr("Change the order"), parent)
        self.product = ProductBox(self)
        self.product.offer(document.centre, order)
        self.quantity = WholeBox(0, MAX_QUANTITY, self, order.quantity)
        self.due = DateBox(order.due, self)
        self.name = QLineEdit(order.name, self, maxLength=200)
        self.has_start = check_box(tr("Not &before:"), self, ticked=bool(order.start))
        self.start = DateBox(order.start or date.today(), self)
        self.start.setAccessibleName(tr("Earliest start"))
        self.start.setEnabled(bool(order.start))
        self.has_start.toggled.connect(self.start.setEnabled)
        self.due.setMaximumDate(qt_date(LAST_DAY))
        levels = {1: tr("High"), 0: tr("Normal"), -1: tr("Low")}
        levels.setdefault(order.priority, str(order.priority))
        self.priority = combo_box("", self)
        self.priority.refill(levels, order.priority)
        rows = form_rows(
            (tr("&Job:"), self.product, ""),
            (tr("&Quantity:"), self.quantity, ""),
            (tr("&Due:"), self.due, tr("By the end of this day")),
            (tr("&Number or customer:"), self.name, ""),
            (tr("&Priority:"), self.priority, tr("Counts when not all orders can be on time")),
        )
        rows.insertRow(4, self.has_start, self.start)
        vbox(rows, self.notice, Stretch(), self.button_box(), on=self, spacing=10)
        self.resize_for_text(62, 16)

    def submit(self) -> None:
        centre, today, (job, variant) = self._document.centre, date.today(), self.product.product
        order = replace(
            self._order,
            job=job,
            variant=variant,
            quantity=self.quantity.value(),
            due=self.due.day(),
            name=" ".join(self.name.text().split()),
            start=self.start.day() if self.has_start.isChecked() else None,
            priority=self.priority.currentData(),
        )
        if self._is_new:
            edited = add_orders(centre, [order], today)
        else:
            edited = change_order(centre, order, today)
        self._document.edit(self.windowTitle(), edited)


class QuoteBox(QWidget):
    """The answer follows the job and the quantity as they are typed."""

    taken = Signal(object)  # an Order, due on the safe date

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._order: Order | None = None
        self.calculation = Calculation(self._show, self._say, self)
        self.product = described(ProductBox(self), tr("Job"))
        self.product.activated.connect(self.refresh)
        self.quantity = described(OptionalBox(1, MAX_QUANTITY, " ", self), tr("Quantity"))
        self.quantity.setKeyboardTracking(True)
        self.quantity.valueChanged.connect(self.refresh)
        self.quantity.lineEdit().returnPressed.connect(lambda: has_working_day(document, self))
        self.take = button(tr("&Take the Order…"), self, lambda: self.taken.emit(self._order))
        self.answer = theme.label(parent=self, scale=1.15, wrap=True, shrinks=True)
        title = theme.label(tr("When could we deliver?"), self, bold=True, scale=1.15)
        job = theme.label(tr("Jo&b:"), self, buddy=self.product)
        units = theme.label(tr("&Quantity:"), self, buddy=self.quantity)
        asked = hbox(title, 12, job, self.product, units, self.quantity, self.take, Stretch())
        vbox(asked, self.answer, on=self, margins=10)

    def refresh(self) -> None:
        centre, quantity = self._document.centre, self.quantity.number()
        self.product.offer(centre)
        self.take.setEnabled(False)
        if quantity and centre.day:
            job, variant = self.product.product
            self.answer.setText(tr("Working out the dates…"))
            self.calculation.calculate(partial(quote, centre, job, quantity, date.today(), variant))
        else:
            self.calculation.calculate(None)
            hint = tr("Type a quantity, for the earliest date that makes no other order late.")
            self.answer.setText(tr("Press Enter to check the working day.") if quantity else hint)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_card(self, theme.accent())

    def _show(self, found: Quote) -> None:
        words = tr("There is no safe date by {horizon}.")
        if found.safe:
            (job, variant), start = self.product.product, date.today() + timedelta(1)
            self._order = Order(-1, job, self.quantity.value(), found.safe, "", variant, start)
            self.take.setEnabled(True)
            words = tr("Safe by {safe}. No other order becomes late.")
        if found.likely != found.safe:
            words += " " + tr("By {likely} is likely, but not safe.")
        self._say(words.format(**{name: d and long_date(d) for name, d in found._asdict().items()}))

    def _say(self, words: str) -> None:
        self.answer.setText(words)
        announce(self, words)
