"""Model (7.1)-(7.12) as a whole."""

from dataclasses import dataclass

from solver.engine.method import Method, Parameters
from solver.milp.line_model import FREE
from solver.milp.process import PATIENCE_SECONDS, Cbc
from solver.rotation.mip_steps import improve, running_cbc
from solver.rotation.search import RotationSearch
from solver.text import tr_later

STAGE = tr_later("Whole model")


@dataclass(frozen=True)
class RotationMipParameters(Parameters):
    """`mip` has no options."""


def run(search: RotationSearch, parameters: RotationMipParameters) -> None:
    with running_cbc(search) as cbc:
        solve_whole(search, cbc)


def solve_whole(search: RotationSearch, cbc: Cbc) -> None:
    search.begin(STAGE)
    freedoms = dict.fromkeys(search.request.open_periods, FREE)
    while True:
        answer = improve(search, cbc, freedoms, search.clock.remaining, PATIENCE_SECONDS)
        # A bound below a verified rotation would be CBC's mistake.
        if (search.measures.value if search.measures else 0) <= answer.value_bound:
            search.lower_the_bound(int(min(answer.value_bound, search.upper_bound)))
        elif not search.best:
            search.record_infeasible()
        if answer.finished or not answer.has_gained:
            return


METHOD = Method(
    "mip",
    tr_later("Exact model (CBC)"),
    tr_later(
        "Hands all the periods to a mathematical solver at once. "
        "Proves the best rotation of a very small line, and finds little on any other."
    ),
    RotationMipParameters,
    run,
    honours=frozenset(
        {
            "worker_stations",
            "task_stations",
            "strenuous",
            "period_cap",
            "cycle_cap",
            "values",
            "locked",
        }
    ),
)
