"""What the dialog for a pasted boring, and a job's borings, ask for."""

import base64
from contextlib import suppress
from typing import Any

from ..base.display import Display
from ..base.units import LENGTH
from ..field.boring.entries import Entry
from ..field.boring.mapping import SOIL_NAMES
from ..field.boring.reader import Boring, read_borings
from ..text.numbers import UnreadableValue, read_measure


def split(data: str, name: str, encoding: str = "") -> dict[str, Any]:
    """Each boring of a file in base 64, as a table that ``read`` takes. Raises InputError."""
    from ..schedule.borings.files import split_file  # a paste needs no reader of files

    tables, notes = split_file(base64.b64decode(data), name, encoding)
    return {"borings": [each._asdict() for each in tables], "notes": notes}


def read(
    text: str,
    answers: dict[str, str],
    units: str,
    name: str = "",
    water: str = "",
    width: float = 0,
    cautious: bool = False,
) -> dict[str, Any]:
    """``name`` picks one of several borings, and ``water`` is the depth that the case already has.

    With a ``width`` in px the log is drawn, once its depths are settled. Raises InputError.
    """
    borings = read_borings(text, answers, cautious, system=units)
    chosen = [each for each in borings if each.name == name or not borings[1:]]
    return {
        "names": [each.name for each in borings] if borings[1:] else [],
        "soils": list(SOIL_NAMES.items()),
        "boring": _drawn(chosen[0], width) | _described(chosen[0], water) if chosen else None,
    }


def _drawn(boring: Boring, width: float) -> dict[str, str | None]:
    if not width:
        return {}
    from ..field.boring.drawing import draw_log

    return {"log": draw_log(boring, width) if boring.entries else None}


def _described(boring: Boring, held_water: str) -> dict[str, Any]:
    display, case = Display(boring.system), boring.case()
    summary = (
        "The log gives no water." if boring.water is None else f"Water is at {display.brief(boring.water)}."
    )
    with suppress(UnreadableValue):
        held = read_measure(held_water, LENGTH, boring.system).value
        if boring.water is None or held < boring.water:
            boring.water = None
            summary += f" The water already entered, at {display.brief(held)}, stays."
    return {
        "questions": [{**vars(each), "options": list(each.options.items())} for each in boring.questions],
        "entries": [_entry(each, display) for each in boring.entries],
        "notes": boring.notes,
        "summary": summary,
        "case": case,
        "rows": [] if boring.open_questions else boring.rows(),
        "water": boring.typed(boring.water),
        "rock": boring.typed(boring.rock),
        "end": boring.typed(boring.known_to),
    }


def _entry(entry: Entry, display: Display) -> dict[str, Any]:
    return {
        "key": entry.key,
        "depths": entry.depths(display),
        "place": entry.place,
        "said": entry.said,
        "soil": entry.soil or "",
        "reason": entry.reason,
        "doubtful": entry.mapping.doubtful and entry.soil == entry.mapping.soil,
        "fixed": not entry.is_open_to_choice,
    }
