"""The lines above and under a log's table. Each is used, listed as unused, or asked about."""

import re
from dataclasses import dataclass, field

from ...base.errors import quoted
from ...base.units import LENGTH, Unit, find_unit
from .counts import energy_share
from .depths import length_in, lengths_in
from .endings import Endings, without_endings
from .enquiry import Enquiry, Question, typed_depth
from .logs import Line
from .names import BORING_CODE, without_name
from .positions import GROUND, angles_in, without_position
from .vocabulary import (
    AMOUNT,
    HARMLESS,
    HAZARD,
    KEEPING,
    LENGTH_UNIT,
    NUMBER,
    WEAK,
    clauses,
    plain,
    unknown_words,
)
from .water import WATER, WET, Sighting

_UNIT = re.compile(
    r"\b(?:(?:depths?|dimensions|measurements)(?: are| given| shown)* (?:in |\()|units?[ :=]+)"
    r"(ft|feet|m|met(?:er|re)s)\b"
)
_LABELLED = re.compile(
    r"(?!.*\b(?:note|remark|comment))(?:project|job|client|owner|site|location|address|county|date|drill"
    r"|contractor|logge[dr]|checked|engineer|geologist|inspector|rig|equipment|method|hammer|sampler|casing"
    r"|(?:hole |boring |auger )?diam|lat|lon|northing|easting|coord|station|sta\b|offset|weather|sheet|page"
    r"|figure|scale|start|finish|structure|pole|line|prepared|energy)(?:[\w .#/]{0,20}[:=]|\w* by )"
)
_EQUIPMENT = re.compile(
    rf"{AMOUNT}[ .-]*(?:[io]\.?d\.? |diam\w*\.? )?(?=drop|fall|hollow|solid|hsa|auger|split|casing)"
    rf"|(?:{AMOUNT} )?\b(?:north|south|east|west|left|right|[lr]t)\b|\b(?:falling|drop|per|offset"
    rf"|(?:cased|pit) to)\b(?: {AMOUNT})?"
    r"|\b140[ -]?(?:lbs?|pound)|\bno (?:auger )?(?:refusal|(?:bed)?rock)(?: encountered)?"
)
#: Water that is no part of a name.
_WATER_REPORT = re.compile(r"ground ?water|water (?:table|level)|flood|(?:water|gwt?|wl)\W*(?:at\W*)?\d")
_WATER_HEADING = re.compile(r"(?:ground ?)?water(?: level| table)?(?: observation| reading| data)?s?:?")
_SOIL = re.compile(r"\b(?:sand|gravel|clay|silt|soil)\b")
_DEEPEST_TOP_SOIL = 100


