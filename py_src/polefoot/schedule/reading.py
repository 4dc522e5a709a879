"""From a table and the user's choices to a layout."""

import re
from dataclasses import replace

from ..base.errors import InputError, Problem, quoted
from ..base.units import find_unit
from ..inputs.spec import Number
from ..tables.wood_poles import tabled_length
from ..text.numbers import UnreadableValue
from ..text.query import Pairs
from ..text.values import nearest
from .body import part_rows
from .columns import Choices, Column, read_columns
from .head import find_head
from .layout import Layout, Question
from .notes import notes_of
from .positions import settle_positions
from .questions import questions_of
from .remarks import settle_remarks
from .row_doubts import hold_poles_above_strays
from .table import Table
from .targets import IN_ONE_CELL, plain_targets, squeezed
from .values import MINUS, cell_value, decimal_marks, two_way_mark


def lay_out(table: Table, choices: Choices) -> Layout:
    """Raises InputError if the table or a choice is of no use at all."""
    head = find_head(table.rows[:1] if table.is_records else table.rows)
    rows, asides = (list(table.rows[1:]), []) if table.is_records else part_rows(table, head)
    width = max(len(head.titles), *(len(row.cells) for row in rows))
    columns = read_columns(head, rows, width, choices)
    layout = Layout(table, rows, columns, len(head.titles), _job_wide(choices), later=choices.later)
    layout.held |= table.unloaded
    _check_rows_are_used(layout)
    _settle_vertical(layout, choices)
    settle_remarks(layout, [*asides, *table.asides], choices.remarks)
    hold_poles_above_strays(layout)
    _settle_decimal(layout, choices.decimal)
    _settle_pole_length(layout)
    settle_positions(layout)
    layout.questions += questions_of(layout)
    layout.notes += notes_of(layout)
    return layout


def _job_wide(choices: Choices) -> Pairs:
    pairs, problems = [], []
    for key, text in choices.job_wide:
        spec = plain_targets().get(key)
        if spec is None:
            likeliest = nearest(key, plain_targets())
            problems.append(Problem(key[:40], f"This is not a known key. Did you mean “{likeliest}”?"))
            continue
        try:
            pairs.append((key, cell_value(text.strip(), spec)))
        except UnreadableValue as error:
            problems.append(Problem(key, str(error)))
    if problems:
        raise InputError.of(problems)
    return pairs


def _check_rows_are_used(layout: Layout) -> None:
    """A job-wide wire or load case looks as if it adds to each pole's, but would only fill blank cells."""
    for key in ("wire", "loading", "equipment"):
        column = layout.column(key)
        if column and key in dict(layout.job_wide) and any(layout.values(column)):
            raise InputError(key, f"A job-wide value is never added to those of {column}. {IN_ONE_CELL}")


def _settle_vertical(layout: Layout, choices: Choices) -> None:
    column = layout.column("vertical")
    if (
        not column
        or not squeezed(column.title).startswith("vertforce")
        or "vertical" in choices.columns.values()
    ):
        return
    signs = [cell.startswith(MINUS) for _, cell in layout.values(column)]
    if sum(signs) * 2 > len(signs):
        layout.columns[layout.columns.index(column)] = replace(column, target="uplift")
        layout.notes.append(f"Most values in {column} are negative, so negative is taken as downward.")


def _settle_pole_length(layout: Layout) -> None:
    """Poles of a class are made in steps of 5 ft, which few numbers of metres match."""
    column = layout.column("pole_length")
    if not column or column.unit or column.written_units or not layout.gives("wood_class"):
        return
    cells = [cell for _, cell in layout.distinct(column)]
    if layout.gives("units") or not all(re.fullmatch(r"[0-9]{2,3}([.,]0{1,2})?", cell) for cell in cells):
        return
    lengths = [float(cell.replace(",", ".")) for cell in cells]
    if all(map(tabled_length, lengths)) and not all(tabled_length(each / 0.3048) for each in lengths):
        layout.columns[layout.columns.index(column)] = replace(column, unit="ft")
        layout.notes.append(f"{column.subject} is taken in ft: it holds only standard lengths of wood poles.")


def _settle_decimal(layout: Layout, chosen: str) -> None:
    numeric = layout.quantities
    doubts = [
        (column, *found) for column in numeric for found in layout.distinct(column) if two_way_mark(found[1])
    ]
    layout.decimal = chosen
    if chosen or not doubts:
        return
    marks = decimal_marks(cell for column in numeric for _, cell in layout.distinct(column))
    if not marks and all(_is_surely_english(layout.table, column, cell) for column, _, cell in doubts):
        marks = {"."}
    column, row, cell = doubts[0]
    if len(marks) == 1:
        layout.decimal = marks.pop()
        if layout.decimal == "," or two_way_mark(cell) == ",":
            meaning = "a decimal" if two_way_mark(cell) == layout.decimal else "thousands"
            layout.notes.append(
                f"The mark in numbers like {quoted(cell)} (row {row.number}) is read as {meaning}."
            )
        return
    message = (
        f"In row {row.number}, {column}, is {quoted(cell)} a decimal or in thousands? Choose the decimal "
        "mark."
    )
    layout.questions.append(Question("decimal", message, column.letter))


def _is_surely_english(table: Table, column: Column, cell: str) -> bool:
    if table.delimiter == "," and two_way_mark(cell) == ".":
        return True
    unit = (
        find_unit(column.unit, column.spec.kind) if column.unit and isinstance(column.spec, Number) else None
    )
    return table.delimiter != ";" and unit is not None and not unit.metric
