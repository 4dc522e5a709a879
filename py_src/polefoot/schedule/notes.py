"""What the user should be told about how a table was read."""

from collections.abc import Iterator
from contextlib import suppress

from ..base.errors import quoted
from ..tables.soils import SOILS
from ..text.numbers import UnreadableValue
from ..text.parser import GROUND_KEYS
from ..text.soil_words import Described
from ..text.values import read_value
from .job_wide import idle_job_wide_notes
from .layout import Layout
from .linked_loads import LINK_NOTE
from .table import StoredDate
from .targets import COMPONENTS, ELEVATIONS, LATERAL, LOADS
from .values import MINUS
from .worked_out import is_by_class_load


def notes_of(layout: Layout) -> list[str]:
    return list(
        dict.fromkeys(
            [*_file_notes(layout), *_name_notes(layout), *_load_notes(layout), *_value_notes(layout)]
        )
    )


def _file_notes(layout: Layout) -> Iterator[str]:
    table = layout.table
    yield from table.notes
    if (lacking := layout.lacking) and not any(each.about == "missing" for each in layout.questions):
        source = " A boring or a job-wide value can give the soil." * ("soil" in lacking)
        yield f"The file gives no {', no '.join(lacking)}. A pole is Unsolved until it has that.{source}"
    if len(table.sheets) > 1 and not table.rival_sheets:
        yield f"Only the sheet {quoted(table.sheet)} is read, of {len(table.sheets)}."
    if table.code_page:
        yield f"The text is read as {table.code_page}. If names look wrong, choose another encoding."
    yield from idle_job_wide_notes(layout)
    if unused := [each for each in layout.columns if not each.target and each.meant not in LATERAL]:
        yield f"Not used: {', '.join(map(str, unused))}."
    for whole, parts in COMPONENTS.items():
        if spare := [each for each in layout.columns if each.meant in parts and not each.target]:
            yield f"The resultant {whole} is used in place of its components, {', '.join(map(str, spare))}."


def _name_notes(layout: Layout) -> Iterator[str]:
    name = layout.column("name")
    if name is None and not layout.gives("link"):
        meaning = (
            "all rows are load cases of one pole" if layout.column("load_case") else "each row is a pole"
        )
        yield f"No column names the structure, so {meaning}."
    elif name and (
        dated := next((found for found in layout.values(name) if type(found[1]) is StoredDate), None)
    ):
        yield f"The spreadsheet holds the name in row {dated[0].number} as a date, {dated[1]}. Check it."
    if name and (unnamed := next((row for row in layout.rows if not row.cell(name.index)), None)):
        yield f"Row {unnamed.number} names no structure. Further load cases count for the pole above them."


def _load_notes(layout: Layout) -> Iterator[str]:
    if layout.gives(*LATERAL) and not layout.gives("basis", "link", "safety_factor"):
        other = "Other loads" if any("basis" in each for each in layout.row_values.values()) else "Loads"
        yield f"{other} are taken as ultimate (for IBC and its like, as working). If not, set the basis."
    if is_by_class_load(layout):
        yield "With no loads given, each hole is designed for its pole's class load. No pole is checked."
    if (cases := len({column.case for column in layout.used})) > 1:
        yield f"Each row holds {cases} load cases side by side. They are checked one at a time, not added."
    lateral = (column for column in layout.used if column.is_lateral)
    if any(cell.startswith(MINUS) for column in lateral for _, cell in layout.distinct(column)):
        yield "Negative shears and moments are taken by their size, and as acting in the same direction."
    for whole, parts in COMPONENTS.items():
        count = sum(layout.gives(part) for part in parts)
        if count and not layout.column(whole):
            how = (
                "the resultant of its two components"
                if count == 2
                else "one component: the other has no column"
            )
            yield f"The {whole} is taken as {how}."
    has_moment = layout.gives("moment", *COMPONENTS["moment"])
    if layout.gives("link") and any(each.target in (*LOADS, "height") for each in layout.used):
        yield LINK_NOTE
    if has_moment and not layout.gives("shear", *COMPONENTS["shear"]):
        unless = " unless a link has one" * layout.gives("link")
        yield f"No column gives the shear, so there is only moment{unless}. Shear would need more depth."
    if has_moment and layout.gives("height"):
        yield "Where a row has a height and a moment, the moment is added to shear × height."


def _value_notes(layout: Layout) -> Iterator[str]:
    if layout.column("boring") and not dict(layout.job_wide).keys().isdisjoint(GROUND_KEYS):
        yield "The job-wide soil also goes to poles that name a boring. Check that it is no stronger."
    for column in layout.used:
        if column.target in ELEVATIONS:
            yield f"{column.subject} is taken from the ground's elevation to give a depth."
        elif column.spec and column.target.endswith("soil"):
            for name in dict.fromkeys(cell for _, cell in layout.distinct(column)):
                with suppress(UnreadableValue):
                    if isinstance(soil := read_value(column.spec, name, "us"), Described):
                        yield _soil_note(soil, layout.gives("method"))


def _soil_note(soil: Described, has_method: bool) -> str:
    other = f"; or, by a method that takes an IBC class, as class {soil.soil_class}"
    other *= has_method and bool(soil.soil_class)
    return f"{quoted(soil.words)} is read as {soil}, {SOILS[soil].name.lower()}{other}."
