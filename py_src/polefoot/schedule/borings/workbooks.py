"""The sheets of a workbook of borings."""

from contextlib import suppress
from itertools import islice

from ...base.errors import InputError, quoted
from ...field.boring.enquiry import fault
from ...field.boring.exchange.ags_groups import MOST_LINES
from ...field.boring.headers import role_of
from ...field.boring.logs import Log
from ...field.boring.rosters import names_column, roster_lines
from ...field.boring.sorting import logs_of
from ...field.boring.table import AGS, NO_TABLE
from ...text.cells import Row, collect_rows
from ..archive import slimmed
from ..table import Table
from ..workbook import read_workbook

_MOST_SHEETS = 100


def sheets_of(data: bytes, chosen: str = "") -> dict[str, list[Row]]:
    """The one chosen, or all that hold anything."""
    first = read_workbook(data, chosen)
    if len(first.sheets) > _MOST_SHEETS and not chosen:
        raise fault(f"This has more than the limit of {_MOST_SHEETS} sheets. Put the borings in one table.")
    others = [read_workbook(data, name) for name in first.sheets if not chosen and name != first.sheet]
    sheets = {table.sheet: _with_asides(table) for table in (first, *others) if table.rows}
    if not sheets:
        raise fault(NO_TABLE)
    return {name: sheets[name] for name in first.sheets if name in sheets}


def _with_asides(table: Table) -> list[Row]:
    """Comments and text boxes lead as notes on every boring, numbered on from the last row."""
    texts = [line for aside in table.asides if not aside.place.startswith("sheet") for line in aside.lines]
    notes = enumerate(texts, table.rows[-1].number + 1)
    return [*(Row(number, [f"Note: {text}"]) for number, text in notes), *table.rows]


def ags_sheets(data: bytes) -> list[Row]:
    """The rows of an AGS file on one sheet, or with a group on each; empty if it is neither."""
    table = read_workbook(data, "")
    if "GEOL" not in map(str.upper, table.sheets):
        is_ags = AGS.search("\n".join(",".join(row.cells) for row in table.rows[:20]))
        return [row for rows in sheets_of(data).values() for row in rows] if is_ags else []
    import openpyxl

    groups = []
    # Reading each sheet as a table would read all the others too.
    for sheet in openpyxl.load_workbook(slimmed(data).file, read_only=True, data_only=True):
        sheet.reset_dimensions()  # some programs save a wrong size
        values = islice(sheet.iter_rows(values_only=True), MOST_LINES)
        rows = collect_rows(["" if cell is None else str(cell).strip() for cell in row] for row in values)
        groups += [Row(0, ["GROUP", sheet.title]), *rows]
    return groups if any(row.cell(0).upper() == "HEADING" for row in groups) else []


def as_one_table(sheets: dict[str, list[Row]]) -> list[Row]:
    """Sheets of layers, then of tests. Any other sheet leads as notes. Raises InputError."""
    if len(sheets) == 1:
        return next(iter(sheets.values()))
    logs: dict[str, list[Log]] = {}
    for name, rows in sheets.items():
        with suppress(InputError):
            logs[name] = logs_of(rows, {})
    layered = [name for name in logs if "description" in map(role_of, logs[name][0].parts[0].header.cells)]
    lines = [[line] for name, rows in sheets.items() if name not in logs for line in _as_notes(rows)]
    for name in sorted(logs, key=lambda name: name not in layered):
        if not logs[name][0].name and name in layered:
            lines += [[f"Boring “{name}”"]] * (len(layered) > 1)
        elif not logs[name][0].name and sum(len(logs[each]) for each in layered) > 1:
            raise fault(f"The sheet {quoted(name)} does not say whose tests it holds. Add a Boring column.")
        lines += [list(row.cells) for row in sheets[name]]
    return [Row(number, cells) for number, cells in enumerate(lines, 1)]


def _as_notes(rows: list[Row]) -> list[str]:
    """A list of borings, with their positions or water levels, gives a line for each."""
    column = names_column(rows[0])
    if not rows[1:] or column is None:
        return [f"Note: {' '.join(filter(None, row.cells))}" for row in rows]
    return [line for row in rows[1:] for line in roster_lines(rows[0], column, row)]
