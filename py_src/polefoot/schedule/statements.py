"""What a file says plainly of its loads' basis, its units or a value. It is read, and a note says so.

A statement that disagrees with the rest of the file, or whose reach is unclear, becomes a doubt.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ..base.units import FORCE, LENGTH, MOMENT, compound_unit
from ..inputs.case import usual_basis
from ..inputs.general import OTHER_METHOD_WORDS, USUAL_NAME
from ..inputs.spec import Number
from ..text.basis import basis_named
from ..text.cells import Row
from ..text.numbers import UnreadableValue
from .columns import Column
from .groups import group_rows
from .header import read_header, unit_fits
from .layout import Layout, Question, Remark
from .targets import WIDTHS, label_of, plain_targets
from .values import cell_value
from .wording import WORKING_CODE, any_word

_VALUE = re.compile(r"(?:notes?\W+)?(?:\d[.)] )?(.+?)(?: ?[:=]| at| is) (.+?)\.?", re.IGNORECASE)
_STATED_KEYS = (
    *("method", "soil", "soil_class", "diameter", "water", "neglect", "frost", "slope", "min_depth"),
    *("safety_factor", "strength_factor"),
)
#: The other columns that give what a key does.
RIVALS = {"soil": ("layer",), "water": ("water_elevation",), "diameter": WIDTHS}
OTHER_METHOD = any_word(OTHER_METHOD_WORDS)
_BASIS = "the load basis"


def read_statements(layout: Layout, remarks: Sequence[Remark]) -> None:
    general = [remark for remark in remarks if not remark.rows]
    for remark in general:
        if remark.is_plain and not remark.answer and len(remark.said) == 1:
            _read_value(layout, remark)
    _read_header_basis(layout)
    _read_general_basis(layout, general)
    for remark in remarks if layout.gives("basis") else ():
        remark.doubt = "" if remark.doubt == WORKING_CODE else remark.doubt
    _read_row_bases(layout, [remark for remark in remarks if remark.rows])
    for remark in remarks:
        _read_units(layout, remark)
    for remark in remarks if not layout.gives("method", "link") else ():
        if line := next((line for line, _ in remark.said if OTHER_METHOD.search(line)), ""):
            remark.doubt, remark.line = remark.doubt or f"another method than {USUAL_NAME}'s", line


def _read_value(layout: Layout, remark: Remark) -> None:
    """Such as "Water table: 3 ft"."""
    found = _VALUE.fullmatch(remark.said[0][0])
    header = read_header(found[1] if found else "")
    of_wind = ("wind_speed", "exposure") if layout.gives("carries") else ()
    if not found or header.target not in (*_STATED_KEYS, *of_wind):
        return
    key, spec = header.target, plain_targets()[header.target]
    remark.doubt = remark.doubt or label_of(key).lower()
    with suppress(UnreadableValue):
        value = cell_value(found[2], spec, header.unit)
        if not layout.gives(key, *RIVALS.get(key, ())) and (not header.unit or unit_fits(header.unit, spec)):
            layout.job_wide.append((key, value))
            layout.notes.append(f"{label_of(key)} is taken as {value}, as {remark.source} says.")
        if (key, value) in layout.job_wide and not layout.column(key):
            remark.doubt, remark.is_read = "", True


def _read_header_basis(layout: Layout) -> None:
    # A factored axial load says nothing of the others.
    stated = {
        each.basis: each
        for each in layout.used
        if each.basis == "working" or (each.basis and each.is_lateral)
    }
    job_wide = dict(layout.job_wide).get("basis")
    silent = [each for each in layout.used if each.is_lateral and not each.basis]
    if len({*stated, job_wide} - {None}) > 1:
        column = next(column for basis, column in reversed(stated.items()) if basis != job_wide)
        message = f"Loads must be all working or all ultimate, but {column} is {column.basis}. Leave one out."
        layout.questions.append(Question("column", message, column.letter, ("ignore",)))
    elif stated and not job_wide:
        basis, column = stated.popitem()
        if other := next((each for each in silent if each.case != column.case), None):
            message = f"{column.subject} is {basis}, but {other} does not say. Set the basis of all."
            layout.questions.append(Question("basis", message))
        layout.job_wide.append(("basis", basis))
        layout.notes.append(f"Loads are taken as {basis}, as their headers say.")


def _read_general_basis(layout: Layout, remarks: Sequence[Remark]) -> None:
    claims = [(remark, line, said.basis) for remark in remarks for line, said in remark.said if said.basis]
    for remark, _, basis in claims:
        if remark.is_plain and not layout.gives("basis", "link"):
            layout.job_wide.append(("basis", basis))
            layout.notes.append(f"Loads are taken as {basis}, as {remark.source} says.")
    held = {_basis_of(layout, rows)[0] for _, rows in group_rows(layout)} if claims else set()
    for remark, line, basis in claims:
        remark.is_read = held == {basis}
        if not remark.is_read:
            remark.doubt, remark.line = _BASIS, line


def _basis_of(layout: Layout, rows: Sequence[Row]) -> tuple[str, bool]:
    """A pole's basis so far, and whether anything has stated it."""

    def given(key: str) -> str:
        column = layout.column(key)
        answers = (layout.row_values.get(row.number, {}).get(key, "") for row in rows)
        cells = (row.cell(column.index) for row in rows if column)
        return next(filter(None, (*answers, *cells)), dict(layout.job_wide).get(key, ""))

    stated = basis_named(given("basis")) or ("working" if given("safety_factor") else "")
    return stated or usual_basis(given("method").lower()), bool(stated)


