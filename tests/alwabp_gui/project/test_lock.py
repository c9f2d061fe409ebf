"""The lock that keeps two writers from losing each other's change."""

import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from alwabp_gui.project.file import lock
from solver import InputError

DIE_HOLDING_IT = """
import os, pathlib, sys
from alwabp_gui.project.file.lock import locked
with locked(pathlib.Path(sys.argv[1])):
    os._exit(0)
"""


@pytest.fixture
def path(tmp_path):
    (made := tmp_path / "centre.alwabp").write_text("0")
    return made


def test_writers_take_turns_even_after_a_holder_has_died(path, monkeypatch):
    monkeypatch.setattr(lock, "_POLL_SECONDS", 0.001)
    subprocess.run([sys.executable, "-c", DIE_HOLDING_IT, path], check=True)
    assert len(list(path.parent.iterdir())) == 2
    path.with_name(f".{path.name}.0123abcd.tmp").write_text("as a killed save leaves it")

    def add_one(_):
        with lock.locked(path):
            count = int(path.read_text())
            time.sleep(0.001)
            path.write_text(str(count + 1))

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(add_one, range(200)))
    assert path.read_text() == "200"
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(("kind", "words"), [("window", "a window"), ("command", "Another")])
def test_a_command_leaves_a_held_project_alone(path, monkeypatch, kind, words):
    monkeypatch.setattr(lock, "WAIT_SECONDS", 0)
    holder = lock.lease_of(path, kind)
    assert holder.take()
    with pytest.raises(InputError, match=words), lock.locked(path):
        pass
    assert not lock.lease_of(path).take()
    holder.release()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows lets nobody take a live lock over")
def test_whoever_lost_the_lock_does_not_remove_the_next_holders(path):
    first, second = lock.lease_of(path), lock.lease_of(path)
    assert first.take() and second.clear() and second.take()
    first.release()
    assert not first.take()
    second.release()
