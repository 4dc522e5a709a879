"""The file of ``polefoot boring``, read into borings."""

import argparse
from pathlib import Path
from typing import NamedTuple, TypeVar

from ..base.errors import InputError, quoted
from ..field.boring.enquiry import Question
from ..field.boring.parting import BoringTable, listed, position_notes, position_of, row_line
from ..field.boring.reader import Boring, read_borings
from ..field.boring.sorting import logs_of
from ..field.boring.table import rows_of
from ..schedule.borings.files import encoding_notes, exchanged, is_zip, split_file, text_of
from ..schedule.borings.workbooks import sheets_of
from ..text.cells import Row
from .common import read_input

Named = TypeVar("Named", BoringTable, Boring)


class Placed(NamedTuple):
    boring: Boring
    latitude: float | None = None
    longitude: float | None = None


class Reading(NamedTuple):
    borings: list[Placed]
    #: Of the whole file.
    notes: list[str]
    #: By the number that questions give them.
    lines: dict[int, str]


def read_file(arguments: argparse.Namespace, answers: dict[str, str]) -> Reading:
    data = read_input(arguments.file)
    if found := exchanged(data, arguments.file, arguments.encoding):
        _refuse_sheet(arguments)
        return _of_tables(_chosen(found.tables, arguments.boring), found.notes, answers, arguments.cautious)
    if not is_zip(data):
        reading = _of_rows(rows_of(text_of(data, arguments.encoding)), arguments, answers)
        return reading._replace(notes=encoding_notes(data, arguments.encoding) + reading.notes)
    sheets = sheets_of(data, arguments.sheet)
    if len(sheets) == 1:
        reading = _of_rows(sheets.popitem()[1], arguments, answers)
        if arguments.sheet:
            reading.borings[0].boring.notes.append(f"Only the sheet {quoted(arguments.sheet)} is read.")
        return reading
    # Another sheet may hold another boring, or this one's water levels.
    text = 'The workbook has several sheets. Read this one with --sheet "{}", if no other bears on it.'
    return Reading([Placed(Boring(name, [Question(text.format(name))], [])) for name in sheets], [], {})


def read_tables(arguments: argparse.Namespace) -> tuple[str, list[str]]:
    """One under another, with the file's notes."""
    _refuse_sheet(arguments)
    tables, notes = split_file(read_input(arguments.file), _file_name(arguments), arguments.encoding)
    return "".join(each.text for each in _chosen(tables, arguments.boring)), notes


def _file_name(arguments: argparse.Namespace) -> str:
    return "Boring" if arguments.file == "-" else str(arguments.file)


def _refuse_sheet(arguments: argparse.Namespace) -> None:
    if arguments.sheet:
        raise InputError("--sheet", "All of this file is read. Leave it out, or choose with --boring.")


def _chosen(named: list[Named], name: str) -> list[Named]:
    chosen = [each for each in named if name.casefold() in ("", each.name.casefold())]
    if not chosen:
        names = listed((each.name for each in named), 30)
        raise InputError("--boring", f"There is no boring {quoted(name)}. Choose one of: {names}.")
    return chosen


def _of_tables(
    tables: list[BoringTable], notes: list[str], answers: dict[str, str], cautious: bool
) -> Reading:
    """Lines are numbered on from one table to the next, so that an answer is for one boring only."""
    reading = Reading([], notes, {})
    for table in tables:
        above = len(reading.lines)
        reading.lines.update(enumerate(table.text.split("\n")[:-1], above + 1))
        try:
            rows = [Row(number + above, cells) for number, cells in rows_of(table.text)]
            boring = read_borings(rows, answers, cautious)[0]
        except InputError as error:
            boring = Boring("", [Question(error.problems[0].message)], [])
        boring.name = table.name
        reading.borings.append(Placed(boring, table.latitude, table.longitude))
    return reading


def _of_rows(rows: list[Row], arguments: argparse.Namespace, answers: dict[str, str]) -> Reading:
    borings = read_borings(rows, answers, arguments.cautious)
    for boring in borings:
        boring.name = boring.name or Path(_file_name(arguments)).stem
    chosen = {each.name for each in _chosen(borings, arguments.boring)}
    positions = map(position_of, logs_of(rows, answers))
    kept = [(each, *found) for each, found in zip(borings, positions, strict=True) if each.name in chosen]
    return Reading(
        [Placed(each, *(position or ())) for each, position, _ in kept],
        position_notes((each.name, why) for each, _, why in kept),
        {row.number: row_line(row.cells) for row in rows if row.number},
    )
