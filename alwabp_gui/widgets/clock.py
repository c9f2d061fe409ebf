"""Clock times as the system's region writes them."""

from datetime import time

from PySide6.QtCore import QLocale, QTime
from PySide6.QtWidgets import QTimeEdit

from solver.text import tr


def time_in(box: QTimeEdit) -> time:
    return time(box.time().hour(), box.time().minute())


def clock_span(start: time, end: time) -> str:
    first, last = (
        QLocale().toString(QTime(each.hour, each.minute), QLocale.FormatType.ShortFormat)
        for each in (start, end)
    )
    return tr("{start} to {end}").format(start=first, end=last)
