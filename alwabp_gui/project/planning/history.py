"""What earlier weeks and other jobs leave to a week: practice, strain, and where each task stood.

From that follow what each pair is worth now, each period's new tasks and moves, and the layouts.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import Strenuous
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import Move, Pair, Strain
from alwabp_gui.project.weeks.practice import practice_of
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek
from solver.model.rotation import MAX_PAIR_VALUE
from solver.model.times import Floats, Ints
from solver.rules.periods.learning import new_pairs
from solver.text import tr

_STALE_VALUE = 20  # a practised pair gains a point a week, up to this
_NEW_VALUE = 30  # a pair that was never practised, while none was
_HIGHEST_NEW_VALUE = 1000
_GOAL_WORTH = 100  # in new pairs
_MOST_PRECEDENCE = 5  # of one person's new pairs over another's

NEW_MARK = "▲"  # of a task that its worker does not know yet, in the window and on paper


def published_before(schedule: JobSchedule, start: date = date.max) -> list[JobWeek]:
    return [week for week in schedule.weeks if week.published and week.start < start]


def pair_values(line: Line, schedule: JobSchedule, week: JobWeek) -> Ints:
    """`[worker, task]`: what covering each pair in this week is worth."""
    earlier = published_before(schedule, week.start) if week.settings.use_history else []
    rows, columns = line.worker_index, line.task_index
    history = practice_of(earlier)
    practised = {
        pair: practice.last
        for pair, practice in history.items()
        if pair.task in columns and pair.worker in line.task(pair.task).times
    }
    new_value = _new_value(sum(len(task.times) for task in line.tasks), len(practised))
    values = np.full((len(rows), len(columns)), new_value)
    if week.settings.use_history and any(p.max_learners is not None for p in week.periods):
        here = Counter(pair.worker for pair in history)
        learned = [here[worker] + schedule.learned_elsewhere.get(worker, 0) for worker in rows]
        values = (values * _turn_to_learn(np.array(learned))[:, None]).astype(np.int64)
    for (worker, task), day in practised.items():
        weeks_ago = -((day - week.start).days // 7)
        values[rows[worker], columns[task]] = min(weeks_ago, _STALE_VALUE)
    goal_bonus = min(_GOAL_WORTH * new_value, MAX_PAIR_VALUE - int(values.max()))
    for worker, task in set(schedule.goals):
        if worker in rows and task in columns:
            values[rows[worker], columns[task]] += goal_bonus
    return values // np.gcd.reduce(values, axis=None)


def _turn_to_learn(learned: Ints) -> Floats:
    """Each worker's factor on new pairs, from 1 up: who has learned least goes first."""
    return np.minimum(((learned.max() + 1) / (learned + 1)) ** 2, _MOST_PRECEDENCE)


