"""Dates and figures of a week, in words."""

from datetime import date

from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.project.people.attendance import Part
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import JobPeriod, Move, Style
from alwabp_gui.widgets.numbers import day_and_month, duration, long_date, percent, units_per_hour
from solver.text import tr, tr_count, tr_later

PARTS: dict[Part, str] = {
    "day": tr_later("Whole day"),
    "morning": tr_later("Morning"),
    "afternoon": tr_later("Afternoon"),
}
HALVES: tuple[Part, Part] = ("morning", "afternoon")
STYLES: dict[Style, str] = {
    "same_benches": tr_later("Same benches"),
    "few_changes": tr_later("Few changes"),
    "most_variety": tr_later("Most variety"),
}
TEAM_MARK = "\N{MULTIPLICATION SIGN}"


def week_title(start: date) -> str:
    return tr("Week of {day}").format(day=long_date(start))


def period_title(period: JobPeriod) -> str:
    return f"{period.title} · {day_and_month(period.day)}"


def station_title(bench: int) -> str:
    return tr("Station {number}").format(number=bench)


def pace_words(plan: Plan, unit: TimeUnit) -> tuple[str, str]:
    """Its cycle time, and its output."""
    return (
        tr("Cycle time {time}").format(time=duration(plan.cycle_time, unit)),
        tr("{rate} units/h").format(rate=units_per_hour(plan.cycle_time, unit)),
    )


def against_bound(variety: int, value: int, upper_bound: int) -> str:
    if value == variety:
        return tr("Variety {variety} of at most {bound}").format(variety=variety, bound=upper_bound)
    words = tr("Variety {variety}, worth {share} of the most training possible")
    return words.format(variety=variety, share=percent(value / upper_bound if upper_bound else 1))


def pool_words(size: int | None) -> str:
    return tr_count("{count} plan in the pool", "{count} plans in the pool", size) if size else ""


def dotted(*parts: str) -> str:
    return " · ".join(filter(None, parts))


def move_count(count: int) -> str:
    return tr_count("{count} move", "{count} moves", count)


def move_words(move: Move) -> str:
    words = tr("{task}: station {source} → {target}")
    return words.format(task=move.name, source=move.source, target=move.target)
