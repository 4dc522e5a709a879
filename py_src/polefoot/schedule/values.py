"""A cell's text as the value of a case key: with a decimal point and a unit, so that it reads one way."""

import re
from collections.abc import Iterable
from contextlib import suppress

from ..base.errors import quoted
from ..base.units import ANGLE, RATIO, find_unit
from ..inputs.spec import Choice, Number, Rows, Spec, Text, declared
from ..text.basis import basis_named
from ..text.grades import in_figures
from ..text.numbers import UnreadableValue, read_measure
from ..text.query import join_row, split_row
from ..text.slopes import in_degrees, is_slope
from ..text.values import explicit_number, read_value, write_value
from .table import NoValue, ShownNumber, StoredDate, StoredNumber

MINUS = ("-", "−", "–")
#: 1.234 or 1,234: a decimal or a thousand.
_EITHER_WAY = re.compile(r"(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,])")
_MARKED_NUMBER = re.compile(r"\d*(?:[.,]\d+)+")
_NOT_GIVEN = {"-", "–", "—", "--", "n/a", "na", "none"}
_NO_WATER = {"dry", "no", "ne", "not encountered"}


def is_blank(cell: str, target: str, spec: Spec | None) -> bool:
    """Whether the cell is empty, or says that there is no value."""
    if not cell or (isinstance(spec, Text) and target not in ("boring", "length_class")):
        return not cell
    word = cell.lower()
    if isinstance(spec, Choice) and any(word == option.lower() for option in spec.options):
        return False
    return word in _NOT_GIVEN or (target == "water" and word in _NO_WATER)


def two_way_mark(cell: str) -> str:
    """The mark in a number like 1.234 or 1,234, which could be a decimal or a thousand."""
    found = None if isinstance(cell, StoredNumber) else _EITHER_WAY.search(cell)
    return found[2] if found else ""


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove."""
    marks = set()
    for cell in cells:
        found = type(cell) is str and not two_way_mark(cell) and _MARKED_NUMBER.search(cell[:80])
        if found:
            *others, last = re.findall("[.,]", found[0])
            marks.add({".": ",", ",": "."}[last] if last in others else last)
    return marks


def one_way(cell: str, decimal: str) -> str:
    if not decimal or isinstance(cell, StoredNumber):
        return cell
    return _EITHER_WAY.sub(lambda found: f"{found[1]}{'.' * (found[2] == decimal)}{found[3]}", cell)


def lacks_unit(cell: str, spec: Number) -> bool:
    """Whether this is a bare number whose unit matters. Zero is zero in any, and angles are in degrees."""
    if spec.kind not in (ANGLE, RATIO) and type(cell) in (str, StoredNumber):
        with suppress(UnreadableValue):
            measure = read_measure(one_way(cell, "."), spec.kind, "us")
            return bool(measure.number) and not measure.symbol
    return False


def cell_value(cell: str, spec: Spec, unit: str = "", decimal: str = "", signed: bool = False) -> str:
    """``unit`` is for a bare number. With ``signed``, a minus sign stays. Raises UnreadableValue."""
    if isinstance(cell, NoValue):
        raise UnreadableValue(f"This holds {cell}. Recalculate and save the workbook, or type the value.")
    if isinstance(spec, Text):
        return unguarded(cell)
    if isinstance(cell, StoredDate):
        raise UnreadableValue(
            f"The spreadsheet holds this as a date ({cell}). Format the cell as text and retype it."
        )
    if isinstance(spec, Rows):
        return _row_value(cell, spec)
    if isinstance(spec, Choice) and basis_named(cell) in spec.options:
        cell = basis_named(cell)
    if not isinstance(spec, Number):
        # A GIS holds a class as a real number.
        cell = re.sub(r"^(\d+)[.,]0+$", r"\1", cell)
        cell += unit * (unit == "mm" and cell.isdigit())
        return write_value(spec, read_value(spec, cell, "us"), "us")
    text = in_figures(spec, one_way(cell, decimal))
    if is_slope(spec):
        text = in_degrees(text, unit)
    elif unit and isinstance(cell, ShownNumber):
        _check_format(cell, spec, unit)
    if not unit and lacks_unit(text, spec):
        raise UnreadableValue(
            f"{quoted(cell)} has no unit. Write one after it, like {spec.kind.us} or {spec.kind.si}."
        )
    if unit and not read_measure(text, spec.kind, "us").symbol:
        text = f"{text} {unit}"
    explicit = explicit_number(spec.kind, text, "us")
    read_value(spec, explicit.lstrip("-") if signed else explicit, "us")
    return explicit


def _check_format(cell: str, spec: Number, unit: str) -> None:
    """A format outlives a change of header, so it does not win as a typed unit does."""
    if read_measure(cell, spec.kind, "us").unit != find_unit(unit, spec.kind):
        raise UnreadableValue(
            f"Its format shows {quoted(cell)}, but the column is in {unit}. Make the two agree."
        )


def unguarded(text: str) -> str:
    """Without the apostrophe that an exported CSV puts before formula-like text."""
    return re.sub(r"^'(?=[=+@-])", "", str(text))


def _row_value(cell: str, spec: Rows) -> str:
    """Rows in a link's own syntax, with semicolons between them."""
    fields = declared(spec.row)

    def explicit(key: str, text: str | None) -> tuple[str, str]:
        if text is None or key not in fields:
            raise UnreadableValue(
                f"{quoted(key)} is not a field of a {spec.noun}. Write name:value, with one of: "
                f"{', '.join(fields)}."
            )
        return key, cell_value(text.strip(), fields[key].spec)

    # A loading district or a conductor may be given by its name alone.
    named = "".join(fields.keys() & {"preset", "conductor"})
    rows = (
        f"{named}:{row}" if named and ":" not in row.partition(",")[0] else row
        for row in cell.split(";")
        if row.strip()
    )
    return ";".join(join_row(explicit(*field) for field in split_row(row)) for row in rows)


def doubted(cell: str, spec: Spec | None) -> str:
    """The cell as typed, in a form that the parser refuses: its pole stays unsolved until it is mended."""
    return cell[:200] if isinstance(spec, Text) else f"{cell[:200]} ?".strip()
