"""Running the methods: their registries, options, progress and compiled kernels."""

from solver.balancing.questions import CrewResult
from solver.balancing.registry import DEFAULT_METHOD
from solver.balancing.solving import prepare as prepare_balancing
from solver.balancing.solving import small_search, why_unavailable
from solver.engine.kernel_cache import cache_folder, has_shipped, ignore_shipped, kernels_digest
from solver.engine.limits import MAX_THREADS
from solver.engine.method import Method, Option, Parameters, choose
from solver.engine.on_demand import ON_DEMAND, OnDemand
from solver.engine.results import Trace
from solver.rotation.rotating import (
    DEFAULT_ROTATION_METHOD,
    DEFAULT_SECONDS,
    Memory,
    RotationProgress,
    RotationResult,
    plain_obstacles,
)
from solver.rotation.rotating import prepare as prepare_rotation
from solver.rotation.rotating import small_search as small_rotation_search
from solver.rotation.rotating import why_unavailable as why_rotation_unavailable