@dataclass
class Margins:
    """Amounts are kept as typed until the log's unit is known."""

    unit: Unit | None = None
    grounds: list[re.Match[str]] = field(default_factory=list)
    water: list[Sighting] = field(default_factory=list)
    endings: Endings = field(default_factory=Endings)
    #: Lines that could deepen the hole, each with the plain text that says so.
    doubts: list[tuple[Line, str]] = field(default_factory=list)

    def read(self, line: Line, name: str, enquiry: Enquiry) -> None:
        """``name`` is the boring's."""
        nameless = plain(BORING_CODE.sub(" ", without_name(line.text, name)))
        whole = re.sub(r"^\W*(?:notes?\W*)?\d[.)] ", "", nameless)
        if angles_in(whole):
            enquiry.note(f"The position on line {line.number} does not bear on the soil.")
            whole = without_position(whole)
        whole = re.sub(r"(?<=\d) ?m(?=a?od\b)", " m ", whole)
        doubts = [whole] if _is_not_standard(whole) else []
        if line.is_unsure:
            text = GROUND.sub(" ; ", without_endings(_UNIT.sub(" ", whole)))
            doubts += [whole] * (text != whole)
        else:
            if found := _UNIT.search(whole):
                self.unit = find_unit(found[1], LENGTH)
            text = self.endings.take(self._take_ground(_UNIT.sub(" ", whole), doubts), line.number)
        water: list[str] = []
        # A title is mostly names, so it is judged by what it holds. Of a note every word must be known.
        has_names = line.is_title and not re.match(r"\W*(?:note|remark|caution|warning|nb)", nameless)
        for clause in clauses(_EQUIPMENT.sub(" ", HARMLESS.sub(" ", text))):
            is_labelled = bool(_LABELLED.match(clause))
            has_names |= is_labelled
            is_sentence = re.search(
                r"\b(?:is|are|was|were|not|must|should|may|will|from|over|under)\b", clause
            )
            if HAZARD.search(clause) or (is_labelled and _SOIL.search(clause) and _holds_a_measure(clause)):
                doubts.append(clause)
                water += [clause] if WET.search(clause) else []
            elif is_labelled:
                water += [clause] if _WATER_REPORT.search(clause) else []
            elif water or WATER.search(clause) or WET.search(clause):
                water.append(clause)
            elif _holds_a_measure(clause) or (
                (is_sentence or not has_names) and _holds_unknown_words(clause)
            ):
                doubts.append(clause)
        if water:
            self._add_water(
                Sighting(line.number, ", ".join(water), typed=line.text, is_unsure=line.is_unsure)
            )
        if doubts:
            self.doubts.append((line, ", ".join(doubts)))
        elif (
            not water and text == whole and re.search(r"\w", re.sub(r"boring|borehole|log|\bno\b", "", text))
        ):
            enquiry.note(f"Line {line.number} is not used: {quoted(line.text.strip())}.")

    def ground_level(self, unit: Unit) -> float | None:
        """Of several, the lowest: it puts water that is given by elevation nearest the surface."""
        levels = [
            (length_in(each["amount"], find_unit(each["unit"] or "", LENGTH) or unit) or 0.0)
            * (-1 if each["sign"] == "-" else 1)
            for each in self.grounds
        ]
        return min(levels, default=None)

    def uncounted_depth(self, unit: Unit, enquiry: Enquiry) -> float:
        """Ask about each doubtful line. The answers may leave the top of the ground with no strength."""
        depths = [0.0]
        for line, doubt in self.doubts:
            likely = _top_soil_in(doubt, unit)
            options = {
                enquiry.as_answer(each): f"Count no soil above {enquiry.display.brief(each)}"
                for each in likely
            }
            text = (
                f"Line {line.number}, “{line.text.strip()[:200]}”, may bear on the depth. "
                "Put it into the table, or say down to what depth it leaves the soil with no strength."
            )
            options["ignore"] = "It changes nothing"
            answer = enquiry.ask(Question(text, (f"line.{line.number}",), options, bool(likely), True))
            depths.append(typed_depth(answer) or 0.0)
        return max(depths)

    def _take_ground(self, text: str, doubts: list[str]) -> str:
        found = GROUND.search(text)
        # After a word of water, or once the ground's is known, a bare "El. 96" is something else's.
        if not found or (found["bare"] and (self.grounds or WATER.search(text[: found.start()]))):
            return text
        if any(each.group("sign", "amount") != found.group("sign", "amount") for each in self.grounds):
            doubts.append(found[0])
        self.grounds.append(found)
        return text.replace(found[0], " ; ")

    def _add_water(self, sighting: Sighting) -> None:
        above = self.water[-1] if self.water else None
        if above and above.line == sighting.line - 1 and _WATER_HEADING.fullmatch(above.text):
            self.water.pop()
        self.water.append(sighting)


def _is_not_standard(text: str) -> bool:
    """A weaker hammer or a wider sampler than the standard test's takes more blows in the same ground."""
    hammers = re.findall(r"(\d+(?:\.\d+)?)[ -]?(?:lbs?|pound|kg)", text) if "hammer" in text else []
    samplers = re.findall(rf"({NUMBER})[ -]?(?:\"|in\b|inch|mm)[ .]*(?:o\.?d\.? |split|spoon|sampler)", text)
    is_sampled = re.search(r"sampler|spoon|barrel", text) and "auger" not in text
    energies = re.findall(r"\b(?:energy|efficiency|etr|er)\b[a-z :=(%)]*(\d+(?:\.\d+)?)", text)
    return bool(
        any(energy_share(float(each)) < 1 for each in energies)
        or {*hammers} - {"140", "63.5", "64", "65"}
        or (is_sampled and {*samplers} - {"2", "2.0", "50", "50.8", "51"})
    )


def _holds_a_measure(clause: str) -> bool:
    return bool(re.search(rf"[\d½] ?{LENGTH_UNIT}|\b(?:n|spt|blows?) ?[=:] ?\d|\belevations\b", clause))


def _holds_unknown_words(clause: str) -> bool:
    return bool(unknown_words(re.sub(r"\w*\d\w*", " ", clause), KEEPING))


def _top_soil_in(doubt: str, unit: Unit) -> list[float]:
    """How deep a remark may say that weak ground lies, or that ground is to be taken off. Deepest first."""
    if re.search(r"\b(?:below|from|at)\b", doubt) or not re.search(
        rf"{WEAK.pattern}|\b(?:cut|upper|top)\b", doubt
    ):
        return []
    upper_ends = re.sub(rf"{NUMBER} ?(?:-|to) ?(?=\d)", "", doubt)
    lengths = [value for _, value in lengths_in(upper_ends, unit)]
    # They are thicknesses, one under another, or else depths.
    return [each for each in (sum(lengths), max(lengths, default=0.0)) if 0 < each < _DEEPEST_TOP_SOIL]
