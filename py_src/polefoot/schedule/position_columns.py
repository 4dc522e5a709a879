"""Which columns give the poles' positions. Lat. and Long. also head loads, and X and Y a grid."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain, islice

from .targets import POSITIONS

_AXES = {
    **dict.fromkeys(("lat", "latitude"), "latitude"),
    **dict.fromkeys(("lon", "long", "lng", "longitude"), "longitude"),
}
_BOTH = {"position", "coordinates", "coords", "gps", "latlon", "latlong", "latlng"}
#: Words that leave a header's meaning as it is. NAD 83 is within 2 m of WGS 84.
_IDLE = re.compile(
    r"gps|d|dd|dms|deg|degrees?|dec|decimal|wgs|nad83|wgs84|84|pole|structure|point|coord|coordinates?|in|and"
)
_FINE_DEGREES = re.compile(r"[+−-]?\d{1,3}[.,]\d{4,}")
#: Well-known text, as QGIS writes a point: the longitude is first.
WKT_POINT = re.compile(
    r"(?:srid=4326;)?(?:multi)?point ?z?m? ?\(+([^ (),]+) ([^ (),]+)[^(),]*\)+", re.IGNORECASE
)
#: In degrees. Poles that spread wider than this under X and Y stand on a local grid.
_WIDEST_JOB = 5


def _words(title: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title).lower().replace("nad 83", "nad83")
    words = re.findall(r"[^\W_]+", spaced)
    return [word for word in words if not _IDLE.fullmatch(word)] or words[:1]


@lru_cache(maxsize=256)
def position_named(title: str) -> tuple[str, str]:
    """The target that a header names, with its hemisphere; or with "E" if a pair's longitude is first.

    >>> position_named("GPS Long (°W)"), position_named("Lat/Lon"), position_named("Lat. (kips)")
    (('longitude', 'W'), ('position', ''), ('', ''))
    """
    words = _words(title)
    axes = [_AXES[word] for word in words if word in _AXES]
    rest = [word for word in words if word not in _AXES]
    if len(axes) == 1 and not rest[1:]:
        letters = ("n", "s", "y") if axes[0] == "latitude" else ("e", "w", "x")
        return (axes[0], "".join(rest).upper().strip("XY")) if {*rest} <= {*letters} else ("", "")
    if {*rest} <= _BOTH and (len({*axes}) == 2 or (rest and not axes)):
        return "position", "E" * (axes[:1] == ["longitude"])
    return "", ""


def names_order(title: str) -> bool:
    """Whether a pair's header says which comes first."""
    return bool(re.search(r"(?i)lat.*l(on|ng)|l(on|ng).*lat", title))


def is_grid(title: str) -> bool:
    return bool(re.search(r"(?i)easting|northing|\butm\b|^(point.)?[xy](.?coord\w*)?( ?\(.*)?$", title))


def position_given(title: str, target: str, cells: Iterable[str]) -> str:
    """What a column gives of a position, by its header and its first cells."""
    cells = iter(cells)
    first = [*islice(cells, target in ("", "position"))]
    if first and WKT_POINT.fullmatch(first[0][:200]):
        return "position"
    cells = chain(first, cells)
    if target in POSITIONS:
        # A sign's position is left or right, and "Latitude (NAD 27)" is not in WGS 84.
        least = r"\d[.,°].*\d[.,°]|\d ?[NSEW]\b" if target == "position" else r"\d"
        is_plain = position_named(title)[0] and any(re.search(least, cell[:80]) for cell in cells)
        return target if is_plain else ""
    axis = {"x": "longitude", "y": "latitude"}.get(" ".join(_words(title)), "")
    return axis if axis and not target and _are_degrees([*islice(cells, 200)]) else ""


def _are_degrees(cells: Sequence[str]) -> bool:
    fine = [float(c.replace(",", ".").replace("−", "-")) for c in cells if _FINE_DEGREES.fullmatch(c)]
    return len(fine) * 2 > len(cells) and max(fine) - min(fine) < _WIDEST_JOB and max(map(abs, fine)) <= 180
