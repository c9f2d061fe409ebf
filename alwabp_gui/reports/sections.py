"""The printed sheets, in the order in which they come out."""

from collections.abc import Iterator
from dataclasses import replace

from alwabp_gui.reports import board, handouts, staff_sheets
from alwabp_gui.reports.content import Section
from alwabp_gui.reports.subject import Choices, Part, Printout


def sections(printout: Printout, choices: Choices) -> Iterator[Section]:
    for_each_job = {
        Part.OVERVIEW: board.boards if printout.is_week else staff_sheets.summary,
        Part.STATIONS: handouts.station_sheets,
        Part.CHANGEOVER: staff_sheets.changeover,
        Part.TIMING: staff_sheets.timing,
    }
    for_all_jobs = {Part.CARDS: handouts.cards, Part.COACHING: staff_sheets.coaching}
    for part in (part for part in printout.parts if part in choices.parts):
        if part in for_all_jobs:
            yield from for_all_jobs[part](printout, choices)
        else:
            for subject in printout.chosen_jobs(choices):
                yield from for_each_job[part](subject, choices)


def changed_sections(before: Printout, after: Printout, choices: Choices) -> list[Section]:
    """The sheets that read differently now. Of the staff's sheets, only the days that do."""
    timeless = replace(choices, parts=choices.parts - {Part.TIMING})
    old = [(each.heading, grid) for each in sections(before, timeless) for grid in each.grids]
    now = list(sections(after, timeless))
    if Part.CARDS in choices.parts:  # also of anyone who has lost all their work
        held = {worker.id for worker in after.card_holders(choices)}
        lost = (worker for worker in before.card_holders(choices) if worker.id not in held)
        now += [handouts.card(after, worker) for worker in lost]
    fresh = ((each, [g for g in each.grids if (each.heading, g) not in old]) for each in now)
    return [section._replace(grids=grids) for section, grids in fresh if grids]
