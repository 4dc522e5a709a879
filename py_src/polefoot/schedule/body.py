"""Parts a table's rows into those of poles and those of text: titles, bands, remarks and footnotes."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest

from ..base.errors import InputError
from ..inputs.spec import Number, Rows
from ..tables.soils import SOILS
from ..text.cells import MOST_ROWS, Row, column_letter, too_many_rows
from ..text.soil_words import soil_code
from .head import Head, is_number, starts_another_table
from .header import is_unit, read_header
from .pole_labels import read_label
from .table import Aside, Table, row_text
from .targets import POSITIONS, spec_of
from .wording import Wording, only_labels, read_wording, subject_of

TOTAL = re.compile(r"(grand |sub-?)?totals?:?", re.IGNORECASE)
#: Four words or more, or fewer with none that could be a pole's mark.
_PROSE = re.compile(r"\S+( \S+){3,}|[^\d ]{3,}( [^\d ]{2,})+")
_DEGREES = re.compile(r"[(NSEW +−-]{0,3}\d{1,3}(?:[.,]\d{3}| ?[°º]| \d\d? \d)")
_GROUND_BAND = re.compile(
    r"(soils?|geotech\w*|ground|site|subsurface|(ground ?)?water)( (data|prop|param|condition|profile)\w*)?",
    re.IGNORECASE,
)
_NOTE = re.compile(
    r"(notes?|n\.?b\.?|remarks?|rev(ision)?)\b|[*†‡]+( |$)|\(?\d[.)]( |$)|.*:$|[a-z][a-z ]+: ", re.IGNORECASE
)


def part_rows(table: Table, head: Head) -> tuple[list[Row], list[Aside]]:
    """Raises InputError."""
    header = [head.titles, *(row.cells for row in table.rows[: head.size] if row.number >= head.number)]
    below = [row for row in table.rows[head.size :] if row.cells not in header and not _is_rule(row)]
    if len(below) > MOST_ROWS:
        raise too_many_rows()
    if other := next((row for row in below if starts_another_table(row, head)), None):
        message = (
            f"Row {other.number} starts a second table with other headers or units. "
            "Give it a file or sheet of its own."
        )
        raise InputError("file", message)
    targets = [read_header(title).target for title in head.titles]
    numeric = [index for index, target in enumerate(targets) if _is_quantity(target)]
    text = {row.number: row for row in below if _is_remark(row, targets, numeric)}
    rows = [row for row in below if row.number not in text]
    if not rows:
        message = "No row holds a pole's values. Put headers across the top, then a row for each load case."
        raise InputError("file", message)
    titles = [row for row in table.rows[: head.size] if row.number < head.number and not _is_rule(row)]
    # Between the poles, a remark may hold for only some of them.
    asides = [
        Aside(
            str(row.number),
            f"Row {row.number}",
            [row_text(_without_totals(row), table.delimiter)],
            is_plain=not rows[0].number < row.number < rows[-1].number,
            reach=_reach(row, text, rows),
        )
        for row in (*titles, *text.values())
    ]
    return rows, [*asides, *_header_asides(head, numeric)]


def _is_quantity(target: str) -> bool:
    return isinstance(spec_of(target), Number) and target not in POSITIONS


def _reach(row: Row, text: Mapping[int, Row], rows: Sequence[Row]) -> list[int]:
    """The rows that a footnote marks, or that a band among the poles heads. None if it is about all."""
    if mark := re.match(r"[*†‡]+", _first(row)):
        marked = re.compile(rf"(?<![*†‡]){re.escape(mark[0])}$")
        return [each.number for each in rows if any(map(marked.search, each.cells))]
    start = bisect_left(rows, row.number, key=lambda each: each.number)
    if row.number not in text or start == len(rows):
        return []
    end = start + 1
    while end < len(rows) and not any(n in text for n in range(rows[end - 1].number, rows[end].number)):
        end += 1
    return [each.number for each in rows[start:end]] if end - start < len(rows) else []


def _first(row: Row) -> str:
    return next(filter(None, row.cells))


def _without_totals(row: Row) -> Row:
    is_total = TOTAL.fullmatch(_first(row))
    return Row(row.number, [cell for cell in row.cells if not (is_total and is_number(cell))])


def _is_rule(row: Row) -> bool:
    return not any(cell.strip("-–—=_:+`") for cell in row.cells)


def _is_remark(row: Row, targets: Sequence[str], numeric: Sequence[int]) -> bool:
    first, count = _first(row), len(row.cells) - row.cells.count("")
    if TOTAL.fullmatch(first) or (count == 1 and _PROSE.fullmatch(first)):
        return True
    if count <= 2 and (first.endswith(":") or (count == 2 and subject_of(first))):
        return True
    numbers = [cell for at in numeric if is_number(cell := row.cell(at)) and cell.count(" ") < 3]
    if len(numbers) > 1 or (numbers and (len(numeric) == 1 or row.cells.index(first) in numeric)):
        return False
    if any(map(_is_value, row.cells, targets)):
        return False
    # What is left may only name a pole, or be a sentence that its commas have cut up.
    return bool(not numbers and _NOTE.match(first)) or read_wording(row_text(row)) != Wording()


def _is_value(cell: str, target: str) -> bool:
    if target.endswith("soil"):
        return cell.upper() in SOILS or bool(soil_code(cell))
    if target in POSITIONS:
        return bool(_DEGREES.match(cell))
    if target in ("", "length_class", "wood_class"):
        return len(cell) < 20 and bool(read_label(cell))
    return (target == "link" or isinstance(spec_of(target), Rows)) and bool(re.search(r"\w[:=]\w", cell))


def _header_asides(head: Head, numeric: Sequence[int]) -> Iterator[Aside]:
    """Words in the header rows that were no part of a column's meaning."""
    for row, column, text in head.spare_bands:
        if _GROUND_BAND.fullmatch(text) and subject_of(head.titles[column]):
            continue
        place = f"{column_letter(column)}{row}"
        qualifies = column in numeric and not only_labels(text) and not read_wording(text).basis
        yield Aside(
            place, f"The band at {place}", [text], is_plain=False, doubt="the columns under it" * qualifies
        )
    for index, (title, below) in enumerate(zip_longest(head.titles, head.units, fillvalue="")):
        words = [text for text in (read_header(title).unit, below) if text and not is_unit(text)]
        if words and index not in numeric:
            letter = column_letter(index)
            yield Aside(f"header{letter}", f"The header of column {letter}", words, is_plain=False)
