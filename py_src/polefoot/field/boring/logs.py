"""A table's rows, sorted into one log for each boring."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from ...text.cells import Row, column_letter
from .depths import is_span
from .enquiry import fault
from .headers import PLACES, role_of, with_headers_joined
from .table import NO_TABLE
from .vocabulary import HAZARD, plain
from .water import WATER, foreign_words, holds_a_level

_CODE = r"(?:B|BH|TP|SB|TB|WS|HA|CP|DH|TH)[- ]?\d+(?:-\d\d?(?![\d.]| ?(?:ft|m)\b))?[A-Z]?"
BORING_CODE = re.compile(rf"\b{_CODE}\b")
_TITLE = re.compile(
    r"(?:^|; )\W*(?:(?:log of |soil |test )*(?:boring|bore ?hole|hole|(?:test|trial) pit)(?: log)?"
    rf"(?: (?:no|id|number|name)\b)?[ .:#;-]*({_CODE}|[a-z]{{0,4}}-?\d+[a-z]?|[a-z])|({_CODE}))"
    r"(?![\w']|\.\d|\s?(?:ft|m|in)\b)",
    re.IGNORECASE,
)
#: In quotation marks any name will do, and all down to the next such title is that boring's.
_QUOTED_TITLE = re.compile(r'boring [“"](.+)[”"]', re.IGNORECASE)
_OF_ALL = re.compile(
    r"\b(?:all|both|each|every|others?|elsewhere|site.wide) ?(?:bor|hol|loc|\W*$)", re.IGNORECASE
)
_LONGEST_CELL = 2000


class Line(NamedTuple):
    """Text outside the table."""

    number: int
    text: str
    #: Whether it stands above its boring's rows.
    is_title: bool = False


@dataclass
class Part:
    """A header and the rows under it."""

    header: Row
    rows: list[Row] = field(default_factory=list)

    def remarks(self) -> list[Line]:
        """What is typed in the header's row and heads nothing, like "GWT = 4 ft"."""
        cells = self.header.cells
        idle = [cell for at, cell in enumerate(cells) if cell and not any(row.cell(at) for row in self.rows)]
        texts = [cell for cell in cells if cell not in idle and holds_a_level(plain(cell))]
        loose = " ".join(idle)
        if holds_a_level(plain(loose)) or (HAZARD.search(plain(loose)) and re.search(r"\d", loose)):
            texts.append(loose)
        return [Line(self.header.number, text, True) for text in texts]


@dataclass(eq=False)
class Log:
    name: str = ""
    parts: list[Part] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    def add(self, row: Row, header: Row) -> None:
        if not self.parts or self.parts[-1].header.cells != header.cells:
            self.parts.append(Part(header))
        self.parts[-1].header = header
        self.parts[-1].rows.append(row)

    def starts_again(self, row: Row, header: Row) -> bool:
        """Whether a repeated header leads another boring, and not another page."""
        last = self.parts[-1].header if self.parts else header
        if last.number == header.number or last.cells != header.cells:
            return False
        return bool(re.match(r"0+(?:[.,]0+)?(?![.,\d])", _depth_cells(row, header)[0]))


def logs_of(rows: Sequence[Row], answers: Mapping[str, str]) -> list[Log]:
    """Borings are told apart by a column, by titles, or by a header under which the depths start again.

    Raises InputError.
    """
    if any(len(cell) > _LONGEST_CELL for row in rows for cell in row.cells):
        raise fault(f"A cell is longer than the limit of {_LONGEST_CELL:,} characters. Shorten it.")
    named: dict[str, Log] = {}
    logs = [log := Log()]
    #: Each line, with the logs that it stands beside, and the place of those since the last row of data.
    lines: list[tuple[Line, list[Log]]] = []
    header, since_data, last_data, is_by_column, is_quoted = None, 0, 0, False, False

    def log_called(name: str) -> Log:
        if (key := re.sub(r"(?<!\d)\W|\W(?!\d)", "", name.lower())) not in named:
            logs.append(named.setdefault(key, Log(name)))
        return named[key]

    for row, is_header in with_headers_joined(rows):
        if is_header:
            header = row
        elif title := _QUOTED_TITLE.fullmatch(" ".join(filter(None, row.cells))):
            log, is_quoted, since_data = log_called(title[1]), True, len(lines)
        elif header is None or not _is_data(row, header):
            text = _joined(row.cells)
            is_remark = log.parts and not log.name and WATER.search(text.lower())
            if (title := _TITLE.search(text)) and not is_remark and not is_quoted:
                log = log_called(title[1] or title[2])
                # What stands apart from the table before may head this one.
                for at, (line, beside) in enumerate(lines[since_data:], 1):
                    beside += [log] if beside and line.number > last_data + at else []
            lines.append((Line(row.number, text, not log.parts), [log] if log.name or log.parts else []))
        else:
            if (column := _name_column(header, row, answers)) is not None:
                is_by_column = True
                log = log_called(row.cell(column)) if row.cell(column) else log
            elif log.starts_again(row, header):
                logs.append(log := Log())
                for _, beside in lines[since_data:]:
                    beside.append(log)
            log.add(row, header)
            since_data, last_data = len(lines), row.number
    logs = [each for each in logs if each.parts]
    if header is None or not logs:
        raise fault(NO_TABLE if header is None else "There are no rows under the header. Add them.")
    for line, beside in lines:
        _share_out(line, [] if is_by_column else [each for each in beside if each.parts], logs)
    for number, each in enumerate(logs if logs[1:] else [], 1):
        each.name = each.name or f"Unnamed boring {number}"
    return logs


