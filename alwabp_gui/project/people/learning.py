"""How much slower the forecast takes someone to be at a task that is new to them."""

from dataclasses import dataclass

from solver import InputError
from solver.text import tr


@dataclass(frozen=True)
class Learning:
    slower: int = 30  # percent longer on the first day
    days: int = 3  # of practice, over which that fades to nothing

    def __post_init__(self) -> None:
        if not (0 <= self.slower <= 500 and 1 <= self.days <= 60):
            raise InputError(tr("Learners are 0 to 500% slower, for 1 to 60 days."))
