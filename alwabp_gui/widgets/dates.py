"""The dates of weeks, written alike in the window and on paper."""

from datetime import date

from PySide6.QtCore import QDate, QLocale


def long_date(day: date) -> str:
    return QLocale().toString(QDate(day.year, day.month, day.day), "d MMM yyyy")


def day_and_month(day: date) -> str:
    return QLocale().toString(QDate(day.year, day.month, day.day), "d MMM")
