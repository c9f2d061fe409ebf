"""Files to lines and back. Formats are told by content."""

# ruff: noqa: F401 (the imports are the list of public names)
from solver.formats.benchmark import benchmark_text
from solver.formats.identical import IdenticalLine, WorkerCountNeeded
from solver.formats.reading import parse_source, read_instance, read_source
