"""The reactions and the staking table of a PLS-CADD or PLS-POLE XML export, joined by structure."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...base.errors import InputError, quoted
from ..pole_labels import read_label
from ..table import Aside, StoredNumber, Table
from .pls_loads import (
    CASE,
    VERTICAL,
    Measured,
    downward_signs,
    fill_resultants,
    further_rows,
    text_of,
    turn_vertical,
)
from .pls_poles import JOINT, LABEL, NUMBER, STAKE, STRUCTURE, Fields, Pole, poles_of
from .pls_stakes import with_length_and_depth
from .pls_titles import TITLE, project_asides, title_asides
from .records import Record, check_count, listed, table_of, tidy

#: Each usually holds all that the next does.
_REACTIONS = (
    "summary_of_joint_support_reactions_for_all_load_cases_for_structure_range",
    "summary_of_joint_support_reactions_for_all_load_cases",
    "joint_support_reactions",
)
_STAKING = "construction_staking_report"
_RENAMED = {
    **dict.fromkeys(("structure_number", "structure_no", "str_number"), STRUCTURE),
    **dict.fromkeys(("vert_moment", "z_moment"), "torsion"),
    **dict.fromkeys(("vert_force", "z_force", "z_comp_force"), VERTICAL),
    "load_case_description": CASE,
}
#: Capacities, sums of other fields, and where a structure stands on its line. Any other field is a column.
_IDLE = re.compile(
    r".*usage|row_?(no|num\w*)|result(ant)?_force|structure_(file_)?name|.*(station|offset|span|azimuth)"
    r"|(?!force|moment).*(line_angle|orientation.*|bearing.*axis|_z|elevation)"
)


class _Read(NamedTuple):
    rows: list[Fields]
    #: Each field's unit, where all of its values have the same.
    units: dict[str, str]


def read_pls(root: Element, stem: str) -> Table:
    """``stem`` names the structure of a PLS-POLE file, which numbers none. Raises InputError."""
    tables = [table for table in root.iter("table") if len(table)]
    notes: list[str] = []
    asides = [*project_asides(root)]
    idle: dict[str, None] = {}
    reactions = _shared(_reaction_rows(tables, idle, notes, asides))
    staking = _shared([with_length_and_depth(row, idle) for row in _rows(tables, _STAKING, idle)])
    unused = [
        *dict.fromkeys(_name(each) for each in tables if each.get("tagname") not in (*_REACTIONS, _STAKING))
    ]
    if not (reactions.rows or staking.rows):
        raise InputError(
            "file",
            f"This PLS export has no reactions or staking table{f', only {listed(unused)}' * bool(unused)}. "
            "Export the summary of joint support reactions, or the construction staking report.",
        )
    for number, name in enumerate(name for name in unused if "reaction" in name.lower()):
        asides.append(
            Aside(
                f"table{number + 1}",
                "A table's name",
                [name],
                is_plain=False,
                doubt="loads that are not read",
            )
        )
    if unused:
        notes.append(f"Not used: the tables {listed(unused)}.")
    if idle:
        notes.append(f"Not used: the fields {', '.join(idle)}.")
    poles = poles_of(reactions.rows, staking.rows, stem, notes)
    if len(signs := downward_signs(poles)) == 1:
        sign = "negative" if True in signs else "positive"
        notes.append(
            f"The poles' vertical forces are {sign} on the whole, so {sign} is taken as downward. Check that."
        )
        turn_vertical(reactions.rows if True in signs else ())
    if strange := [label for pole in poles if (label := pole.stake.get(LABEL)) and not read_label(label)]:
        notes.append(f"No wood pole's length and class is read from {listed(strange)}.")
    records = [record for pole in poles for record in _records(pole, reactions, staking)]
    sources = [(pole, loads) for pole in poles for loads in pole.reactions or [{}]]
    asides += title_asides([loads for _, loads in sources], "reactions")
    asides += title_asides([pole.stake for pole, _ in sources], "stakes")
    unloaded = {
        number: f"The file has no reactions for structure {pole.name}. Export them, or enter its loads."
        for number, (pole, loads) in enumerate(sources, 1)
        if reactions.rows and not loads
    }
    return replace(table_of(records, notes, asides), unloaded=unloaded, is_down_unclear=len(signs) > 1)


def _name(table: Element) -> str:
    return tidy(table.get("plsname") or table.get("tagname"))


def _reaction_rows(
    tables: Sequence[Element], idle: dict[str, None], notes: list[str], asides: list[Aside]
) -> list[Measured]:
    rows: list[Measured] = []
    for tag in _REACTIONS:
        offered = _rows(tables, tag, idle)
        if not (rows and offered):
            rows = rows or offered
            continue
        name = next(_name(each) for each in tables if each.get("tagname") == tag)[:120]
        further = further_rows(rows, offered)
        if any(STRUCTURE in row for row in rows) and not all(STRUCTURE in row for row in further):
            doubt = "further loads that name no structure, and so are not read"
            asides.append(Aside(tag, "A table's name", [name], is_plain=False, doubt=doubt))
        elif further:
            notes.append(f"The table “{name}” has loads that the first lacks, which are read too.")
            rows += further
            fill_resultants(rows)
        else:
            notes.append(f"Not used: the table “{name}”, which only repeats loads that are read.")
        # Its title may say more of the very same loads.
        titles = {text_of(row, TITLE) for row in offered} - {text_of(row, TITLE) for row in rows} - {""}
        for number, title in enumerate(sorted(titles), 1):
            asides.append(Aside(f"{tag}{number}", "The title of a table", [title], is_plain=False))
    return rows


def _rows(tables: Sequence[Element], tag: str, idle: dict[str, None]) -> list[Measured]:
    """Adds to ``idle`` the fields that it leaves out."""
    rows: list[Measured] = []
    for table in (each for each in tables if each.get("tagname") == tag):
        title = tidy(table.get("titledetail"))
        for element in table:
            row: Measured = {}
            for field in element:
                name, text = _RENAMED.get(field.tag, field.tag), tidy(field.text)
                if text and _IDLE.fullmatch(name):
                    idle[name] = None
                elif text and row.setdefault(name, value := (text, tidy(field.get("units")))) != value:
                    message = (
                        f"A row of {quoted(element.tag)} has two values for {quoted(name)}. Export it again."
                    )
                    raise InputError("file", message)
            if row and title and title != text_of(row, CASE):
                # A table for each load case has that case's name as its title.
                row = {CASE if tag == _REACTIONS[-1] and CASE not in row else TITLE: (title, ""), **row}
            rows += [row] * bool(row)
        check_count(len(rows))
    return rows


def _shared(rows: Sequence[Measured]) -> _Read:
    units: dict[str, set[str]] = {}
    for row in rows:
        for name, (_, unit) in row.items():
            units.setdefault(name, set()).add(unit)
    shared = {name: found.pop() for name, found in units.items() if len(found) == 1}

    def cell(name: str, text: str, unit: str) -> str:
        if name not in shared and unit:
            return f"{text} {unit}"
        return StoredNumber(text) if NUMBER.fullmatch(text) else text

    return _Read([{name: cell(name, *value) for name, value in row.items()} for row in rows], shared)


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
        if name not in (STRUCTURE, JOINT, STAKE, TITLE)
    ]
