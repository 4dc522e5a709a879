"""The layers of a DIGGS hole. Several systems may describe the same ground, and all of them count."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from xml.etree.ElementTree import Element

from ..vocabulary import word_set
from .diggs_places import text_of
from .holes import Depth, Hole, Layer
from .remarks import idle_remark, is_alarming

#: In the order in which a log would give them.
_DESCRIBING = (
    "lithDescription description consistency apparentDensity relativeDensity rockStrength colorName "
    "codeValue classificationCode classificationSymbol moistureCondition rockWeathering"
)
#: Names for a legend. They describe ground that nothing else does, and otherwise can only weaken it.
_CODES = word_set("legendCode unitName Graphic name")
_APART = word_set("location placedObservation")
_IDLE = word_set("abundanceCode parameterName identifier remarkDateTime author colorCode")
_QUALIFIED = re.compile(r"(?i)(?:some|little|few|trace|with|and|occasional|rare)\b")


@dataclass
class Observation:
    depths: list[Depth]
    words: list[str] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def is_interval(self) -> bool:
        return len(self.depths) == 2 and self.depths[0].order != self.depths[1].order


def leaves(element: Element, apart: frozenset[str] = frozenset()) -> Iterator[tuple[str, str]]:
    """Each text with its tag, or with its name if it is a parameter. Those under ``apart`` are left out."""
    waiting = [element]
    while waiting:
        each = waiting.pop()
        if each.tag == "Parameter":
            tag, text = text_of(each, "parameterName"), text_of(each, "parameterValue")
        elif each.tag == "Constituent":
            tag, text = "codeValue", _constituent(each)
        else:
            tag, text = each.tag, text_of(each)
            waiting += [child for child in reversed(each) if child.tag not in apart]
        if text:
            yield tag, text


def _constituent(element: Element) -> str:
    name, share = text_of(element, "codeValue"), text_of(element, "abundanceCode").lower()
    if not name or share in ("", "major", "primary", "mostly") or _QUALIFIED.match(name):
        return name
    return f"{'with' if share in ('minor', 'secondary') else share} {name}"


def observation_of(element: Element, depths: list[Depth], unused: list[str]) -> Observation:
    found, order = Observation(depths), _DESCRIBING.split()
    said = []
    for tag, text in leaves(element, _APART):
        if tag in order:
            is_bare = tag == "rockWeathering" and text.lower().endswith("ly")
            # Lesser constituents come after the main one, which would otherwise read as one of them.
            said.append((order.index(tag), bool(_QUALIFIED.match(text)), text + " weathered" * is_bare))
        elif tag in _CODES:
            found.codes.append(text)
        elif tag in _IDLE or re.fullmatch(r"[-\d.]+|true|false", text):
            remark = "" if tag in _IDLE else idle_remark(tag, text)
            (found.remarks if remark else unused).append(remark or tag)
        else:
            found.remarks.append(text)
    found.words = [text for *_, text in sorted(said, key=lambda each: each[:2])]
    return found


def add_layers(observations: list[Observation], hole: Hole) -> None:
    """The ground is cut at every boundary of every system, and each piece has all that is said of it."""
    spans = [each for each in observations if each.is_interval and (each.words or each.codes or each.remarks)]
    ends = {depth.order: depth for each in spans for depth in each.depths}
    if any(map(math.isnan, ends)) or any(each.depths[0].order > each.depths[1].order for each in spans):
        # As they stand, so that the reader of the table names the fault.
        hole.layers += [Layer(each.depths[0], each.depths[1], ", ".join(each.words)) for each in spans]
        return
    for top, bottom in pairwise(sorted(ends)):
        over = [each for each in spans if each.depths[0].order <= top < each.depths[1].order]
        codes = [code for each in over for code in each.codes]
        remarks = [text for each in over for text in each.remarks]
        words = [word for each in over for word in each.words]
        words += (
            [each for each in codes if is_alarming(each) and each not in " ".join(words)] if words else codes
        )
        if over:
            hole.layers.append(Layer(ends[top], ends[bottom], _joined(words or remarks)))
        for text in remarks:
            hole.add_remark(text if words and text not in words else "", ends[top])
    for each in observations:
        if not each.is_interval:
            said = _joined([*each.words, *each.remarks, *filter(is_alarming, each.codes)])
            hole.add_remark(said, *each.depths[:1])


def _joined(texts: list[str]) -> str:
    return ", ".join({text.lower(): text for text in texts}.values())
