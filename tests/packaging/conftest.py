import importlib
from pathlib import Path

import pytest


@pytest.fixture
def builder(monkeypatch):
    """Imports a module of the builders, as they see each other."""
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "packaging")
    return importlib.import_module