def _read_row_bases(layout: Layout, remarks: Sequence[Remark]) -> None:
    claims: dict[int, list[tuple[Remark, str]]] = {}
    for remark in remarks:
        for basis in filter(None, (said.basis for _, said in remark.said)):
            for number in remark.rows:
                claims.setdefault(number, []).append((remark, basis))
    read: dict[str, list[str]] = {}
    for name, rows in group_rows(layout) if claims else ():
        usual, is_stated = _basis_of(layout, rows)
        own = [claim for row in rows for claim in claims.get(row.number, ())]
        differing = [(remark, basis) for remark, basis in own if basis != usual]
        is_whole = len(differing) == len(own) and all(row.number in claims for row in rows)
        for remark, basis in differing:
            if is_whole and remark.is_plain and not is_stated:
                layout.row_values.setdefault(rows[0].number, {})["basis"] = basis
                read.setdefault(basis, []).append(name)
            else:
                remark.doubt = remark.doubt or f"{basis} loads, where the pole's are taken as {usual}"
    for basis, names in read.items():
        poles = list(dict.fromkeys(names))
        listed = ", ".join(poles[:10]) + f" and {len(poles) - 10:,} more" * (len(poles) > 10)
        layout.notes.append(f"Loads are taken as {basis} for the poles whose rows say so: {listed}.")


def _read_units(layout: Layout, remark: Remark) -> None:
    for line, said in remark.said:
        for subject, unit in said.units:
            for column in [each for each in layout.used if _is_about(each, subject)]:
                if remark.is_plain and not (remark.rows or column.unit or column.written_units):
                    layout.columns[layout.columns.index(column)] = replace(column, unit=unit)
                    layout.notes.append(f"{column.subject} is taken in {unit}, as {remark.source} says.")
                    remark.is_read = True
                elif column.unit and compound_unit(column.unit) != compound_unit(unit):
                    remark.doubt, remark.line = f"another unit than that of {column}", line
        if not all(_agrees(layout, unit) for unit in said.mentioned) and not remark.doubt:
            remark.doubt, remark.line = "a unit that the columns do not have", line


def _is_about(column: Column, subject: str) -> bool:
    if not isinstance(column.spec, Number):
        return False
    if subject in ("force", "moment"):
        return column.spec.kind is (FORCE if subject == "force" else MOMENT)
    if subject == "depth":
        return column.target in ("depth", "water", "rock", "neglect") or column.target.endswith(".top")
    return column.target in WIDTHS and column.spec.kind is LENGTH


def _agrees(layout: Layout, unit: str) -> bool:
    units = [each.unit for each in layout.used if each.is_lateral and unit_fits(unit, each.spec)]
    return compound_unit(unit) is not None and all(
        compound_unit(each) == compound_unit(unit) for each in units if each
    )
