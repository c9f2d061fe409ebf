"""The weekly part of a project.

Workers and tasks go by id. The ids of leavers and deleted tasks may linger and mean nothing.
"""

from alwabp_gui.project.weeks.period import (
    WEEKDAYS,
    Briefing,
    JobPeriod,
    Move,
    Pair,
    Period,
    Shift,
    Strain,
    Units,
)
from alwabp_gui.project.weeks.schedule import JobSchedule, NewTaskCap
from alwabp_gui.project.weeks.settings import MAX_SECONDS, MAX_SLOWDOWN, Placement, Settings, Style
from alwabp_gui.project.weeks.week import (
    FIRST_WEEK,
    LAST_WEEK,
    Figures,
    JobWeek,
    Outcome,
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
    "Figures",
    "JobPeriod",
    "JobSchedule",
    "JobWeek",
    "Move",
    "NewTaskCap",
    "Outcome",
    "Pair",
    "Period",
    "Placement",
    "Settings",
    "Shift",
    "Stage",
    "Strain",
    "Style",
    "TradeOff",
    "Units",
    "Week",
    "roster",
]
