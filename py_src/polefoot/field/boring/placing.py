"""Where in the ground each row of a log lies."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...base.roots import DEEPEST
from ...base.units import LENGTH, Unit
from ...text.cells import Row
from ...text.numbers import UnreadableValue
from .columns import BLANK, Column
from .depths import Span, is_span, read_span
from .endings import without_endings
from .enquiry import Enquiry, Question, fault
from .headers import COUNTS, PLACES, TEXTS
from .margins import Margins
from .vocabulary import plain
from .water import WATER, foreign_words

#: Depths this close, in ft, meet: a table converted between units is rounded.
MEETS = 0.02
#: In ft: the longest sample, and the usual greatest step between two.
LONGEST_SAMPLE, SAMPLE_STEP = 2.6, 5.1
_UNIT = Question("The depths have no unit. What are they in?", ("unit",), {"ft": "Feet", "m": "Metres"})
_MARKS = Question(
    "Each row has one depth. Which is it?",
    ("depths",),
    {"samples": "Where a sample was taken", "bottom": "Bottom of its layer", "top": "Top of its layer"},
    has_cautious=True,
)


@dataclass
class Record:
    """A row under its columns. With no ``top`` it carries on the row above."""

    row: Row
    columns: Sequence[Column]
    top: float | None = None
    bottom: float | None = None
    #: Whether its depth is that of water or of the boring's end, and not of a soil.
    is_report: bool = False

    @property
    def text(self) -> str:
        return plain(" ; ".join(cell for _, cell in self.cells(*TEXTS)))

    def only_reports(self) -> bool:
        rest = without_endings(self.text)
        has_tests = self.cells(*COUNTS) and "refusal" not in self.text
        return not (has_tests or foreign_words(rest)) and (rest != self.text or bool(WATER.search(rest)))

    def cells(self, *roles: str) -> list[tuple[Column, str]]:
        """Those that are filled, in the order of ``roles``."""
        pairs = (
            (each, self.row.cell(each.index)) for role in roles for each in self.columns if each.role == role
        )
        return [(column, text) for column, text in pairs if not BLANK.fullmatch(plain(text))]

    def spans(self, *roles: str) -> list[tuple[Column, Span]]:
        try:
            return [
                (column, read_span(text, "elevation" in column.role + column.of or column.role == "ground"))
                for column, text in self.cells(*roles)
                if text != '"'
                and not (column.role == "bottom" and re.fullmatch(r"\+|end|eob|below", plain(text)))
            ]
        except UnreadableValue as error:
            raise fault(f"Line {self.row.number}, depth: {error}") from None

    def lengths(self, unit: Unit, *roles: str) -> list[float]:
        return [each for column, span in self.spans(*roles) for each in span.in_feet(column.unit or unit)]


@dataclass(frozen=True)
class Placing:
    #: Of bare numbers.
    unit: Unit
    #: The ground's elevation, in ft.
    ground: float | None
    is_of_samples: bool


def place(records: list[Record], margins: Margins, enquiry: Enquiry) -> Placing:
    """Give each record its depths. Raises InputError or Unanswered."""
    unit = _unit(records, margins, enquiry)
    placed = [each for each in records if each.spans(*PLACES)]
    if not placed:
        _stack(records, unit)
        return Placing(unit, _ground(records, margins, unit), False)
    columns = [each for each in placed[0].columns if each.role in PLACES]
    ground = (
        _ground_of_elevations(placed[0], margins, unit, enquiry) if columns[0].of == "elevation" else None
    )
    layers = []
    for record in placed:
        depths = [each if ground is None else ground - each for each in record.lengths(unit, *PLACES)]
        if not depths[1:] and record.only_reports():
            record.top, record.is_report = max(0.0, depths[0]), True
        else:
            layers.append((record, depths))
    is_single = len(columns) == 1 and {len(depths) for _, depths in layers} == {1}
    marks = _marks(layers, columns[0], enquiry) if is_single else ""
    above = 0.0
    for record, depths in layers:
        is_bottom = not depths[1:] and (marks or record.spans(*PLACES)[0][0].role) == "bottom"
        _set_depths(record, [above, *depths] if is_bottom else depths, unit)
        above = depths[-1]
    is_of_samples = marks == "samples" or (not marks and _are_samples(placed, columns[0]))
    return Placing(unit, _ground(records, margins, unit) if ground is None else ground, is_of_samples)


def _unit(records: list[Record], margins: Margins, enquiry: Enquiry) -> Unit:
    spans = [pair for each in records for pair in each.spans(*PLACES) or each.spans("thickness")]
    if not spans:
        raise fault("No row has a depth. Add them.")
    headed = [each.unit for each in records[0].columns if each.unit and each.role in (*PLACES, "thickness")]
    if headed and margins.unit and margins.unit not in headed:
        raise fault("The header and a line outside the table give different units. Keep one.")
    if unit := next(iter(headed), margins.unit):
        return unit
    if any(span.is_bare for _, span in spans):
        return LENGTH.unit("si" if enquiry.need(_UNIT) == "m" else "us")
    typed = [each.unit for _, span in spans for each in (span.first, span.second) if each and each.symbol]
    return LENGTH.unit("si" if any(each.metric for each in typed) else "us")


def _marks(layers: list[tuple[Record, list[float]]], column: Column, enquiry: Enquiry) -> str:
    """Whether single depths are tops, bottoms or samples."""
    records, depths = [record for record, _ in layers], [depth for _, (depth,) in layers]
    if column.of == "sample":
        return "samples"
    if column.role != "depth":
        return column.role
    spans = [span for each in records for _, span in each.spans("depth")]
    if thickness := records[0].spans("thickness"):
        return "bottom" if thickness[0][1].first == spans[0].first else "top"
    starts_at_surface = abs(depths[0]) < MEETS
    steps = [round(below - above, 2) for above, below in pairwise(depths)]
    is_even = 2 * len(set(steps)) <= len(steps) + 1 and sum(bool(each.cells(*COUNTS)) for each in records) > 2
    is_regular = is_even and max(steps) <= SAMPLE_STEP * (2 if steps[2:] else 1)
    # Of the three readings this one is the weakest between any two rows.
    if is_regular or (records[1:] and all(each.cells("sample", "sampler") for each in records)):
        return enquiry.need(_MARKS, "samples")
    return "top" if starts_at_surface and "depths" not in enquiry.answers else enquiry.need(_MARKS)


def _set_depths(record: Record, depths: list[float], unit: Unit) -> None:
    line, thickness = record.row.number, record.lengths(unit, "thickness")
    if len(depths) > 2 or max(depths) > DEEPEST / 2 or min(depths) < -MEETS:
        raise fault(f"Line {line}: these are not a layer's top and bottom below the ground. Check them.")
    top = max(0.0, depths[0])
    bottom = depths[1] if depths[1:] else top + thickness[0] if thickness else None
    if bottom is not None and bottom < top:
        raise fault(
            f"Line {line}: its bottom is not below its top. Mend it, or head the columns as elevations."
        )
    if bottom is not None and thickness and abs(bottom - top - thickness[0]) > 0.2:
        raise fault(f"Line {line}: its thickness does not agree with its depths. Mend one.")
    record.top, record.bottom = top, None if bottom == top else bottom


def _stack(records: list[Record], unit: Unit) -> None:
    reached = 0.0
    for record in records:
        if record.cells("thickness", "description"):
            if reached < 0:
                raise fault(f"Line {record.row.number}: the layer above has no thickness. Add it.")
            if len(thickness := record.lengths(unit, "thickness")) > 1:
                raise fault(f"Line {record.row.number}: its thickness is a range. Give one, or give depths.")
            _set_depths(record, [reached], unit)
            reached = reached + thickness[0] if thickness else -1


def _are_samples(placed: list[Record], column: Column) -> bool:
    ranges = [(each.top or 0.0, each.bottom) for each in placed if each.bottom]
    gaps = sum(top > above + MEETS for (_, above), (top, _) in pairwise([(0.0, 0.0), *ranges]))
    short = sum(bottom - top <= LONGEST_SAMPLE for top, bottom in ranges)
    is_named = column.of == "sample" or bool(placed[-1].cells("sample", "sampler"))
    return gaps >= (1 if is_named or short == len(ranges) else 2) and 3 * short >= 2 * len(ranges)


def _ground(records: list[Record], margins: Margins, unit: Unit) -> float | None:
    if (stated := margins.ground_level(unit)) is not None:
        return stated
    for record in records:
        for column in record.columns:
            text = record.row.cell(column.index)
            if (column.role == "ground" or column.role.startswith("elevation")) and is_span(
                text, signed=True
            ):
                level = max(read_span(text, signed=True).in_feet(column.unit or unit))
                # An elevation that may be of the top or of the bottom gives the lower ground as the top's.
                depth = record.bottom if column.role.endswith("bottom") else record.top
                return level + (0.0 if column.role == "ground" else depth or 0.0)
    return None


def _ground_of_elevations(first: Record, margins: Margins, unit: Unit, enquiry: Enquiry) -> float:
    if (ground := _ground([first], margins, unit)) is not None and (margins.grounds or first.cells("ground")):
        return ground
    column, span = first.spans(*PLACES)[0]
    levels = first.lengths(unit, *PLACES)
    if column.role != "top" and not levels[1:]:
        raise fault("The rows have elevations only. Add a line above them like: Ground elevation 102.5.")
    enquiry.note(f"The first elevation, {span.first.number:g}, is taken as the ground's.")
    return levels[0]
