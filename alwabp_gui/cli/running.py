"""What `solve` and `rotate` share: a search for each file, with a progress bar and Ctrl-C."""

import shutil
import signal
import sys
import threading
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Future, wait
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from alwabp_gui.cli.arguments import Options, amount, assignment
from alwabp_gui.cli.loading import Loaded, load, notes_on
from alwabp_gui.cli.output import BAD_INPUT, NO_PLAN, OK, Record, complain, json_line, printable
from alwabp_gui.cli.rule_options import add_rule_options
from alwabp_gui.project.plans.questions import parameters_of
from solver import InputError, Limits, Status
from solver.engine.method import Method, Parameters
from solver.formats.files import naming
from solver.text import tr, tr_count

Outcome = TypeVar("Outcome")

_REDRAW_SECONDS = 0.1
_BAR_WIDTH = 20


def add_search_options(parser: ArgumentParser, methods: Mapping[str, Method], default: str) -> None:
    options = Options(parser)
    options.value("files", "FILE", Path, tr("a line, in any format"), nargs="+")
    options.value("--method", "M", str, ", ".join(methods), choices=list(methods), default=default)
    words = tr('an option of the method; "alwabp methods" lists them')
    options.repeated("--option", "NAME=VALUE", assignment, words)
    add_rule_options(parser, about_sharing=False)
    options.value("--time-limit", "SECONDS", amount, tr("for each file"))
    options.value("--seed", "N", int, tr("for the random choices"), default=0)
    options.value("--threads", "N", int, tr("by default, one for each core"))
    options.switch("--json", tr("print one line of JSON for each file"))


def method_parameters(method: Method, arguments: Namespace, **shortcuts: str | None) -> Parameters:
    texts = {name: value for name, value in shortcuts.items() if value}
    texts |= {name.replace("-", "_"): value for name, value in arguments.option}
    return parameters_of(method, texts, is_timed=bool(arguments.time_limit))


class Watch:
    """Runs a search in a thread, so that the main one stays free to draw and to hear Ctrl-C."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self._state: tuple[float, str] | None = None
        self._shown = 0
        self.notes: list[str] = []  # held until the search starts: bad input gets one line only

    def tell(self, seconds: float, words: str) -> None:
        self._state = seconds, words

    def run(self, search: Callable[[], Outcome], default_seconds: float | None) -> Outcome:
        future: Future[Outcome] = Future()

        def work() -> None:
            try:
                future.set_result(search())
            except BaseException as error:
                future.set_exception(error)

        self._state = None
        for note in self.notes:
            complain(note)
        with self._stopping_on_interrupt():
            threading.Thread(target=work, name="search", daemon=True).start()
            try:
                while not wait([future], _REDRAW_SECONDS).done:
                    self._draw(self._line(self.limits.seconds or default_seconds))
            finally:
                self._draw("")
        return future.result()

    @contextmanager
    def _stopping_on_interrupt(self) -> Iterator[None]:
        """The first Ctrl-C ends the search with its best plan; a second one ends the command."""

        def stop(*_: object) -> None:
            if self.limits.control.stopped:
                raise KeyboardInterrupt
            self.limits.control.stop()

        previous = signal.signal(signal.SIGINT, stop)
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, previous)

    def _line(self, limit: float | None) -> str:
        if self.limits.control.stopped:
            return tr("Stopping. Press Ctrl-C again to leave without a plan.")
        if self._state is None:
            return tr("Preparing the solver. The first time takes longer.")
        seconds, words = self._state
        if limit:
            done = min(_BAR_WIDTH, round(_BAR_WIDTH * seconds / limit))
            bar = "#" * done
        else:  # no end is known: a block that travels
            bar = " " * (int(8 * seconds) % (_BAR_WIDTH - 2)) + "###"
        return f"[{bar:{_BAR_WIDTH}}] {seconds:5.1f} s  {words}"

    def _draw(self, line: str) -> None:
        if sys.stderr.isatty() and (line or self._shown):
            line = line[: shutil.get_terminal_size().columns - 1]
            print("\r" + line.ljust(self._shown), end="\r", file=sys.stderr, flush=True)
            self._shown = len(line) + 2 * bool(line)  # the terminal may echo "^C"


def for_each_file(
    arguments: Namespace,
    plan: Callable[[Loaded, Watch], Record],
    describe: Callable[[Record], list[str]],
) -> int:
    """A bad file does not hold up the others. The exit code is the worst of all."""
    seconds = arguments.time_limit and float(arguments.time_limit)
    watch, worst = Watch(Limits(seconds, arguments.seed, arguments.threads)), OK
    for done, path in enumerate(arguments.files):
        if watch.limits.control.stopped:
            left = len(arguments.files) - done
            complain(
                tr_count("Stopped: {count} file is left.", "Stopped: {count} files are left.", left)
            )
            return max(worst, NO_PLAN)
        try:
            loaded = load(path, arguments)
            watch.notes = notes_on(path, loaded)
            with naming(path):
                record = plan(loaded, watch)
        except InputError as error:
            complain(str(error))
            worst = BAD_INPUT
            if arguments.json and len(arguments.files) > 1:  # line N stays that of file N
                _print_json(path, {"status": "error", "message": printable(str(error))})
            continue
        if arguments.json:
            _print_json(path, record)
        else:
            headline, *details = describe(record)
            gap = "\n" if done else ""
            print(gap + printable(f"{path}: {headline}"), *details, sep="\n", flush=True)
        if record["message"]:
            complain(f"{path}: {record['message']}")
        if record["status"] not in (Status.OPTIMAL, Status.FEASIBLE):
            worst = max(worst, NO_PLAN)
    return worst


def _print_json(path: Path, record: Record) -> None:
    print(json_line(record | {"file": printable(str(path))}), flush=True)
