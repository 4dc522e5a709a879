"""A boring's latitude and longitude, in decimal degrees or degrees, minutes and seconds."""

import re

from .vocabulary import plain

Position = tuple[float, float]

_PART = r"\d{1,3}(?:[.,]\d+)?"
_ANGLE = (
    rf"([nsew](?![a-z]) ?)?([-+]?)({_PART})(?:(?: ?(?:[°º:d]|deg) ?| |-)({_PART})"
    rf"""(?:(?: ?[':] ?| |-)({_PART}) ?"?| ?')?| ?(?:[°º]|deg\w*))?"""
    r"(?: ?(north|south|east|west|[nsew])(?![a-z]))?"
)
_LABEL = r"\b(lat(?:itude)?|long?(?:itude)?|lng)\b\.?(?: ?\([^)]*\))?"
_ENDS = r"(?![\d']|[.,]\d| ?(?:ft|[cm]?m)\b)"
_LABELLED = re.compile(rf"{_LABEL}[ :=]*(?P<angle>{_ANGLE}){_ENDS}")
_PAIR = re.compile(
    rf"\b(?:lat(?:itude)?\.?(?: ?[/,&] ?| and )lon\w*\.?|gps|coordinates)[ :=]*"
    rf"(?P<lat>{_ANGLE})[,;/] +(?P<lon>{_ANGLE}){_ENDS}"
)
GRID = re.compile(r"\b(?:easting|northing)s?\b")


def read_position(latitude: str, longitude: str) -> Position | None:
    """None unless both can be read and are in range. Zero for both is how programs write a blank.

    >>> read_position("56:33:00", "3° 30' W")
    (56.55, -3.5)
    """
    north, east = _degrees(latitude, "ns"), _degrees(longitude, "ew")
    if north is None or east is None or abs(north) > 90 or abs(east) > 180 or north == east == 0:
        return None
    return north, east


def _degrees(typed: str, sides: str) -> float | None:
    if re.fullmatch(r"[-+]?\d\.\d+[eE][-+]?\d\d?", typed):
        return float(typed)
    if not (found := re.fullmatch(_ANGLE, plain(typed))):
        return None
    before, sign, *parts, after = found.groups("")
    degrees, minutes, seconds = (float(part.replace(",", ".") or 0) for part in parts)
    side = (before or after)[:1]
    if side not in sides or max(minutes, seconds) >= 60 or (sign == "-" and side == sides[0]):
        return None
    size = round(degrees + minutes / 60 + seconds / 3600, 8)
    return -size if sign == "-" or side in ("s", "w") else size


def angles_in(text: str) -> list[tuple[str, str]]:
    """Each that plain text labels, as ``lat`` or ``lon`` and the angle as typed."""
    pairs = [(axis, found[axis]) for found in _PAIR.finditer(text) for axis in ("lat", "lon")]
    singles = _LABELLED.finditer(_PAIR.sub(" ", text))
    return pairs + [("lat" if found[1].startswith("lat") else "lon", found["angle"]) for found in singles]


def without_position(text: str) -> str:
    return _LABELLED.sub(" ", _PAIR.sub(" ", text))


def axis_of(header: str) -> str:
    """``lat`` or ``lon`` for a column of them; otherwise empty."""
    found = re.fullmatch(rf"{_LABEL}(?: (?:deg\w*|dd|wgs ?84))?", plain(header))
    return "" if not found else "lat" if found[1].startswith("lat") else "lon"
