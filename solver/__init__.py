"""Assembly line worker assignment and balancing. The names here are the public API."""

from solver.allocation.allocating import allocate
from solver.allocation.request import AllocationRequest, Job, Order, WorkPeriod
from solver.allocation.results import Allocation, AllocationProgress
from solver.allocation.verify import allocation_faults
from solver.balancing.questions import fewest_workers, most_efficient, reaches
from solver.balancing.registry import METHODS
from solver.balancing.solving import solve
from solver.engine.limits import Control, Limits
from solver.engine.results import Progress, Result, Status
from solver.model.balance import Balance
from solver.model.errors import InputError
from solver.model.generator import generate
from solver.model.instance import Instance
from solver.model.period import LastPeriod, Period
from solver.model.rotation import Rotation, RotationRequest
from solver.model.rules import Rules
from solver.rotating import ROTATION_METHODS, rotate
from solver.rules.verify import violations

__all__ = [
    "METHODS",
    "ROTATION_METHODS",
    "Allocation",
    "AllocationProgress",
    "AllocationRequest",
    "Balance",
    "Control",
    "InputError",
    "Instance",
    "Job",
    "LastPeriod",
    "Limits",
    "Order",
    "Period",
    "Progress",
    "Result",
    "Rotation",
    "RotationRequest",
    "Rules",
    "Status",
    "WorkPeriod",
    "allocate",
    "allocation_faults",
    "fewest_workers",
    "generate",
    "most_efficient",
    "reaches",
    "rotate",
    "solve",
    "violations",
]
