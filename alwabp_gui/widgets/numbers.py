"""Numbers and dates as the user's locale writes them."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from PySide6.QtCore import QDate, QLocale

from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, TimeUnit
from solver.model.times import from_ticks


def decimal_mark() -> Literal[",", "."]:
    return "," if QLocale().decimalPoint() == "," else "."


def number(value: Decimal | Fraction | float, decimals: int | None = None) -> str:
    """Exactly as typed, or rounded to at most `decimals` places. Digits are not grouped."""
    if isinstance(value, Fraction):
        value = from_ticks(value, 0)
    digits = f"{Decimal(str(value)):f}" if decimals is None else f"{value:.{decimals}f}"
    if "." in digits and decimals is not None:
        digits = digits.rstrip("0").rstrip(".")
    return digits.replace(".", QLocale().decimalPoint())


def duration(time: Decimal | Fraction | float, unit: TimeUnit) -> str:
    return f"{number(time, 4 if isinstance(time, Decimal | Fraction) else 2)} {unit}"


def units_per_hour(cycle_time: Decimal | Fraction | float, unit: TimeUnit) -> str:
    return number(UNITS_PER_HOUR[unit] / float(cycle_time), 1) if cycle_time else "∞"


def percent(share: float | Fraction, decimals: int = 1) -> str:
    return number(100 * share, decimals) + QLocale().percent()


def seconds(time: float, decimals: int) -> str:
    return f"{number(time, decimals)} s"


def short_date(day: date) -> str:
    return QLocale().toString(qt_date(day), QLocale.FormatType.ShortFormat)


def long_date(day: date) -> str:
    return QLocale().toString(qt_date(day), "d MMM yyyy")


def day_and_month(day: date) -> str:
    return QLocale().toString(qt_date(day), "d MMM")


def qt_date(day: date) -> QDate:
    return QDate(day.year, day.month, day.day)


def python_date(day: QDate) -> date:
    return date(day.year(), day.month(), day.day())
