"""Virus scanners and sync clients hold a new file for a moment, and Windows then refuses it."""

import errno
import time
from collections.abc import Callable
from typing import TypeVar

Value = TypeVar("Value")

_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.7)  # seconds


def retry_while_held(step: Callable[[], Value]) -> Value:
    """Try a step again, for a second and a half, while its file seems to be held."""
    for pause in _PAUSES:
        try:
            return step()
        except OSError as error:
            if not isinstance(error, PermissionError) and error.errno != errno.EBUSY:
                raise
        time.sleep(pause)
    return step()
