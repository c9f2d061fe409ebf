"""Let the window go first when background work fills every core."""

import os
import sys
from contextlib import suppress

_NICENESS = 5


def give_way() -> None:
    """Lower the priority of this thread and of those it starts.

    Only Linux keeps a priority for each thread; elsewhere this would slow the window too.
    """
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_NICENESS)
