"""A rotation method: a `Method` that also says which parts of a request it honours."""

from dataclasses import dataclass
from enum import StrEnum

from solver.engine.method import Method
from solver.model.rotation import RotationRequest
from solver.text import tr_later


class Need(StrEnum):
    """What a request may ask beyond crews and the rules that fold into the time table."""

    STATION_RULES = tr_later('"{method}" cannot honour rules about stations.')
    STRENUOUS = tr_later('"{method}" cannot cap the periods spent on a strenuous task.')
    PERIOD_CAP = tr_later('"{method}" cannot cap the cycle time of a single period.')
    VALUES = tr_later('"{method}" cannot take history or training goals into account.')
    LOCKED = tr_later('"{method}" cannot plan around locked periods.')
    PREVIOUS = tr_later('"{method}" cannot keep close to an earlier plan.')


@dataclass(frozen=True)
class RotationMethod(Method):
    """`run` gets a RotationSearch, and so does `warm_up`."""

    honours: frozenset[Need] = frozenset()


def needs(request: RotationRequest) -> list[Need]:
    periods = request.periods
    asked = {
        Need.STATION_RULES: any(request.ruled(p.rules).rules.name_stations for p in periods),
        Need.STRENUOUS: any(most < len(periods) for _, most in request.strenuous),
        Need.PERIOD_CAP: request.period_tolerance is not None,
        Need.VALUES: request.values is not None,
        Need.LOCKED: any(period.locked for period in periods),
        Need.PREVIOUS: any(period.previous and not period.locked for period in periods),
    }
    return [need for need, is_asked in asked.items() if is_asked]
