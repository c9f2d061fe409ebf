"""What programs can rely on. At a release, `python -m tests.promises.interface` prints it."""

import argparse
import contextlib
import dataclasses
import enum
import importlib
import inspect
import io
import json
import tempfile
import typing
from pathlib import Path

_WHOLE_MODULES = ("solver", "solver.formats", "solver.formats.spreadsheet", "solver.rotating")
_SINGLE_NAMES = {
    "alwabp_gui.project.file": "load_project save_project",
    "alwabp_gui.project.project": "Project",
    "solver.kernels": "kernel lean_kernel inner_kernel spliced_kernel",
    "solver.method": "Method Parameters option",
    "solver.questions": "CrewResult",
    "solver.registry": "METHODS",
    "solver.search": "Search",
    "solver.text": "tr tr_later tr_count",
}
_LINE = "Task,Predecessors,A,B\nFold,,1,4\nFill,Fold,2,x\nSeal,Fill,5,3\n"
_COMMANDS = ("solve {} --json", "rotate {} --periods 2 --tolerance 1.5 --json")


def _parameters(function):
    listed = inspect.signature(function).parameters.values()
    plain = bool | int | float | str | None
    return [
        "*" * (each.kind is each.KEYWORD_ONLY)
        + each.name
        + ("" if each.default is each.empty else "=")
        + (repr(each.default) if isinstance(each.default, plain) else "")
        for each in listed
    ]


def _describe(path, thing, found):
    """Its parameters, and likewise its public members."""
    is_class = inspect.isclass(thing)
    is_built = is_class and not issubclass(thing, enum.Enum | Exception)
    found[path] = _parameters(thing) if is_built or inspect.isfunction(thing) else []
    for owner in thing.__mro__ if is_class else ():
        if owner.__module__.startswith(("solver", "alwabp_gui")):
            names = [*vars(owner), *vars(owner).get("__annotations__", ())]
            for name in (name for name in names if not name.startswith("_")):
                member = getattr(thing, name, None)
                is_ours = inspect.isfunction(member) or inspect.ismethod(member)
                found[f"{path}.{name}"] = _parameters(member) if is_ours else []


def _describe_fields(path, kind, found):
    """The fields that are reached from a loaded project."""
    for inner in typing.get_args(kind):
        _describe_fields(path, inner, found)
    if dataclasses.is_dataclass(kind) or hasattr(kind, "_fields"):
        for name, hint in typing.get_type_hints(kind).items():
            found[f"{path}.{name}"] = []
            _describe_fields(f"{path}.{name}", hint, found)


def _describe_keys(path, value, found):
    for item in value if isinstance(value, list) else ():
        _describe_keys(path, item, found)
    for key, item in value.items() if isinstance(value, dict) else ():
        found[f"{path} {key}"] = []
        _describe_keys(f"{path} {key}", item, found)


def _describe_command_line(found):
    entry = importlib.import_module("alwabp_gui.cli.main")
    [commands] = [a for a in entry._parser()._actions if isinstance(a, argparse._SubParsersAction)]
    for name, parser in commands.choices.items():
        found |= {f"alwabp {name} {flag}": [] for flag in parser._option_string_actions}
    with tempfile.TemporaryDirectory() as folder:
        line = Path(folder, "line.csv")
        line.write_text(_LINE)
        for command in _COMMANDS:
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                entry.main([word.format(line) for word in command.split()])
            _describe_keys(f"{command.split()[0]} JSON", json.loads(printed.getvalue()), found)


def interface():
    found = {}
    names = {module: importlib.import_module(module).__all__ for module in _WHOLE_MODULES}
    for module, listed in (names | {m: n.split() for m, n in _SINGLE_NAMES.items()}).items():
        for name in listed:
            _describe(f"{module}.{name}", getattr(importlib.import_module(module), name), found)
    solver = importlib.import_module("solver")
    for registry in ("METHODS", "ROTATION_METHODS"):
        for name, method in getattr(solver, registry).items():
            found[f"{registry}[{name}]"] = [
                entry.name + "=" for entry in method.parameters.options()
            ]
    _describe_fields(
        "project", importlib.import_module("alwabp_gui.project.project").Project, found
    )
    _describe_command_line(found)
    return found


if __name__ == "__main__":
    rows = (f"{json.dumps(name)}: {json.dumps(rest)}" for name, rest in sorted(interface().items()))
    print("{\n" + ",\n".join(rows) + "\n}")
