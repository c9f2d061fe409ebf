"""The weekly part of a project.

Workers and tasks go by id. The ids of leavers and deleted tasks may linger and mean nothing.
"""

from alwabp_gui.project.weeks.period import WEEKDAYS, Briefing, Move, Pair, Part, Period
from alwabp_gui.project.weeks.schedule import NewTaskCap, Pattern, Schedule
from alwabp_gui.project.weeks.settings import MAX_SECONDS, MAX_SLOWDOWN, Placement, Settings, Style
from alwabp_gui.project.weeks.week import (
    FIRST_WEEK,
    LAST_WEEK,
    Cost,
    Figures,
    Stage,
    TradeOff,
    Week,
    roster,
)

__all__ = [
    "FIRST_WEEK",
    "LAST_WEEK",
    "MAX_SECONDS",
    "MAX_SLOWDOWN",
    "WEEKDAYS",
    "Briefing",
    "Cost",
    "Figures",
    "Move",
    "NewTaskCap",
    "Pair",
    "Part",
    "Pattern",
    "Period",
    "Placement",
    "Schedule",
    "Settings",
    "Stage",
    "Style",
    "TradeOff",
    "Week",
    "roster",
]
