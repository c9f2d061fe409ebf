"""What keeps a plan from using everyone, and what larger teams would gain."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from alwabp_gui.background import compiling
from alwabp_gui.project.forecasting import JobForecast, likely_text
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import set_people_per_station
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.questions import Question, answer
from alwabp_gui.widgets.numbers import decimal_mark
from solver import METHODS, Control, Limits
from solver.balancing.registry import DEFAULT_METHOD
from solver.model.rules import MAX_SHARE
from solver.text import listed, tr

_SECONDS_EACH = 0.5
_WORTHWHILE = Fraction(105, 100)  # of the output with smaller teams
_LONG_TASK = Fraction(4, 5)  # of the cycle time


@dataclass(frozen=True)
class Gain:
    people: int  # per station
    plan: Plan
    without: Plan  # the best found with today's teams, or the plan on show if those gain already

    def describe(self, forecast: JobForecast) -> str:
        outputs = map(forecast.per_hour, (self.plan, self.without))
        after, before = (likely_text(output, decimal_mark()) for output in outputs)
        if after == before:
            return tr("Teams of up to {count} give more people work.").format(count=self.people)
        words = tr("Teams of up to {count} make {after} units an hour instead of {before}.")
        if idle_people(self.without) and not idle_people(self.plan):
            words += " " + tr("Everyone then has work.")
        return words.format(count=self.people, after=after, before=before)


def idle_people(plan: Plan) -> list[str]:
    return [person.name for each in plan.stations if not each.steps for person in each.people]


def hindrance(plan: Plan) -> str:
    """A plan that has teams already is held back only by idle people."""
    parts = []
    if not plan.is_shared and len(plan.crew) > 1 and plan.cycle_time:
        long_steps = (
            step
            for station in plan.stations
            for step in station.steps
            if station.load == plan.cycle_time
            and (step.time or 0) >= _LONG_TASK * station.exact_load
        )
        if step := next(long_steps, None):
            parts.append(tr('The long task "{task}" holds the line back.').format(task=step.name))
    if names := idle_people(plan):
        parts.append(tr("Without work: {names}.").format(names=listed(names, 3)))
    return " ".join(parts)


def find_gain(
    line: Line, plan: Plan, day: date, control: Control, report: Callable[[object], None]
) -> Gain | None:
    """Try ever larger teams, briefly, for as long as that pays. `plan` must be valid."""

    def improved(start: Plan, people: int) -> Plan:
        sharing = set_people_per_station(line, people).as_run(plan.mix)
        instance, balance = sharing.to_instance(day), start.to_balance(line)
        limits = Limits(_SECONDS_EACH, threads=1, control=control)
        parameters = METHODS[DEFAULT_METHOD].parameters()
        question = Question("fastest", parameters, start=balance)
        found = answer(question, instance, limits, lambda _: None).balance
        return Plan.from_balance(sharing, found) if found else start

    if not compiling.wait_for(control, [DEFAULT_METHOD]):
        return None
    today, gain = max(line.team_size(len(plan.crew)), plan.largest_team), None
    best = without = improved(plan, today)  # so that a poor plan does not flatter sharing
    if best.largest_team > plan.largest_team and _is_better(best, plan):
        gain, without = Gain(today, best, plan), plan  # it is older than today's teams
    for people in range(today + 1, min(MAX_SHARE, len(plan.crew)) + 1):
        found = improved(best, people)
        if control.stopped or not _is_better(found, best):
            break
        best, gain = found, Gain(people, found, without)
    return gain


def _is_better(plan: Plan, other: Plan) -> bool:
    is_faster = 0 < plan.exact_cycle_time * _WORTHWHILE <= other.exact_cycle_time
    return is_faster or len(idle_people(plan)) < len(idle_people(other))