def _name_column(header: Row, row: Row, answers: Mapping[str, str]) -> int | None:
    roles = [
        answers.get(f"column.{column_letter(at)}") or role_of(cell) for at, cell in enumerate(header.cells)
    ]
    for at, cell in enumerate(header.cells):
        if cell.lower() == "id" and BORING_CODE.fullmatch(row.cell(at)):
            roles[at] = "boring"
    return next((roles.index(role) for role in ("boring", "location") if role in roles), None)


@lru_cache(maxsize=4096)
def _mention(name: str) -> re.Pattern[str]:
    spelled = "[-_ ./]?".join(re.findall(r"[^\W\d_]+|\d+", name))
    # A bare number or letter is a name only after a word that says so.
    lead = "" if spelled[1:] and not name.isdigit() else "(?:boring|hole) (?:no. ?|#)?"
    return re.compile(rf"(?<![\w.]){lead}{spelled or '$.'}(?!\w|\.\d| (?:ft|m)\b)", re.IGNORECASE)


def _share_out(line: Line, beside: list[Log], logs: list[Log]) -> None:
    """A line goes to the borings that it names or stands beside. In doubt it goes to all."""

    def named_in(text: str) -> list[Log]:
        return [each for each in logs if _mention(each.name).search(text)]

    pieces = re.split(r"[;,] ", line.text)
    is_list = all(named_in(piece) and re.search(r"\s", piece) for piece in pieces)
    for piece in pieces if is_list else [line.text]:
        named = named_in(piece)
        owners = named if any(_mention(each.name).match(piece) for each in named) else named + beside
        text = piece
        for each in named:
            text = _mention(each.name).sub(" ", text)
        for log in dict.fromkeys(logs if _OF_ALL.search(piece) else owners or logs):
            log.lines.append(line._replace(text=text))


def _depth_cells(row: Row, header: Row) -> list[str]:
    places = (*PLACES, "thickness")
    return [row.cell(at) for at, cell in enumerate(header.cells) if role_of(cell).endswith(places)] or [""]


def _is_data(row: Row, header: Row) -> bool:
    """A row with no depth carries on the one above, unless it starts where a line of text would."""
    start = next(at for at, cell in enumerate(header.cells) if cell)
    first, role = row.cell(start) or row.cell(0), role_of(header.cell(start))
    has_depth = any(is_span(cell) or is_span(cell, signed=True) for cell in _depth_cells(row, header))
    text = plain(first)
    if not first or (has_depth and role == "description" and foreign_words(text)):
        return True
    is_label = re.search(rf"{WATER.pattern}|[:=]$|\belev|^notes?\b|^\d+[.)] [a-z]", text)
    if is_label or len({cell for cell in row.cells if cell}) == 1:
        return has_depth and not is_label
    return has_depth or not role.endswith(PLACES) or bool(re.match(r'[-"\d]', first))


def _joined(cells: Sequence[str]) -> str:
    """A label and its value may stand in two cells, and a merged cell is repeated."""
    filled = [cell for cell, _ in groupby(filter(None, cells))]
    text = filled[0]
    for cell in filled[1:]:
        is_pair = len(filled) == 2 and not re.search(r"[:\d]", text)
        is_value = is_pair or text.endswith((":", "=")) or re.match(r"[-+]?\d|(?:ft|m)$", cell)
        text += f" {cell}" if is_value else f"; {cell}"
    return text
