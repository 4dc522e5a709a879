"""What must be asked before a table is read."""

from collections.abc import Iterator, Sequence

from ..base.errors import quoted
from ..inputs.case import usual_basis
from ..inputs.spec import Number, Rows
from ..text.slopes import is_slope, is_unclear
from .columns import IGNORE, Column
from .elevations import elevation_questions
from .header import unit_fits
from .layout import Layout, Question
from .table import ScaledNumber, Table
from .targets import COMPONENTS, ELEVATIONS, LATERAL, PER_DIAMETER, POSITIONS, label_of
from .unused import unused_column_questions
from .values import MINUS, lacks_unit
from .wording import read_wording

_SAME_VALUE = {**dict.fromkeys(PER_DIAMETER, "diameter"), **ELEVATIONS}
#: The answer that takes poles as they are, unsolved.
LATER = "later"
_MISSING = {
    "size": "No column gives the diameter. Choose one, or give a job-wide value.",
    "load": "No column gives the shear or the moment. Choose one, or give a job-wide value; or say what "
    "the posts carry (carries), or the poles' class.",
    "soil": "No column gives the soil. Choose one, or give a job-wide value.",
}


def questions_of(layout: Layout) -> list[Question]:
    return [
        *_sheet_questions(layout.table),
        *unused_column_questions(layout),
        *_twin_questions(layout),
        *_missing_questions(layout),
        *_load_questions(layout),
        *elevation_questions(layout),
        *_unit_questions(layout),
    ]


def _sheet_questions(table: Table) -> Iterator[Question]:
    if table.rival_sheets:
        names = ", ".join(map(quoted, table.rival_sheets))
        yield Question("sheet", f"Several sheets look like schedules: {names}. Choose one.")


def _twin_questions(layout: Layout) -> Iterator[Question]:
    first: dict[tuple[int, str], Column] = {}
    for column in layout.used:
        meaning = _SAME_VALUE.get(column.target, column.target)
        other = first.setdefault((column.case, meaning), column)
        if other is not column and not isinstance(column.spec, Rows) and meaning != "remarks":
            mend = (
                "Leave one out"
                + (
                    ", or make it another load case's. Cases are never added: if the two act together, as "
                    "dead load and wind do, add them in the file"
                )
                * column.is_lateral
            )
            message = f"Both {other} and {column} give {quoted(label_of(meaning))}. {mend}."
            answers = [IGNORE, *[f"case.{column.case + 1}.{meaning}"] * column.is_lateral]
            # Of two names, the one that tells fewer poles apart is the likelier to be spare.
            is_finer = meaning == "name" and len(layout.distinct(column)) > len(layout.distinct(other))
            yield Question("column", message, (other if is_finer else column).letter, answers)


def _load_questions(layout: Layout) -> Iterator[Question]:
    cases: dict[int, list[Column]] = {}
    for column in layout.used:
        if column.is_lateral:
            cases.setdefault(column.case, []).append(column)
    kinds = {case: {each.target.partition("_")[0] for each in found} for case, found in cases.items()}
    for case, (column, *_) in cases.items():
        lacking = set().union(*kinds.values()) - kinds[case]
        if lacking and not (lacking == {"moment"} and layout.gives("height")):
            message = f"The load case of {column} has no {lacking.pop()}. Choose its column, or leave it out."
            yield Question("column", message, column.letter)
    lift = layout.column("uplift")
    if lift and not lift.is_chosen and "uplift" in lift.title.lower():
        sizes = [cell for _, cell in layout.distinct(lift) if cell.strip("0., ")]
        if sizes and all(cell.startswith(MINUS) for cell in sizes):
            message = (
                f"Every value in {lift} is negative. If they lift the pole, make it the vertical load, or "
                "remove their signs; if they press down, confirm it as uplift."
            )
            yield Question("column", message, lift.letter, ["vertical", "uplift"])
    vertical = layout.column("vertical")
    if layout.table.is_down_unclear and vertical and not vertical.is_chosen:
        message = (
            f"Some structures or load cases add up to a positive number in {vertical}, and some to a "
            "negative one. If positive presses down, confirm it as vertical; if it lifts, make it uplift."
        )
        yield Question("column", message, vertical.letter, ["vertical", "uplift"])
    factor = layout.column("load_factor")
    is_ultimate = usual_basis(dict(layout.job_wide).get("method", "")) == "ultimate"
    if not is_ultimate or layout.gives("basis", "safety_factor"):
        return
    if factor and any(layout.values(factor)):
        yield Question("basis", f"Do the loads already include the factor in {factor}? Set their basis.")
    name = layout.table.file_name
    is_said = layout.gives("link") or any("basis" in each for each in layout.row_values.values())
    if not is_said and read_wording(name.rpartition(".")[0]).basis == "working":
        yield Question(
            "basis", f"Only the file's name, {quoted(name)}, speaks of working loads. Set their basis."
        )


def _missing_questions(layout: Layout) -> Iterator[Question]:
    for name in () if layout.later else layout.lacking:
        # The job's borings give the soil, by name or by nearest.
        if name != "soil" or not layout.gives("boring", *POSITIONS):
            yield Question("missing", _MISSING[name], answers=[LATER])
    if layout.gives("link"):
        return
    if layout.gives(*LATERAL) and not layout.gives("height", "moment", *COMPONENTS["moment"], "load", "wire"):
        # This cannot wait: the pole would be solved with its load at the ground.
        message = (
            "No column gives the moment or the load's height. "
            "Choose one, or give a job-wide height, even of 0."
        )
        yield Question("missing", message)


def _unit_questions(layout: Layout) -> Iterator[Question]:
    for column in layout.quantities:
        if isinstance(column.spec, Number) and (message := _unit_doubt(layout, column, column.spec)):
            yield Question("unit", f"{column.subject} {message}", column.letter)


def _unit_doubt(layout: Layout, column: Column, spec: Number) -> str:
    cells = [] if column.is_unit_chosen else [cell for _, cell in layout.distinct(column)]
    if scaled := next((cell for cell in cells if type(cell) is ScaledNumber), ""):
        return f"is formatted to show thousands. What is the unit of the {scaled} that it holds?"
    written: Sequence[str] = column.written_units
    if column.unit or not cells:
        return ""
    if odd := next((unit for unit in written if not unit_fits(unit, spec)), ""):
        lack = f"says {quoted(odd)}, which is no unit for it that polefoot reads."
    elif written:
        lack = f"has two units: {' and '.join(written)}."
    elif is_slope(spec):
        lack, cells = "may be in degrees, per cent or a ratio.", list(filter(is_unclear, cells))
    else:
        lack = "has no unit."
        cells = [] if layout.column("units") else [cell for cell in cells if lacks_unit(cell, spec)]
    return f"{lack} What is the unit of {quoted(cells[0])}?" if cells else ""
