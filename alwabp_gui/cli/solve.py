"""`alwabp solve`: one balance, or one of the other questions about a line."""

from argparse import ArgumentParser, Namespace
from decimal import ROUND_UP, Decimal
from fractions import Fraction
from functools import partial
from typing import get_args

from alwabp_gui.cli.arguments import Options, amount, find, whole
from alwabp_gui.cli.loading import Loaded, identical_line, instance_from
from alwabp_gui.cli.output import (
    Record,
    centre_behind,
    forecast_record,
    output_words,
    plan_record,
    station_table,
    status_words,
)
from alwabp_gui.cli.rule_options import add_rule_options, with_rule_options
from alwabp_gui.cli.running import Watch, add_search_options, for_each_file, method_parameters
from alwabp_gui.cli.sheet_options import add_reading_options
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, Line
from alwabp_gui.project.plans.questions import NEED_A_TARGET, Goal, Question, answer, cycle_time_for
from solver import METHODS, Balance, InputError, Instance, Progress, Result, Status
from solver.balancing.questions import CrewResult
from solver.balancing.registry import DEFAULT_METHOD
from solver.engine.method import Parameters
from solver.formats import IdenticalLine
from solver.formats.files import naming
from solver.formats.spreadsheet import Table
from solver.model.balance import efficiency
from solver.model.instance import MAX_IDENTICAL_WORKERS
from solver.model.times import MAX_DECIMALS, from_ticks
from solver.text import tr, tr_count

_LONGEST_TARGET = Fraction(10**10)
_GAP_STEP = Decimal("0.001")


def configure(parser: ArgumentParser) -> None:
    add_search_options(parser, METHODS, DEFAULT_METHOD)
    known = (option for method in METHODS.values() for option in method.parameters.options())
    starts = dict.fromkeys(start for o in known if o.name == "start" for start in o.choices)
    options = Options(parser)
    options.value("--start", "S", str, ", ".join(starts), choices=list(starts))
    options.repeated("--absent", "WORKER", str, tr("leave this worker out"))
    add_rule_options(parser, about_sharing=True)
    add_reading_options(parser)
    group = parser.add_argument_group(tr("other questions"))
    options, target = Options(group), Options(group.add_mutually_exclusive_group())
    target.value("--target-cycle", "C", amount, tr("the fewest workers that reach it"))
    target.value("--demand", "UNITS", amount, tr("the same, for these units a shift"))
    options.value("--shift-hours", "H", amount, tr("by default the project's, or 8"))
    options.choice("--unit", UNITS_PER_HOUR, tr("of the times; by default the file's, or s"))
    words = tr(
        "the shortest cycle time; the fewest workers for the target; whether these workers "
        "reach it; or the number of identical workers that leaves the least idle time"
    )
    options.choice("--question", get_args(Goal), words)
    words = tr('the smallest line that "efficient" considers; by default 2')
    options.value("--min-stations", "N", whole(1, MAX_IDENTICAL_WORKERS), words, default=2)


def run(arguments: Namespace) -> int:
    parameters = method_parameters(METHODS[arguments.method], arguments, start=arguments.start)
    return for_each_file(arguments, partial(_plan, arguments, parameters), _describe)


def _plan(arguments: Namespace, parameters: Parameters, loaded: Loaded, watch: Watch) -> Record:
    centre = centre_behind(loaded, arguments.unit)
    goal, target = _question(arguments, loaded, centre)
    shown = _rounded_down(target) if isinstance(target, Fraction) else target
    instance = _instance(arguments, loaded, shown if goal == "fewest" else None)
    line = centre.line().as_run() if centre else None
    shares_as_needed = isinstance(loaded, Centre) and not arguments.share
    absent = _absent(instance, arguments.absent)
    question = Question(
        goal, parameters, target, arguments.min_stations, absent, None, line, shares_as_needed
    )

    def on_progress(progress: Progress) -> None:
        best = "-" if progress.cycle_time is None else instance.time(progress.cycle_time)
        words = tr("cycle time {cycle}, lower bound {bound}")
        bound = instance.time(progress.lower_bound)
        watch.tell(progress.seconds, words.format(cycle=best, bound=bound))

    search = partial(answer, question, instance, watch.limits, on_progress)
    result = watch.run(search, METHODS[arguments.method].default_seconds)
    asked: Record = {"method": arguments.method, "question": goal}
    asked |= {"target_cycle": shown} if target else {}
    asked |= {"estimated_times": True} if line and line.has_estimates else {}
    return _record(instance, result) | asked | forecast_record(centre, result.balance)


def _instance(arguments: Namespace, loaded: Loaded, crew_target: Decimal | None) -> Instance:
    """Identical workers need not be counted if the question is how many reach `crew_target`."""

    def with_workers(count: int | None) -> Instance:
        return with_rule_options(instance_from(loaded, count), arguments)

    identical = identical_line(loaded)
    if arguments.stations or not (crew_target and identical):
        return with_workers(arguments.stations)
    rules = with_workers(identical.enough_workers(crew_target)).rules
    return with_workers(identical.enough_workers(crew_target, rules))


