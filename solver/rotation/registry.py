"""The rotation methods. Forms and command-line options derive from this list."""

from solver.engine.method import Method
from solver.rotation import auto, by_period, hybrid, mip

ROTATION_METHODS: dict[str, Method] = {
    module.METHOD.name: module.METHOD for module in (auto, hybrid, by_period, mip)
}
DEFAULT_ROTATION_METHOD = "auto"
