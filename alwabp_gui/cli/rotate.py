"""`alwabp rotate`: a balance for each period, with as much variety as the tolerance allows."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from datetime import date, timedelta
from functools import partial

import numpy as np

from alwabp_gui.cli.arguments import add_search_options, amount, parameters_of, whole
from alwabp_gui.cli.loading import Loaded, add_reading_options, find, instance_from, pinned
from alwabp_gui.cli.output import (
    Record,
)
from alwabp_gui.cli.rotation_output import describe_rotation, rotation_record
from alwabp_gui.cli.rule_options import add_rule_options, with_rule_options
from alwabp_gui.cli.running import Watch, for_each_file
from alwabp_gui.cli.steady_options import add_steady_options, steady_settings, with_steady_options
from alwabp_gui.project.planning.request import week_request
from alwabp_gui.project.planning.running import for_planning
from alwabp_gui.project.project import Project
from solver import ROTATION_METHODS, InputError, Instance, RotationRequest, rotate
from solver.doors.files import naming
from solver.doors.lines import CANNOT, MAX_DECIMALS, MAX_PERIODS, decimals_of
from solver.doors.methods import (
    DEFAULT_ROTATION_METHOD,
    DEFAULT_SECONDS,
    Parameters,
    RotationProgress,
)
from solver.text import tr


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    span = parser.add_mutually_exclusive_group(required=True).add_argument
    span("--periods", type=whole(1, MAX_PERIODS), metavar="T", help=tr("how many to plan"))
    span(
        "--week",
        type=date.fromisoformat,
        metavar="YYYY-MM-DD",
        help=tr("plan this week of a project, with its attendance, history and tolerance"),
    )
    add("--tolerance", type=amount, metavar="R", help=tr("1.10 lets the line be a tenth slower"))
    add(
        "--base-cycle",
        type=amount,
        metavar="C",
        help=tr("what the tolerance applies to; by default each period's best cycle time"),
    )
    add(
        "--absent",
        action="append",
        default=[],
        metavar="WORKER@PERIOD,PERIOD",
        help=tr("who is away, and when; without periods, in all of them"),
    )
    add_search_options(parser, ROTATION_METHODS, DEFAULT_ROTATION_METHOD)
    add_steady_options(parser)
    add_rule_options(parser)
    add_reading_options(parser)


def run(arguments: Namespace) -> int:
    if arguments.periods and not arguments.tolerance:
        raise InputError(tr("--periods needs --tolerance, such as 1.10."))
    if arguments.week and arguments.base_cycle:
        raise InputError(tr("--week takes no --base-cycle."))
    if arguments.week and (arguments.after or arguments.lengths):
        raise InputError(tr("--week takes its history and its periods' lengths from the project."))
    parameters = parameters_of(ROTATION_METHODS[arguments.method], arguments)
    return for_each_file(arguments, partial(_plan, arguments, parameters), describe_rotation)


def _plan(arguments: Namespace, parameters: Parameters, loaded: Loaded, watch: Watch) -> Record:
    request = (_week if arguments.week else _numbered_periods)(arguments, loaded)
    instance = with_rule_options(pinned(request.instance, arguments.pin), arguments)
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
    return rotation_record(request, result) | {"method": arguments.method}


def _numbered_periods(arguments: Namespace, loaded: Loaded) -> RotationRequest:
    instance, base = instance_from(loaded, arguments.stations), arguments.base_cycle
    if base:
        instance = _with_decimals(instance, min(decimals_of(base), MAX_DECIMALS))
    request = RotationRequest.uniform(
        instance, arguments.periods, arguments.tolerance, base and instance.ticks(base)
    )
    if not isinstance(loaded, Project):
        return request
    line = loaded.line
    caps = tuple((line.task_index[rule.task], rule.periods) for rule in line.rules.strenuous)
    return replace(request, strenuous=caps)


def _with_decimals(instance: Instance, decimals: int) -> Instance:
    """Finer ticks, so that a base cycle of 20.5 counts in full on a line of whole times."""
    if decimals <= instance.decimals:
        return instance
    finer = np.where(instance.able, instance.times * 10 ** (decimals - instance.decimals), CANNOT)
    return replace(instance, times=finer, decimals=decimals)


def _week(arguments: Namespace, loaded: Loaded) -> RotationRequest:
    if not isinstance(loaded, Project):
        raise InputError(tr("--week needs a project file."))
    monday = arguments.week - timedelta(arguments.week.weekday())
    if not (week := loaded.schedule.week(monday)):
        raise InputError(tr("The project has no week of {day}.").format(day=monday))
    settings = replace(steady_settings(week.settings, arguments), method=arguments.method)
    week = for_planning(replace(week, settings=settings), loaded.line)
    request = week_request(loaded.line, loaded.schedule, week).request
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
