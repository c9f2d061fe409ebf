"""Compiled kernels on disk, a file each.

Numba's own cache misses a change to a callee in another file (numba#1833) and needs a writable
install. Here a file is named by a hash of all that went into its kernel, so a stale one is never
loaded, and an edit elsewhere costs no compilation. This leans on Numba's private interface:
where that is missing or a file is damaged, the cost is a compilation, never a run.

A packaged application also ships its kernels, compiled for a baseline processor. They serve until
the user's cache has the machine's own.
"""

import hashlib
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

import llvmlite.binding as llvm
import numba
import numpy as np
import platformdirs

from solver.engine.baseline import baseline_of
from solver.engine.held_files import retry_while_held

SHIPPED = Path(__file__).with_name("shipped")
_SEAL = b"sha256 of the above:"
_ignores_shipped = False


def cache_folder() -> Path:
    chosen = os.environ.get("ALWABP_CACHE")
    return Path(chosen) if chosen else platformdirs.user_cache_path("alwabp", appauthor=False)


def has_shipped() -> bool:
    """Whether kernels came with the application that suit this processor, Python and Numba."""
    needed = {*baseline_of(llvm.get_process_triple()).features.split(",")} - {""}
    is_there = not _ignores_shipped and os.access(SHIPPED / shipping_label(), os.F_OK)
    return is_there and needed <= {*_host()[1].split(",")}


def ignore_shipped() -> None:
    """Have this process compile for the machine."""
    global _ignores_shipped
    _ignores_shipped = True


def shipping_label() -> str:
    """The name of a file that the builder puts among the shipped kernels once they are all in."""
    python = ".".join(map(str, sys.version_info[:2]))
    return f"numba-{numba.__version__}-python-{python}-{llvm.get_process_triple()}"


@cache
def _host() -> tuple[str, str]:
    with suppress(RuntimeError):  # LLVM does not know every processor
        return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()
    return "", ""


@cache
def fingerprint(kernel: Any) -> str:
    """A hash of the kernel's code and options, and of the kernels and constants that it names."""
    function = kernel.py_func
    options = sorted(kernel.targetoptions.items())
    parts = [function.__module__, function.__qualname__, repr((options, function.__defaults__))]
    for code in _with_nested(function.__code__):
        constants = [each for each in code.co_consts if not isinstance(each, CodeType)]
        parts.append(repr((code.co_code, code.co_names, code.co_varnames, constants)))
        for name in code.co_names:
            if (value := function.__globals__.get(name)) is not kernel:
                parts.append(_described(value, code.co_names))
    parts += [_described(cell.cell_contents) for cell in function.__closure__ or ()]
    return _digest(*parts)


def _with_nested(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _with_nested(constant)


def _described(value: Any, attributes: tuple[str, ...] = ()) -> str:
    if hasattr(value, "py_func"):
        return fingerprint(value)
    if isinstance(value, ModuleType):
        is_ours = value.__name__.partition(".")[0] == "solver"
        used = [_described(getattr(value, name, None)) for name in attributes if is_ours]
        return repr((value.__name__, used))
    if isinstance(value, np.ndarray):
        return repr((value.dtype, value.shape, hashlib.sha256(value.tobytes()).digest()))
    if isinstance(value, type):
        return repr((value, getattr(value, "_fields", ()), getattr(value, "__members__", ())))
    if callable(value):  # an intrinsic or a library's function, whose repr holds an address
        body = getattr(getattr(value, "_defn", None), "__code__", None)
        codes = [(code.co_code, code.co_names) for code in _with_nested(body)] if body else []
        return repr((getattr(value, "__name__", ""), codes))
    return repr(value)


def _described_type(kind: Any) -> str:
    """Numba's name for a named tuple leaves out its fields, whose order the code depends on."""
    inner = [_described_type(each) for each in getattr(kind, "types", ())]
    named = getattr(kind, "instance_class", ""), getattr(kind, "fields", "")
    return repr((str(kind), named, inner))


def _digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:24]


class KernelCache:
    """What a Numba dispatcher asks of its cache."""

    def __init__(self, kernel: Any) -> None:
        self._kernel = kernel

    @property
    def cache_path(self) -> str:
        return str(cache_folder() / "kernels")

    def load_overload(self, signature: Any, context: Any) -> Any:
        for is_shipped in (False, True) if has_shipped() else (False,):
            with suppress(Exception):  # a damaged pickle can raise anything
                from numba.core.compiler import CompileResult

                context.refresh()
                path = self._path(signature, context.codegen(), is_shipped)
                return CompileResult._rebuild(context, *pickle.loads(_read_whole(path)))
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(OSError, ImportError, AttributeError):
            from numba.core.serialize import dumps

            if not compiled.library.has_dynamic_globals:  # such code holds addresses
                _write_whole(self._path(signature, compiled.codegen), dumps(compiled._reduce()))

    def flush(self) -> None:
        """Nothing stored goes stale."""

    def _path(self, signature: Any, codegen: Any, is_shipped: bool = False) -> Path:
        target = codegen.magic_tuple()
        baseline = (target[0], *baseline_of(target[0]))
        folder, target = (SHIPPED, baseline) if is_shipped else (Path(self.cache_path), target)
        if target == baseline:  # by fingerprint, so that a builder can pick the current ones
            folder /= fingerprint(self._kernel)
        types = map(_described_type, getattr(signature, "args", signature))
        tools = numba.__version__, sys.version_info[:2], target
        name = _digest(fingerprint(self._kernel), repr(tools), *types)
        return folder / f"{self._kernel.py_func.__name__}-{name}.kernel"


def _write_whole(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}-{threading.get_ident()}.partial")
    try:
        partial.write_bytes(content + _SEAL + hashlib.sha256(content).digest())
        retry_while_held(lambda: partial.replace(path))
    finally:
        partial.unlink(missing_ok=True)


def _read_whole(path: Path) -> bytes:
    """Damage inside the machine code would not trouble pickle, and would crash the process."""
    stored = path.read_bytes()
    content, seal, checksum = stored.rpartition(_SEAL)
    if seal and hashlib.sha256(content).digest() != checksum:
        raise ValueError(f"{path} is damaged")
    return stored  # pickle ignores what follows its end


_cached: list[Callable[..., Any]] = []


def attach(kernel: Any) -> None:
    _cached.append(kernel)
    if hasattr(kernel, "_cache"):
        kernel._cache = KernelCache(kernel)


def fingerprints() -> list[str]:
    """The fingerprints of all the kernels that have been imported."""
    return sorted(map(fingerprint, _cached))


def kernels_digest() -> str:
    """Changes whenever a kernel, Numba, Python or the processor does."""
    return _digest(shipping_label(), *_host(), *fingerprints())
