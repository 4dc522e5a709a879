"""Where a DIGGS hole is, and how deep in it a thing lies."""

import math
import re
from xml.etree.ElementTree import Element

from ....base.errors import quoted
from ..parting import ON_GRID
from ..positions import Position, read_position, seems_swapped
from .holes import Depth, number_in

#: EPSG's codes for latitude and longitude on WGS 84, and on datums within a metre or two of it.
_GEOGRAPHIC = re.compile(
    r"(?<!\d)(?:4326|4979|4269|6318|6319|4152|4759|4617|4258|4283|7844|4167)(?!\d)|crs:?84"
)


def text_of(element: Element, path: str = ".") -> str:
    return " ".join((element.findtext(path) or "").split())


def target(element: Element | None) -> str:
    """The id that a reference points at."""
    return "" if element is None else element.get("href", "").rpartition("#")[2].strip()


def length_unit(uom: str) -> str:
    return re.sub(r"^(?:us)?(ft|feet|foot).*", "ft", uom.strip().lower())


def depth_unit(system: Element, by_id: dict[str, Element]) -> str:
    """Of a linear reference system, which spells out its method or points at one."""
    method = target(system.find("lrm"))
    if unit := text_of(system, ".//units") or (method in by_id and text_of(by_id[method], ".//units")):
        return length_unit(unit)
    return found[1] if (found := re.search(r"_(ft|m|cm|in)(?:US)?$", method)) else ""


def _coordinates(holder: Element | None) -> tuple[list[str], dict[str, str]]:
    """With the attributes of the elements round them."""
    attributes: dict[str, str] = {}
    for each in () if holder is None else holder.iter():
        attributes |= each.attrib
        if each.tag in ("pos", "posList"):
            return text_of(each).split(), attributes
    return [], attributes


def depths_in(holder: Element | None, unit: str, units: dict[str, str]) -> list[Depth]:
    """Empty unless they run along the hole. ``units`` are by reference system, and ``unit`` is the hole's."""
    numbers, attributes = _coordinates(holder)
    if attributes.get("srsDimension", "1") != "1":
        return []
    return [
        Depth(each, units.get(attributes.get("srsName", "").rpartition("#")[2]) or unit) for each in numbers
    ]


def elevation_of(feature: Element) -> Depth:
    numbers, attributes = _coordinates(feature.find("referencePoint"))
    return Depth("".join(numbers[2:3]), length_unit("".join(attributes.get("uomLabels", "").split()[2:3])))


def position_of(feature: Element) -> tuple[Position | None, str]:
    """Or why there is none."""
    numbers, attributes = _coordinates(feature.find("referencePoint"))
    if not numbers[1:]:
        return None, ""
    system, axes = attributes.get("srsName", "").lower(), attributes.get("axisLabels", "").lower()
    first, second = map(number_in, numbers[:2])
    if max(abs(first), abs(second)) > 180:
        return None, ON_GRID
    if not _GEOGRAPHIC.search(system) and (system or "deg" not in attributes.get("uomLabels", "")):
        return None, "is not said to be in WGS 84" + f", but in {quoted(system[-39:])}" * bool(system)
    if axes.startswith(("lat", "lon")):
        is_east_first = axes.startswith("lon")
    else:
        is_east_first = bool(re.search(r"diggs|crs:?84", system))
    north, east = (second, first) if is_east_first else (first, second)
    if seems_swapped(north, east) and (abs(north) > 90 or not axes):
        north, east = east, north
    position = read_position(f"{north:.8f}", f"{east:.8f}")
    return position, "" if position else f"is not a latitude and longitude: {quoted(' '.join(numbers[:2]))}"


def lean_of(feature: Element) -> str:
    """In words; empty for a hole that is plumb."""
    plunge = text_of(feature, "plunge")
    if plunge and not abs(abs(number_in(plunge)) - 90) <= 5:
        return f"a plunge of {plunge} degrees"
    numbers, attributes = _coordinates(feature.find("centerLine"))
    if len(numbers) < 6 or len(numbers) % 3 or attributes.get("srsDimension", "3") != "3":
        return ""
    top, foot = ([number_in(each) for each in point] for point in (numbers[:3], numbers[-3:]))
    # A degree is taken at its longest, in feet.
    scale = 365_000 if max(map(abs, top[:2])) <= 180 else 1
    drift = scale * math.dist(top[:2], foot[:2])
    return "its foot is not under its top" if drift > 0.09 * abs(top[2] - foot[2]) else ""
