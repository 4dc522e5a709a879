"""Boring logs as the keys of a case. What a log leaves open comes back as a question, never as a guess."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from ...base.display import Display
from ...base.errors import InputError
from ...base.units import LENGTH
from ...inputs.spec import MOST_ROWS
from ...text.cells import Row
from ...text.query import Pairs, join_query, join_row
from ...text.values import plain_number
from .blows import Blows, spanned
from .columns import columns_of, mended_row
from .depths import length_in
from .enquiry import Enquiry, Question, Unanswered, fault
from .entries import Entry, ask_about, entries_of, with_rock, with_soil_beneath, without_top
from .headers import PLACES
from .logs import Log
from .mapping import NONE, ROCK
from .margins import Margins
from .names import BORING_CODE
from .placing import MEETS, Record, place
from .sorting import logs_of
from .stretches import settle_wetness, stretches_of
from .table import SUPPLIED, rows_of
from .water import Water
from .weights import lighter_weight

#: In ft: how far a last layer with no bottom is supposed to run, in judging a water level.
_OPEN_LAYER = 30


@dataclass
class Boring:
    """Depths are in ft. Nothing here is for use while a question is open."""

    name: str
    #: The answered ones too.
    questions: list[Question]
    notes: list[str]
    #: For showing and writing depths.
    system: str = "us"
    #: From the surface down, with no gaps.
    entries: list[Entry] = field(default_factory=list)
    #: Each soil with its top and any unit weight under the preset's, like ones joined.
    layers: list[tuple[float, str, float | None]] = field(default_factory=list)
    #: Those under rock too.
    blows: list[Blows] = field(default_factory=list)
    water: float | None = None
    rock: float | None = None
    known_to: float | None = None

    @property
    def open_questions(self) -> list[Question]:
        return [each for each in self.questions if not each.answer]

    def typed(self, depth: float | None) -> str:
        if depth is None:
            return ""
        # Sums and differences of depths leave stray last digits.
        return plain_number(round(Display(self.system).convert(depth, LENGTH), 4)) + LENGTH.symbol(
            self.system
        )

    def rows(self) -> list[Pairs]:
        return [
            [
                ("top", self.typed(top)),
                ("soil", soil),
                *([("weight", f"{weight * 1000:g}pcf")] if weight else []),
            ]
            for top, soil, weight in self.layers
        ]

    def case(self) -> str | None:
        """Its keys as a query string; None while a question is open."""
        if self.open_questions:
            return None
        depths = {"water": self.water, "rock": self.rock, "known_to": self.known_to}
        pairs = [(key, self.typed(depth)) for key, depth in depths.items() if depth is not None]
        return join_query([*(("layer", join_row(row)) for row in self.rows()), *pairs])


def read_borings(
    table: str | Sequence[Row],
    answers: Mapping[str, str] | None = None,
    cautious: bool = False,
    system: str = "",
) -> list[Boring]:
    """``answers`` go by the questions' keys; if ``cautious``, the rest take their cautious choice.

    With no ``system`` each boring is shown in its own units. Raises InputError if the table is no boring.

    >>> read_borings("Depth (ft);Soil;N\\n0-4;soft CLAY;3\\n4-20;SP;8-9-12\\nWater at 6 ft")[0].case()
    'layer=top:0ft,soil:SOSC&layer=top:4ft,soil:MDS&water=6ft&known_to=20ft'
    """
    borings = []
    for log in logs_of(rows_of(table) if isinstance(table, str) else table, answers or {}):
        enquiry = Enquiry(answers or {}, cautious, Display(system or "us"))
        borings.append(boring := Boring(log.name, enquiry.questions, enquiry.notes, system))
        try:
            with suppress(Unanswered):
                _read(log, boring, enquiry)
        except InputError as error:
            boring.questions.append(Question(error.problems[0].message))
        boring.system = enquiry.display.system
    return borings


def _read(log: Log, boring: Boring, enquiry: Enquiry) -> None:
    margins = Margins()
    titles_first = sorted(log.lines, key=lambda line: not line.is_title)
    for line in [*titles_first, *(line for part in log.parts for line in part.remarks())]:
        margins.read(line, log.name, enquiry)
    records = _records(log, enquiry)
    placing = place(records, margins, enquiry)
    enquiry.display = Display(boring.system or ("si" if placing.unit.metric else "us"))
    is_by_elevation = any(each.of == "elevation" for each in records[0].columns)
    water = Water(placing.unit, placing.ground, is_by_elevation, margins.water)
    stretches = stretches_of(records, placing, margins, water, enquiry)
    last = stretches[-1]
    ends = [end for each in margins.endings.ends if (end := length_in(each, placing.unit)) and end > last.top]
    last.bottom = min([*ends, last.bottom or math.inf]) if ends else last.bottom
    for stretch, below in zip(stretches, [*stretches[1:], last], strict=True):
        boring.blows += spanned(stretch.blows, stretch.top, stretch.bottom or below.top)
    settle_wetness(water, stretches, placing.is_of_samples, enquiry)
    boring.water = water.depth(
        last.bottom or last.top + (0 if placing.is_of_samples else _OPEN_LAYER), enquiry
    )
    level = math.inf if boring.water is None else boring.water
    entries = entries_of(stretches, placing.is_of_samples, level, enquiry)
    uncounted = margins.uncounted_depth(placing.unit, enquiry)
    for number, amount in margins.endings.refusals.items():
        depth = length_in(amount, placing.unit) or last.bottom or last.top
        entries = with_rock(entries, number, depth, number not in margins.endings.unproved, enquiry)
    if uncounted:
        entries = without_top(entries, uncounted)
    boring.entries = with_soil_beneath(entries, level, enquiry)
    ask_about(boring.entries, enquiry)
    if entries[-1].soil == ROCK:
        boring.rock = entries[-1].top
    elif known_to := entries[-1].bottom:
        boring.known_to = known_to
        enquiry.note(
            f"The boring ends at {enquiry.display.brief(known_to)}. Its last soil is taken to go on."
        )
    if not boring.open_questions:
        boring.layers = _layers(boring.entries)
    if any(each.weight for each in entries):
        enquiry.note("A unit weight counts in a plan's layer where it is less than the named soil's.")


def _records(log: Log, enquiry: Enquiry) -> list[Record]:
    records: list[Record] = []
    for part in log.parts:
        if len({code for cell in part.header.cells for code in BORING_CODE.findall(cell)}) > 1:
            raise fault("Borings stand side by side here. Put one under another, with a Boring column.")
        if part.header.number == SUPPLIED:
            taken = ", ".join(filter(None, part.header.cells))
            enquiry.note(f"No header was recognised. The columns are taken as {taken}.")
        rows = [mended_row(row, part.header) for row in part.rows]
        columns = columns_of(part.header, rows, enquiry)
        if records and all(each.role != "description" for each in columns):
            # A table of tests under the table of layers.
            columns = [
                replace(each, role=f"sample {each.role}") if each.role in PLACES else each for each in columns
            ]
        records += [Record(row, columns) for row in rows]
    if len(records) > 5 * MOST_ROWS:
        raise fault(f"A boring may have at most {5 * MOST_ROWS:,} rows. Give fewer.")
    return records


def _layers(entries: list[Entry]) -> list[tuple[float, str, float | None]]:
    layers: list[tuple[float, str, float | None]] = []
    for entry in entries:
        if entry.soil == ROCK or entry.soil is None:
            break
        if layers and entry.top - layers[-1][0] < 1e-6:
            layers.pop()  # a sample between two weaker ones
        soil = entry.soil, lighter_weight(entry.soil, entry.weight)
        if not layers or layers[-1][1:] != soil:
            layers.append((entry.top, *soil))
    if not layers or (entries[-1].soil == ROCK and entries[-1].top < MEETS):
        raise fault("There is no soil above the rock. An engineer must design a rock socket.")
    if layers[-1][1] == NONE:
        raise fault("The last layer has no strength and no bottom. Add the soil beneath it.")
    if len(layers) > MOST_ROWS:
        raise fault(f"A case may hold at most {MOST_ROWS} layers. Give fewer rows.")
    return layers
