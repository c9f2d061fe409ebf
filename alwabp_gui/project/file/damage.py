"""One clear refusal for whatever goes wrong while a file's content is read."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager

import msgspec

from solver import InputError
from solver.text import tr

_LONGEST_CAUSE = 300  # letters; a cause may quote the file
_FAULTS = (ValueError, ArithmeticError, RecursionError, msgspec.DecodeError, zlib.error)
_FAULTS_OF_MIGRATIONS = (LookupError, TypeError, AttributeError)  # they meet unchecked JSON


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except (*_FAULTS, *_FAULTS_OF_MIGRATIONS) as error:
        cause, half = str(error), _LONGEST_CAUSE // 2
        if len(cause) > _LONGEST_CAUSE:
            cause = f"{cause[:half]}…{cause[-half:]}"
        fault = tr("The project is damaged and was not opened: {cause}")
        raise InputError(fault.format(cause=" ".join(cause.split()))) from error
