"""A job-wide value only fills blanks. One that finds none is named, since it looks as if it were used."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from ..base.errors import InputError, quoted
from ..text.cells import Row
from ..text.query import split_query
from .assemble import rivals_of
from .columns import Column
from .groups import group_rows
from .layout import Layout
from .linked_loads import STANDS_FOR, link_cases
from .pole_labels import read_label
from .targets import ELEVATIONS, LOADS, PER_DIAMETER, PER_LOAD_CASE, label_of
from .values import is_blank

_GIVES = {**dict.fromkeys(PER_DIAMETER, "diameter"), **ELEVATIONS, **STANDS_FOR, "uplift": "uplift"}
_OTHER_LOADS = {"link", "load", "wire"}
#: Marks a row with a load in a cell. Beside other loads, only such a row takes a job-wide one.
_LOADED = "loaded"


def idle_job_wide_notes(layout: Layout) -> Iterator[str]:
    groups: list[list[Row]] = []
    for key, text in dict(layout.job_wide).items():
        is_load = key in PER_LOAD_CASE
        rivals = {key} if is_load else rivals_of(key)
        telling = rivals | {"link", "length_class"} | (LOADS | _OTHER_LOADS if is_load else set())
        columns = [each for each in layout.used if _key(each) in telling]
        if not columns:
            continue
        if is_load:
            # Load cases side by side each have their own blanks.
            held = (
                _held(
                    layout,
                    [row],
                    [c for c in columns if c.case == case or c.target in ("height", *_OTHER_LOADS)],
                )
                for row in layout.rows
                for case in {each.case for each in columns}
            )
            is_used = any(key not in own and (_LOADED in own or not own & _OTHER_LOADS) for own in held)
        else:
            groups = groups or [rows for _, rows in group_rows(layout)]
            is_used = any(rivals.isdisjoint(_held(layout, rows, columns)) for rows in groups)
        if not is_used:
            source = " or ".join(str(c) for c in columns if _key(c) in rivals | _OTHER_LOADS) or columns[0]
            mend = "give it in a column" if layout.column("link") else "leave that column out"
            yield (
                f"Not used: the job-wide {label_of(key).lower()}, {quoted(text)}. It only fills blanks, and "
                f"every pole keeps what {source} gives. To use it, {mend}."
            )


def _key(column: Column) -> str:
    return _GIVES.get(column.target, column.target.partition(".")[0])


def _held(layout: Layout, rows: Sequence[Row], columns: Sequence[Column]) -> set[str]:
    """The keys that these rows have of their own."""
    held: set[str] = set()
    for row in rows:
        held.update(layout.row_values.get(row.number, ()))
        for column in columns:
            if is_blank(cell := row.cell(column.index), column.target, column.spec):
                continue
            held.update(read_label(cell) if column.target == "length_class" else [_key(column)])
            if column.target in LOADS:
                held.add(_LOADED)
            elif column.target == "link":
                with suppress(InputError):
                    linked = split_query(cell)
                    held.update(dict(linked), *link_cases(linked))
    return held
