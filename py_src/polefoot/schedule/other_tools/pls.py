"""The reactions and the staking table of a PLS-CADD or PLS-POLE XML export, joined by structure."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...base.errors import InputError, quoted
from ..pole_labels import read_label
from ..table import StoredNumber, Table
from .pls_poles import JOINT, LABEL, STAKE, STRUCTURE, Fields, Pole, poles_of
from .records import Record, check_count, listed, table_of, tidy

#: One of these is read, since each holds all that the next does.
_REACTIONS = (
    "summary_of_joint_support_reactions_for_all_load_cases_for_structure_range",
    "summary_of_joint_support_reactions_for_all_load_cases",
    "joint_support_reactions",
)
_STAKING = "construction_staking_report"
_VERTICAL = "vertical_load"
_RENAMED = {
    **dict.fromkeys(("structure_number", "structure_no", "str_number"), STRUCTURE),
    **dict.fromkeys(("vert_moment", "z_moment"), "torsion"),
    **dict.fromkeys(("vert_force", "z_force", "z_comp_force"), _VERTICAL),
    "load_case_description": "load_case",
}
#: Capacities, sums of other fields, and where a structure stands on its line. Any other field is a column.
_IDLE = re.compile(
    r".*usage|row_?(no|num\w*)|result(ant)?_force|structure_(file_)?name|.*(station|offset|span|azimuth)"
    r"|(?!force|moment).*(line_angle|orientation.*|bearing.*axis|_z|elevation)"
)
_NUMBER = re.compile(r"[+-]?\d*\.?\d+(?:e[+-]?\d+)?", re.IGNORECASE)


class _Read(NamedTuple):
    rows: list[Fields]
    #: Each field's unit, where all of its values have the same.
    units: dict[str, str]
    idle: list[str]


def read_pls(root: Element, stem: str) -> Table:
    """``stem`` names the structure of a PLS-POLE file, which numbers none. Raises InputError."""
    tables = [table for table in root.iter("table") if len(table)]
    tags = {table.get("tagname") for table in tables}
    used = [next((tag for tag in _REACTIONS if tag in tags), None), _STAKING]
    reactions, staking = (_read([each for each in tables if each.get("tagname") == tag]) for tag in used)
    unused = [
        each.get("plsname") or each.get("tagname", "") for each in tables if each.get("tagname") not in used
    ]
    if not (reactions.rows or staking.rows):
        raise InputError(
            "file",
            f"This PLS export has no reactions or staking table{f', only {listed(unused)}' * bool(unused)}. "
            "Export the summary of joint support reactions, or the construction staking report.",
        )
    notes = [f"Not used: the tables {listed(unused)}."] * bool(unused)
    if idle := [*reactions.idle, *staking.idle]:
        notes.append(f"Not used: the fields {', '.join(dict.fromkeys(idle))}.")
    notes += _turn_vertical(reactions.rows)
    poles = poles_of(reactions.rows, staking.rows, stem, notes)
    if strange := [label for pole in poles if (label := pole.stake.get(LABEL)) and not read_label(label)]:
        notes.append(f"No wood pole's length and class is read from {listed(strange)}.")
    records = [record for pole in poles for record in _records(pole, reactions, staking)]
    return table_of(records, notes)


def _read(tables: Sequence[Element]) -> _Read:
    rows: list[dict[str, tuple[str, str]]] = []
    idle: dict[str, None] = {}
    for table in tables:
        # A table for each load case has that case's name as its title.
        title = tidy(table.get("titledetail")) * (table.get("tagname") == _REACTIONS[-1])
        for element in table:
            row = {"load_case": (title, "")} if title else {}
            for field in element:
                name, text = _RENAMED.get(field.tag, field.tag), tidy(field.text)
                if text and _IDLE.fullmatch(name):
                    idle[name] = None
                elif text and row.setdefault(name, value := (text, tidy(field.get("units")))) != value:
                    message = (
                        f"A row of {quoted(element.tag)} has two values for {quoted(name)}. Export it again."
                    )
                    raise InputError("file", message)
            rows += [row] * bool(len(element) and row)
        check_count(len(rows))
    units: dict[str, set[str]] = {}
    for row in rows:
        for name, (_, unit) in row.items():
            units.setdefault(name, set()).add(unit)
    shared = {name: found.pop() for name, found in units.items() if len(found) == 1}

    def cell(name: str, text: str, unit: str) -> str:
        if name not in shared and unit:
            return f"{text} {unit}"
        return StoredNumber(text) if _NUMBER.fullmatch(text) else text

    return _Read([{name: cell(name, *value) for name, value in row.items()} for row in rows], shared, [*idle])


def _turn_vertical(rows: Sequence[Fields]) -> Iterator[str]:
    """Single legs and anchors may lift, but all of them together carry the structures' weight."""
    loads = [row for row in rows if _VERTICAL in row]
    total = sum(float(found[0]) for row in loads if (found := _NUMBER.match(row[_VERTICAL])))
    for row in loads if total < 0 else ():
        text = row[_VERTICAL]
        row[_VERTICAL] = type(text)(text[1:] if text.startswith("-") else f"-{text.lstrip('+')}")
    if total:
        sign = "negative" if total < 0 else "positive"
        yield f"The vertical forces add up to a {sign} number, so {sign} is taken as downward. Check that."


def _records(pole: Pole, reactions: _Read, staking: _Read) -> Iterator[Record]:
    stake = dict(pole.stake)
    if said := read_label(stake.get(LABEL, "")):
        stake |= said
    # As a column of its own, the label would be read again, and refused for poles that are not of wood.
    stake.pop(LABEL, None)
    for loads in pole.reactions or [{}]:
        yield [("Structure", pole.name), *_titled(loads, reactions.units), *_titled(stake, staking.units)]


def _titled(fields: Fields, units: dict[str, str]) -> Record:
    return [
        (name.replace("_", " ").capitalize() + f" ({units.get(name)})" * bool(units.get(name)), text)
        for name, text in fields.items()
        if name not in (STRUCTURE, JOINT, STAKE)
    ]
