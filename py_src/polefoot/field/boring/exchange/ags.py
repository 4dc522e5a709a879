"""The holes of an AGS 3 or 4 file."""

import re
from collections.abc import Iterable, Iterator

from ....base.errors import quoted
from ....text.cells import Row
from ..counts import read_count
from ..enquiry import fault
from ..parting import ON_GRID, Parted, judged_position
from ..vocabulary import WEAK_CODES
from . import ags_fields as fields
from .ags_fields import Record
from .ags_groups import Group, groups_of
from .ags_water import add_head, add_monitoring
from .drives import Drive, blow_count, millimetres
from .holes import Hole, Layer, number_in
from .remarks import idle_remark
from .tables import tables_of

_IDS = ("LOCA_ID", "HOLE_ID")
#: The groups that only explain the others.
_KEYS = {"ABBR", "DICT", "TYPE", "UNIT"}
_NO_LAYERS = "This AGS file logs no layers. Export it with its GEOL group, which describes the ground."
#: In degrees from the vertical. Within it a depth along the hole is less than 0.4% too great.
_PLUMB = 5
#: In per cent: with less recovered, the rest of a core's run is taken as lost.
_LEAST_RECOVERY = 50

#: What each code stands for, by heading and code.
Codes = dict[tuple[str, str], str]


def read_ags(rows: Iterable[Row]) -> Parted:
    """Raises InputError."""
    groups, titles = groups_of(rows)
    used = set(_IDS)
    # A key such as WSTG_DPTH comes again in other groups, and counts as the first's.
    given = {
        heading: group.name
        for group in reversed(groups)
        for at, heading in enumerate(group.headings)
        if any(row.cell(at) for row in group.rows)
    }
    codes = {
        (each.take("*_HDNG").upper(), each.take("*_CODE").upper()): each.take("*_DESC")
        for group in groups
        if group.name == "ABBR"
        for each in _records(group, set())
    }
    holes: dict[str, Hole] = {}
    of_all: list[str] = []
    for group in groups:
        if not {*_IDS} & {*group.headings}:
            if group.rows and group.name in (*_READERS, "WSTG", "WSTD", "WSTK", "DETL"):
                raise fault(f"The group {group.name} has no LOCA_ID or HOLE_ID. Export the file again.")
            of_all += [said for record in _records(group, used) for said in _idle_remarks(record, codes)]
            continue
        wanted = [each for each in group.headings if _is_read_anywhere(each)]
        for record in _records(group, used):
            if name := record.take(*_IDS):
                _read(record, wanted, holes.setdefault(name.upper(), Hole(name)), codes)
            elif group.name in _READERS or any(each in record.cells for each in wanted):
                raise fault(f"Line {record.line} of this AGS file names no hole. Add its LOCA_ID or HOLE_ID.")
    for hole in holes.values():
        for said in of_all if hole.layers else ():
            hole.add_remark(said)
    read = {given[each] for each in used - {*_IDS, "SAMP_TOP", "SPEC_DPTH"}} | _KEYS
    unused = {
        "Readings": [name for hole in holes.values() for name in hole.unused],
        "Lines": list(map(quoted, titles)),
        "Groups": [each.name for each in groups if each.rows and each.name not in read],
        "Fields": sorted(each for each, group in given.items() if group in read - _KEYS and each not in used),
    }
    return tables_of(list(holes.values()), unused, _NO_LAYERS)


def _records(group: Group, used: set[str]) -> Iterator[Record]:
    units = dict(zip(group.headings, group.units, strict=False))
    for number, cells in group.rows:
        filled = {
            name: " ".join(cell.split()) for name, cell in zip(group.headings, cells, strict=False) if cell
        }
        if filled:
            yield Record(group.name, number, filled, units, used)


def _is_read_anywhere(heading: str) -> bool:
    lists = (fields.TESTS, fields.ANGLES, fields.HEADS, fields.REMARKS, fields.WATER_REMARKS)
    return any(heading in each for each in lists) or bool(_water_kind(heading))


def _water_kind(heading: str) -> str:
    return next((kind for kind, names in fields.WATER_DEPTHS.items() if names.fullmatch(heading)), "")


def _read(record: Record, wanted: list[str], hole: Hole, codes: Codes) -> None:
    if reader := _READERS.get(record.group):
        reader(record, hole, codes)
    elif record.group not in fields.KNOWN_GROUPS:
        hole.add_unread(fields.UNREAD_TESTS.get(record.group, f"group {record.group}"))
    for heading in wanted:
        if heading in record.cells:
            _read_field(record, heading, hole)
    for said in _idle_remarks(record, codes):
        hole.add_remark(said, record.top(), record.depth("*_BASE"))


