"""Bringing what a spreadsheet or another project holds into the centre."""
