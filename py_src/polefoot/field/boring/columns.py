"""Which column of a log is which. Each is used, listed as unused, or asked about."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...base.errors import quoted
from ...base.units import Unit
from ...text.cells import Row, column_letter
from .enquiry import Enquiry, Question, fault
from .findings import Findings, fits_pocket_scale, pressure_unit, pressure_unit_in
from .headers import COUNTS, PLACES, UNUSED, length_units_in, role_of
from .positions import heads_angles
from .vocabulary import GRADE_LETTERS, HAZARD, plain
from .water import WET

STRENGTHS = ("pocket", "qu", "su")
#: The roles of columns that are only searched for a word that matters.
IDLE = (UNUSED, "sample", "sampler")
#: What a column may be said to hold.
MEANINGS = {
    "remark": "Remarks on the soil",
    "n": "SPT blow counts N",
    "increments": "Blows per 6 in",
    "water": "Depths of water",
    "su": "Undrained shear strength",
    "qu": "Unconfined strength",
    "description": "The soil's description",
    "boring": "The boring's name",
    "top": "Top depths",
    "bottom": "Bottom depths",
    UNUSED: "Nothing that matters",
}
#: The role of a column whose question is open.
_OPEN = "open"
_LAYER_NUMBER = re.compile(r"(?:layer |stratum |unit )?(?:l?\d+[a-z]?|[ivx]+[ab]?|[a-z])")
_SAMPLER = re.compile(r"ss|st|spt|au|[bdu]|ud|mc|cal|gb|rc|es")
BLANK = re.compile(r"[-_.*]*|n/?a|n/?[rt]|null|nan")


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    #: As ``role_of`` gives it. The columns that place the rows have a bare ``top``, ``depth`` or ``bottom``.
    role: str
    #: Of a placing column: ``sample``, ``elevation`` or nothing.
    of: str = ""
    unit: Unit | None = None

    @property
    def name(self) -> str:
        return f"{column_letter(self.index)} {quoted(self.header) if self.header else '(no header)'}"


def mended_row(row: Row, header: Row) -> Row:
    """Commas in a description that has no quotation marks round it push the later cells along."""
    roles = [role_of(cell) for cell in header.cells]
    last = max(at for at, cell in enumerate(header.cells) if cell)
    surplus = max(at for at, cell in enumerate(row.cells) if cell) - last
    if surplus <= 0 or "description" not in roles:
        return row
    at = max(
        (at for at, cell in enumerate(header.cells) if "desc" in cell.lower()),
        default=roles.index("description"),
    )
    words = row.cells[at : at + surplus + 1]
    if not all(re.search(r"[^\W\d]{2}", cell) for cell in words):
        return row
    return Row(row.number, [*row.cells[:at], ", ".join(words), *row.cells[at + surplus + 1 :]])


def columns_of(header: Row, rows: Sequence[Row], enquiry: Enquiry) -> list[Column]:
    """Those that hold anything. Raises InputError."""
    width = max(len(row.cells) for row in (header, *rows))
    columns = _banded([Column(at, header.cell(at), role_of(header.cell(at))) for at in range(width)])
    settled = []
    for column in columns:
        cells = [text for row in rows if not BLANK.fullmatch(text := plain(row.cell(column.index)))]
        if cells or (column.role.endswith(PLACES) and column.header):
            settled.append(_with_unit(replace(column, role=_role(column, cells, enquiry)), cells, enquiry))
    if not any(each.role in ("description", *COUNTS, *STRENGTHS) for each in settled):
        # A well driller's log has its soils under Formation.
        settled = [replace(each, role="description") if each.role == "origin" else each for each in settled]
    settled = _placed(settled)
    idle = [*IDLE, "location"] if any(each.role == "boring" for each in settled) else IDLE
    if position := [each.name for each in settled if each.role in idle and heads_angles(each.header)]:
        enquiry.note(f"The position in {' and '.join(position)} does not bear on the soil.")
    if unused := [each.name for each in settled if each.role in idle and each.name not in position]:
        enquiry.note(f"Columns not used: {', '.join(unused)}.")
    return settled


def _banded(columns: list[Column]) -> list[Column]:
    """A header merged over several columns is blank, or repeated, after the first."""
    for at, column in enumerate(columns):
        band = [column]
        for after in columns[at + 1 :]:
            if after.header not in ("", column.header) or not column.header:
                break
            band.append(after)
        if column.role.endswith("depth") and band[1:]:
            columns[at + 1] = replace(band[1], role=column.role.replace("depth", "bottom"))
        elif (band[1:] and column.role == "increments") or (band[2:] and column.role == "blows"):
            for each in band:
                columns[each.index] = replace(each, role="increments")
    numbered = [each for each in columns if re.fullmatch(r"n ?[1-4]", plain(each.header))]
    if numbered[2:] and sum(each.role == "n" for each in columns) > len(numbered):
        return [replace(each, role="increments") if each in numbered else each for each in columns]
    return columns


def _role(column: Column, cells: list[str], enquiry: Enquiry) -> str:
    key, role, header = f"column.{column_letter(column.index)}", column.role, plain(column.header)
    if enquiry.answers.get(key) in MEANINGS and role:
        return enquiry.answers[key]
    is_wordy = any(re.search(r"[^\W\d]{2}", cell) for cell in cells)
    if header in ("layer", "stratum", "strata", "unit") and all(map(_LAYER_NUMBER.fullmatch, cells)):
        return UNUSED
    if header == "type" and all(map(_SAMPLER.fullmatch, cells)):
        return "sampler"
    if role == "moisture" and not any(re.search("[a-z]", cell) for cell in cells):
        return UNUSED
    if role and (is_wordy or role != "description" or all(cell in GRADE_LETTERS for cell in cells)):
        return role
    found = Findings()
    for cell in cells:
        found.add_words(WET.sub("", cell), describes=False)
    if is_wordy and not (found.unknown or HAZARD.search(header) or re.search(r"\d", " ".join(cells))):
        return "remark"
    options = dict(list(MEANINGS.items())[0 if is_wordy else 1 :])
    text = f"What does column {column.name} hold? It starts with {quoted(cells[0])}."
    return enquiry.ask(Question(text, (key,), options, is_wordy)) or _OPEN


def _with_unit(column: Column, cells: list[str], enquiry: Enquiry) -> Column:
    if column.role in STRENGTHS:
        unit = pressure_unit_in(plain(column.header))
        if unit is None and column.role == "pocket" and all(map(fits_pocket_scale, cells)):
            unit = pressure_unit("tsf")
        if unit is None and not all(map(pressure_unit_in, (re.sub(r"(?<=\d)", " ", cell) for cell in cells))):
            options = {symbol: symbol for symbol in ("psf", "kPa", "ksf", "tsf")}
            key = f"unit.{column_letter(column.index)}"
            unit = pressure_unit(
                enquiry.ask(Question(f"What unit is column {column.name} in?", (key,), options, True))
            )
            return replace(column, unit=unit, role=column.role if unit else _OPEN)
        return replace(column, unit=unit)
    units = set() if column.role in COUNTS else length_units_in(column.header)
    if len(units) > 1 and column.role.endswith((*PLACES, "thickness", "water")):
        raise fault(f"The header of column {column.name} gives two units. Keep one.")
    return replace(column, unit=next(iter(units), None))


def _placed(columns: list[Column]) -> list[Column]:
    """A layer's depths place the rows; failing them a sample's depths, or else elevations."""
    kinds = {each.role.rpartition(" ")[0] for each in columns if each.role.endswith(PLACES)}
    of = next((kind for kind in ("", "sample", "elevation") if kind in kinds), "")
    if of == "elevation" and any(each.role == "thickness" for each in columns):
        return columns
    taken: dict[str, Column] = {}
    for at, column in enumerate(columns):
        kind, _, place = column.role.rpartition(" ")
        if kind != of or place not in PLACES:
            continue
        twin = taken.get(place)
        if twin and twin.unit and column.unit and twin.unit != column.unit:
            columns[at] = replace(column, role=UNUSED)
        elif twin or len(taken) == 2:
            other = twin or next(iter(taken.values()))
            raise fault(f"Columns {other.name} and {column.name} seem to hold the same thing. Remove one.")
        else:
            columns[at] = taken[place] = replace(column, role=place, of=of)
    return columns
