"""Bringing spreadsheets and other projects into a centre."""

from solver.text import tr

SPREADSHEETS = "*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt"


def spreadsheet_kinds() -> str:
    """The filters of a file dialog."""
    return f"{tr('Spreadsheets')} ({SPREADSHEETS});;{tr('All files')} (*)"
