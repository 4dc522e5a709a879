"""A list of borings, with their positions or water levels and no depths of layers."""

from collections.abc import Iterable, Iterator

from ...text.cells import Row
from .depths import is_span
from .headers import role_of
from .names import BORING_CODE


def names_column(heads: Row) -> int | None:
    """Where the names are, if the row heads such a list."""
    filled = [cell for cell in heads.cells if cell]
    if not filled[1:] or any(is_span(cell, signed=True) or BORING_CODE.search(cell) for cell in filled):
        return None
    roles = [role_of(cell) for cell in heads.cells]
    return roles.index("boring") if "boring" in roles else 0 if roles[0] == "location" else None


def roster_lines(heads: Row, column: int, row: Row) -> list[str]:
    return [
        f"Boring {row.cell(column)}: {heads.cell(at)}: {cell}"
        for at, cell in enumerate(row.cells)
        if cell and at != column
    ]


def with_rosters_as_lines(marked: Iterable[tuple[Row, bool]]) -> Iterator[tuple[Row, bool]]:
    """Each row comes with whether it is a header. A list ends at a header, a blank line or a line of text."""
    rows = list(marked)
    heads, column = Row(0, []), None
    for at, (row, is_header) in enumerate(rows):
        if column is not None and _is_listed(rows, at, column):
            yield from ((Row(row.number, [line]), False) for line in roster_lines(heads, column, row))
            continue
        # "Boring; A" and "Location; North yard" are titles, and head nothing.
        is_heading = not is_header and sum(bool(role_of(cell)) for cell in row.cells) > 1
        heads, column = row, names_column(row) if is_heading else None
        if column is None or not _is_listed(rows, at + 1, column):
            column = None
            yield row, is_header


def _is_listed(rows: list[tuple[Row, bool]], at: int, column: int) -> bool:
    if at == len(rows) or rows[at][1] or rows[at][0].number > rows[at - 1][0].number + 1:
        return False
    name = rows[at][0].cell(column)
    return bool(name and (sum(map(bool, rows[at][0].cells)) > 1 or BORING_CODE.fullmatch(name)))
