"""A result's warnings together with the crew's findings."""

from ..base.errors import InputError, Note
from ..design.notes.slips import slip_notes
from ..design.result import Result
from ..design.solver import design
from ..inputs.case import Case


def shown_notes(result: Result) -> list[Note]:
    """The result's warnings, led by what the crew found if the case holds a record of the hole."""
    case = result.case
    if not case.has_record() and case.dug_latitude is None and case.dug_longitude is None:
        return result.warnings
    from .advice import record_note  # a plan alone never pays for these imports
    from .position import position_notes

    found = [record_note(case)] if case.has_record() else []
    return [*found, *position_notes(case), *result.warnings]


def doubts(case: Case) -> list[Note]:
    """The notes that belong beside any depth found for the case, even if its own method gives none."""
    try:
        notes = shown_notes(design(case))
    except InputError:
        return slip_notes(case)
    return [
        note for note in notes if note.beside or note.code in ("as_dug", "bearing_exceeded", "pole_too_weak")
    ]
