"""Bringing spreadsheets and other projects into a centre."""

from pathlib import Path

from solver.text import tr

SPREADSHEETS = "*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt"


def spreadsheet_kinds() -> str:
    """The filters of a file dialog."""
    return f"{tr('Spreadsheets')} ({SPREADSHEETS});;{tr('All files')} (*)"


def title_of(path: Path) -> str:
    """A file's name may hold bytes that are no text, which a project could not be saved with."""
    return path.stem.encode(errors="replace").decode()
