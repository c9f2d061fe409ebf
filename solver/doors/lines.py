"""Lines and plans: their limits, arithmetic, estimates and rules."""

from solver.model.balance import efficiency
from solver.model.changeover import last_of
from solver.model.estimates import FULL_PACE, Ratings, estimate, floats, rate, recent_median
from solver.model.instance import MAX_FILE_BYTES, MAX_PERIODS, MAX_TASKS, MAX_WORKERS, check_size
from solver.model.paces import MIN_PACE, STANDARD_PACE, pace_fault
from solver.model.precedence import Arc, Precedence, find_cycle
from solver.model.rotation import MAX_PAIR_VALUE, check_period_count
from solver.model.rules import MAX_SHARE
from solver.model.times import (
    CANNOT,
    MAX_DECIMALS,
    MAX_TIME,
    Flags,
    Floats,
    Ints,
    Ticks,
    decimals_of,
    from_ticks,
    team_load,
    time_fault,
)
from solver.rules.conflicts import plain_conflicts
from solver.rules.periods.learning import new_pairs
from solver.rules.periods.registry import rules_of
from solver.rules.reduction import reduce_rules
from solver.rules.registry import allowed
