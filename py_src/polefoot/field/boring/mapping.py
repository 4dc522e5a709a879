"""From what a log says of a stretch to one of the bulletin's soils.

Table 1 gives soil by blow count for sand and clay, and the bulletin says to go by the predominant soil.
All else here is this project's own mapping, and each result says so.
"""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ...base.errors import quoted
from ...methods.registry import soil_resistance
from ...tables.blows import BOUNDARIES, GRADES, soil_by_blows, submerged
from ...tables.soils import NO_STRENGTH, SOILS
from .counts import Count, lowest
from .findings import Findings
from .vocabulary import ROCK_WORDS, unknown_words

ROCK, NONE = "rock", NO_STRENGTH.code
TABLE, OWN = "the bulletin's Table 1", "polefoot's own mapping"
SOIL_NAMES = {**{code: soil.name for code, soil in SOILS.items()}, ROCK: "Rock"}

_FAMILIES = {"sand": "sand", "gravel": "sand", "clay": "clay", "silt": "clay"}
_TREATED = {"gravel": "gravel counts as sand", "silt": "silt counts as clay, at best medium"}
#: In ft. No pole is known yet when a sand and a clay are compared.
_USUAL_WIDTH = 2.0
#: In ksf: the top of a pocket penetrometer's scale lies just above.
_STRONGEST_CLAY = 4.0


class Mapping(NamedTuple):
    #: A key of SOIL_NAMES; None if someone must choose, and then ``why`` is the doubt.
    soil: str | None
    why: str
    source: str = ""
    #: Whether it deserves a second look.
    doubtful: bool = False
    #: For a choice: the soil that needs most depth, and the one that the rest of the row suggests.
    cautious: str = ""
    likely: str = ""


AS_ROCK = Mapping(ROCK, "Taken as rock that the auger cannot pass.", OWN)


def weakest(soils: Iterable[str], depth: float, is_submerged: bool) -> str:
    """The one that resists least at ``depth``. Sand gains on clay with depth."""

    def resistance(code: str) -> float:
        if code == ROCK:
            return math.inf
        soil = SOILS[submerged(code) if is_submerged else code]
        return soil_resistance(soil.weight * depth, soil.phi, soil.cohesion, depth / _USUAL_WIDTH)

    return min(soils, key=lambda code: (resistance(code), SOILS.get(code, SOILS["DDS"]).phi))


def mapped(found: Findings, depth: float, is_submerged: bool) -> Mapping:
    """Of the words, the counts and the measured strengths, the weakest counts. ``depth`` is its middle."""
    alone = _mapped(found, depth, is_submerged)
    if not found.reaching or ROCK in (alone.soil, alone.likely):
        return alone
    reached = _mapped(replace(found, counts=found.counts + found.reaching), depth, is_submerged)
    if alone.soil is None:
        soils = [each for each in (alone.likely, reached.soil or reached.likely) if each]
        return alone._replace(likely=alone.likely and weakest(soils, depth, is_submerged))
    return alone if reached.soil == alone.soil else reached


def _mapped(found: Findings, depth: float, is_submerged: bool) -> Mapping:
    if found.weak:
        return Mapping(NONE, f"{quoted(found.weak[0])} is given no strength, whatever its blow count.", OWN)
    if set(found.nouns) == {ROCK}:
        return _rock(found)
    nouns = list(dict.fromkeys(found.nouns + found.others)) if found.nouns else []
    families = list(dict.fromkeys(_FAMILIES[noun] for noun in nouns if noun != ROCK))
    is_soft = any(grade[:2] == (0, "clay") for grade in found.grades) or (
        _by_cohesion(found) < 1 and any(found.cohesions)
    )
    soft_sand = families == ["sand"] and is_soft
    graded = [_graded(family, nouns, found, is_submerged) for family in families + ["clay"] * soft_sand]
    soils = [each.soil or each.likely or each.cautious for each in graded]
    likely = weakest(soils, depth, is_submerged) if soils else ""
    if found.unknown:
        return _not_understood(found.unknown, likely)
    if not graded:
        return Mapping(None, "No soil is named.", cautious=NONE)
    if found.doubts:
        return Mapping(None, found.doubts[0], cautious=NONE, likely=likely)
    if found.has_core_loss and lowest(found.counts).blows is None:
        why = "Core was lost, and no blow count shows that the ground is sound."
        return Mapping(None, why, cautious=NONE, likely=likely)
    if soft_sand or len(families) > 1 or ROCK in nouns:
        why = (
            "Something in this sand is called soft, or tests so."
            if soft_sand
            else f"Both {' and '.join(nouns)} are named."
        )
        return Mapping(None, why, cautious=NONE if NONE in (each.cautious for each in graded) else likely)
    return graded[0]


