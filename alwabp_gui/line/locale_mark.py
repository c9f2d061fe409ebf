"""The user's decimal mark, as the spreadsheet layer takes it."""

from PySide6.QtCore import QLocale

from solver.doors.files import DecimalMark


def decimal_mark() -> DecimalMark:
    return "," if QLocale().decimalPoint() == "," else "."
