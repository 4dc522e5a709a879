"""The loads of a PLS export's tables of reactions: which are repeats, and which way is down."""

import math
import re
from collections.abc import Iterable, Sequence

from .pls_poles import JOINT, NUMBER, STRUCTURE, Fields, Pole

#: A row's text and unit, by field.
Measured = dict[str, tuple[str, str]]
CASE, VERTICAL = "load_case", "vertical_load"
#: Each resultant, and the names that the tables give its components.
_RESULTANTS = {
    "shear_force": re.compile(r"(x|y|long|trans?)_force"),
    "bending_moment": re.compile(r"(x|y|long|trans?)_moment"),
}
#: The tables round alike, but a resultant that is worked out here does not.
_ROUNDING = 0.02


def text_of(row: Measured, field: str) -> str:
    return row.get(field, ("", ""))[0]


def further_rows(held: Sequence[Measured], offered: Sequence[Measured]) -> list[Measured]:
    """The offered rows that the held ones lack. One with no structure number may repeat any structure's."""
    known: dict[tuple[str, ...], list[Measured]] = {}
    for row in held:
        structure, *rest = _identity(row)
        for key in {(structure, *rest), ("", *rest)}:
            known.setdefault(key, []).append(row)
    further = [
        row for row in offered if not any(_covers(each, row) for each in known.get(_identity(row), ()))
    ]
    if len(structures := {text_of(row, STRUCTURE) for row in held} - {""}) == 1:
        for row in further:
            row.setdefault(STRUCTURE, (min(structures), ""))
    return further


def _identity(row: Measured) -> tuple[str, ...]:
    return tuple(text_of(row, field).casefold() for field in (STRUCTURE, CASE, JOINT))


def _covers(held: Measured, offered: Measured) -> bool:
    for field in (*_RESULTANTS, VERTICAL, "torsion"):
        (size, unit), (other, other_unit) = _size(held, field), _size(offered, field)
        if other and not (unit == other_unit and other <= size + _ROUNDING):
            return False
    return True


def _parts(row: Measured, field: str) -> list[str]:
    return [name for name in row if field in _RESULTANTS and _RESULTANTS[field].fullmatch(name)]


def _size(row: Measured, field: str) -> tuple[float, str]:
    """With its unit. Not a number if it cannot be read."""
    values = [row[name] for name in ([field] if field in row else _parts(row, field))]
    units = {unit for _, unit in values}
    if len(units) > 1 or not all(NUMBER.fullmatch(text) for text, _ in values):
        return math.nan, ""
    return math.hypot(*(float(text) for text, _ in values)), "".join(units)


def fill_resultants(rows: Sequence[Measured]) -> None:
    """Rows of several tables must share their columns."""
    for field in (field for field in _RESULTANTS if any(field in row for row in rows)):
        for row in rows:
            size, unit = _size(row, field)
            if field not in row and len(parts := _parts(row, field)) == 2 and math.isfinite(size):
                row[field] = f"{size:.8g}", unit
                for part in parts:
                    del row[part]


def downward_signs(poles: Iterable[Pole]) -> set[bool]:
    """Whether a structure's load is negative, for each in each case. One leg may lift, but seldom all."""
    totals: dict[tuple[str, str], float] = {}
    for row in (row for pole in poles for row in pole.reactions):
        if found := NUMBER.match(row.get(VERTICAL, "")):
            key = row.get(STRUCTURE, "").casefold(), row.get(CASE, "")
            totals[key] = totals.get(key, 0) + float(found[0])
    return {total < 0 for total in totals.values() if total}


def turn_vertical(rows: Iterable[Fields]) -> None:
    for row in rows:
        if text := row.get(VERTICAL):
            row[VERTICAL] = type(text)(text[1:] if text.startswith("-") else f"-{text.lstrip('+')}")
