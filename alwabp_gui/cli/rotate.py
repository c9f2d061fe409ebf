"""`alwabp rotate`: a balance for each period, with as much variety as the tolerance allows."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import partial

import numpy as np

from alwabp_gui.cli.arguments import Options, amount, find_absence, whole
from alwabp_gui.cli.loading import Loaded, instance_from
from alwabp_gui.cli.output import (
    Record,
    centre_behind,
    forecast_record,
    output_words,
    plan_record,
    printable,
    station_table,
    status_words,
)
from alwabp_gui.cli.rule_options import add_rule_options, with_rule_options
from alwabp_gui.cli.running import Watch, add_search_options, for_each_file, method_parameters
from alwabp_gui.cli.sheet_options import add_reading_options
from alwabp_gui.cli.steady_options import add_steady_options, steady_settings, with_steady_options
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.jobs.rules import WEEK_KINDS
from alwabp_gui.project.planning.request import week_request
from alwabp_gui.project.planning.running import for_planning
from solver import ROTATION_METHODS, InputError, Instance, RotationRequest, Status, rotate
from solver.engine.method import Parameters
from solver.formats.files import naming
from solver.model.instance import MAX_PERIODS
from solver.model.times import CANNOT, MAX_DECIMALS, decimals_of
from solver.rotating import (
    DEFAULT_ROTATION_METHOD,
    DEFAULT_SECONDS,
    RotationProgress,
    RotationResult,
)
from solver.text import tr, tr_count


def configure(parser: ArgumentParser) -> None:
    options, span = Options(parser), Options(parser.add_mutually_exclusive_group(required=True))
    span.value("--periods", "T", whole(1, MAX_PERIODS), tr("how many to plan"))
    words = tr("plan this week of a project, with its attendance, history and tolerance")
    span.value("--week", "YYYY-MM-DD", date.fromisoformat, words)
    options.value("--tolerance", "R", amount, tr("1.10 lets the line be a tenth slower"))
    words = tr("what the tolerance applies to; by default each period's best cycle time")
    options.value("--base-cycle", "C", amount, words)
    words = tr("who is away, and when; without periods, in all of them")
    options.repeated("--absent", "WORKER@PERIOD,PERIOD", str, words)
    add_search_options(parser, ROTATION_METHODS, DEFAULT_ROTATION_METHOD)
    add_steady_options(parser)
    add_rule_options(parser, about_sharing=True)
    add_reading_options(parser)


def run(arguments: Namespace) -> int:
    if arguments.periods and not arguments.tolerance:
        raise InputError(tr("--periods needs --tolerance, such as 1.10."))
    if arguments.week and arguments.base_cycle:
        raise InputError(tr("--week takes no --base-cycle."))
    if arguments.week and (arguments.after or arguments.lengths):
        raise InputError(tr("--week takes its history and its periods' lengths from the project."))
    parameters = method_parameters(ROTATION_METHODS[arguments.method], arguments)
    return for_each_file(arguments, partial(_plan, arguments, parameters), describe_rotation)


def _plan(arguments: Namespace, parameters: Parameters, loaded: Loaded, watch: Watch) -> Record:
    request = (_week if arguments.week else _numbered_periods)(arguments, loaded)
    instance = with_rule_options(request.instance, arguments)
    request = with_steady_options(replace(request, instance=instance), arguments)
    for text in arguments.absent:
        with naming(f"--absent {text}"):
            request = _with_absence(request, text)

    def on_progress(progress: RotationProgress) -> None:
        words = tr(progress.stage)
        if progress.variety is not None:
            words = tr("variety {variety}: {stage}").format(variety=progress.variety, stage=words)
        watch.tell(progress.seconds, words)

    seconds = ROTATION_METHODS[arguments.method].default_seconds or DEFAULT_SECONDS
    result = watch.run(lambda: rotate(request, parameters, watch.limits, on_progress), seconds)
    record = rotation_record(request, result) | {"method": arguments.method}
    centre = centre_behind(loaded)
    for period, plan, asked in zip(record["periods"], result.plans, request.periods, strict=False):
        period |= {} if asked.locked else forecast_record(centre, plan)
    return record


def _numbered_periods(arguments: Namespace, loaded: Loaded) -> RotationRequest:
    instance, base = instance_from(loaded, arguments.stations), arguments.base_cycle
    if base:
        instance = _with_decimals(instance, min(decimals_of(base), MAX_DECIMALS))
    request = RotationRequest.uniform(
        instance, arguments.periods, arguments.tolerance, base and instance.ticks(base)
    )
    if isinstance(loaded, Centre):
        return replace(request, **loaded.line().solver_fields(date.today(), WEEK_KINDS))
    return request


def _with_decimals(instance: Instance, decimals: int) -> Instance:
    """Finer ticks, so that a base cycle of 20.5 counts in full on a line of whole times."""
    if decimals <= instance.decimals:
        return instance
    finer = np.where(instance.able, instance.times * 10 ** (decimals - instance.decimals), CANNOT)
    return replace(instance, times=finer, decimals=decimals)


def _week(arguments: Namespace, loaded: Loaded) -> RotationRequest:
    if not isinstance(loaded, Centre):
        raise InputError(tr("--week needs a project file."))
    monday = monday_of(arguments.week)
    if not (week := loaded.schedule().week(monday)):
        raise InputError(tr("The project has no week of {day}.").format(day=monday))
    settings = replace(steady_settings(week.settings, arguments), method=arguments.method)
    week = for_planning(replace(week, settings=settings), loaded.line())
    if any(period.mix for period in week.periods):
        raise InputError(tr("That week runs chosen variants of the job. Use the command plan."))
    request = week_request(loaded.line(), loaded.schedule(), week).request
    return replace(request, tolerance=arguments.tolerance or request.tolerance)


def _with_absence(request: RotationRequest, text: str) -> RotationRequest:
    names = [period.name for period in request.periods]
    worker, away = find_absence(text, request.instance.workers, names)
    periods = list(request.periods)
    for index in away:
        if periods[index].locked:
            raise InputError(tr('Period "{period}" is locked.').format(period=names[index]))
        crew = tuple(other for other in periods[index].crew if other != worker)
        periods[index] = replace(periods[index], crew=crew)
    return replace(request, periods=tuple(periods))


def rotation_record(request: RotationRequest, result: RotationResult) -> Record:
    """What `--json` prints. `describe_rotation` puts it into words."""
    instance = request.instance
    obstacles = {obstacle.period: obstacle.message for obstacle in result.obstacles}
    periods: list[Record] = [
        _period_record(request, result, index)
        | ({"message": obstacles[index]} if index in obstacles else {})
        for index in range(len(request.periods))
    ]
    has_plans = any(result.plans)
    record = {
        "status": result.status,
        "variety": result.variety,
        "upper_bound": result.upper_bound if has_plans else None,
        "mean_cycle_time": _mean_cycle_time(request, result) if has_plans else None,
        "moves": sum(period["moves"] or 0 for period in periods) if has_plans else None,
        "seconds": round(result.seconds, 3),
        "periods": periods if has_plans else [],
        "budget": instance.time(result.budget) if has_plans else None,
        "stages": [
            {"name": name, "variety": variety, "seconds": round(seconds, 3)}
            for name, variety, seconds in result.stages
        ],
        "message": " ".join(obstacles.values()) or result.message,
    }
    if result.measures and request.values is not None:
        record["value"] = result.measures.value
    return record


def _period_record(request: RotationRequest, result: RotationResult, index: int) -> Record:
    instance, period = request.instance, request.periods[index]
    plan, base = result.plans[index], result.base_cycles[index]
    changeover = result.changeovers[index] if plan else None
    record = plan_record(instance, plan, benches=True) | {
        "name": period.name,
        "base_cycle": None if base is None else instance.time(base),
        "moves": changeover and len(changeover.moved),
    }
    if max(request.weights) > 1:
        record["weight"] = request.weights[index]
    return record


def _mean_cycle_time(request: RotationRequest, result: RotationResult) -> Decimal:
    """The mean cycle time, weighted by the periods' lengths."""
    instance = request.instance
    weighed = [(plan, w) for plan, w in zip(result.plans, request.weights, strict=True) if plan]
    total = sum(weight * plan.cycle_time(instance) for plan, weight in weighed)
    mean = Fraction(total, sum(weight for _, weight in weighed)) / 10**instance.decimals
    places = MAX_DECIMALS if request.is_shared else 10
    return _rounded(Decimal(mean.numerator) / mean.denominator, places)


