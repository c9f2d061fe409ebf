"""The errors that the solver raises."""


class InputError(ValueError):
    """Bad input. The message is one translated line that names the place and the cause."""


class InvalidPlanError(RuntimeError):
    """A method produced a plan that the verifier rejects: a fault of ours, not of the input."""
