"""What a log's words and tests say about one stretch of ground."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ...base.units import PRESSURE, Unit, find_unit
from ...text.numbers import UnreadableValue, read_measure
from .counts import Count, read_count
from .vocabulary import (
    DECAYED,
    DESCRIPTIVE,
    HARMLESS,
    KEEPING,
    LENGTH_UNIT,
    NOUNS,
    NUMBER,
    ROCKS,
    WEAK,
    clauses,
    unknown_words,
)

_MIDDLING = r"(?:med(?:ium)?|m|mod(?:erately)?|slightly|sl|locally)\b[ .,/-]*(?:to )?(?:v(?:ery|\.)? ?)?"
#: Each with its grade, from 0 for the weakest, and the family that it is said of. The first match counts.
_GRADES = [
    (re.compile(rf"\b(?:{words})\b"), grade, family)
    for words, grade, family in (
        (r"v?soft|(?:extremely )?low (?:shear )?strength", 0, "clay"),
        (r"v?loose|slightly compact", 0, ""),
        (rf"{_MIDDLING}dense|dense(?: to |/)med(?:ium)?|mdense|md|compact", 1, "sand"),
        (rf"{_MIDDLING}(?:stiff|hard)|mstiff|medium (?:shear )?strength", 1, "clay"),
        # Said of sand, it is loose on some scales and medium dense on others.
        (r"firm", 1, "clay"),
        (r"v?dense", 2, "sand"),
        (r"v?stiff|hard|high (?:shear )?strength", 2, "clay"),
    )
]
#: What confines a grade to part of a layer: "becoming dense", "stiff at the top".
_IN_PART_BEFORE = re.compile(
    r"\b(?:bec\w*|grad(?:es|ing)|to|then|occ\w*|locally|some)[ .]+(?:v(?:ery|\.)? )?$"
)
_IN_PART = re.compile(
    r" +(?:at|below|from|near|in|by|nodule|layer|band|bed|seam|lens|pocket|inclusion|frag)(?:e?s|ments?)?\b"
)
_GRAIN_OR_PLASTICITY = re.compile(
    r"\b(?:f(?:ine)?|coarse)(?: to |[-/ ])m(?:ed(?:ium)?)?\b(?![ .-]*(?:dense|stiff))"
    r"|\bmed(?:ium)?(?: to |[-/ ])(?:coarse|fine|grained|brown|gr[ae]y)\b"
    r"|\b(?:(?:low|med(?:ium)?|intermediate|moderate|high(?:ly)?|non|no|slight)(?: to "
    r"|[-/. ]*))+plastic(?:ity)?\b"
    r"|\b(?:low|medium|high) (?:cobble|boulder)(?: and boulder)? content"
    r"|\b(?:weakly|strongly|partially) cemented"
    r"|\bw ?[<>~=] ?pl\b|\bboulder(?= clay)|\bnp\b"
    r"|\b(?:low|medium|high) (?:toughness|dry strength)|\b(?:no|slow) dilatancy"
    r"|\b(?:no|weak|strong) (?:hcl reaction|reaction (?:with|to) hcl)"
)
_STONES = re.compile(rf"\b(?:{ROCKS}) (?=frag|gravel|piece|chip|clast|cobble)")
#: What the stones in a soil are made of: "Gravel is angular of sandstone, mudstone and quartzite".
_STONE_KINDS = re.compile(
    r"\b(?:(?:gravel|cobbles?|fragments?|clasts?)(?: and boulders)?(?: \([^)]*\))? (?:is|are|of|compris\w+)"
    r"|boulders(?: \([^)]*\))? are)\b"
    r"(?:(?!\b(?:bands?|beds?|bedrock|boulders?|layers?|inter\w+|at|below|from|on|then|bec\w*)\b)[^.;])*"
)
#: Of stones and pockets, in brackets that would otherwise cut their clause short.
_SMALL_SIZES = re.compile(r" ?\((?:up ?to |<|max\.? )? ?(?:\d\d? ?(?:mm)? ?x ?)*\d\d? ?mm\)")
_CORE_LOSS = re.compile(r"\b(?:(?:assumed )?(?:zone of )?core loss|azcl)\b")
_NOT_STANDARD = re.compile(r"\bnot the standard (test|hammer):")
_LAB_ANGLE = re.compile(r"\blab phi ?= ?(\d+(?:[.,]\d+)?)")
_FORMATION = re.compile(
    r"\b[a-z]+ (?:(?:park|hill) )?(?:(?:clay|sands?|gravel|mudstone) )?(?:formation|group|member|fm)\b"
    r"|\bmercia mudstone"
)
_NOUN = "|".join(NOUNS.values())
_SOIL = r"(?:sand|gravel|clay|silt)"
# It runs to the end of its clause, and on through a bare list: "trace sand, silt and gravel".
_MINOR = re.compile(
    r"(?:\b(?:with|some|little|few|occasional|occ|rare|traces?|tr|(?:sand|gravel) is|(?<=gravel )of)\b|\bw/)"
    r"\.?(?:(?!\bbec|\bgrad(?:es|ing)|\bchanging|\bthen\b|\. |\bto (?!some|litt|few|coarse|med|fine|sub|\d))"
    rf"[^,;():])*(?:, (?:and )?{_SOIL}(?: and {_SOIL})?(?=[,;.]|$))*"
)
_THIN_BEDS = re.compile(rf"\b(?:{_NOUN}) (?:seam|lens|parting|pocket|lamina|streak|stringer)\w*")
_BEDS = re.compile(r"\b(?:layers?|bands?|beds?|inter(?:bed|layer)\w*|alternating)\b")
_THICK_BEDS = re.compile(
    r"\d ?(?:'|(?:ft|feet|m)\b)|\b(?:frequent|numerous|abundant) \w+ (?:seam|lens|pocket)"
)
_PRESSURE_UNIT = r"(?:[tkp]sf|psi|[km]pa|kn/m[2²]|kg/cm[2²])"
_STRENGTH = re.compile(
    r"\b(?:(pp|qp|hp|pocket pen\w*\.?)|(qu|ucs)|su|cu|tv|torvane|h?s?v|(?:hand |shear )?vane|c)"
    rf" ?[=:]? ?([<>]? ?{NUMBER}(?: ?(?:-|to) ?{NUMBER})?\+?) ?({_PRESSURE_UNIT})?"
)
_COUNT = re.compile(
    r"\b(?:spt[ -]?n?|n(?: ?60|[ -]values?)?|blows?(?: counts?)?) ?(?:[=:]|(?=>)|(?<= )) ?"
    r"((?:> ?|\d|ref(?:usal)?|wo[hr])(?:[\d/+\"-]|(?:, ?| to )(?=\d)|mm|ref|wo[hr]|\.\d)*"
    r"(?: ?\([\d,/ -]+\))?)"
    r"|\b(\d+) (?:bpf|blows(?:/ft| per foot)?)|\b(wo[hr])\b"
)
_INDEX_VALUE = re.compile(
    rf"\b(?:ll|pl|pi|mc|wc|w|dd|rec|rqd|cqi|loi) ?[=:]? ?{NUMBER}(?: ?(?:%|pcf|{LENGTH_UNIT}))?"
    rf"|<? ?{NUMBER} ?%"
    rf"|[\d.]+ ?(?:yr|y) ?\d/\d|\b(?:s|ss|st|u|d|b)-?\d+[a-z]?\b|\ba-[1-7](?:-[\dab])?\b"
    rf"|(?:(?:{NUMBER} ?(?:-|to) ?)?{NUMBER} ?{LENGTH_UNIT})|(?:\b(?:at|below|from|sample|layer)|@) ?{NUMBER}"
)
# A remark on the blows, or on how easily the sampler went in, may discredit them.
_IN_REMARKS = (DESCRIPTIVE | KEEPING) - {"blow", "count", "n", "value", "hand"}
#: A pocket penetrometer's scale, in tsf or kg/cm², ends about here.
POCKET_SCALE = 5


class Grade(NamedTuple):
    rank: int
    #: ``sand``, ``clay``, or empty for a word that suits both.
    family: str
    #: Said of a lesser part, or in passing: it can weaken the soil but not vouch for it.
    only_limits: bool


@dataclass
class Findings:
    #: The main soils named, as keys of NOUNS.
    nouns: list[str] = field(default_factory=list)
    #: Soils that lie in beds within it, or that a remark names.
    others: list[str] = field(default_factory=list)
    grades: list[Grade] = field(default_factory=list)
    weak: list[str] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    #: Other reasons to ask, as sentences.
    doubts: list[str] = field(default_factory=list)
    counts: list[Count] = field(default_factory=list)
    #: Of tests that run into it from above. They can weaken it, but not vouch for it.
    reaching: list[Count] = field(default_factory=list)
    #: Measured: undrained shear strengths in ksf, and friction angles.
    cohesions: list[float] = field(default_factory=list)
    angles: list[float] = field(default_factory=list)
    #: Friction angles that were found on specimens. They can weaken a sand, but not vouch for it.
    lab_angles: list[float] = field(default_factory=list)
    #: Total unit weights, in kcf.
    weights: list[float] = field(default_factory=list)
    is_decayed: bool = False
    has_core_loss: bool = False

    def add_words(self, text: str, describes: bool = True) -> None:
        """``text`` is plain. Unless it ``describes`` the soil it is a remark, which can only weaken it."""
        if odd := _NOT_STANDARD.search(text):
            self.doubts.append(f"The blows are not of the standard {odd[1]}.")
            text = text[: odd.start()]
        text = _COUNT.sub(self._take_count, _STRENGTH.sub(self._take_strength, HARMLESS.sub(" ", text)))
        self.lab_angles += [float(each.replace(",", ".")) for each in _LAB_ANGLE.findall(text)]
        self.has_core_loss |= bool(_CORE_LOSS.search(text))
        text = _CORE_LOSS.sub(" ", _LAB_ANGLE.sub(" ", _SMALL_SIZES.sub("", text)))
        text = _STONE_KINDS.sub(lambda found: re.sub(rf"\b(?:{ROCKS})\b", "stone", found[0]), text)
        self.weak += WEAK.findall(text)
        self.is_decayed |= bool(DECAYED & {*re.findall("[a-z]+", text)})
        is_bare_grade = text.strip(" .") in ("medium", "med", "m", "f")
        for clause in clauses(text):
            if _THICK_BEDS.search(clause) and not re.match(r"tr(?:ace)?\b", clause):
                self.others += _nouns(_STONES.sub("", clause))
        text = _GRAIN_OR_PLASTICITY.sub(" ", _INDEX_VALUE.sub(_place_word, text))
        text = _STONES.sub("", text)
        lesser = " ; ".join(_MINOR.findall(text))
        main = self._take_grades(_MINOR.sub(" ", text), not describes)
        lesser = self._take_grades(lesser, True)
        if is_bare_grade:
            self.grades.append(Grade(1, "", not describes))
        elif re.search(r"\bmed(?:ium)?\b", main):
            # Before sand or gravel it is a grain size.
            is_size = re.search(r"\bmed\w*\.? (?:\w+ )?(?:sand|gravel)", main)
            self.grades.append(Grade(1, "clay" if is_size else "", not describes or "clay" not in main))
        main = _FORMATION.sub(" ", main)
        (self.nouns if describes else self.others).extend(_nouns(_THIN_BEDS.sub(" ", main)))
        if _BEDS.search(text):
            self.others += _nouns(lesser)
        rest = re.sub(rf"\b(?:{_NOUN})\b", " ", WEAK.sub(" ", f"{main} {lesser}"))
        self.unknown += unknown_words(rest, DESCRIPTIVE if describes else _IN_REMARKS)

    def add_strength(self, text: str, unit: Unit | None, is_compressive: bool) -> bool:
        """Whether ``text`` could be read. It may hold several readings, or a range."""
        found = re.fullmatch(rf"(.*?) ?({_PRESSURE_UNIT})?", text)
        unit = pressure_unit(found[2]) if found and found[2] else unit
        readings = re.split(r" ?(?:;|, |/|(?<=\d) ?-|\bto\b) ?", found[1] if found else "")
        if unit is None:
            return False
        try:
            numbers = [read_measure(each.strip("<>+* "), PRESSURE, "us") for each in readings]
        except UnreadableValue:
            return False
        if any(each.symbol or each.number < 0 for each in numbers):
            return False
        least = 0 if "<" in text else min(unit.to_internal(each.number) for each in numbers)
        self.cohesions.append(least / 2 if is_compressive else least)
        return True

    def inherit(self, above: "Findings") -> None:
        """Take the soil of the stretch above, and its grade unless this has one of its own."""
        self.nouns += above.nouns
        self.others += above.others
        self.weak += above.weak
        self.unknown += above.unknown
        if all(each.only_limits for each in self.grades):
            self.grades += above.grades

    def _take_grades(self, text: str, only_limits: bool) -> str:
        for pattern, rank, family in _GRADES:
            for found in pattern.finditer(text):
                is_partial = _IN_PART_BEFORE.search(text[: found.start()]) or _IN_PART.match(
                    text, found.end()
                )
                self.grades.append(Grade(rank, family, only_limits or bool(rank and is_partial)))
            text = pattern.sub(" ", text)
        return text

    def _take_count(self, found: re.Match[str]) -> str:
        self.counts.append(read_count(found[1] or found[2] or found[3]))
        return " "

    def _take_strength(self, found: re.Match[str]) -> str:
        pocket, compressive, readings, symbol = found.groups()
        unit = pressure_unit(symbol or ("tsf" if pocket and fits_pocket_scale(readings) else ""))
        return " " if self.add_strength(readings, unit, bool(pocket or compressive)) else found[0]


def pressure_unit(symbol: str) -> Unit | None:
    # The two differ by 2%, and a pocket penetrometer is marked with both.
    return find_unit("tsf" if symbol.startswith("kg/cm") else symbol, PRESSURE)


def pressure_unit_in(header: str) -> Unit | None:
    found = re.search(rf"\b{_PRESSURE_UNIT}|\b(?:tons?|lbs?|kips?)/(?:sq\.? ?ft|ft[2²])", header)
    return pressure_unit(re.sub(r"tons?/.*", "tsf", found[0])) if found else None


def fits_pocket_scale(readings: str) -> bool:
    return all(float(each) <= POCKET_SCALE for each in re.findall(r"(?<![\d.,])\d+", readings))


def _place_word(value: re.Match[str]) -> str:
    """A depth goes, but the word that leads it may qualify a grade."""
    return " at " if re.match(r"at|below|from|@", value[0]) else " "


def _nouns(text: str) -> list[str]:
    return [noun for noun, words in NOUNS.items() if re.search(rf"\b(?:{words})\b", text)]
