"""Results as points on a map: KML and GeoJSON. Their links let them be imported again."""

import json
import re
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from ..base.display import Display
from ..text.degrees import place_of, plain_degrees
from .export import NOT_IN_XML, Cell, Entry, result_rows
from .outcome import Outcome, Status

_COLOURS: dict[Status, str] = {
    "unsolved": "808080",
    "stop": "d7191c",
    "fails": "f28e00",
    "enough": "1a9641",
    "solved": "1a9641",
}
_DESCRIBED = ("Status", "Depth to dig", "Reason", "Warnings")


class Point(NamedTuple):
    name: str
    status: Status
    #: Longitude and latitude, or nothing.
    place: Sequence[float]
    #: By header.
    values: dict[str, Cell]


def points_of(entries: Sequence[Entry], address: str) -> list[Point]:
    titles, *rows = result_rows(entries, address)
    points = []
    for (name, query, outcome), row in zip(entries, rows, strict=True):
        values = dict(zip(map(str, titles[1:]), row[1:], strict=True))
        to_dig = _depth_to_dig(outcome)
        # On a map, any depth beside a pin reads as the one to dig.
        values |= {title: None for title in values if "depth" in title and not to_dig}
        values = {"Status": values["Status"], "Depth to dig": to_dig, **values}
        points.append(Point(name, outcome.status, [*place_of(query).values()][::-1], values))
    return points


def _depth_to_dig(outcome: Outcome) -> str | None:
    depth = {"solved": outcome.design, "enough": outcome.planned}.get(outcome.status)
    return None if depth is None else Display(outcome.system).tape(depth)


def unplaced_text(points: Sequence[Point]) -> str:
    """Empty if every pole has a position."""
    count = sum(not point.place for point in points)
    poles = "1 pole has no position: it is" if count == 1 else f"{count:,} poles have no position: they are"
    return f"{poles} in the file, but not on the map." * bool(count)


def _key(title: str) -> str:
    return "_".join(re.findall("[a-z]+", title.lower()))


def as_geojson(points: Sequence[Point]) -> bytes:
    features = (
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": place} if place else None,
            "properties": {"name": name, **{_key(title): value for title, value in values.items()}},
        }
        for name, _, place, values in points
    )
    lines = ",\n".join(json.dumps(feature, ensure_ascii=False, allow_nan=False) for feature in features)
    return f'{{"type": "FeatureCollection", "features": [\n{lines}\n]}}\n'.encode(errors="replace")


def as_kml(points: Sequence[Point]) -> bytes:
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>',
    ]
    for status, colour in _COLOURS.items():
        # KML runs from opacity and blue to red. With no icon named, a viewer tints its own and fetches none.
        tint = f"<color>ff{colour[4:]}{colour[2:4]}{colour[:2]}</color>"
        lines.append(
            f'<Style id="{status}"><IconStyle>{tint}</IconStyle><LabelStyle>{tint}</LabelStyle></Style>'
        )
    lines += ["".join(_placemark(point)) for point in points]
    return NOT_IN_XML.sub("\ufffd", "\n".join([*lines, "</Document></kml>\n"])).encode()


def _placemark(point: Point) -> Iterator[str]:
    values = {
        title: " ".join(str(value).split())
        for title, value in point.values.items()
        if value not in (None, "")
    }
    # Many viewers show only the description, as HTML: its text is escaped for that, and again for XML.
    shown = [f"{title}: {escape(text)}" for title, text in values.items() if title in _DESCRIBED]
    if values["Link"].startswith(("http://", "https://")):
        shown.append(f'<a href="{escape(values["Link"])}">Open in polefoot</a>')
    yield f"<Placemark><name>{escape(point.name)}</name>"
    yield f"<description>{escape('<br>'.join(shown), False)}</description>"
    yield f"<styleUrl>#{point.status}</styleUrl><ExtendedData>"
    for title, text in values.items():
        yield f'<Data name="{_key(title)}"><value>{escape(text, False)}</value></Data>'
    yield "</ExtendedData>"
    if point.place:
        yield f"<Point><coordinates>{','.join(map(plain_degrees, point.place))}</coordinates></Point>"
    yield "</Placemark>"