def _new_value(possible: int, practised: int) -> int:
    """The last new pairs are the awkward ones, and must outweigh many that are merely stale."""
    return min(_NEW_VALUE * max(1, possible) // max(1, possible - practised), _HIGHEST_NEW_VALUE)


class Experience(NamedTuple):
    """What people bring to a week."""

    practice: Counter[Pair]  # in periods; a pair that is known without them counts as having enough
    unrecorded: set[int]  # who knows whatever they do first: they have no marks, and nobody a past


def experience_before(schedule: JobSchedule, week: JobWeek, workers: Iterable[int]) -> Experience:
    weeks = [each for each in published_before(schedule, week.start) if len(each.practice)]
    known = set(schedule.known)
    if weeks:  # what counted as known when the records began still does
        first = next(period for period in weeks[0].periods if period.plan)
        known |= first.pairs - set(first.briefing.new_pairs if first.briefing else ())
    practice = Counter({pair: each.periods for pair, each in practice_of(weeks).items()})
    practice.update(dict.fromkeys(known, week.settings.learn_after))
    # A person's own cap follows them to a job that has no records yet.
    capped = {cap.worker for cap in schedule.new_task_caps}
    recorded = {w for w, _ in known} | {w for w in capped if schedule.learned_elsewhere.get(w)}
    return Experience(practice, set() if weeks else set(workers) - recorded)


def learners_in(schedule: JobSchedule, week: JobWeek) -> list[set[int]]:
    """By period: the ids of those who have a task that they do not know yet."""
    return [{pair.worker for pair in pairs} for pairs in week_new_pairs(schedule, week)]


def week_new_pairs(schedule: JobSchedule, week: JobWeek) -> list[set[Pair]]:
    """By period: the tasks that their workers do not know yet; as published, if the week is."""
    kept = [period.briefing if week.published else None for period in week.periods]
    if all(kept):
        return [set(briefing.new_pairs) for briefing in filter(None, kept)]
    practice, unrecorded = experience_before(schedule, week, (w for w, _ in week.pairs))
    pairs = [period.pairs for period in week.periods]
    new = new_pairs(pairs, practice, week.settings.learn_after, unrecorded)
    return [set(told.new_pairs) if told else now for told, now in zip(kept, new, strict=True)]


def week_moves(schedule: JobSchedule, week: JobWeek) -> list[tuple[Move, ...]]:
    """The moves before each period, in line order. The first follows the last published one.

    Those of a published week stay as they were when it was published.
    """
    last = last_published_week(schedule, week)
    before, moves = last.plans[-1] if last else None, []
    for period in week.periods:
        kept = period.briefing if week.published else None
        moves.append(kept.moves if kept else _moves_between(before, period.plan))
        before = period.plan or before
    return moves


def last_published_week(schedule: JobSchedule, week: JobWeek) -> JobWeek | None:
    """The latest published week before this one that has plans."""
    earlier = reversed(published_before(schedule, week.start))
    return next((each for each in earlier if len(each.practice)), None)


def bench_count(week: JobWeek) -> int:
    """The stations on the floor: up to the last one that the week uses."""
    return max((plan.benches[-1] for plan in week.plans), default=0)


def _moves_between(before: Plan | None, after: Plan | None) -> tuple[Move, ...]:
    if not (before and after):
        return ()
    sources = before.bench_of
    return tuple(
        Move(step.task, step.name, sources[step.task], bench)
        for bench, station in after.numbered
        for step in station.steps
        if sources.get(step.task, bench) != bench
    )


class NamedLayout(NamedTuple):
    title: str
    benches: dict[int, int]  # by task id, from 1


def layouts_on_offer(
    schedule: JobSchedule, balance: Plan | None, week: JobWeek
) -> list[NamedLayout]:
    """The likeliest to be on the floor comes first: last week's last with the most stations."""
    offers = []
    if last := last_published_week(schedule, week):
        fullest = max(reversed(last.plans), key=lambda plan: len(plan.stations))
        offers.append(NamedLayout(tr("Last published week"), fullest.bench_of))
    if balance:
        offers.append(NamedLayout(tr("The Balance page's plan"), balance.bench_of))
    return offers + [NamedLayout(p.title, p.plan.bench_of) for p in week.periods if p.plan]


def layout_fault(line: Line, benches: dict[int, int]) -> str:
    """Why no plan can have this layout, if the order of its tasks is the cause."""
    latest: dict[int, int] = {}  # by task: of the placed tasks up to it, the one farthest along
    for task in line.working_order:
        earlier = [latest[before] for before in task.predecessors if before in latest]
        farthest = max(earlier, key=benches.__getitem__, default=None)
        if task.id not in benches:
            if farthest is not None:
                latest[task.id] = farthest
        elif farthest is not None and benches[farthest] > benches[task.id]:
            fault = tr('"{after}" cannot be at an earlier station than "{before}".')
            return fault.format(after=task.name, before=line.task(farthest).name)
        else:
            latest[task.id] = task.id
    return ""


def own_caps(line: Line, week: JobWeek) -> Iterator[tuple[int, int, int]]:
    """(worker, task, most periods) by position: strenuous work in other jobs counts against all."""
    strains: dict[int, Counter[Strain]] = defaultdict(Counter)
    periods_in: dict[int, Counter[int]] = defaultdict(Counter)  # by worker, then by job
    for period in week.periods:
        for strain in period.strain_elsewhere:
            strains[strain.worker][strain] += 1
        for worker, job in {(each.worker, each.job) for each in period.strain_elsewhere}:
            periods_in[worker][job] += 1
    for worker in strains.keys() & line.worker_index.keys():
        elsewhere = periods_in[worker].total()
        room = min(
            each.most - count - (elsewhere - periods_in[worker][each.job])
            for each, count in strains[worker].items()
        )
        rules = [r for r in line.rules.of_kind(Strenuous) if worker in line.task(r.task).times]
        for place, rule in enumerate(rules):
            # What the other jobs' caps leave is shared out among this job's strenuous tasks.
            part = (room + (place + worker) % len(rules)) // len(rules)
            most = max(min(rule.periods - elsewhere, part), 0)
            yield line.worker_index[worker], line.task_index[rule.task], most
