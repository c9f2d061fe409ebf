"""The log names nobody."""

import ast
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
LOG_AND_CRASH = """
import logging, os, pathlib, sys
from alwabp_gui.system.log import start_log
start_log()
name, log = sys.argv[1], logging.getLogger("alwabp_gui.example")
log.warning("%s, %s and %d", name, pathlib.Path(name), 7)
logging.getLogger("library").warning(name)
try:
    try:
        open(name)
    except OSError as error:
        raise KeyError(name) from error
except KeyError:
    log.exception("Failed")
os.abort()
"""


def test_texts_paths_errors_and_crashes_are_logged_without_names(tmp_path):
    script = tmp_path / "Zuleika" / "program" / "example.py"
    script.parent.mkdir(parents=True)
    script.write_text(LOG_AND_CRASH)
    variables = os.environ | {"ALWABP_HOME": str(tmp_path), "PYTHONPATH": str(ROOT)}
    for _ in range(2):  # a crash is logged at the next start
        command = [sys.executable, script, "Zuleika"]
        ran = subprocess.run(command, env=variables, cwd=script.parent, capture_output=True)
    log = (tmp_path / "alwabp.log").read_text()
    assert "Zuleika" not in log + ran.stderr.decode()
    for words in ("and 7", "library", "KeyError", "FileNotFoundError 2", "Aborted", "example.py"):
        assert words in log


def test_every_entry_starts_from_a_literal():
    paths = [*ROOT.glob("alwabp_gui/**/*.py"), *ROOT.glob("solver/**/*.py")]
    sources = (path.read_text("utf-8") for path in paths)
    firsts = [
        call.args[0]
        for source in sources
        if "import logging" in source
        for call in ast.walk(ast.parse(source))
        if isinstance(call, ast.Call) and call.args
        if getattr(call.func, "attr", "") in ("warning", "error", "exception", "critical")
    ]
    assert firsts and all(isinstance(first, ast.Constant) for first in firsts)
