"""A boring's latitude, longitude and ground level, in a column or among the words of a line."""

import re

from ...inputs.general import LATITUDE, LONGITUDE
from ...text.degrees import spelled_degrees
from .vocabulary import LENGTH_UNIT, plain
from .water import DATUM

Position = tuple[float, float]

_PART = r"\d{1,3}(?:[.,]\d+)?"
#: Only how far an angle runs in a line. Whether it is sound is judged in reading it.
_ANGLE = (
    rf"(?:[nsew](?![a-z]) ?)?[-+]?{_PART}(?:(?: ?(?:[°º:d]|deg) ?| |-){_PART}"
    rf"""(?:(?: ?[':] ?| |-){_PART} ?"?| ?')?| ?(?:[°º]|deg\w*))?"""
    r"(?: ?(?:north|south|east|west|[nsew])(?![a-z]))?(?![\d']|[.,]\d| ?(?:ft|[cm]?m)\b)"
)
_LABEL = r"\b(?:lat(?:itude)?|long?(?:itude)?|lng)\b\.?(?: ?\([^)]*\))?"
_LABELLED = re.compile(rf"({_LABEL})[ :=]*({_ANGLE})")
_PAIR = re.compile(
    rf"\b(?:lat(?:itude)?\.?(?: ?[/,&] ?| and )lon\w*\.?|gps|coordinates)[ :=]*({_ANGLE})[,;/] +({_ANGLE})"
)
GRID = re.compile(r"\b(?:easting|northing)s?\b")
GROUND = re.compile(
    r"(?:\b(?:(?:ground|surface|grade|collar|boring)(?: surface)? (?:elev\w*|el|level|rl)|gse|g\.?l)"
    r"|(?P<bare>(?:^|(?<=[;,] ))\W*(?:elev\w*|el|rl)))\b\.?"
    r"(?: ?\((?P<unit>ft|m)[^)]*\))?(?:[ :=~]|el\w*\.?|is|approx\.?)*"
    rf"(?P<sign>[-+]?)(?P<amount>\d[\d,]*(?:\.\d+)? ?{LENGTH_UNIT}?)(?: ?\(?{DATUM}\)?)?"
)
#: Latitudes between which poles stand.
_PEOPLED = (-56, 72)


def seems_swapped(north: float, east: float) -> bool:
    """Whether it lies where no poles stand, and would not with its angles the other way round."""
    low, high = _PEOPLED
    return not low <= north <= high and low <= east <= high


def read_position(latitude: str, longitude: str) -> Position | None:
    """None unless both can be read and are in range. Zero for both is how programs write a blank.

    >>> read_position("56:33:00", "3° 30' W")
    (56.55, -3.5)
    """
    north, east = spelled_degrees(latitude, LATITUDE), spelled_degrees(longitude, LONGITUDE)
    if north is None or east is None or abs(north) > 90 or abs(east) > 180 or north == east == 0:
        return None
    return round(north, 7), round(east, 7)


def labelled_angle(label: str, typed: str) -> tuple[str, str]:
    """``lat`` or ``lon``, and the angle with any hemisphere that its label gives."""
    side = re.search(r"\b(s|w)(?:outh|est)?\b", plain(label))
    is_bare = not re.search(r"^-|(?<![a-z])[nsew]", plain(typed))
    return "lat" if plain(label).startswith(
        "lat"
    ) else "lon", f"{typed} {side[1]}" if side and is_bare else typed


def angles_in(text: str) -> list[tuple[str, str]]:
    """Those that plain text labels."""
    pairs = [each for found in _PAIR.findall(text) for each in zip(("lat", "lon"), found, strict=True)]
    return pairs + [labelled_angle(*found) for found in _LABELLED.findall(_PAIR.sub(" ", text))]


def without_position(text: str) -> str:
    return _LABELLED.sub(" ", _PAIR.sub(" ", text))


def heads_angles(header: str) -> bool:
    return bool(re.fullmatch(rf"{_LABEL}(?: (?:deg\w*|dd|wgs ?84|[nsew]|-))*", plain(header)))
