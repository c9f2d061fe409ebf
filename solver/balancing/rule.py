"""The priority rules of chapter 4: one of them, or BH, the best plan of them all."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from solver.balancing.constructive.builder import Builder
from solver.balancing.constructive.recipe import RULES, TASK_RULES, WORKER_RULES, recipe_of
from solver.balancing.tables import Tables, submit
from solver.engine.method import Method, Parameters, option
from solver.engine.search import Search
from solver.text import tr_later


@dataclass(frozen=True)
class RuleParameters(Parameters):
    task_rule: str = option(
        "maxpw-",
        tr_later("Task rule"),
        tr_later("Which task a station takes next, of those that are ready and fit."),
        choices={name: rule.label for name, rule in TASK_RULES.items()},
    )
    worker_rule: str = option(
        "minrlb",
        tr_later("Worker rule"),
        tr_later("Which worker gets the station, once each has been tried at it."),
        choices={
            "minrlb": tr_later("Leaves the least work (MinRLB)"),
            "maxtasks": tr_later("Takes the most tasks (MaxTasks)"),
            "minbwa": tr_later("Leaves the most even work (MinBWA)"),
        },
    )
    direction: str = option(
        "forward",
        tr_later("Direction"),
        tr_later("The end of the line at which building starts."),
        choices={
            "forward": tr_later("From the first station"),
            "backward": tr_later("From the last station"),
        },
    )


def run(search: Search, parameters: RuleParameters) -> None:
    """An iteration tries one cycle time."""
    worker_rule = WORKER_RULES[parameters.worker_rule]
    recipe = recipe_of(parameters.task_rule, worker_rule, parameters.direction == "backward")
    trials = Builder(Tables(search.instance), search.clock).trials(recipe)
    while search.allowance() and (trial := next(trials, None)):
        cycle_time, plan = trial
        search.trace(submit(search, plan) if plan else cycle_time, plan is not None)


def warm_up(search: Search) -> None:
    builder = Builder(Tables(search.instance), search.clock)
    list(builder.trials(recipe_of("mintime-", WORKER_RULES["maxtasks"])))


def warm_up_with(method: Callable[[Search, Any], None], short: Parameters) -> Callable[..., None]:
    """The warm-up of a method that constructs plans: the rules', then a short run of its own."""

    def warm_up_both(search: Search) -> None:
        warm_up(search)
        method(search, short)

    return warm_up_both


METHOD = Method(
    "rule",
    tr_later("Priority rule"),
    tr_later(
        "Fills the stations one after another by a single rule of thumb. "
        "Instant, but rarely the fastest line."
    ),
    RuleParameters,
    run,
    warm_up,
)


@dataclass(frozen=True)
class BestRuleParameters(Parameters):
    """`best-rule` has no parameters."""


def _run_all(search: Search, parameters: BestRuleParameters) -> None:
    """An iteration runs one rule."""
    builder = Builder(Tables(search.instance), search.clock)
    plans = builder.every_rule(only_gains=builder.is_long and not search.wants_plans)
    for _ in search.turns(len(RULES)):
        search.trace(submit(search, next(plans)))


BEST_METHOD = Method(
    "best-rule",
    tr_later("Best priority rule"),
    tr_later(
        "Tries all 96 rules of thumb and keeps the best plan. "
        "Very quick, and usually within a tenth or so of the fastest line."
    ),
    BestRuleParameters,
    _run_all,
    warm_up,
)
