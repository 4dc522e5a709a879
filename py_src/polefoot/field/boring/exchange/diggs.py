"""The holes of a DIGGS file, of version 2.5, 2.6 or 3."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from ....base.errors import quoted
from ..enquiry import fault
from ..parting import Parted
from ..vocabulary import plain, word_set
from ..water import WATER
from .diggs_layers import Observation, add_layers, leaves, observation_of
from .diggs_places import (
    depth_unit,
    depths_in,
    elevation_of,
    lean_of,
    length_unit,
    position_of,
    target,
    text_of,
)
from .diggs_tests import add_measurement
from .holes import Depth, Hole, number_in
from .remarks import idle_remark, is_alarming
from .tables import tables_of

_NO_LAYERS = "This DIGGS file logs no layers. Export it with the lithology of its boreholes."
_NOT_ALONG = Depth("given by coordinates")
_READ = word_set(
    "name referencePoint centerLine linearReferencing totalMeasuredDepth plunge waterStrike remark"
)
_READ |= word_set("otherSamplingFeatureProperty investigationTarget")
#: Of a sample or another observation: the parts that may speak of the ground.
_PROSE = word_set(
    "content description lithDescription consistency moistureCondition observation unitName codeValue"
)
#: Parts that name people and things, or tell how a hole was made and what was put into it.
_UNSEARCHED = re.compile(
    r"(?i)name|identifier|role|.*(?:method|equipment|purpose)|backfill.*|casing|flush|construction.*|results"
)


def _idle_remarks(element: Element, read: frozenset[str], is_of_specimen: bool = False) -> Iterator[str]:
    """What its parts say against the ground, but for those with a tag that is ``read``."""
    waiting = list(element)
    for each in waiting:
        if each.tag == "Parameter":
            name, text = text_of(each, "parameterName"), text_of(each, "parameterValue")
        elif each.tag in read or _UNSEARCHED.fullmatch(each.tag):
            continue
        else:
            name, text = each.tag, str(Depth(text_of(each), length_unit(each.get("uom", ""))))
            waiting += each
        if remark := idle_remark(name, text, is_of_specimen):
            yield remark


@dataclass
class _Feature:
    element: Element
    hole: Hole
    unit: str
    #: How far above the hole's ground its own depths start, as a well's do.
    stick_up: Depth = field(default_factory=Depth)
    observations: list[Observation] = field(default_factory=list)


class _File:
    def __init__(self, root: Element) -> None:
        self.by_id = {each.attrib["id"]: each for each in root.iter() if "id" in each.attrib}
        self.units = {
            each.get("id", ""): depth_unit(each, self.by_id)
            for each in root.iter("LinearSpatialReferenceSystem")
        }
        self.features: dict[str, _Feature] = {}
        self.unused: list[str] = []
        #: Remarks on the whole project.
        self.of_all: list[str] = []

    def add_feature(self, element: Element) -> None:
        """A well belongs to the hole that it stands in."""
        key = element.get("id") or f"#{len(self.features)}"
        unit = next(
            (depth_unit(each, self.by_id) for each in element.iter("LinearSpatialReferenceSystem")), ""
        )
        if parent := self.features.get(target(element.find("samplingFeatureRef"))):
            top, ground = elevation_of(element), elevation_of(parent.element)
            rise = Depth(f"{number_in(top.typed) - number_in(ground.typed):.2f}", top.unit or parent.unit)
            feature = _Feature(element, parent.hole, unit or parent.unit, rise)
            feature.observations = parent.observations
        else:
            feature = _Feature(element, Hole(text_of(element, "name") or key), unit)
            self._describe(feature)
        self.features[key] = feature
        for strike in element.iter("WaterStrike"):
            places = [each for each in strike.iter("waterLocation") if any(leaves(each)) or target(each)]
            depths = [next(iter(self.depths(each, feature)), _NOT_ALONG) for each in places]
            for depth in depths:
                feature.hole.add_water("reading", depth)
            for remark in strike.iter("content"):
                feature.hole.add_water_remark(text_of(remark), next(iter(depths), Depth()))
            for said in _idle_remarks(strike, word_set("waterLocation content")):
                feature.hole.add_remark(said)

    def _describe(self, feature: _Feature) -> None:
        element, hole = feature.element, feature.hole
        hole.position, hole.unplaced = position_of(element)
        if (level := elevation_of(element)).unit:
            hole.ground = level
        if lean := lean_of(element):
            hole.add_lean(lean)
        for end in element.iterfind("totalMeasuredDepth"):
            if number_in(text_of(end)) > 0:
                hole.lines.append(f"End of boring at {Depth(text_of(end), length_unit(end.get('uom', '')))}")
        for remark in element.iterfind("remark/*/content"):
            hole.add_remark(text_of(remark))
        for said in _idle_remarks(element, _READ - {"investigationTarget"}):
            hole.add_remark(said)
        self.unused += [each.tag for each in element if each.tag not in _READ and any(leaves(each))]
        for name, value in (pair for each in element.iterfind("*/Parameter") for pair in leaves(each)):
            if re.fullmatch(r"(?i)(?:depth to|top of) (?:bed)?rock", name) and number_in(value) > 0:
                hole.lines.append(f"Rock at {Depth(value, feature.unit)}")
            elif idle_remark(name, value) or WATER.search(plain(name)) or "refusal" in name.lower():
                hole.add_remark(f"{name}: {value}")
            else:
                self.unused.append(name)

    def depths(self, holder: Element | None, feature: _Feature) -> list[Depth]:
        if holder is not None and not len(holder):
            holder = self.by_id.get(target(holder))
        return depths_in(holder, feature.unit, self.units)

    def owner(self, element: Element) -> tuple[_Feature | None, Element]:
        """And the element that names it: a test may point at a sample, and that at how it was taken."""
        for step in ("", ".//sampleRef", "samplingActivityRef"):
            element = self.by_id.get(target(element.find(step)), element) if step else element
            for name in ("samplingFeatureRef", "relatedSamplingFeatureRef"):
                if feature := self.features.get(target(element.find(name))):
                    return feature, element
        return None, element

    def read(self, element: Element) -> None:
        feature, named_by = self.owner(element)
        is_measured = element.find("outcome") is not None or element.find("reading") is not None
        if feature is None:
            if element.tag == "LithologySystem" or (
                is_measured and element.find("samplingFeatureRef") is not None
            ):
                name = quoted(element.get("id", ""))
                raise fault(
                    f"The {element.tag} {name} is of a hole that is not in this file. Export both together."
                )
            self.of_all += _idle_remarks(element, frozenset()) if element.tag == "Project" else ()
            self.unused.append(element.tag)
            return
        taken = self.depths(named_by.find("samplingLocation"), feature)
        if element.tag == "LithologySystem":
            for each in element.iter("LithologyObservation"):
                depths = self.depths(each.find("location"), feature)
                feature.observations.append(observation_of(each, depths, self.unused))
            for each in element.iter("PlacedObservation"):
                said = ", ".join(text for tag, text in leaves(each) if tag in _PROSE)
                feature.hole.add_remark(said, *self.depths(each.find("location"), feature)[:2])
            return
        if is_measured:
            taken = self.depths(element.find("outcome/*/location"), feature) or taken
            self.unused += add_measurement(element, taken, feature.stick_up, feature.hole)
        is_used = is_measured
        for part in element.findall("*/*[location]") if element.tag.endswith("System") else [element]:
            depths = self.depths(part.find("location"), feature) or taken
            prose = [text for tag, text in leaves(part, word_set("procedure")) if tag in _PROSE]
            for said in [*filter(is_alarming, prose), *_idle_remarks(part, _PROSE, element.tag == "Test")]:
                feature.hole.add_remark(said, *depths[:2])
                is_used = True
        self.unused += [element.tag] * (not is_used)


def read_diggs(root: Element) -> Parted:
    """Raises InputError."""
    file = _File(root)
    features = root.findall("samplingFeature/*")
    for element in sorted(features, key=lambda each: each.find("samplingFeatureRef") is not None):
        file.add_feature(element)
    for member in root:
        for element in () if member.tag == "samplingFeature" else member:
            file.read(element)
    holes = {id(each.hole): each for each in file.features.values()}.values()
    for feature in holes:
        add_layers(feature.observations, feature.hole)
        for said in file.of_all:
            feature.hole.add_remark(said)
    return tables_of([each.hole for each in holes], {"Parts": file.unused}, _NO_LAYERS)
