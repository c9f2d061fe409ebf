"""Reading a file within the size limit, and naming it in errors."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from solver.model.errors import InputError
from solver.model.instance import MAX_FILE_BYTES
from solver.text import tr


@contextmanager
def naming(path: Path | str) -> Iterator[None]:
    """Put the file's name before any InputError raised inside, keeping the error's kind."""
    try:
        yield
    except InputError as error:
        error.args = (f"{path}: {error}",)
        raise
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}") from error


def read_bytes(path: Path | str) -> bytes:
    with Path(path).open("rb") as file:
        content = file.read(MAX_FILE_BYTES + 1)
    if len(content) > MAX_FILE_BYTES:
        fault = tr("The file is larger than the limit of {limit} MB.")
        raise InputError(fault.format(limit=MAX_FILE_BYTES // 10**6))
    return content


def quoted(text: str, most: int = 40) -> str:
    """A piece of the input that is fit for a one-line message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:most])
    return f'"{shown}…"' if len(text) > most else f'"{shown}"'
