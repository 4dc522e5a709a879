"""A staking table's pole length and embedded depths."""

from contextlib import suppress

from ...base.units import LENGTH
from ...text.numbers import UnreadableValue, read_measure
from ..pole_labels import read_label
from .pls_loads import Measured, text_of
from .pls_poles import LABEL

_LENGTH, _DEPTHS = "structure_height_or_pole_length", ("actual_embedded_depth", "modeled_embedded_depth")
#: In ft: a length in metres is rounded.
_SAME_LENGTH = 0.2


def _feet(value: tuple[str, str]) -> float | None:
    with suppress(UnreadableValue):
        return read_measure(" ".join(value), LENGTH, "us").value if value[1] else None
    return None


def with_length_and_depth(row: Measured, idle: dict[str, None]) -> Measured:
    """The lesser embedment is the planned depth. A length that belies the label stays, to be asked."""
    if _LENGTH in row:
        labelled = read_label(text_of(row, LABEL)).get("pole_length")
        if (
            not labelled
            or abs((_feet(row[_LENGTH]) or 0) - float(labelled.removesuffix("ft"))) < _SAME_LENGTH
        ):
            del row[_LENGTH]
            idle[_LENGTH] = None
    depths = {name: feet for name in _DEPTHS if name in row and (feet := _feet(row[name])) is not None}
    values = {name: row.pop(name) for name in depths}
    # A pole on a base plate has an embedment of 0.
    if planned := min(filter(depths.get, depths), key=depths.__getitem__, default=""):
        row["planned_depth"] = values[planned]
    idle |= {name: None for name in depths if depths[name] != depths.get(planned)}
    return row
