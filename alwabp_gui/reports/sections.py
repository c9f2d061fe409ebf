"""The printed sheets, in the order in which they come out."""

from collections.abc import Iterator

from alwabp_gui.reports import board, handouts, staff_sheets
from alwabp_gui.reports.content import Section
from alwabp_gui.reports.subject import Choices, Part, Subject


def sections(subject: Subject, choices: Choices) -> Iterator[Section]:
    makers = {
        Part.OVERVIEW: board.boards if subject.is_week else staff_sheets.summary,
        Part.STATIONS: handouts.station_sheets,
        Part.CARDS: handouts.cards,
        Part.CHANGEOVER: staff_sheets.changeover,
        Part.COACHING: staff_sheets.coaching,
        Part.TIMING: staff_sheets.timing,
    }
    for part in subject.parts:
        if part in choices.parts:
            yield from makers[part](subject, choices)
