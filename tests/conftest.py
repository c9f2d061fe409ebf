import multiprocessing
import os
import threading
from pathlib import Path

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if os.name == "nt":  # offscreen, Qt finds no fonts there by itself
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"], "Fonts")))
os.environ["ALWABP_LANGUAGE"] = "en"


@pytest.fixture(autouse=True)
def nothing_left_running():
    threads = set(threading.enumerate())
    yield
    for thread in set(threading.enumerate()) - threads:
        thread.join(2)
        assert not thread.is_alive(), f"{thread.name} outlived its test"
    assert not multiprocessing.active_children()


@pytest.fixture(autouse=True)
def private_settings(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("ALWABP_HOME", str(tmp_path_factory.mktemp("home")))