def _rounded(value: Decimal, places: int) -> Decimal:
    return Decimal(f"{round(value, places).normalize():f}")


def describe_rotation(record: Record) -> list[str]:
    if not record["periods"]:
        return [status_words(record["status"])]
    if record["status"] not in (Status.OPTIMAL, Status.FEASIBLE):
        verdict = tr("some periods have no plan")
    elif record["status"] == Status.OPTIMAL or "value" in record:
        verdict = status_words(record["status"])
    else:
        verdict = tr("no rotation exceeds {bound}").format(bound=record["upper_bound"])
    headline = tr("variety {variety}, {verdict}, mean cycle time {mean}, {seconds} s").format(
        variety=record["variety"],
        verdict=verdict,
        mean=_rounded(record["mean_cycle_time"], MAX_DECIMALS),
        seconds=f"{record['seconds']:.2f}",
    )
    lines = [headline]
    used = {station["bench"] for period in record["periods"] for station in period["stations"]}
    for period in record["periods"]:
        if period["stations"]:
            title = tr("Period {name}: cycle time {cycle_time}, base {base_cycle}").format(**period)
            if period["moves"]:
                title += ", " + tr_count("{count} move", "{count} moves", period["moves"])
            lines += ["", printable(title), *output_words(period)]
            lines += station_table(period["stations"])
            for bench in sorted(used - {station["bench"] for station in period["stations"]}):
                lines.append("  " + tr("Station {numbers} stands empty").format(numbers=bench))
        else:
            lines += ["", printable(period["message"])]
    return lines
