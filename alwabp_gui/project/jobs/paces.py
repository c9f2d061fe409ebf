"""Paces as they are typed, and derived paces and standards as they are shown."""

import math
import re
from decimal import Decimal

from alwabp_gui.project.jobs.line import Line
from solver import InputError
from solver.model.estimates import MIN_PACE, pace_fault
from solver.text import tr

ABOUT = "≈"  # marks what is estimated or derived

_PACE = re.compile(r"([-+]?[0-9]{0,9}[.,]?[0-9]{1,9})\s*(%?)")


def parse_pace(text: str) -> Decimal | None:
    """80 or 80%; None if there is no text. The caller names the place."""
    if not text.strip():
        return None
    if not (parts := _PACE.fullmatch(text.strip())):
        fault = tr('"{text}" is not a pace; write a percentage, such as 80')
        raise InputError(fault.format(text=text.strip()[:30]))
    pace = Decimal(parts[1].replace(",", "."))
    if 0 < pace < MIN_PACE and not parts[2]:  # a factor on the time, or on the output?
        fault = tr("a pace is a percentage; write 80 for someone who makes 8 while others make 10")
        raise InputError(fault)
    if cause := pace_fault(pace):
        raise InputError(cause)
    return pace


def typed_pace(worker: str, text: str) -> Decimal | None:
    try:
        return parse_pace(text)
    except InputError as error:
        raise _worker_error(worker, str(error)) from error


def check_pace(worker: str, pace: Decimal | None) -> None:
    if pace is not None and (cause := pace_fault(pace)):
        raise _worker_error(worker, cause)


def _worker_error(worker: str, cause: str) -> InputError:
    return InputError(tr('Worker "{worker}": {fault}.').format(worker=worker, fault=cause))


def derived_pace(line: Line, worker: int) -> Decimal | None:
    """To a whole percent. None if there is nothing to derive it from."""
    pace = float(line.ratings.paces[line.worker_index[worker]])
    return None if math.isnan(pace) else Decimal(round(pace))


def derived_standard(line: Line, task: int) -> Decimal | None:
    standard = float(line.ratings.standards[line.task_index[task]])
    return None if math.isnan(standard) else Decimal(str(standard))
