"""All that a log's rows say, gathered by the stretch of ground that it is said of."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from ...base.units import Unit
from ...tables.soils import BULLETIN_SOILS, HEAVIEST_BUOYANT, NO_STRENGTH, WATER_WEIGHT
from .blows import Blows, blows_of, reaching
from .columns import IDLE, STRENGTHS, Column
from .counts import energy_share, read_count
from .depths import length_in
from .endings import without_endings
from .enquiry import Enquiry, fault
from .findings import Findings
from .headers import COUNTS, TEXTS
from .logs import Line
from .margins import Margins
from .placing import MEETS, Placing, Record
from .vocabulary import GRADE_LETTERS, HARMLESS, KEEPING, NUMBER, WEAK, WEAK_CODES, plain, unknown_words
from .water import DATUM, ELEVATION, WATER, WET, Sighting, Water
from .weights import read_weight

_DITTO = re.compile(
    r'^\W*(?:(?:same|similar)(?: as above)?|as above|ditto|do|s\.?a\.?a|cont(?:inued|\'?d))\b|^"$'
)
_CHANGE = re.compile(r"^\W*(?:bec(?:om\w+)?\b|grad(?:es|ing)(?: to)?\b|(?=with\b|trace\b))")
#: A soil given by the bulletin's name or code. Its clays are all called saturated, water or none.
_NAMED = {
    word.lower(): re.sub("saturated |dry ", "", soil.name.lower()).replace(
        "medium", "firm" if soil.cohesion else "md"
    )
    for code, soil in BULLETIN_SOILS.items()
    for word in (code, soil.name)
} | {NO_STRENGTH.name.lower(): "unknown"}
_MOISTURE_LETTERS = {
    "d": "dry",
    "m": "moist",
    "w": "wet",
    "s": "wet",
    "sm": "moist",
    "vm": "moist",
    "m-w": "wet",
    "m/w": "wet",
}
_WEAK_GRADE = re.compile(r"\b(?:soft|loose)\b")
_TEST = re.compile(r"\b(?:n|spt|pp|qu|su|cu|hv|tv) ?[=:]|\d ?(?:kpa|[tkp]sf|bpf|blows)|\bwo[hr]\b")
_DEPTH_IN_PROSE = re.compile(
    rf"(@|\b(?:at|to|below|from|upper)) ?(?:about )?({NUMBER} ?(?:'|(?:ft|feet|m)\b))"
)
# Its blows are not the standard test's, and run higher.
_LARGE_SAMPLER = re.compile(r"\b(?:mc|mcs|cal|california|ring|dcp|d&m)\b")


@dataclass
class Stretch:
    line: int
    top: float
    bottom: float | None
    #: As typed, for showing.
    words: list[str] = field(default_factory=list)
    tests: list[str] = field(default_factory=list)
    found: Findings = field(default_factory=Findings)
    blows: list[Blows] = field(default_factory=list)
    is_described: bool = False
    #: Whether it says that it is like the one above.
    is_ditto: bool = False


def stretches_of(
    records: list[Record], placing: Placing, margins: Margins, water: Water, enquiry: Enquiry
) -> list[Stretch]:
    """From the surface down. A row with no depth, or one inside a layer, adds to it. Raises InputError."""
    stretches: list[Stretch] = []
    owned = []
    for record in records:
        line, top = record.row.number, record.top or 0.0
        if record.is_report:
            water.take(margins.endings.take(record.text, line, top), line, top)
            _add_water_cells(record, top, water)
            continue
        if (owner := _owner(record, stretches, enquiry)) is None:
            stretches.append(owner := Stretch(line, top, record.bottom))
        owned.append((record, owner))
    if not stretches:
        raise fault("No row describes a soil. Add them.")
    for record, owner in owned:
        tested = record.lengths(placing.unit, "sample top", "sample depth")[:1]
        over = (each for each in reversed(stretches) if tested and each.top <= tested[0] + MEETS)
        holder = next(over, stretches[0] if tested and record.top is None else owner)
        known = len(holder.found.counts)
        _add_tests(record, holder)
        _add_weights(record, holder, water)
        _add_words(record, holder if record.top is None else owner, margins, water)
        is_point = record.top is not None and (placing.is_of_samples or record.top > owner.top)
        depth = tested[0] if tested else record.top if is_point else None
        holder.blows += blows_of(holder.found.counts[known:], depth, placing.unit)
    _doubt_blank_origins(owned)
    if not placing.is_of_samples:
        for at, stretch in enumerate(stretches):
            higher = [each for upper in stretches[:at] for each in upper.blows]
            stretch.found.reaching = reaching(higher, stretch.top)
    for above, stretch in pairwise(stretches):
        if (
            not stretch.found.nouns
            and not stretch.found.weak
            and (stretch.is_ditto or not stretch.is_described)
        ):
            stretch.found.inherit(above.found)
            stretch.words = stretch.words if stretch.is_ditto else ["(as above)", *stretch.words]
            if not stretch.is_ditto and not placing.is_of_samples:
                stretch.found.doubts.append("There is no description; it may be that of the row above.")
    return stretches


def settle_wetness(water: Water, stretches: list[Stretch], is_of_samples: bool, enquiry: Enquiry) -> None:
    """Wet clay over sand that is called dry or moist is no water table. Above a wet sample, it may be."""
    wet = [each for each in water.sightings if each.is_wetness]
    is_measured = any(re.search(r"\d", each.text) for each in water.sightings if not each.is_buoyancy)
    sands = [each for each in stretches if {"sand", "gravel"} & {*each.found.nouns} and not each.found.weak]
    for sighting in wet:
        top = sighting.top or 0.0
        sand = next((each for each in sands if each.top >= top or (each.bottom or 0.0) > top), None)
        is_beneath = sand and sand.top > top and all(each.top != sand.top for each in wet)
        if sand and is_beneath and re.search(r"\b(?:dry|moist|damp)\b", plain(" ".join(sand.words))):
            water.sightings.remove(sighting)
            enquiry.note(f"Line {sighting.line} is wet, but the sand beneath is not: it is no water table.")
        elif is_of_samples and not is_measured:
            reached = max((each.bottom or each.top for each in stretches if each.top < top), default=0.0)
            water.sightings.append(sighting._replace(top=min(top, reached)))


def _doubt_blank_origins(owned: list[tuple[Record, Stretch]]) -> None:
    """Between "Fill" and the next word in its column, blank cells may be one merged cell."""
    blanks: dict[Column, list[Stretch]] = {}
    for record, stretch in owned:
        for column, text in record.cells("origin", "description"):
            for each in blanks.pop(column, ()):
                each.found.doubts.append(f"Column {column.name} is blank, and may go on from the row above.")
            if WEAK.search(HARMLESS.sub("", plain(text))):
                blanks[column] = []
        for stretches in blanks.values():
            stretches.append(stretch)


def _owner(record: Record, stretches: list[Stretch], enquiry: Enquiry) -> Stretch | None:
    """The stretch that a row adds to; None if it starts one."""
    line = record.row.number
    if not stretches:
        if record.top is None:
            raise fault(f"Line {line} has no depth. Add it.")
        return None
    above = stretches[-1]
    if record.top is None:
        return above
    if record.top > above.top and record.top >= (above.bottom or 0.0) - MEETS:
        return None
    is_same = (record.top, record.bottom) == (above.top, above.bottom)
    is_inside = record.top >= above.top and (record.bottom or record.top) <= (above.bottom or 0.0) + MEETS
    if is_same or (is_inside and (record.bottom is None or not record.cells("description"))):
        return above
    brief = enquiry.display.brief
    raise fault(
        f"Lines {above.line} and {line} overlap: line {line} starts at {brief(record.top)}, and line "
        f"{above.line} runs to at least {brief(above.bottom or above.top)}. Mend one. "
        "If they are of two borings, add a Boring column; if they are elevations, head them so."
    )


def _add_tests(record: Record, stretch: Stretch) -> None:
    found = stretch.found
    counts = [(text, "tests") for _, text in record.cells("n")]
    counts += [(text, "increments" if counts else "either") for _, text in record.cells("blows")]
    if increments := [text for _, text in record.cells("increments")]:
        counts.append(("-".join(increments), "increments"))
    found.counts += [read_count(text, lists) for text, lists in counts]
    stretch.tests += [f"N {text}" for text, _ in counts]
    for column, text in record.cells(*STRENGTHS, "phi"):
        stretch.tests.append(f"{column.header} {text}")
        if column.role != "phi":
            found.unknown += (
                [] if found.add_strength(plain(text), column.unit, column.role != "su") else [text]
            )
        elif angle := re.fullmatch(r"(\d+(?:\.\d+)?)(?: ?- ?\d+)? ?(?:°|deg)?", plain(text)):
            found.angles.append(float(angle[1]))
        else:
            found.unknown.append(text)
    if counts and any(_LARGE_SAMPLER.search(plain(text)) for _, text in record.cells("sampler", "sample")):
        found.doubts.append("The blows are not of the standard sampler.")
    ratios = [each for _, text in record.cells("energy") for each in re.findall(r"\d*\.?\d+", text)[:1]]
    if any(energy_share(float(each)) < 1 for each in ratios):
        found.doubts.append("The hammer gave under 60% of its energy, so its counts run high.")


def _add_weights(record: Record, stretch: Stretch, water: Water) -> None:
    for column, text in record.cells("weight"):
        stretch.tests.append(f"{column.header} {text}")
        weight = read_weight(plain(text))
        if weight is None:
            stretch.found.unknown.append(text)
            continue
        is_buoyant = weight <= HEAVIEST_BUOYANT
        stretch.found.weights.append(weight + WATER_WEIGHT * is_buoyant)
        is_first = not any(each.is_buoyancy for each in water.sightings)
        if is_buoyant and is_first and not WEAK.search(record.text):
            said = f"{column.header} {text}"
            water.sightings.append(Sighting(record.row.number, said, stretch.top, is_buoyancy=True))


def _add_words(record: Record, stretch: Stretch, margins: Margins, water: Water) -> None:
    line, top = record.row.number, stretch.top if record.top is None else record.top
    for column, typed in record.cells(*TEXTS, *IDLE):
        text, describes = plain(typed), column.role == "description"
        if column.role in IDLE and "code" in plain(column.header):
            text = WEAK_CODES.get(text.upper(), text).lower()
        is_weak = any(each.search(HARMLESS.sub("", text)) for each in (WEAK, _WEAK_GRADE))
        # Even a column that is not used may hold a word that matters.
        if column.role in IDLE and not (is_weak or any(each.search(text) for each in (WET, WATER, _TEST))):
            continue
        if column.role == "moisture":
            text = re.sub(r"^[\d.,]+ ?%?$", "", _MOISTURE_LETTERS.get(text, text))
        elif describes:
            stretch.is_described = True
            stretch.is_ditto |= bool(_DITTO.search(text) or _CHANGE.search(text))
            if re.search("consist|dens", plain(column.header)):
                text = _spelled_grades(text)
            text = _NAMED.get(text, _CHANGE.sub("", _DITTO.sub("", text)))
        stretch.words.append(typed)
        # Refusal ends a soil. Where none is named, it is the row itself.
        is_all = describes and record.top is not None and not unknown_words(without_endings(text), KEEPING)
        rest = margins.endings.take(text, line, top if is_all else stretch.bottom)
        rest = "rock" if is_all and line in margins.endings.refusals else HARMLESS.sub(" ", rest)
        rest = water.take(rest, line, top)
        stretch.found.add_words(rest, describes)
        if (is_weak or _TEST.search(rest)) and _is_of_another(rest, stretch, water.unit):
            margins.doubts.append((Line(line, typed), rest))
    for _, typed in record.cells(*COUNTS):
        if _is_of_another(plain(typed), stretch, water.unit):
            margins.doubts.append((Line(line, typed), ""))
    _add_water_cells(record, top, water)


def _spelled_grades(text: str) -> str:
    parts = re.split(r" ?(?:[-/]|\bto\b) ?", text)
    is_lettered = all(part in GRADE_LETTERS or part == "md" for part in parts)
    return " to ".join(GRADE_LETTERS.get(part, part) for part in parts) if is_lettered else text


def _is_of_another(text: str, stretch: Stretch, unit: Unit) -> bool:
    """Whether it gives a depth outside its own layer, like "fill to 9 ft" in one that ends at 4 ft."""
    for found in _DEPTH_IN_PROSE.finditer(text):
        depth = length_in(found[2], unit) or 0.0
        is_above = found[1] != "upper" and depth < stretch.top - MEETS
        if stretch.bottom and (is_above or depth > stretch.bottom + MEETS):
            return True
    return False


def _add_water_cells(record: Record, top: float, water: Water) -> None:
    for column, typed in record.cells("water"):
        text = plain(typed)
        if re.search(r"\d", text):
            # The header says whether the number is a depth, a level or an elevation.
            kinds = re.findall(rf"{ELEVATION}|{DATUM}|depth|bg[sl]|level|g?wl", plain(column.header))
            text = " ".join([*kinds, text])
        if text not in ("n", "d", "m", "moist", "damp"):
            water.sightings.append(Sighting(record.row.number, text, top, column.unit, typed=typed))
