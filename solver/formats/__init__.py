"""Files to lines and back. Formats are told by content."""

# ruff: noqa: F401 (the imports are the list of public names)
from solver.formats.reading import parse_source, read_instance, read_source
from solver.formats.research import IdenticalLine, WorkerCountNeeded, benchmark_text
