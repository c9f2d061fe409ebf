"""Gathering from a centre what a week's sheets, or a balance's, have to say."""

from dataclasses import replace
from datetime import date

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import per_hour_text, units_text
from alwabp_gui.project.forecasting.periods import covers
from alwabp_gui.project.jobs.line import Line, Worker
from alwabp_gui.project.planning.history import last_published_week, week_moves, week_new_pairs
from alwabp_gui.project.planning.status import period_verdict
from alwabp_gui.project.plans.check import State, Verdict, check_plan
from alwabp_gui.project.plans.plan import Plan, Step
from alwabp_gui.project.weeks.period import Period
from alwabp_gui.project.weeks.week import Week
from alwabp_gui.reports.subject import Gap, Printout, ReportPeriod, Subject
from alwabp_gui.widgets.numbers import clock_span, decimal_mark, long_date, percent
from alwabp_gui.widgets.plan_view.figures import figures_of
from solver.text import tr


def week_printout(centre: Centre, week: Week, name: str) -> Printout:
    jobs = [job.id for job in centre.jobs if job.id in week.running_jobs] or [centre.job().id]
    gaps = [_gaps(centre, period) for period in week.periods]
    subjects = tuple(_job_week(centre, week, job, name, gaps) for job in jobs)
    workers = {worker.id: worker for subject in subjects for worker in subject.workers}
    order = {person.id: at for at, person in enumerate(centre.people)}
    listed = tuple(sorted(workers.values(), key=lambda worker: order.get(worker.id, len(order))))
    return Printout(centre.title or name, f"{name} {week.start.isoformat()}", listed, subjects)


def _job_week(
    centre: Centre, week: Week, job: int, name: str, gaps: list[tuple[Gap, ...]]
) -> Subject:
    line, schedule, own = centre.line(job), centre.schedule(job), week.of_job(job)
    shown, forecast = own.shown(line), forecast_of(centre, job)
    moves, new_pairs = week_moves(schedule, shown), week_new_pairs(schedule, shown)
    is_first = last_published_week(schedule, shown) is None
    periods = []
    for index, period in enumerate(week.periods):
        plan, output = shown.periods[index].plan, forecast.period_per_hour(own, index)
        verdict = None if period.holiday else period_verdict(own, own.periods[index], line)
        periods.append(
            ReportPeriod(
                plan and _with_remarks(plan, line),
                period.title,
                period.day,
                period.holiday,
                period.absent,
                _warning(verdict),
                moves[index],
                frozenset(new_pairs[index]),
                is_set_up_anew=is_first and not any(p.plan for p in shown.periods[:index]),
                runs=job in period.shifts,
                elsewhere={w: centre.job_name(j) for w, j in period.job_of.items() if j != job},
                gaps=gaps[index],
                output=per_hour_text(output, decimal_mark()) if output else "",
                variants=_variants(plan, line) if plan else "",
            )
        )
    placed = {worker for plan in shown.plans for worker in plan.crew}
    is_alone = len(week.running_jobs) < 2
    workers = tuple(w for w in shown.workers if w.id in placed or (is_alone and not w.is_coach))
    occasion = tr("Week of {day}") if week.published else tr("Week of {day} (draft)")
    return Subject(
        job,
        _title(centre, job, name),
        occasion.format(day=long_date(week.start)),
        workers,
        tuple(periods),
        line,
        shown.unit,
        centre.pictures,
        centre.job_name(job) if centre.jobs[1:] else "",
    )


def _gaps(centre: Centre, period: Period) -> tuple[Gap, ...]:
    return tuple(
        Gap(
            each.person,
            clock_span(each.appointment.start, each.appointment.end),
            each.words(centre),
        )
        for each in covers(centre, period)
    )


def balance_printout(centre: Centre, plan: Plan, name: str, job: int | None = None) -> Printout:
    job, forecast = centre.job(job).id, forecast_of(centre, job)
    line, balancing = centre.line(job), centre.job(job).balancing
    verdict = check_plan(plan, line, crew=balancing.chosen_crew)
    figures = figures_of(plan, forecast)
    facts = [(tr("Cycle time"), figures.cycle_time)]
    outputs = {tr("Units per hour"): figures.per_hour, tr("Units per day"): figures.per_day}
    facts += [(label, units_text(n, decimal_mark())) for label, n in outputs.items() if n]
    facts.append((tr("Efficiency"), figures.efficiency))
    plan = _with_remarks(plan.renamed(line), line)
    workers = tuple(Worker(person.worker, person.name) for person in plan.people)
    subject = Subject(
        job,
        _title(centre, job, name),
        tr("Balance of {day}").format(day=long_date(date.today())),
        workers,
        (ReportPeriod(plan, warning=_warning(verdict), variants=_variants(plan, line)),),
        line,
        line.unit,
        centre.pictures,
        centre.job_name(job) if centre.jobs[1:] else "",
        tuple(facts),
    )
    file_name = tr("{project} balance").format(project=name)
    return Printout(centre.title or name, file_name, workers, (subject,))


def _title(centre: Centre, job: int, name: str) -> str:
    return centre.job(job).name or centre.title or name


def _warning(verdict: Verdict | None) -> str:
    if verdict is None or verdict.state is State.VALID:
        return ""
    return tr("Outdated plan") if verdict.state is State.OUTDATED else tr("Breaks a rule")


def _variants(plan: Plan, line: Line) -> str:
    shares = plan.variant_shares(line)
    if len(shares) < 2 or not plan.mix:
        return ", ".join(shares)
    return ", ".join(f"{name} {percent(share, 0)}" for name, share in shares.items())


def _with_remarks(plan: Plan, line: Line) -> Plan:
    """Each step's name says so if it is not done for every unit."""
    running = plan.variant_shares(line)

    def remarked(step: Step) -> Step:
        if step.task not in line.task_index:
            return step
        task, remarks = line.task(step.task), []
        having = [name for name in running if name not in task.skipped_by]
        if 0 < len(having) < len(running):
            remarks.append(tr("only {variants}").format(variants=", ".join(having)))
        if task.once_per > 1:
            remarks.append(tr("once every {count} units").format(count=task.once_per))
        return step._replace(name=f"{step.name} ({'; '.join(remarks)})") if remarks else step

    stations = (replace(each, steps=tuple(map(remarked, each.steps))) for each in plan.stations)
    return replace(plan, stations=tuple(stations))
