"""What belongs to the person or to the day, and so binds one job's planner through the others."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.rules.assignments import Strenuous
from alwabp_gui.project.planning.history import experience_before, learners_in
from alwabp_gui.project.weeks.period import Period, Strain
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek, Week
from solver.text import tr

_LEARNERS_A_COACH = 4
_PEOPLE_A_LEARNER = 3  # where no coach is listed


def learner_limit(centre: Centre, week: Week, period: Period) -> int:
    """How many people may have a task that is new to them, in all jobs together."""
    if week.settings.max_learners is not None:
        return week.settings.max_learners
    present = [person for person in centre.current_people if person.id not in period.absent]
    if any(person.is_coach for person in centre.current_people):
        return _LEARNERS_A_COACH * sum(person.is_coach for person in present)
    return -(-len(present) // _PEOPLE_A_LEARNER)


def learners(centre: Centre, week: Week, jobs: Collection[int]) -> list[int]:
    """By period: how many people have a new task in these jobs."""
    counts = [0] * len(week.periods)
    for job in jobs:
        for index, people in enumerate(learners_in(centre.schedule(job), week.of_job(job))):
            counts[index] += len(people)
    return counts


def learner_note(centre: Centre, week: Week, counts: Iterable[int]) -> str:
    """Where the limit gave way, if anywhere. `counts` are the learners by period."""
    days = [
        f"{period.title} ({count})"
        for period, count in zip(week.periods, counts, strict=True)
        if count > learner_limit(centre, week, period)
    ]
    words = tr("More people have a new task than can usually be taught at once: {days}.")
    return words.format(days=", ".join(days)) if days else ""


def job_view(centre: Centre, week: Week, job: int, waiting: Collection[int]) -> JobWeek:
    """The job's week, with its share of the learners and the strain of the other jobs.

    The jobs that are `waiting` are planned after it, and a share is kept for them.
    """
    planned = [other for other in week.running_jobs if other != job and other not in waiting]
    taken = learners(centre, week, planned)
    beginners = {each: _beginners(centre, week, each) for each in (job, *waiting)}
    view, periods = week.of_job(job), []
    for index, (period, own) in enumerate(zip(week.periods, view.periods, strict=True)):
        crews = [len(period.of_job(each).crew(centre.line(each))) for each in (job, *waiting)]
        forced = sum(counts[index] for counts in beginners.values())
        free = max(0, learner_limit(centre, week, period) - taken[index] - forced)
        share = beginners[job][index] + round(free * crews[0] / max(1, sum(crews)))
        strain = _strain(centre, period, planned)
        periods.append(replace(own, max_learners=share, strain_elsewhere=strain))
    return replace(view, periods=tuple(periods))


def job_schedule(centre: Centre, week: Week, job: int) -> JobSchedule:
    """With what each person has learned in the other jobs, so that learning is spread fairly."""
    learned: Counter[int] = Counter()
    for other in centre.jobs:
        if other.id != job:
            learned.update(worker for worker, _ in _practised(centre, week, other.id))
    return replace(centre.schedule(job), learned_elsewhere=dict(learned))


def _practised(centre: Centre, week: Week, job: int) -> Collection[tuple[int, int]]:
    return experience_before(centre.schedule(job), week.of_job(job), ()).practice.keys()


def _beginners(centre: Centre, week: Week, job: int) -> list[int]:
    """By period: how many of the crew know no task of the job, and so must learn."""
    line, view = centre.line(job), week.of_job(job)
    practice, unrecorded = experience_before(centre.schedule(job), view, line.worker_index)
    versed, counts = {worker for worker, _ in practice} | unrecorded, []
    for period in view.periods:
        crew = set(period.crew(line))
        counts.append(len(crew - versed))
        versed |= crew
    return counts


def _strain(centre: Centre, period: Period, jobs: Collection[int]) -> tuple[Strain, ...]:
    return tuple(
        Strain(worker, job, task, rule.periods)
        for job in jobs
        if job in period.shifts
        for rule in centre.job(job).rules.of_kind(Strenuous)
        for worker, task in sorted(period.shifts[job].pairs)
        if task == rule.task
    )