def _question(
    arguments: Namespace, loaded: Loaded, centre: Centre | None
) -> tuple[Goal, Decimal | Fraction | None]:
    """An .alb file's own cycle time is the target, unless the options ask something else."""
    question: Goal | None = arguments.question
    target = arguments.target_cycle or _takt(arguments, loaded, centre)
    if not target and isinstance(loaded, IdenticalLine):
        has_crew = arguments.stations or loaded.stations
        if question in NEED_A_TARGET or not (question or has_crew):
            target = loaded.cycle_time
    question = question or ("fewest" if target else "fastest")
    if question in NEED_A_TARGET and not target:
        raise InputError(tr("This question needs --target-cycle or --demand."))
    if target and question not in NEED_A_TARGET:
        raise InputError(tr("This question takes no --target-cycle or --demand."))
    if question != "fastest" and (arguments.method != DEFAULT_METHOD or arguments.option):
        fault = tr('Only "{method}", without options, answers the question "{question}".')
        raise InputError(fault.format(method=DEFAULT_METHOD, question=question))
    return question, target


def _takt(arguments: Namespace, loaded: Loaded, centre: Centre | None) -> Fraction | None:
    """The cycle time that meets the demand."""
    if not arguments.demand:
        return None
    line = loaded.line() if isinstance(loaded, Centre) else Line()
    unit = arguments.unit or (loaded.unit if isinstance(loaded, Table) else None) or line.unit
    hours = arguments.shift_hours or line.shift_hours
    factor = forecast_of(centre).steady_factor if centre else 1
    takt = min(cycle_time_for(arguments.demand, hours, unit) * factor, _LONGEST_TARGET)
    if not _rounded_down(takt):
        raise InputError(tr("The demand leaves no time for a unit."))
    return takt


def _rounded_down(time: Fraction) -> Decimal:
    return from_ticks(int(time * 10**MAX_DECIMALS), MAX_DECIMALS)


def _absent(instance: Instance, names: list[str]) -> frozenset[int]:
    with naming("--absent"):
        absent = frozenset(find(name, instance.workers) for name in names)
        if len(absent) == instance.worker_count:
            raise InputError(tr("The line has no workers."))
    return absent


def _record(instance: Instance, result: Result) -> Record:
    plan, is_infeasible = plan_record(instance, result.balance), result.status == Status.INFEASIBLE
    record = {
        "status": result.status,
        "cycle_time": plan["cycle_time"],
        "lower_bound": None if is_infeasible else instance.time(result.lower_bound),
        "seconds": round(result.seconds, 3),
        "stations": plan["stations"],
        "workers": len(result.balance.crew) if result.balance else 0,
        "efficiency": result.balance and round(_efficiency(instance, result.balance), 6),
        "seconds_to_best": round(result.seconds_to_best, 3),
        "iterations": result.iterations,
        "message": result.message,
    }
    return record | ({"workers_bound": result.crew_bound} if isinstance(result, CrewResult) else {})


def _efficiency(instance: Instance, balance: Balance) -> float:
    """Everyone at a station is busy for the same share of the time."""
    stations = zip(balance.loads(instance), balance.teams, strict=True)
    return float(efficiency([load for load, team in stations for _ in team]))


def _describe(record: Record) -> list[str]:
    if not record["stations"]:
        return [_on_estimates(record, status_words(record["status"]))]
    facts = [
        tr_count("{count} worker", "{count} workers", record["workers"]),
        tr("cycle time {cycle}").format(cycle=record["cycle_time"]),
        *output_words(record),
        tr("efficiency {share}").format(share=f"{record['efficiency']:.1%}"),
        _on_estimates(record, _verdict(record)),
        f"{record['seconds']:.2f} s",
    ]
    return [", ".join(facts), *station_table(record["stations"])]


def _on_estimates(record: Record, claim: str) -> str:
    words = tr("{claim}, on estimated times") if record.get("estimated_times") else "{claim}"
    return words.format(claim=claim)


def _verdict(record: Record) -> str:
    question, bound = record["question"], record["lower_bound"]
    if question == "reach":
        return tr("reaches the target of {target}").format(target=record["target_cycle"])
    if question == "fewest":
        words = (
            tr("proved fewest for the target of {target}")
            if record["status"] == Status.OPTIMAL
            else tr("the target of {target} needs at least {count}")
        )
        return words.format(target=record["target_cycle"], count=record["workers_bound"])
    if question == "fastest" and record["status"] == Status.FEASIBLE and bound:
        gap = max(record["cycle_time"] / bound - 1, _GAP_STEP).quantize(_GAP_STEP, ROUND_UP)
        return tr("at most {gap} from the best possible").format(gap=f"{gap:.1%}")
    return status_words(record["status"])