def _not_understood(words: list[str], likely: str) -> Mapping:
    distinct = list(dict.fromkeys(words))
    listed = ", ".join(map(quoted, distinct[:8])) + (" and more" if distinct[8:] else "")
    return Mapping(
        None, f"{listed} {'are' if distinct[1:] else 'is'} not understood.", "", False, NONE, likely
    )


def _rock(found: Findings) -> Mapping:
    if unknown := [word for word in found.unknown if not word.isdigit() and unknown_words(word, ROCK_WORDS)]:
        return _not_understood(unknown, ROCK)
    blows = lowest(found.counts).blows
    if blows is not None and blows <= BOUNDARIES["sand"][-1]:
        return Mapping(None, "Rock is named, but the blow count is a soil's.", cautious=NONE, likely=ROCK)
    is_soft = found.is_decayed or any(each.rank == 0 for each in found.grades)
    if (is_soft and blows is None) or min(found.cohesions, default=math.inf) <= _STRONGEST_CLAY:
        why = "Rock is named, but it is described or tests like a soil."
        return Mapping(None, why, cautious=NONE, likely=ROCK)
    return AS_ROCK


def _by_cohesion(found: Findings) -> int:
    """The strongest clay that claims no more than was measured; -1 if even the softest does."""
    least = min(found.cohesions, default=math.inf)
    return sum(SOILS[code].cohesion <= least * 1.001 for code in GRADES["clay"]) - 1


def _graded(family: str, nouns: list[str], found: Findings, is_submerged: bool) -> Mapping:
    codes = [submerged(code) if is_submerged else code for code in GRADES[family]]
    count = lowest(found.counts)
    is_silt = family == "clay" and "silt" in nouns
    # "Stiff" says nothing of how dense a sand is, and a sand's "medium" may be its grain size.
    suited = [each for each in found.grades if each.family in ("", family) or is_silt]
    limits = [each.rank for each in found.grades if each in suited or not each.only_limits or not each.rank]
    if family == "sand":
        # Specimens count only beside something else that grades the ground.
        is_graded = found.angles or count.blows is not None or not all(each.only_limits for each in suited)
        angles = found.angles + found.lab_angles if is_graded else []
        measured = min(
            (sum(SOILS[code].phi <= angle for code in codes) - 1 for angle in angles), default=None
        )
    else:
        measured = _by_cohesion(found) if found.cohesions else None
    counted = None if count.blows is None else GRADES[family].index(soil_by_blows(family, count.blows))
    if unreadable := next((each for each in found.counts if each.unreadable), None):
        return Mapping(None, f"{unreadable.reading}.", cautious=codes[0])
    if measured == -1:
        return Mapping(None, "It tests weaker than any of the bulletin's soils.", "", False, NONE, codes[0])
    if counted is None and measured is None and all(each.only_limits for each in suited):
        how = "dense the sand" if family == "sand" else "stiff the clay or silt"
        return Mapping(None, f"No blow count or word says how {how} is.", cautious=codes[0])
    ceiling = min([*limits, 1 if is_silt else 2, 2 if measured is None else measured])
    rank = min(ceiling, 2 if counted is None else counted)
    summed = min(ceiling, GRADES[family].index(soil_by_blows(family, count.summed or 0)))
    if summed > rank and all(each.summed or each.blows is None for each in found.counts):
        is_vouched = any(each.rank == summed and not each.only_limits for each in suited)
        if count.doubtful or not is_vouched:
            why = "The blows could be several tests, or the increments of one."
            return Mapping(None, why, cautious=codes[rank], likely=codes[summed])
        sums = [
            Count(each.summed, f"N {each.summed:g}, by its increments")
            for each in found.counts
            if each.summed
        ]
        return _graded(family, nouns, replace(found, counts=sums), is_submerged)
    steps = [count.reading, *(_TREATED[noun] for noun in nouns if noun in _TREATED)]
    if rank == measured and rank != counted:
        steps.append("the strongest soil that its measured strength supports")
    elif counted is None:
        steps.append("graded by its description")
    elif rank < counted and rank in limits:
        steps.append("described as weaker, which counts")
    elif count.blows in BOUNDARIES[family]:
        steps.append("on a boundary, so the weaker soil")
    if found.cohesions if family == "sand" else found.angles + found.lab_angles:
        steps.append(f"its {'cohesion' if family == 'sand' else 'friction angle'} is not used")
    if codes[rank] not in GRADES[family]:
        steps.append("under water")
    by_table = nouns == [family] and not count.doubtful and rank == counted
    return Mapping(codes[rank], "; ".join(steps) + ".", TABLE if by_table else OWN, count.doubtful)
