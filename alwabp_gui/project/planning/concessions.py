"""Which of a week's preferences its plans do not keep, in a sentence each."""

from collections.abc import Iterable
from fractions import Fraction

from alwabp_gui.project.planning.request import WeekRequest, tolerance_of
from alwabp_gui.project.weeks import JobPeriod, JobWeek
from solver.rules.periods import fixed_layout, max_moves
from solver.text import tr


def slowdown_of(week: JobWeek) -> Fraction | None:
    """How much longer the cycle times are than those of the fastest lines, as a share."""
    known = [
        (weight * period.plan.exact_cycle_time, weight * Fraction(period.base_cycle))
        for period, weight in zip(week.periods, week.weights, strict=True)
        if period.plan and period.base_cycle
    ]
    if not known:
        return None
    return Fraction(sum(cycle for cycle, _ in known), sum(base for _, base in known)) - 1


def concessions(week: JobWeek, asked: WeekRequest | None) -> dict[str, str]:
    """A sentence for each preference that gave way, by its name. `asked` comes from `judged`."""
    sentences = _about_times(week) | (_about_counts(week, asked) if asked else {})
    if days := _counted((period, _idle_count(period)) for period in week.periods):
        sentences["work"] = tr("No task was found for some people: {days}.").format(days=days)
    return sentences


def _idle_count(period: JobPeriod) -> int:
    return sum(len(s.people) for s in period.plan.stations if not s.steps) if period.plan else 0


def _about_times(week: JobWeek) -> dict[str, str]:
    """The sentences on speed, judged on the times that the plans carry."""
    settings, slowdown, sentences = week.settings, slowdown_of(week), {}
    cycles = [(p, p.plan.exact_cycle_time) for p in week.periods if p.plan]
    if late := [p.title for p, cycle in cycles if p.cycle_cap is not None and cycle > p.cycle_cap]:
        words = tr("The line is slower than its orders ask for: {days}.")
        sentences["cycle_cap"] = words.format(days=", ".join(late))
    if (percent := round(100 * (slowdown or 0))) > settings.slowdown:
        words = tr("The week is {percent}% slower than its fastest plans, not {limit}%.")
        sentences["slowdown"] = words.format(percent=percent, limit=settings.slowdown)
    if (limit := settings.period_slowdown) is not None:
        tolerance = tolerance_of(limit)
        if slow := [p.title for p, c in cycles if p.base_cycle and c > p.base_cycle * tolerance]:
            words = tr("More than {limit}% slower than the fastest plan: {days}.")
            sentences["period_slowdown"] = words.format(limit=limit, days=", ".join(slow))
    return sentences


def _about_counts(week: JobWeek, asked: WeekRequest) -> dict[str, str]:
    request, rotation, periods = asked.request, asked.unchanged, asked.periods_of(week)
    sentences, limit = {}, request.max_moves or 0
    over = zip(periods, max_moves.excess(request, rotation), strict=True)
    if days := _counted((period, more and limit + more) for period, more in over):
        one = tr("To keep everyone in work at this pace, some tasks change station: {days}.")
        many = tr(
            "To keep everyone in work at this pace, more than {limit} tasks change station: {days}."
        )
        sentences["moves"] = (many if limit > 1 else one).format(limit=limit, days=days)
    if days := _counted(zip(periods, fixed_layout.excess(request, rotation), strict=True)):
        words = tr("To keep everyone in work at this pace, some tasks leave their station: {days}.")
        sentences["layout"] = words.format(days=days)
    return sentences


def _counted(counts: Iterable[tuple[JobPeriod, int]]) -> str:
    """A list such as "Tuesday (5), Friday (4)", without the periods that count 0."""
    return ", ".join(f"{period.title} ({count})" for period, count in counts if count)
