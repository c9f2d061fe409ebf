"""What `alwabp plan` prints: a project's week in the form of `allocate`'s record."""

from datetime import date

from alwabp_gui.cli.output import Record
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import per_hour_record
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.scheduling.across_jobs import learner_note, learners
from alwabp_gui.project.scheduling.remedies import disturbed
from alwabp_gui.project.scheduling.status import job_changes, planned_people, without_work
from alwabp_gui.project.staffing.outlook import outlook
from alwabp_gui.project.staffing.states import shift_units, week_orders
from alwabp_gui.project.weeks import Week
from solver.text import tr


def week_record(centre: Centre, week: Week, before: Week, today: date) -> Record:
    notes = [*week.notes, *(note for job in week.running_jobs for note in week.of_job(job).notes)]
    notes += [s.problem for period in week.periods for s in period.shifts.values() if s.problem]
    notes += filter(None, [learner_note(centre, week, learners(centre, week, week.running_jobs))])
    if centre.day is None:
        notes.append(tr("The working day is not set, so units are for 8 hours. See --hours."))
    periods = [
        _period_record(centre, week, at) for at, p in enumerate(week.periods) if not p.holiday
    ]
    record = {
        "orders": _order_records(centre, week, today),
        "periods": periods,
        "without_work": sum(len(without_work(centre, p)) for p in week.periods if p.shifts),
        "job_changes": job_changes(week),
        "notes": notes,
    }
    if before.published:
        record["disturbed"] = [centre.person(each).name for each in disturbed(before, week)]
    return record


def _order_records(centre: Centre, week: Week, today: date) -> list[Record]:
    """`made` is by the end of the week. The rest looks further ahead."""
    states = week_orders(centre, week, today)
    ahead = outlook(centre, today, week).orders if states else {}
    records = []
    for state in states:
        order, final = state.order, ahead.get(state.order.id, state)
        records.append(
            {
                "job": centre.job_name(order.job),
                "name": order.name,
                "quantity": order.quantity,
                "due": order.due,
                "made": state.planned,
                "missing": final.short,
                "on_time": bool(final.safe and final.safe <= order.due),
                "likely": final.likely,
                "safe": final.safe,
            }
        )
    return records


def _period_record(centre: Centre, week: Week, index: int) -> Record:
    period, lines = week.periods[index], []
    for job, shift in period.shifts.items():
        if shift.plan:
            rate = forecast_of(centre, job).period_per_hour(week.of_job(job), index)
            lines.append(
                {
                    "job": centre.job_name(job),
                    "cycle_time": shift.plan.cycle_time,
                    "units": shift_units(centre, week, index, job).likely,
                    "stations": _station_records(shift.plan),
                }
                | per_hour_record(rate, is_estimated=centre.line(job).has_estimates)
            )
    elsewhere = {*period.absent, *planned_people(period)}
    idle = [person.name for person in centre.current_people if person.id not in elsewhere]
    return {"name": period.title, "date": period.day, "idle": idle, "lines": lines}


def _station_records(plan: Plan) -> list[Record]:
    return [
        {
            "worker": station.name,
            "people": [{"worker": each.name, "load": each.load} for each in station.people],
            "tasks": [step.name for step in station.steps],
            "load": station.load,
            "bench": number,
        }
        for number, station in zip(plan.benches, plan.stations, strict=True)
    ]
