"""Who does a person's work while they are at an appointment."""

from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.people.attendance import Appointment
from alwabp_gui.project.people.person import Person
from alwabp_gui.project.plans.plan import Station
from alwabp_gui.project.weeks import Period
from solver.text import listed, tr


class Cover(NamedTuple):
    """Without teammates or a coach, the line waits."""

    person: int
    appointment: Appointment
    job: int
    station: int  # from 1
    teammates: tuple[int, ...] = ()  # who go on without them
    coach: int | None = None  # who stands in at a station that would be empty

    def words(self, centre: Centre) -> str:
        """Fit to be posted: it does not say why the person is away."""
        if self.teammates:
            names = listed([centre.person(each).name for each in self.teammates])
            return tr("The station goes on with {names}.").format(names=names)
        if self.coach is not None:
            return tr("{name} stands in.").format(name=centre.person(self.coach).name)
        return tr("The line waits.")


def covers(centre: Centre, period: Period) -> list[Cover]:
    """The appointments of those who have a station in the period, in the order of time."""
    found: list[Cover] = []
    places = [
        (visit, worker, job, number, station)
        for job, shift in period.shifts.items()
        if shift.plan and job in centre.job_by_id
        for number, station in zip(shift.plan.benches, shift.plan.stations, strict=True)
        for worker in station.team
        for visit in _visits(centre, period, worker)
    ]
    for visit, worker, job, number, station in sorted(places, key=lambda place: place[0].start):
        staying = tuple(each for each in station.team if _is_there(centre, period, each, visit))
        busy = {cover.coach for cover in found if _overlap(cover.appointment, visit)}
        free = (
            coach.id
            for coach in centre.current_people
            if coach.is_coach and coach.id not in busy and coach.id not in period.job_of
            if _is_there(centre, period, coach.id, visit) and _can_do(centre, job, coach, station)
        )
        coach = None if staying else next(free, None)
        found.append(Cover(worker, visit, job, number, staying, coach))
    return found


def _visits(centre: Centre, period: Period, worker: int) -> list[Appointment]:
    person, day = centre.person_by_id.get(worker), centre.day
    visits = person.appointments_on(period.day) if person else []
    return [v for v in visits if not day or day.minutes_between(v.start, v.end, period.part)]


def _is_there(centre: Centre, period: Period, worker: int, during: Appointment) -> bool:
    if worker in period.absent or worker not in centre.person_by_id:
        return False
    return not any(_overlap(visit, during) for visit in _visits(centre, period, worker))


def _overlap(one: Appointment, other: Appointment) -> bool:
    return one.start < other.end and other.start < one.end


def _can_do(centre: Centre, job: int, coach: Person, station: Station) -> bool:
    line = centre.line(job)
    tasks = (step.task for step in station.steps)
    return all(task in line.task_index and coach.id in line.task(task).times for task in tasks)
