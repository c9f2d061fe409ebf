"""Dates and figures of a week, in words."""

from datetime import date

from alwabp_gui.project.weeks import Move, Part, Period, Style
from alwabp_gui.widgets.dates import day_and_month, long_date
from solver.text import tr, tr_count, tr_later

PARTS: dict[Part, str] = {
    "day": tr_later("Whole day"),
    "morning": tr_later("Morning"),
    "afternoon": tr_later("Afternoon"),
}
STYLES: dict[Style, str] = {
    "same_benches": tr_later("Same benches"),
    "few_changes": tr_later("Few changes"),
    "most_variety": tr_later("Most variety"),
}
TEAM_MARK = "\N{MULTIPLICATION SIGN}"


def week_title(start: date) -> str:
    return tr("Week of {day}").format(day=long_date(start))


def period_title(period: Period) -> str:
    return f"{period.title} · {day_and_month(period.day)}"


def move_count(count: int) -> str:
    return tr_count("{count} move", "{count} moves", count)


def move_words(move: Move) -> str:
    words = tr("{task}: station {source} → {target}")
    return words.format(task=move.name, source=move.source, target=move.target)
