"""The log, which is meant to be passed on. It holds the program's words and never the user's."""

import faulthandler
import logging
import re
import sys
import traceback
from contextlib import suppress
from pathlib import Path

from alwabp_gui.system.settings import user_folder

_LARGEST_LOG_BYTES = 1_000_000
_OUR_LOGGERS = ("alwabp_gui", "solver")
_FOLDERS = re.compile(r'(?<=File ").*[\\/](?=[^\\/]+[\\/][^\\/]+", line)')  # all but the last


class Fact(str):
    """A text that comes from the program alone, such as its version, and so may be logged."""


class NamelessFormatter(logging.Formatter):
    """Leaves out texts, paths and the messages of exceptions, since any may name someone."""

    def format(self, record: logging.LogRecord) -> str:
        if record.name.startswith(_OUR_LOGGERS):
            words = str(record.msg) % tuple(map(_nameless, record.args or ()))
        else:
            words = f"{record.name}, line {record.lineno}"
        error = record.exc_info[1] if record.exc_info else None
        return f"{self.formatTime(record)} {record.levelname} {words}{_trace(error)}"


def log_path() -> Path:
    return user_folder() / "alwabp.log"


def start_log() -> None:
    """Log to the terminal, if there is one, and to the user's folder, if it can be written."""
    handlers: list[logging.Handler] = [logging.StreamHandler()] if sys.stderr else []
    path, crash = log_path(), ""
    with suppress(OSError):
        if path.stat().st_size > _LARGEST_LOG_BYTES:
            path.replace(_old_log_path())
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        handlers.append(logging.FileHandler(path, encoding="utf-8", errors="backslashreplace"))
        crash = _watch_for_crashes(path.with_name("crash.txt"))
    for handler in handlers:
        handler.setFormatter(NamelessFormatter())
    logging.basicConfig(handlers=handlers)
    if crash:
        logging.getLogger(__name__).error("An earlier run crashed\n%s", Fact(crash))


def empty_log() -> None:
    """An earlier release wrote names into it. Raises OSError."""
    _old_log_path().unlink(missing_ok=True)
    with suppress(FileNotFoundError), log_path().open("r+b") as file:
        file.truncate()


def _old_log_path() -> Path:
    return log_path().with_suffix(".old.log")


def _watch_for_crashes(path: Path) -> str:
    """Returns the last report. Compiled code writes it with whole paths, so not into the log."""
    file = path.open("a+", encoding="utf-8", errors="replace")
    file.seek(0)
    report = file.read(_LARGEST_LOG_BYTES)
    file.truncate(0)
    faulthandler.enable(file)
    return _FOLDERS.sub("", report)


def _nameless(value: object) -> object:
    if isinstance(value, Fact | int | float):
        return value
    code = value.errno if isinstance(value, OSError) else None
    return f"<{type(value).__name__}{f' {code}' if code else ''}>"


def _trace(error: BaseException | None) -> str:
    """The places and kinds of an error and of those behind it."""
    chain: list[BaseException] = []
    while error is not None and error not in chain:
        chain.append(error)
        error = error.__cause__ or error.__context__
    places = ("".join(traceback.format_tb(each.__traceback__)) for each in chain)
    return "".join(
        f"\n{_FOLDERS.sub('', place)}{_nameless(each)}"
        for each, place in zip(chain, places, strict=True)
    )
