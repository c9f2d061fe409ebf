"""Parts of a request that change what is best. A method has to list them as it does rules."""

from solver.rules.periods.rule import PeriodRule
from solver.text import tr_later

RULES = (
    PeriodRule(
        "values",
        tr_later('"{method}" cannot take history or training goals into account.'),
        lambda request: request.values is not None,
    ),
    PeriodRule(
        "previous",
        tr_later('"{method}" cannot keep close to an earlier plan.'),
        lambda request: request.is_replan,
    ),
    PeriodRule(
        "lengths",
        tr_later('"{method}" cannot weigh periods of different lengths.'),
        lambda request: max(request.weights) > 1,
    ),
    PeriodRule(
        "people_first",
        tr_later('"{method}" cannot let a preference give way.'),
        lambda request: request.people_first,
    ),
)
