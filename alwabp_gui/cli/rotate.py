"""`alwabp rotate`: a balance for each period, with as much variety as the tolerance allows."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from datetime import date
from functools import partial

import numpy as np

from alwabp_gui.cli.arguments import Options, amount, find, whole
from alwabp_gui.cli.loading import Loaded, instance_from
from alwabp_gui.cli.output import Record, centre_behind, forecast_record
from alwabp_gui.cli.rotation_output import describe_rotation, rotation_record
from alwabp_gui.cli.rule_options import add_rule_options, with_rule_options
from alwabp_gui.cli.running import Watch, add_search_options, for_each_file, method_parameters
from alwabp_gui.cli.sheet_options import add_reading_options
from alwabp_gui.cli.steady_options import add_steady_options, steady_settings, with_steady_options
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.jobs.rules import WEEK_KINDS
from alwabp_gui.project.planning.request import week_request
from alwabp_gui.project.planning.running import for_planning
from solver import ROTATION_METHODS, InputError, Instance, RotationRequest, rotate
from solver.engine.method import Parameters
from solver.formats.files import naming
from solver.model.instance import MAX_PERIODS
from solver.model.times import CANNOT, MAX_DECIMALS, decimals_of
from solver.rotating import DEFAULT_ROTATION_METHOD, DEFAULT_SECONDS, RotationProgress
from solver.text import tr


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
    name, at, listing = text.rpartition("@")
    if at and text not in request.instance.workers:
        away = {find(period, names, by_number=True) for period in listing.split(",")}
    else:
        name, away = text, set(range(len(names)))
    worker = find(name, request.instance.workers)
    periods = list(request.periods)
    for index in away:
        if periods[index].locked:
            raise InputError(tr('Period "{period}" is locked.').format(period=names[index]))
        crew = tuple(other for other in periods[index].crew if other != worker)
        periods[index] = replace(periods[index], crew=crew)
    return replace(request, periods=tuple(periods))
