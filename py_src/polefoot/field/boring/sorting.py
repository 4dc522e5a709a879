"""A table's rows, sorted into one log for each boring."""

import re
from collections.abc import Mapping, Sequence
from itertools import groupby

from ...text.cells import Row, column_letter
from .depths import is_span
from .enquiry import fault
from .headers import PLACES, role_of, with_headers_joined
from .logs import UNSURE, Line, Log
from .names import BORING_CODE, CODE, name_key, namesake_note, namesakes
from .rosters import with_rosters_as_lines
from .sharing import Standing, share_out
from .table import NO_TABLE
from .vocabulary import plain
from .water import WATER, foreign_words

_TITLE = re.compile(
    r"(?:^|; )\W*(?:(?:log of |soil |test )*(?:boring|bore ?hole|hole|(?:test|trial) pit)(?: log)?"
    rf"(?: (?:no|id|number|name)\b)?[ .:#;-]*({CODE}|[a-z]{{0,4}}-?\d+[a-z]?|[a-z])|({CODE}))"
    r"(?![\w']|\.\d|\s?(?:ft|m|in)\b)",
    re.IGNORECASE,
)
#: In quotation marks any name will do, and all down to the next such title is that boring's.
_QUOTED_TITLE = re.compile(r'boring [“"](.+)[”"]', re.IGNORECASE)
_LONGEST_CELL = 2000


def logs_of(rows: Sequence[Row], answers: Mapping[str, str]) -> list[Log]:
    """Borings are told apart by a column, by titles, or by a header under which the depths start again.

    Raises InputError.
    """
    if any(len(cell) > _LONGEST_CELL for row in rows for cell in row.cells):
        raise fault(f"A cell is longer than the limit of {_LONGEST_CELL:,} characters. Shorten it.")
    sorter, header = _Sorter(), None
    for row, is_header in with_rosters_as_lines(with_headers_joined(rows)):
        if is_header:
            header = row
        elif title := _QUOTED_TITLE.fullmatch(" ".join(filter(None, row.cells))):
            sorter.claim(title[1])
        elif header is None or not _is_data(row, header):
            sorter.add_line(row.number, _joined(row.cells))
        else:
            sorter.add_row(row, header, _name_column(header, row, answers))
        sorter.reached = row.number
    if header is None or not any(each.parts for each in sorter.logs):
        raise fault(NO_TABLE if header is None else "There are no rows under the header. Add them.")
    return sorter.finish()


class _Sorter:
    def __init__(self) -> None:
        self.log = Log()
        self.logs = [self.log]
        self.named: dict[str, Log] = {}
        #: The boring whose title the rows are under.
        self.titled: Log | None = None
        self.lines: list[Standing] = []
        #: The lines since the last row of data; and those since a remark that is a title only if rows follow.
        self.recent: list[Standing] = []
        self.adrift: list[Standing] = []
        #: Each line that opens with a name, and the boring so called.
        self.openers: list[tuple[Standing, Log]] = []
        self.reached = self.last_row = 0
        self.is_by_column = self.is_quoted = False

    def called(self, name: str) -> Log:
        key = name.lower() if self.is_quoted else re.sub(r"(?<!\d)\W|\W(?!\d)", "", name.lower())
        if key not in self.named:
            self.logs.append(self.named.setdefault(key, Log(name)))
        return self.named[key]

    def claim(self, name: str) -> None:
        self._free_adrift()
        self.is_quoted, self.recent = True, []
        self.log = self.titled = self.called(name)

    def add_line(self, number: int, text: str) -> None:
        is_unsure, text = text.startswith(UNSURE), text.removeprefix(UNSURE)
        is_remark = self.log.parts and not self.log.name and WATER.search(text.lower())
        title = None if is_remark or self.is_quoted else _TITLE.search(text)
        is_adrift = bool(self.adrift)
        if title and (log := self.called(title[1] or title[2])) is not self.titled:
            self._free_adrift()
            is_adrift = bool(re.search(r"\w", _TITLE.sub("", text)))
            # What stands apart from the table before may head this one.
            for at, each in enumerate(self.recent, 1):
                each.beside += [log] if each.beside and each.line.number > self.last_row + at else []
                each.heads = each.heads or log
            self.log = self.titled = log
        log, is_claimed = self.log, self.is_quoted and self.log is self.titled
        line = Line(number, text, not log.parts, is_unsure)
        standing = Standing(
            line, [log] if log.name or log.parts else [], number > self.reached + 1, is_claimed
        )
        self.lines.append(standing)
        self.recent.append(standing)
        self.adrift += [standing] * is_adrift
        self.openers += [(standing, log)] * bool(title)

    def add_row(self, row: Row, header: Row, column: int | None) -> None:
        if column is not None:
            name = row.cell(column)
            is_titled = self.log is self.titled and name_key(name) == name_key(self.log.name)
            self.log = self.called(name) if name and not is_titled else self.log
            if self.log is not self.titled:
                self.is_by_column = True
                for each in self.recent:
                    each.is_claimed = False
        elif self._starts_again(row, header):
            self.log = Log()
            self.logs.append(self.log)
            for each in self.recent:
                each.beside.append(self.log)
        self.log.add(row, header)
        self.recent, self.adrift, self.last_row = [], [], row.number

    def finish(self) -> list[Log]:
        self._free_adrift()
        for stray, owners in namesakes(self.logs, Log.has_layers):
            if owners[1:]:
                for owner in owners if stray.parts else ():
                    owner.lines.append(Line(stray.parts[0].rows[0].number, namesake_note(stray.name)))
                continue
            owners[0].parts, stray.parts = owners[0].parts + stray.parts, []
            for each in self.lines:
                each.beside = [owners[0] if log is stray else log for log in each.beside]
        logs = [each for each in self.logs if each.parts]
        for each, log in self.openers:
            each.is_of_stranger = not log.parts
        for each in self.lines if self.is_by_column else ():
            each.beside = each.beside if each.is_claimed else []
        share_out(self.lines, logs, self.last_row)
        for number, log in enumerate(logs if logs[1:] else [], 1):
            log.name = log.name or f"Unnamed boring {number}"
        return logs

    def _free_adrift(self) -> None:
        for each in self.adrift:
            each.beside = []
        self.adrift = []

    def _starts_again(self, row: Row, header: Row) -> bool:
        """Whether a repeated header leads another boring, and not another page."""
        last = self.log.parts[-1].header if self.log.parts else header
        if last.number == header.number or last.cells != header.cells:
            return False
        return bool(re.match(r"0+(?:[.,]0+)?(?![.,\d])", _depth_cells(row, header)[0]))


def _name_column(header: Row, row: Row, answers: Mapping[str, str]) -> int | None:
    roles = [
        answers.get(f"column.{column_letter(at)}") or role_of(cell) for at, cell in enumerate(header.cells)
    ]
    for at, cell in enumerate(header.cells):
        if cell.lower() == "id" and BORING_CODE.fullmatch(row.cell(at)):
            roles[at] = "boring"
    return next((roles.index(role) for role in ("boring", "location") if role in roles), None)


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
