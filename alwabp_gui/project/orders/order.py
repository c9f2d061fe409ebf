"""What customers have ordered, and what the floor has counted."""

from dataclasses import dataclass
from datetime import date

from solver import InputError
from solver.allocation.request import MAX_QUANTITY
from solver.text import tr

LAST_DAY = date(2199, 12, 31)


@dataclass(frozen=True)
class Settled:
    """What an order got before a day, so that those days need not be booked again."""

    until: date = date.min
    made: int = 0
    in_time: int = 0  # those of them by its due date
    uncounted: int = 0  # those of them that go by the forecast
    finished: date | None = None

    def __post_init__(self) -> None:
        if not all(0 <= part <= self.made for part in (self.in_time, self.uncounted)):
            raise InputError(tr("An order's booked units do not add up."))


_NOTHING = Settled()


@dataclass(frozen=True)
class Order:
    id: int
    job: int
    quantity: int
    due: date
    name: str = ""  # its number, or the customer
    variant: str = ""
    start: date | None = None  # the earliest
    priority: int = 0  # where not all can be on time, the higher goes first
    entered: date | None = None  # output from before this day is not booked against it
    settled: Settled | None = None

    def __post_init__(self) -> None:
        if not 1 <= self.quantity <= MAX_QUANTITY:
            raise InputError(tr("A quantity is from 1 to {limit}.").format(limit=MAX_QUANTITY))
        if self.start and self.start > self.due:
            raise InputError(tr("An order cannot start after it is due."))
        if self.due > LAST_DAY:
            raise InputError(tr("The calendar ends in {year}.").format(year=LAST_DAY.year))

    @property
    def first_day(self) -> date:
        """Output counts towards it from this day on."""
        return max(self.start or date.min, self.entered or date.min, self.booked.until)

    @property
    def booked(self) -> Settled:
        return self.settled or _NOTHING

    @property
    def is_settled_in_full(self) -> bool:
        return self.booked.made >= self.quantity


@dataclass(frozen=True)
class Count:
    """The good units of a job on one day."""

    job: int
    day: date
    units: int

    def __post_init__(self) -> None:
        if not 0 <= self.units <= MAX_QUANTITY:
            raise InputError(tr("A count is from 0 to {limit}.").format(limit=MAX_QUANTITY))
