"""Whether a column that is not used could deepen a hole. Numbers could, unless the header shows otherwise."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

from ..base.units import compound_unit
from ..inputs.spec import Number
from ..text.basis import basis_named, take_bases
from ..text.cells import Row
from ..text.numbers import UnreadableValue
from .columns import Column
from .header import asides_of, is_unit, unit_fits, unit_text
from .layout import Layout, Question
from .targets import COMPONENTS, LATERAL, spec_of, squeezed
from .wording import any_word, has_size, subject_of
from .worked_out import may_add_load

_LOAD_OR_SIZE = any_word(
    r"""moments? overturn\w* shears? forces? loads? lateral horizontal axial tension thrust torque reactions?
    depths? embed\w* thick\w* dia\w* width height length cover cut stress pressure capacity
    bars? rebars? ties? reinforc\w* cage"""
)
_WHEREABOUTS = any_word(
    r"""station\w* sta chainage mile\w* mp km lat\w* long? lng longitude northing easting coord\w* gps utm
    spans? offset x y"""
)
_RECORD = any_word(
    r"""no nr num number id ref\w* code tag label name item seq\w* index row order wo job project contract
    permit parcel tract sheet page map drawing dwg rev\w* year date time week age cost price budget hours qty
    quantity count volt\w* kv circuits? feeder phases? county township town city state province country
    district region zone zip post~code address street road route highway crew foreman contractor \w*owner
    client customer utility vendor manufacturer supplier engineer designer inspector by phone boring borehole
    status priority azimuth heading speed mph temp\w* usage utili[sz]ation photo section segment range
    lot block line grid group batch easement lead
    fid oid objectid globalid enabled symbol\w* subtype\w*
    \w+(?:year|yr|date) \w*(?:order|feeder|circuit|asset)(?:id|no|num|number)"""
)
_KIND = any_word(r"^(?:(?:pole|wood|str\w*|foundation)\W*)?(?:class|type)$ ^(?:deflection\s)?angle")
_PROSE = any_word(r"notes? remarks? comments? desc\w* conditions? status zone")
_LAND = any_word(r"terrain land setting topography surface site(?!\W*(?:name|id|no))")
_CITATION = any_word(r"(?:boring|borehole|report)(?:\W*(?:no|id|ref|number))?\W*$")
_LEADING = any_word(r"no num number qty date year cost mile span station sta usage county crew symbol")
_COUNT, _EACH = any_word(r"no num number qty quantity count"), any_word(r"per each ea")
_RESULTS = re.compile(
    r"(required|design)depth(ft|m)|depthtodig|status|utilization|governingloadcase|reason|warnings"
)
_NUMERIC = re.compile(r"[<>≤≥~≈+−-]? ?[\d.,]*\d(?: ?(?:-|–|to) ?[\d.,]+)?[+*]?")
_A_LOAD = "it holds a force, moment or pressure"
#: How far a resultant may fall short of its components by rounding.
_ROUNDING = 0.99


def unused_column_questions(layout: Layout) -> Iterator[Question]:
    for column in layout.columns:
        if column.target or column.is_chosen or not any(layout.values(column)):
            continue
        # Such cells are those of a shifted row, which has its own error.
        is_overflow = layout.table.delimiter == "," and column.index >= layout.width
        if not is_overflow and (doubt := _doubt(layout, column)):
            message = f"{column.subject} is not used, but {doubt}. Say what it gives, or that it is not used."
            yield Question("column", message, column.letter)


def holds_remarks(layout: Layout, column: Column) -> bool:
    """Whether its cells are free text, each to be judged by its own words."""
    if column.target or column.is_chosen or column.meant:
        return column.target == "remarks"
    return not (_is_result(layout, column) or _doubt(layout, column))


def holds_names(column: Column) -> bool:
    """Such as those of counties and owners."""
    title = _words(column.title)
    return _is_record(title) and not _PROSE.search(title)


def holds_prose(column: Column) -> bool:
    return column.target == "remarks" or bool(
        _PROSE.search(title := _words(column.title)) or _LAND.search(title)
    )


def header_doubt(title: str) -> str:
    """Why a header that is not understood may matter."""
    title = _words(title)
    tails = (unit_text(title[gap.start() :]) for gap in re.finditer(r"[ ,]", title))
    units = [unit for text in (*asides_of(title), *tails) if text and (unit := compound_unit(text))]
    if any(unit.force for unit in units) and not re.match(r"(?i)spt", title):
        return _A_LOAD
    if take_bases(title, of_loads=False)[0] or basis_named(title) or "basis" in title.lower():
        return "it is about the load basis"
    if subject := subject_of(title):
        return "" if _CITATION.search(title) else f"it is about {subject}"
    if _LOAD_OR_SIZE.search(re.sub(r"(?i)span length|load case", "", title)) or (
        units and not _is_whereabouts(title)
    ):
        return "it holds a load, length or depth"
    return ""


def _key_words(title: str) -> list[str]:
    """A header is named for its last word, or for its first as in "Span ahead" and "No. of arms"."""
    words = [word for word in re.findall(r"[^\W\d]+", re.sub(r"[(\[].*", "", title)) if not is_unit(word)]
    return words[-1:] + [word for word in words[:1] if _LEADING.fullmatch(word)]


def _is_whereabouts(title: str) -> bool:
    return any(map(_WHEREABOUTS.fullmatch, _key_words(title)))


def _is_record(title: str) -> bool:
    return _is_whereabouts(title) or any(map(_RECORD.fullmatch, _key_words(title)))


def _words(title: str) -> str:
    title = re.sub(r"#\s*$", " no", title)
    return re.sub(r"_|(?<=[a-z]{2})(?=[A-Z][a-z])", " ", title)


def _is_result(layout: Layout, column: Column) -> bool:
    """Exported results come back with their links."""
    return layout.gives("link") and bool(_RESULTS.fullmatch(squeezed(column.title)))


def _doubt(layout: Layout, column: Column) -> str:
    if column.meant in LATERAL:
        return _component_doubt(layout, column)
    if column.meant == "ground_elevation" and not all(
        unit_fits(unit, spec_of(column.meant)) for unit in column.written_units
    ):
        return "it holds numbers of an unknown kind"
    if column.meant or _is_result(layout, column):
        return ""
    cells = [cell for _, cell in layout.values(column)]
    if doubt := header_doubt(" ".join([column.title, *(f"({unit})" for unit in column.written_units)])):
        return "" if doubt == _A_LOAD and not any(cell.strip("-0.,") for cell in cells) else doubt
    title = _words(column.title)
    if may_add_load(layout, title, cells, is_record=not title or _is_record(title) or holds_prose(column)):
        return "the loads are worked out from the columns, and it may add to them"
    if _COUNT.search(title) and any(_EACH.search(each.title) for each in layout.used if each.is_lateral):
        return "a load is given for each one, and this may be how many there are"
    if _is_record(title) or _KIND.search(title):
        return ""
    if not title and not column.index and cells == [str(count + 1) for count in range(len(cells))]:
        return ""
    numbers = (
        cell
        for cell in cells
        if _NUMERIC.fullmatch(cell) or (cell[0].isdigit() and len(cell) < 9 and has_size(cell))
    )
    return "it holds numbers of an unknown kind" if any(numbers) else ""


def _component_doubt(layout: Layout, column: Column) -> str:
    """A component is spare only if the column that outranks it really is the resultant."""
    name, parts = next(each for each in COMPONENTS.items() if column.meant in each[1])
    same_case = [each for each in layout.columns if each.case == column.case]
    whole = next(each for each in same_case if each.target == name)
    components = [each for each in same_case if each.meant in parts and not each.is_chosen]
    if len(components) < 2:
        return f"it is one component, and {whole} may be the other"
    for row in layout.rows:
        with suppress(UnreadableValue):
            sizes = [_size(layout, row, each, whole) for each in components]
            if _size(layout, row, whole, whole, rounded_up=True) < _ROUNDING * math.hypot(*sizes):
                return f"in row {row.number} the components come to more than {whole}"
    return ""


def _size(layout: Layout, row: Row, column: Column, whole: Column, rounded_up: bool = False) -> float:
    assert isinstance(whole.spec, Number)
    unit = "".join(column.written_units[:1]) or whole.unit
    measure = layout.measure(row, column, whole.spec.kind, unit)
    last_digit = 10.0 ** -len(f"{measure.number:g}".partition(".")[2])
    return measure.unit.to_internal(abs(measure.number) + rounded_up * last_digit / 2)
