"""Caps on strenuous tasks across jobs: such work in another job counts against every cap."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import Strenuous
from alwabp_gui.project.weeks import JobWeek, Strain


def own_caps(line: Line, week: JobWeek) -> Iterator[tuple[int, int, int]]:
    """(worker, task, most periods) by position, for those with strenuous work in other jobs."""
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
