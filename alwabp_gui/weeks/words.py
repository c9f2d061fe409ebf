"""Dates and figures of a week, in words."""

from datetime import date
from decimal import Decimal

from alwabp_gui.project.forecasting.output import Output, per_hour_text, units_text
from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.project.weeks.period import Move, Slot
from alwabp_gui.project.weeks.settings import Style
from alwabp_gui.widgets.numbers import day_and_month, decimal_mark, duration, long_date, percent
from solver.text import tr, tr_later

STYLES: dict[Style, str] = {
    "same_benches": tr_later("Same stations"),
    "few_changes": tr_later("Few changes"),
    "most_variety": tr_later("Most variety"),
}


def week_title(start: date) -> str:
    return tr("Week of {day}").format(day=long_date(start))


def period_title(period: Slot) -> str:
    return f"{period.title} · {day_and_month(period.day)}"


def station_title(number: int) -> str:
    return tr("Station {number}").format(number=number)


def output_words(units: Output | None, per_hour: Output | None) -> str:
    """The units, or the rate while the working day is not known."""
    if units:
        return tr("Units: {amount}").format(amount=units_text(units, decimal_mark()))
    return per_hour_text(per_hour, decimal_mark()) if per_hour else ""


def rough(time: Decimal, unit: TimeUnit) -> str:
    """To three digits."""
    return duration(round(time, 2 - time.adjusted()), unit)


def against_bound(variety: int, value: int, upper_bound: int) -> str:
    if value == variety:
        words = tr("{variety} pairs of person and task, of at most {bound}")
        return words.format(variety=variety, bound=upper_bound)
    words = tr("{variety} pairs of person and task, worth {share} of the most training possible")
    return words.format(variety=variety, share=percent(value / upper_bound if upper_bound else 1))


def dotted(*parts: str) -> str:
    return " · ".join(filter(None, parts))


def move_words(move: Move) -> str:
    words = tr("{task}: station {source} → {target}")
    return words.format(task=move.name, source=move.source, target=move.target)
