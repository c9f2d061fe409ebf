"""When could we deliver? The answer follows the job and the quantity as they are typed."""

from datetime import date, timedelta
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QWidget

from alwabp_gui.orders.calculation import Calculation
from alwabp_gui.orders.dialog import ProductBox
from alwabp_gui.project.orders.order import MAX_QUANTITY, Order
from alwabp_gui.project.staffing.outlook import Quote, quote
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_card
from alwabp_gui.widgets.controls import announce, button, described
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import OptionalBox
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import long_date
from alwabp_gui.widgets.working_day import has_working_day
from solver.text import tr


class QuoteBox(QWidget):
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
