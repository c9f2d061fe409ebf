"""Until its users list the rules that they honour by name, in a plain `Method`."""

from enum import StrEnum

from solver.engine.method import Method

RotationMethod = Method


class Need(StrEnum):
    STATION_RULES = "worker_stations"
    TASK_STATIONS = "task_stations"
    STRENUOUS = "strenuous"
    PERIOD_CAP = "period_cap"
    VALUES = "values"
    LOCKED = "locked"
    PREVIOUS = "previous"
