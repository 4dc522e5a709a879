"""Which rows are one pole's."""

from collections.abc import Sequence

from ..inputs.spec import MOST_ROWS
from ..text.cells import Row
from .columns import Column
from .layout import Layout
from .table import NoValue
from .targets import PER_LOAD_CASE
from .values import unguarded

Group = tuple[str, list[Row]]


def group_rows(layout: Layout) -> list[Group]:
    """Each pole's name and rows, in the file's order. Names that differ only in letter case are one pole."""
    named = layout.column("name")
    if named is None and layout.column("load_case"):
        return [(dict(layout.job_wide).get("name", "Pole"), layout.rows)]
    own = [each for each in layout.used if each.target not in PER_LOAD_CASE and each.target != "remarks"]
    groups: dict[str | int, Group] = {}
    rows: list[Row] = []
    for row in layout.rows:
        name = row.cell(named.index) if named else ""
        if name and not isinstance(name, NoValue):
            rows = groups.setdefault(name.casefold(), (unguarded(name), []))[1]
        elif not (named and rows and not name and _continues(row, rows, own, layout.column("load_case"))):
            rows = groups.setdefault(row.number, (f"Row {row.number}", []))[1]
        rows.append(row)
    return list(groups.values())


def _continues(row: Row, above: Sequence[Row], own: Sequence[Column], case: Column | None) -> bool:
    """As under a merged name: the row has only loads, or a new load case for the very same pole."""
    said = [each.index for each in own if row.cell(each.index)]
    is_new = case and all(row.cell(case.index) != other.cell(case.index) for other in above[:MOST_ROWS])
    return not said or bool(is_new and all(row.cell(index) == above[0].cell(index) for index in said))
