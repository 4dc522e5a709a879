"""The groups of an AGS 3 or 4 file, as it was written or as a spreadsheet saved it again."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from ....base.errors import InputError
from ....text.cells import Row
from ..enquiry import fault
from ..findings import Findings
from ..water import foreign_words

MOST_LINES = 500_000
_DESCRIPTORS = ("GROUP", "HEADING", "UNIT", "TYPE", "DATA")


@dataclass
class Group:
    name: str
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    #: Without AGS4's first cell, so that they match the headings.
    rows: list[Row] = field(default_factory=list)


def ags_rows(text: str) -> Iterator[Row]:
    """``text`` has plain line ends. Raises InputError."""
    if text.count("\n") > MOST_LINES:
        raise fault(f"This has more than the limit of {MOST_LINES:,} lines. Export fewer borings at a time.")
    found = re.search(r'^[ "]*(?:heading|\*\??\w+_\w+)"? *([,;\t])', text, re.IGNORECASE | re.MULTILINE)
    mark = found[1] if found else ","
    between = re.compile(f'" *{mark} *"')
    width = 0
    for number, line in _whole_lines(text, mark):
        try:
            cells = next(csv.reader([line], delimiter=mark, skipinitialspace=True))
        except csv.Error:
            raise _damaged(number, "has a cell that is too long") from None
        if re.match(r"(?i)heading$|\*[^*]", cells[0].strip()):
            width = len(cells)
        elif len(cells) != width and line.startswith('"') and line.endswith('"'):
            # An inch mark that was not doubled throws the cells out of step.
            split = between.split(line[1:-1])
            cells = split if len(split) == width else cells
        yield Row(number, [cell.strip() for cell in cells])


def _whole_lines(text: str, mark: str) -> Iterator[tuple[int, str]]:
    """A line break inside a quoted cell does not end its row."""
    start, quotes = 0, 0
    pieces: list[str] = []
    for number, line in enumerate(text.replace("\0", "").split("\n"), 1):
        line = line.strip(" \x1a\ufeff\xa0")
        if pieces and re.match(rf'"[^{mark}"]*"{mark}|"\*\*|(?i:data){mark}', line):
            break
        if line or pieces:
            start, quotes = start if pieces else number, quotes + line.count('"')
            pieces.append(line)
            is_open = re.search(rf'(?:^|{mark})"(?:[^"]|"")*$', " ".join(pieces)) if quotes % 2 else None
            if not is_open or re.search(r'\d""$', line):
                yield start, " ".join(pieces)
                pieces, quotes = [], 0
        if len(pieces) > 50:
            break
    if pieces:
        raise _damaged(start, "has a quotation mark that is not closed, or the file is cut short")


def groups_of(rows: Iterable[Row]) -> tuple[list[Group], list[str]]:
    """And the lines above the first group. Raises InputError."""
    groups: list[Group] = []
    titles, is_old = [], False
    for row in rows:
        first = row.cell(0).upper()
        if not any(row.cells):
            continue
        if first.startswith("**") or (first == "GROUP" and row.cell(1)):
            is_old = first != "GROUP"
            groups.append(Group(_name(first if is_old else row.cell(1))))
        elif not groups:
            titles.append(" ".join(filter(None, row.cells)))
        elif is_old:
            _add_old(groups[-1], row)
        elif first not in _DESCRIPTORS:
            raise _damaged(row.number, f"starts with none of {', '.join(_DESCRIPTORS)}")
        elif first == "HEADING":
            groups += [Group(groups[-1].name)] if groups[-1].rows else []
            groups[-1].headings = _headings(row.cells[1:])
        elif first == "UNIT":
            groups[-1].units = list(row.cells[1:])
        elif first == "DATA":
            _add_row(groups[-1], Row(row.number, row.cells[1:]))
    return groups, titles


def _add_old(group: Group, row: Row) -> None:
    """AGS3 carries long rows on: headings and units on the next line, data after ``<CONT>``."""
    first = row.cell(0).upper()
    if first.startswith("*") and not group.rows:
        group.headings += _headings(row.cells)
    elif first == "<UNITS>":
        group.units = ["", *row.cells[1:]]
    elif first == "<CONT>" and group.rows:
        above = group.rows.pop()
        more = ["", *row.cells[1:]]
        width = max(len(above.cells), len(more))
        cells = [_continued(above.cell(at), Row(0, more).cell(at)) for at in range(width)]
        _add_row(group, Row(above.number, cells))
    elif group.units and not group.rows and len(group.units) - 1 + len(row.cells) == len(group.headings):
        group.units[-1:] = row.cells
    else:
        _add_row(group, row)


def _continued(start: str, rest: str) -> str:
    """Some programs cut a cell between words, and others at any letter."""
    end, head = re.split(r"[^a-z]", start.lower())[-1], re.split(r"[^a-z]", rest.lower())[0]
    is_one_word = end and head and _is_word(end + head) and not (_is_word(end) and _is_word(head))
    is_one_number = re.search(r"\d\.\0\d|\d\0\.\d", f"{start}\0{rest}")
    return start + rest if is_one_word or is_one_number else f"{start} {rest}".strip()


def _is_word(word: str) -> bool:
    found = Findings()
    found.add_words(word)
    return not (found.unknown and foreign_words(word))


def _add_row(group: Group, row: Row) -> None:
    if any(row.cells[len(group.headings) :]):
        raise _damaged(row.number, f"has more cells than {group.name} has headings")
    group.rows.append(row)


def _name(cell: str) -> str:
    return cell.upper().lstrip("*?")


def _headings(cells: Sequence[str]) -> list[str]:
    names = list(map(_name, cells))
    while names and not names[-1]:
        names.pop()
    return names


def _damaged(line: int, fault_found: str) -> InputError:
    return fault(f"Line {line} of this AGS file {fault_found}. Mend it, or export the file again.")
