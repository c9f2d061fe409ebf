"""The Orders page."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta
from functools import partial

from PySide6.QtCore import QSignalBlocker, QTimer
from PySide6.QtGui import QGuiApplication, QKeySequence, QShowEvent
from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.orders.calculation import Calculation, Report, report_of
from alwabp_gui.orders.entering import OrderDialog, QuoteBox
from alwabp_gui.orders.table import OrdersTable
from alwabp_gui.project.editing.orders import delete_orders
from alwabp_gui.project.importing import spreadsheet_kinds
from alwabp_gui.project.importing.records import with_orders
from alwabp_gui.project.orders import Order
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint, make_primary
from alwabp_gui.widgets.controls import action, add_entry, button, check_box, described
from alwabp_gui.widgets.dialogs import file_to_open, run_modal, warn
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import OptionalBox
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.page import Page
from alwabp_gui.widgets.working_day import WorkingDayDialog, has_working_day
from solver import InputError
from solver.formats.reading import read_book
from solver.formats.spreadsheet import Book
from solver.formats.spreadsheet.files.delimited import parse_delimited
from solver.text import tr


class OrdersPage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._report: Report | None = None
        self.headline = theme.label(parent=self, bold=True, scale=1.3, wrap=True, shrinks=True)
        self._calculation = Calculation(self._show_report, self.headline.setText, self)
        self.quote = QuoteBox(document, self)
        self.quote.taken.connect(self._open_order)
        tools = self._tools()
        self.table = OrdersTable(self)
        self.table.activated.connect(self.change)
        self.table.selectionModel().selectionChanged.connect(self._show_chosen)
        action(self.table, tr("&Delete"), self.delete, QKeySequence.StandardKey.Delete)
        action(self.table, tr("&Paste"), self.paste, QKeySequence.StandardKey.Paste)
        self.details = theme.label(parent=self, wrap=True, shrinks=True)
        legend = tr(
            "Solid: until likely done. Hatched: until safely done. ◆ Due. "
            "Dashed: work runs out. ≈ Partly by the forecast, as days have no count."
        )
        parts = self.headline, self.quote, hbox(*tools), Stretch(self.table), self.details
        vbox(*parts, hint(self, legend), hbox(*self._assumptions()), on=self, margins=12, spacing=8)
        self.setFocusProxy(self.quote.quantity)
        document.replaced.connect(self._forget)
        document.changed.connect(self._refresh)

    def finish_work(self) -> None:
        for calculation in (self._calculation, self.quote.calculation):
            if calculation.is_running:
                calculation.cancel()
                QTimer.singleShot(0, self, self._refresh)  # after a save, the page is still on show

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def add(self) -> None:
        (job, variant), due = self.quote.product.product, date.today() + timedelta(14)
        self._open_order(Order(-1, job, self.quote.quantity.number() or 100, due, variant=variant))

    def change(self) -> None:
        for order in self.table.chosen[:1]:
            self._open_order(order)

    def delete(self) -> None:
        ids = {order.id for order in self.table.chosen}
        self.document.edit(tr("Delete orders"), delete_orders(self.document.centre, ids))

    def choose_and_import(self) -> None:
        if path := file_to_open(self.document, self, tr("Import"), spreadsheet_kinds()):
            self._import(partial(read_book, path))

    def paste(self) -> None:
        self._import(partial(parse_delimited, QGuiApplication.clipboard().text()))

    def _tools(self) -> list[QWidget | Stretch]:
        make_primary(add := button(tr("&Add an Order…"), self, self.add))
        importing = button(tr("&Import"), self)
        importing.setMenu(menu := QMenu(importing))
        menu.addAction(tr("From a &File…"), self.choose_and_import)
        menu.addAction(tr("From the &Clipboard"), self.paste)
        self._needing_order = [
            button(tr("&Change…"), self, self.change),
            button(tr("&Delete"), self, self.delete),
        ]
        tip = tr("Jobs that go on without orders, and variants that run mixed")
        self.standing = button(tr("&Standing Work"), self, tip=tip)
        self.standing.setMenu(jobs := QMenu(self.standing))
        jobs.aboutToShow.connect(partial(self._fill_jobs, jobs))
        self.shows_old = check_box(tr("&Old orders"), self, tip=tr("Done over two weeks ago"))
        self.shows_old.toggled.connect(self._show_orders)
        return [add, importing, *self._needing_order, self.standing, Stretch(), self.shows_old]

    def _assumptions(self) -> list[QWidget | Stretch]:
        document = self.document
        day = button(tr("Working Da&y…"), self, lambda: run_modal(WorkingDayDialog(document, self)))
        self.absence = OptionalBox(0, 90, tr("As in past weeks"), self)
        self.absence.setSuffix(" %")
        tip = tr("The share of days that people miss, beyond their patterns and known leave")
        described(self.absence, tr("Usual absence"), tip).valueChanged.connect(self._set_absence)
        label = theme.label(tr("&Usual absence:"), self, buddy=self.absence)
        return [day, label, self.absence, Stretch()]

    def _set_absence(self) -> None:
        centre = replace(self.document.centre, usual_absence=self.absence.number())
        self.document.edit(tr("Change the usual absence"), centre, merge=True)

    def _fill_jobs(self, menu: QMenu) -> None:
        menu.clear()
        centre = self.document.centre
        for job in (job for job in centre.jobs if job.state != "finished"):
            standing = replace(job, is_standing=not job.is_standing)
            ticks = [(tr('"{job}" goes on without orders'), job.is_standing, standing)]
            if job.variants[1:]:
                mixed = replace(job, is_mixed=not job.is_mixed)
                ticks.append((tr('"{job}" runs its variants mixed'), job.is_mixed, mixed))
            for words, is_on, edited in ticks:
                toggle = partial(self.document.edit, tr("Change the job"), centre.with_job(edited))
                add_entry(menu, words.format(job=centre.job_name(job.id)), toggle, ticked=is_on)

    def _open_order(self, order: Order) -> None:
        if run_modal(OrderDialog(self.document, order, self)):
            self.quote.quantity.setValue(0)
            has_working_day(self.document, self)

    def _import(self, read: Callable[[], Book]) -> None:
        try:
            centre = with_orders(self.document.centre, read(), date.today())
        except InputError as error:
            warn(self, tr("No order was imported."), str(error))
            return
        new = len(centre.orders) - len(self.document.centre.orders)
        self.document.edit(tr("Import"), centre)
        self.announced.emit(tr("New orders: {count}").format(count=new))
        has_working_day(self.document, self)

    def _forget(self) -> None:
        self._report = None
        self._calculation.calculate(None)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        centre = self.document.centre
        with QSignalBlocker(self.absence):
            self.absence.setValue(-1 if centre.usual_absence is None else centre.usual_absence)
        self.quote.refresh()
        if not (centre.orders and centre.day):
            self._forget()
            needs_day = tr("Check the working day, below, to see the dates.")
            self.headline.setText(needs_day if centre.orders else tr("No orders yet"))
        else:
            if not self._report:
                self.headline.setText(tr("Working out the dates…"))
            self._calculation.calculate(partial(report_of, centre, date.today()))
        self._show_orders()

    def _show_report(self, report: Report) -> None:
        self._report = report
        self.headline.setText(report.headline)
        self.table.timeline.span(report.outlook)
        self._show_orders()

    def _show_orders(self) -> None:
        """Until the new report is there, the orders that have not changed keep their states."""
        centre, report = self.document.centre, self._report
        old = report.old if report and not self.shows_old.isChecked() else ()
        orders = sorted((o for o in centre.orders if o.id not in old), key=lambda o: o.due)
        known = report.outlook.orders if report else {}
        states = {o.id: known[o.id] for o in orders if o.id in known and known[o.id].order == o}
        self.table.present(centre, orders, states)
        self._show_chosen()

    def _show_chosen(self) -> None:
        chosen, details = self.table.chosen, self._report.details if self._report else {}
        for tool in self._needing_order:
            tool.setEnabled(bool(chosen))
        self.details.setText(details.get(chosen[0].id, "") if chosen else "")
