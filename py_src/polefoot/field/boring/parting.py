"""A table of many borings, parted into a table for each that reads as it did in the whole."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...base.errors import quoted
from ...text.cells import Row
from .columns import BLANK
from .depths import is_span
from .logs import UNSURE, Line, Log
from .names import without_name
from .positions import GRID, Position, angles_in, heads_angles, labelled_angle, read_position, seems_swapped
from .sorting import logs_of
from .table import SUPPLIED
from .vocabulary import plain


class BoringTable(NamedTuple):
    name: str
    text: str
    latitude: float | None = None
    longitude: float | None = None


class Parted(NamedTuple):
    tables: list[BoringTable]
    #: What the file holds that is in no table.
    notes: list[str]


def row_line(cells: Sequence[str]) -> str:
    def cell(text: str) -> str:
        return '"' + text.replace('"', '""') + '"' if ";" in text or text.startswith('"') else text

    return "; ".join(map(cell, cells)).rstrip()


def title_line(name: str) -> str:
    return row_line([f"Boring “{name}”"])


def listed(names: Iterable[str], most: int = 8) -> str:
    distinct = list(dict.fromkeys(names))
    return ", ".join(distinct[:most]) + (f" and {len(distinct) - most} more" if distinct[most:] else "")


def position_notes(unplaced: Iterable[tuple[str, str]]) -> list[str]:
    """``unplaced`` holds the names of borings whose position is not used, each with why not."""
    names: dict[str, list[str]] = {}
    for name, why in unplaced:
        names.setdefault(why, []).append(name)
    return [
        f"The position of {listed(group)} {why}. Type the latitude and longitude."
        for why, group in names.items()
        if why
    ]


ON_GRID = "is on a grid (easting and northing), which is not read"


def judged_position(latitude: str, longitude: str) -> tuple[Position | None, str]:
    """Or why it is not used."""
    position, typed = read_position(latitude, longitude), quoted(f"{latitude}, {longitude}".strip(", "))
    if position is None:
        return None, f"is not a latitude and longitude: {typed}"
    if seems_swapped(*position):
        return None, f"seems to have its latitude and longitude swapped: {typed}"
    return position, ""


def parted(rows: Sequence[Row], lone_name: str, typed: str = "") -> Parted:
    """A lone boring keeps the text that was ``typed``. Raises InputError."""
    logs = logs_of(rows, {})
    tables, unplaced = [], []
    for log in logs:
        position, why = position_of(log)
        text = typed if typed and not logs[1:] else _text(log)
        tables.append(BoringTable(log.name or lone_name, text, *(position or ())))
        unplaced.append((tables[-1].name, why))
    notes = position_notes(unplaced)
    if (header := logs[0].parts[0].header).number == SUPPLIED and (logs[1:] or not typed):
        notes.append(
            f"No header was recognised. The columns are taken as {listed(filter(None, header.cells))}."
        )
    return Parted(tables, notes)


def _text(log: Log) -> str:
    lines = [title_line(log.name)] if log.name else []
    lines += _margin([each for each in log.lines if each.is_title], log.name)
    for part in log.parts:
        lines += map(row_line, [part.header.cells, *(row.cells for row in part.rows)])
    lines += _margin([each for each in log.lines if not each.is_title], log.name)
    return "\n".join(lines) + "\n"


def _margin(lines: list[Line], name: str) -> list[str]:
    kept = [
        each
        for each in lines
        if re.search(r"\w", re.sub(r"(?i)boring|log|\bno\b", "", without_name(each.text, name)))
    ]
    written: list[str] = []
    for above, line in zip([None, *kept], kept, strict=False):
        text = UNSURE * line.is_unsure + " ".join(line.text.split())
        # A piece of a line must not pass for a row.
        text = f": {text}" if is_span(text, signed=True) else text
        # A heading belongs only to the line right under it.
        written += [""] * bool(above and line.number != above.number + 1) + [row_line([text])]
    return written


def position_of(log: Log) -> tuple[Position | None, str]:
    """Or why there is none, if the log gives anything of the kind."""
    texts = [plain(without_name(line.text, log.name)) for line in log.lines if not line.is_unsure]
    given = [pair for text in texts for pair in angles_in(text)]
    for part in log.parts:
        for at, header in enumerate(part.header.cells):
            if cells := [row.cell(at) for row in part.rows if not BLANK.fullmatch(plain(row.cell(at)))]:
                texts.append(plain(header))
                given += [labelled_angle(header, cell) for cell in cells if heads_angles(header)]
    north, east = ({typed for each, typed in given if each == axis} or {""} for axis in ("lat", "lon"))
    if not given:
        return None, ON_GRID if any(map(GRID.search, texts)) else ""
    positions = {read_position(each, min(east)) for each in north}
    positions |= {read_position(min(north), each) for each in east}
    if len(positions) > 1:
        return None, "is given in ways that do not agree"
    return judged_position(min(north), min(east))
