"""Numbers and dates as the system's region writes them, with names in the user's language."""

import re
from datetime import date, time
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from PySide6.QtCore import QDate, QDateTime, QLocale, QTime

from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.system.languages import current_language
from solver.model.times import from_ticks
from solver.text import tr

_THOUSANDS = r"[-+]?[1-9][0-9]{0,2}(?:%s[0-9]{3})+"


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


def readings_of(text: str) -> list[Decimal]:
    """What a typed number can mean, with either decimal mark. The region's reading is first."""
    text, readings = re.sub(r"[\s']", "", text), []
    for mark in sorted(",.", key=lambda mark: mark != decimal_mark()):
        grouping = "." if mark == "," else ","
        whole, _, part = text.partition(mark)
        if re.fullmatch(_THOUSANDS % re.escape(grouping), whole):
            whole = whole.replace(grouping, "")
        if re.fullmatch(r"[-+]?(?=\.?[0-9])[0-9]{0,15}\.[0-9]{0,12}", digits := f"{whole}.{part}"):
            readings.append(Decimal(digits))
    return readings


def duration(time: Decimal | Fraction | float, unit: TimeUnit) -> str:
    return f"{number(time, 4 if isinstance(time, Decimal | Fraction) else 2)} {unit}"


def percent(share: float | Fraction, decimals: int = 1) -> str:
    return number(100 * share, decimals) + QLocale().percent()


def seconds(time: float, decimals: int) -> str:
    return f"{number(time, decimals)} s"


def language_locale() -> QLocale:
    """For the names of months and days. `QLocale()` is the region, whatever the language."""
    return QLocale(current_language())


def date_format() -> str:
    """The region's order of day, month and year, in digits, with the year in full."""
    short = QLocale().dateFormat(QLocale.FormatType.ShortFormat)
    return re.sub("M{3,}", "MM", re.sub("y+", "yyyy", short))


def short_date(day: date) -> str:
    return QLocale().toString(qt_date(day), QLocale.FormatType.ShortFormat)


def day_and_time(timestamp: float) -> str:
    moment = QDateTime.fromSecsSinceEpoch(int(timestamp))
    return QLocale().toString(moment, QLocale.FormatType.ShortFormat)


def long_date(day: date) -> str:
    return language_locale().toString(qt_date(day), tr("d MMM yyyy"))


def day_and_month(day: date) -> str:
    return language_locale().toString(qt_date(day), tr("d MMM"))


def qt_date(day: date) -> QDate:
    return QDate(day.year, day.month, day.day)


def clock_span(start: time, end: time) -> str:
    first, last = (
        QLocale().toString(QTime(each.hour, each.minute), QLocale.FormatType.ShortFormat)
        for each in (start, end)
    )
    return tr("{start} to {end}").format(start=first, end=last)
