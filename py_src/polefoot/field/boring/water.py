"""Where a log finds water: in a column, a line of its own, or a description."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from ...base.units import LENGTH, Unit, find_unit
from .depths import lengths_in
from .enquiry import Enquiry, Question, typed_depth
from .vocabulary import AMOUNT, KEEPING, clauses, unknown_words, word_set

WATER = re.compile(
    r"\b(?:(?:ground ?)?water(?:table)?(?![ -](?:content|bearing))|g\.?w\.?[tl]|g\.?w(?=\.? ?(?:[@:=\d]"
    r"|at\b|el|lev|dep|enc|not?\b|tab))|(?:e?s?h)?s?w[./]?[lt]|h2o|seep\w*"
    r"|inflows?|ingress|phreatic|piezometric|artesian|perched|flood\w*|ponded|ponding|tidal|atd"
    r"|(?:while|during|after) drilling(?=[:,]? ?(?:[\d.]|none|dry|not?\b))|(?:at|on"
    r"|upon) completion(?=[:,]? ?\d)"
    r"|(?:(?<=ft )|(?<=' )|(?<=[\d ]m ))(?:(?:while|during|after) drilling|(?:at|on|upon) completion)"
    r"|after \d+ ?(?:hours?|hrs?|h|days?)|\d+[ -]?(?:hours?|hrs?))(?![a-z])|[▼▽∇]"
)
WET = re.compile(
    r"\b(?:wet|sat(?:urated|\.)?|submerged|water[ -]?(?:bearing|logged))(?![a-z])"
    rf"(?:,? (?:at|below|from|@) ?(?:about |approx\.? |~)?({AMOUNT}(?:[ -]?\d+\")?))?"
)
ELEVATION = r"\b(?:elev\w*|el|rl|reduced level)\b"
DATUM = r"(?<![a-z])m? ?(?:aod|od|a?msl|asl|navd ?(?:88)?|ngvd ?(?:29)?|ahd)\b"
_BELOW_GROUND = (
    r"(?<![a-z])m?(?:bg[sl]|below(?: (?:the|existing))*(?: ground| grade| surface| level| [en]?gl)+)\b"
)
_AT_SURFACE = re.compile(r"\b(?:surface|grade|ground level|gl|artesian|flood\w*|ponded|ponding)\b")
_DENIED = re.compile(r"\b(?:no|not|none|nil|dry|absent|n/?[eao]|n\.e|ngwe?|unknown)\b")
_MOVES = re.compile(r"\b(?:ris(?:e[sn]?|ing)|rose)\b(?! to\b)")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_TIMES = re.compile(
    r"\d+(?:\.\d+)?[ -]?(?:hours?|hrs?|h|min\w*|days?|weeks?)\b|\d+:\d\d(?: ?[ap]m)?|\d+([-/.])\d+\1\d+"
    rf"|(?:\d+[ -])?\b{_MONTH}\.?[ -](?:(?:\d\d?,? )?\d{{4}}|\d\d?$)|\b(?:b|bh|tp|sb|mw|ws)-?\d+\b"
)
_KNOWN = KEEPING | word_set(
    """water table free static standing stabilized stabilised encountered enc observed noted found struck
    strike seen met detected present recorded reading first initial initially final during while drilling
    before removal excavation rose rising rise risen fell deep seasonal high highest design assumed
    estimated slight slow moderate fast heavy rapid minor no not dry absent ne e o unknown ngw ngwe within
    elev elevation el rl reduced later delayed yes y ground gl well remained immediately overnight
    following next day morning"""
)
#: In ft: how far a hole may run on below the last depth in its log.
_UNDER_LAST_SAMPLE = 5


class Sighting(NamedTuple):
    line: int
    #: Plain.
    text: str
    #: Of the row that it stands in, in ft.
    top: float | None = None
    #: From its column's header.
    unit: Unit | None = None
    #: The soil is called wet, and no more is said.
    is_wetness: bool = False
    #: Its unit weight is one under water.
    is_buoyancy: bool = False
    #: For quoting.
    typed: str = ""
    #: It may be of another boring.
    is_unsure: bool = False


class _Reading(NamedTuple):
    depths: list[float]
    doubt: str = ""


@dataclass
class Water:
    """Sightings, and what is needed to read them. Lengths are in ft."""

    unit: Unit
    ground: float | None
    #: Whether the log's rows have elevations for depths.
    is_by_elevation: bool
    sightings: list[Sighting]

    def take(self, text: str, line: int, top: float) -> str:
        """Note the water in a row's plain text, and give back the rest of it."""

        def wet(found: re.Match[str]) -> str:
            self.sightings.append(Sighting(line, found[1] or "", top, is_wetness=not found[1]))
            return " "

        if not WATER.search(text := WET.sub(wet, text)):
            return text
        said: list[str] = []
        rest = []
        for clause in clauses(text):
            if WATER.search(clause) or (said and not foreign_words(clause)):
                said.append(clause)
                # "No" and "not" may belong to a word that stays.
                others = foreign_words(clause)
                rest.append(" ".join([*_DENIED.findall(clause), *others]) if others else "")
            else:
                rest.append(clause)
        self.sightings.append(Sighting(line, ", ".join(said), top))
        return ", ".join(rest)

    def depth(self, end: float, enquiry: Enquiry) -> float | None:
        """The shallowest reading. ``end`` is the log's greatest depth."""
        found: list[tuple[float, Sighting]] = []
        for each in sorted(self.sightings, key=lambda each: each.is_buoyancy):
            is_explained = each.is_buoyancy and any(level <= (each.top or 0.0) for level, _ in found)
            if not is_explained and (level := self._level(each, end, enquiry)) is not None:
                found.append((level, each))
        given = typed_depth(enquiry.answers.get("water", ""))
        if not found or (given is not None and given <= min(level for level, _ in found)):
            return given
        level, first = min(found, key=lambda pair: pair[0])
        why = "calls the soil wet" if first.is_wetness else "gives it"
        several = ": the shallowest reading" if len({level for level, _ in found}) > 1 else ""
        enquiry.note(
            f"Water is taken at {enquiry.display.brief(level)}, where line {first.line} {why}{several}."
        )
        return level

    def _level(self, sighting: Sighting, end: float, enquiry: Enquiry) -> float | None:
        levels, doubt = self._levels(sighting, end)
        if sighting.is_unsure and (levels or doubt):
            doubt = "it is not clear which borings this is of."
        if not doubt:
            if not levels and sighting.top is None:
                enquiry.note(f"Line {sighting.line} reports no water.")
            return min(levels, default=None)
        if typed_depth(enquiry.answers.get("water", "")) is not None:
            return None
        options = {enquiry.as_answer(0): "At the surface"}
        options |= {
            enquiry.as_answer(each): f"At {enquiry.display.brief(each)}" for each in sorted(levels) if each
        }
        said = (sighting.typed or sighting.text).strip()[:200]
        text = f"Line {sighting.line}, “{said}”: {doubt} How deep is the water?"
        keys = (f"water.{sighting.line}",)
        return typed_depth(enquiry.ask(Question(text, keys, options | {"none": "No water"}, True, True)))

    def _levels(self, sighting: Sighting, end: float) -> tuple[list[float], str]:
        """The depths that it could mean, and any doubt about them."""
        if sighting.is_buoyancy:
            return [sighting.top or 0.0], "so light a weight is that of soil under water."
        text = re.sub(r"(?<=\d) ?m(?=a?od|ahd|asl|bg[sl])", "m ", _TIMES.sub(" ", sighting.text))
        text = re.sub(_BELOW_GROUND, " bgl", text)
        stated = re.search(r"\((ft|feet|m)\b", text)
        unit = (stated and find_unit(stated[1], LENGTH)) or sighting.unit or self.unit
        readings = [self._reading(found, value, end) for found, value in lengths_in(text, unit)]
        levels = [level for reading in readings for level in reading.depths]
        reports = [each for each in clauses(text) if WATER.search(each)] or [text]
        if any(_AT_SURFACE.search(each) and not _DENIED.search(each) for each in clauses(text)):
            return [0.0], ""
        if _MOVES.search(text) or (sighting.top is None and foreign_words(text)):
            return levels, "this is not wholly understood."
        if doubt := next((each.doubt for each in readings if each.doubt), ""):
            return levels, doubt
        if sighting.top is None and any(
            WET.search(each) and not re.search(r"\d", each) for each in clauses(text)
        ):
            return levels, "no depth is given for what is wet."
        if levels or all(map(_DENIED.search, reports)):
            return levels, ""
        return ([], "no depth is given.") if sighting.top is None else ([sighting.top], "")

    def _reading(self, found: re.Match[str], value: float, end: float) -> _Reading:
        text, before, after = found.string, found.string[: found.start()], found.string[found.end() :]
        sign = re.search(r"(?:^|[ :=(.])([-+])$", before)
        level = -value if sign and sign[1] == "-" else value
        below_ground = [] if self.ground is None else [max(0.0, self.ground - level)]
        is_elevation = re.search(f"{ELEVATION}|{DATUM}", before) or re.match(rf" ?\(?{DATUM}", after)
        if is_elevation and not re.match(" *bgl", after):
            # In brackets after a depth, it only repeats that.
            is_known = below_ground or re.search(r"\d[^,]*\([^)]*$", before)
            return _Reading(
                below_ground, "" if is_known else "this is an elevation, and the ground's is not given."
            )
        if _DENIED.search(text) and value >= end:
            return _Reading([])
        is_near_ground = self.ground is not None and 0 <= self.ground - value < value
        could_be_elevation = value > end or (
            is_near_ground and (self.is_by_elevation or re.search(r"level|wl\b", text))
        )
        # No hole finds water under its own bottom, whatever the field is called.
        is_too_deep = value > end + (0 if is_near_ground else _UNDER_LAST_SAMPLE)
        vouching = "bgl|>" if is_too_deep else "bgl|depth|deep|>"
        if sign or (could_be_elevation and not re.search(vouching, text)):
            return _Reading([value, *below_ground], "this could be a depth or an elevation.")
        return _Reading([value])


def holds_a_level(text: str) -> bool:
    """Whether a header reports water, and does not merely head readings of it."""
    return bool(
        WATER.search(text) and re.search(r"(?:[=:@]|\bat|\)|gwt|table|level) ?\d", _TIMES.sub(" ", text))
    )


def foreign_words(text: str) -> list[str]:
    """Those that have no place in a report of water."""
    known = rf"{WATER.pattern}|{DATUM}|{_BELOW_GROUND}|{AMOUNT}"
    return unknown_words(re.sub(known, " ", _TIMES.sub(" ", WET.sub(" ", text))), _KNOWN)