def _idle_remarks(record: Record, codes: Codes) -> Iterator[str]:
    """What the fields that were not read say against the ground."""
    is_of_specimen = "SAMP_TOP" in record.cells and record.group != "SAMP"
    for heading, cell in record.cells.items():
        if heading in record.taken or fields.NAMES.fullmatch(heading) or fields.UNSEARCHED.fullmatch(heading):
            continue
        name = heading.partition("_")[2]
        if name in ("RESL", "RVAL"):
            # A chemical result is named in other fields of its row.
            names = (record.cells.get(f"{record.group}_{each}", "") for each in ("CODE", "TYPE", "NAME"))
            name = " ".join(names) if record.cells.get(f"{record.group}_UNIT", "%").startswith("%") else ""
        said = _spelled(heading, cell, codes) if record.group == "GEOL" else cell
        if remark := idle_remark(name, f"{said} {record.units.get(heading, '')}".strip(), is_of_specimen):
            record.take(heading)
            yield remark


def _read_field(record: Record, heading: str, hole: Hole) -> None:
    if (heading in fields.TESTS or heading in fields.ANGLES) and record.is_remoulded:
        hole.unused.append(f"{heading} of remoulded specimens")
        return
    value = record.depth(heading)
    if heading in fields.TESTS:
        if heading == "TRIX_DEVF" and "TRIX_PWPF" in record.cells:
            hole.unused.append(f"{heading} of effective stress tests")
        elif not heading.endswith("_DEVF") or f"{record.group}_CU" not in record.cells:
            hole.add_test(record.top(), fields.TESTS[heading], *value)
    elif heading in fields.HEADS:
        add_head(record, value, hole)
    elif heading in fields.ANGLES:
        hole.add_angle(record.top(), value.typed)
    elif heading in fields.WATER_REMARKS:
        hole.add_water_remark(value.typed, record.top())
    elif heading not in fields.REMARKS:
        hole.add_water(_water_kind(heading), value)
    elif record.group in ("HDPH", "PTIM"):
        hole.add_remark(value.typed)
    else:
        hole.add_remark(value.typed, record.top(), record.depth("*_BASE"))


def _spelled(heading: str, cell: str, codes: Codes) -> str:
    """A cell may join several codes with plus signs."""
    parts = cell.split("+") if (heading, cell.upper()) not in codes else [cell]
    return ", ".join(
        codes.get((heading, each.upper())) or WEAK_CODES.get(each.upper(), each) for each in parts
    )


def _location(record: Record, hole: Hole, _: Codes) -> None:
    hole.ground = record.depth("*_GL")
    north, east = record.take("*_LAT"), record.take("*_LON", "*_LONG")
    datum = record.take("*_LLZ")
    if re.search(r"(?i)osgb|nad ?27|ed ?50|agd|tokyo|hk ?80", datum) and north:
        hole.unplaced = f"is on the datum {quoted(datum)}, and not WGS 84"
    elif any(re.search(r"_(?:NATE|LOCX)$", each) for each in record.cells) and not re.search("[1-9]", north):
        hole.unplaced = ON_GRID
    elif north or east:
        hole.position, hole.unplaced = judged_position(north, east)
    if (end := record.depth("*_FDEP")).order > 0:
        hole.lines.append(f"End of boring at {end}")
    if record.depth("*_WDEP").order > 0:
        hole.lines.append("Water standing at the surface")
    _inclination(record, hole, _)


def _inclination(record: Record, hole: Hole, _: Codes) -> None:
    if (angle := record.take("*_INCL")) and not abs(abs(number_in(angle)) - 90) <= _PLUMB:
        hole.add_lean(f"{angle} degrees from the horizontal")


def _layer(record: Record, hole: Hole, codes: Codes) -> None:
    top, bottom = record.depth("*_TOP"), record.depth("*_BASE")
    said = record.take("*_DESC") or _spelled("GEOL_LEG", record.take("*_LEG"), codes)
    if top.order == bottom.order:
        hole.add_remark(said, top)
    else:
        hole.layers.append(Layer(top, bottom, said))


def _standard_test(record: Record, hole: Hole, _: Codes) -> None:
    drives = []
    for index in range(1, 7):
        if blows := record.take(f"*_INC{index}"):
            drives.append(Drive(blows, millimetres(*record.depth(f"*_PEN{index}"))))
    stated, remark = [record.take(each) for each in ("*_NVAL", "*_REP", "*_N60")], record.take("*_REM")
    if read_count(remark, "increments").blows is None:
        hole.add_remark(remark, record.top())
    else:
        stated.append(remark)
    hole.add_test(
        record.top(), "N", blow_count(stated, drives, record.take("*_ERAT")) or record.take("*_MAIN")
    )


def _core(record: Record, hole: Hole, _: Codes) -> None:
    if number_in(record.take("*_PREC")) < _LEAST_RECOVERY:
        hole.add_remark("Core loss", record.top(), record.depth("*_BASE"))


def _monitoring(record: Record, hole: Hole, codes: Codes) -> None:
    add_monitoring(record, codes.get(("MOND_TYPE", record.take("*_TYPE").upper()), ""), hole)


_READERS = {
    "LOCA": _location,
    "HOLE": _location,
    "HORN": _inclination,
    "GEOL": _layer,
    "ISPT": _standard_test,
    "CORE": _core,
    "MOND": _monitoring,
}
