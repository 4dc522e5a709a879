"""The sheets of a workbook of borings."""

from contextlib import suppress

from ...base.errors import InputError, quoted
from ...schedule.files import read_table
from ...schedule.table import Table
from ...text.cells import Row
from .enquiry import fault
from .headers import role_of
from .logs import Log, logs_of


def sheets_of(data: bytes, chosen: str = "") -> dict[str, list[Row]]:
    """The one chosen, or all that hold anything."""
    table = read_table(data, chosen)
    sheets = {table.sheet: _with_asides(table)}
    for name in () if chosen else table.sheets:
        with suppress(InputError):
            sheets[name] = sheets.get(name) or _with_asides(read_table(data, name))
    return sheets


def _with_asides(table: Table) -> list[Row]:
    """Comments and text boxes lead as notes on every boring, numbered on from the last row."""
    texts = [line for aside in table.asides if not aside.place.startswith("sheet") for line in aside.lines]
    notes = enumerate(texts, table.rows[-1].number + 1)
    return [*(Row(number, [f"Note: {text}"]) for number, text in notes), *table.rows]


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
    heads = rows[0].cells
    if not rows[1:] or not heads[1:] or role_of(heads[0]) not in ("boring", "location"):
        return [f"Note: {' '.join(filter(None, row.cells))}" for row in rows]
    return [
        f"{row.cell(0)}: {rows[0].cell(at)}: {cell}"
        for row in rows[1:]
        for at, cell in enumerate(row.cells)
        if at and cell
    ]
