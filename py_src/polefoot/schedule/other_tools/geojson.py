"""The features of a GeoJSON file."""

import json
import re
from collections.abc import Iterator
from typing import Any

from ...base.errors import InputError, quoted
from ..header import read_header
from ..table import StoredNumber, Table
from .descriptions import plain_text, with_description
from .records import Points, Record, listed, tidy

_WGS_84 = re.compile(r"(?i)(crs:?84h?|\b4326|\b4979|^wgs ?84)$")
#: NAD 83, NAD 83 (2011), ETRS 89, GDA 94 and GDA 2020 in degrees, which lie within 2 m of WGS 84.
_NEARLY_WGS_84 = re.compile(r"(?i)(crs:?83|\b(4269|6318|4258|4283|7844))$")
#: How a point is drawn, as converters from KML and simplestyle write it.
_STYLE = re.compile(
    r"(marker|stroke|icon|label)-.*|stroke|fill-opacity|icon|style(Url|Hash|MapHash)|altitudeMode|tessellate"
    r"|extrude|visibility|drawOrder"
)
_SHAPES = {"Polygon": "polygon", "LineString": "line"}
_PROSE = ("name", "title", "description", "note", "notes", "comment")
_WRAPPERS = ("metadata", "properties")
_GAP = re.compile(r"[\s\ufeff\x1e\x1a\0]*")


def read_geojson(text: str) -> Table:
    """Raises InputError."""
    points = Points()
    styles: list[str] = []
    try:
        documents = [*_documents(text)]
        for document in documents:
            styles += _read_object(document, _is_wgs_84(document, points), points, is_whole=not documents[1:])
    except RecursionError:
        raise InputError(
            "file", "This JSON is nested too deeply. Export the poles as GeoJSON points."
        ) from None
    if styles:
        points.notes.append(f"Not used: how the points are drawn ({listed(styles)}).")
    return points.table()


def _documents(text: str) -> Iterator[Any]:
    """One, or one on each line."""
    decoder = json.JSONDecoder(
        parse_float=StoredNumber,
        parse_int=StoredNumber,
        parse_constant=str,
        object_pairs_hook=_object,
        strict=False,
    )
    at = 0
    while (gap := _GAP.match(text, at)) and gap.end() < len(text):
        try:
            document, at = decoder.raw_decode(text, gap.end())
        except json.JSONDecodeError as error:
            message = f"This JSON is damaged or cut short, at line {error.lineno}. Export it again."
            raise InputError("file", message) from None
        yield from document if isinstance(document, list) else [document]


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs) and (twice := [key for key, value in pairs if found[key] != value]):
        raise InputError("file", f"This JSON gives {quoted(_text(twice[0]))} twice in one place. Keep one.")
    return found


def _kind(value: Any) -> str:
    return str(value.get("type")) if isinstance(value, dict) else ""


def _list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else []


def _read_object(document: Any, is_wgs_84: bool, points: Points, is_whole: bool = False) -> Iterator[str]:
    """Yields the names of its styles."""
    kind = _kind(document)
    if kind == "FeatureCollection":
        start = len(points)
        for feature in _list(document.get("features")):
            yield from _read_object(feature, is_wgs_84, points)
        for key, value in _members(document, "features").items():
            for line in _lines(key, value):
                points.remark("member", f"The map's {_text(key)[:40]}", [line], None if is_whole else start)
    elif kind == "Feature":
        yield from _read_feature(document, is_wgs_84, points)
    elif kind.removeprefix("Multi") in ("Point", "GeometryCollection", *_SHAPES):
        yield from _read_feature({"geometry": document}, is_wgs_84, points)
    else:
        raise InputError("file", "This is JSON, but not GeoJSON. Export the poles as GeoJSON, XLSX or CSV.")


def _members(value: Any, *own: str) -> dict[str, Any]:
    """Those that GeoJSON does not define."""
    members = value.items() if isinstance(value, dict) else ()
    return {key: each for key, each in members if key not in ("type", "bbox", "crs", *own)}


def _lines(key: str, value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        for inner, each in value.items():
            # "Water": {"depth": 2} means nothing without its first word.
            yield from _lines(inner if key.lower() in _WRAPPERS else f"{key} {inner}", each)
    elif text := _text(value):
        yield plain_text(text) if key.lower() in _PROSE else f"{_text(key)}: {text}"


def _is_wgs_84(document: Any, points: Points) -> bool:
    if not (_kind(document) and (crs := document.get("crs"))):
        return True
    said = crs.get("properties") if isinstance(crs, dict) else None
    name = _text(said.get("name") or said.get("code") or said) if isinstance(said, dict) else _text(crs)
    if _NEARLY_WGS_84.search(name):
        points.notes.append(f"Positions in {quoted(name)} are taken as WGS 84, which is within about 2 m.")
    elif not _WGS_84.search(name):
        points.notes.append(f"Its coordinates are in {quoted(name)}, not WGS 84, so they give no position.")
        return False
    return True


def _read_feature(feature: dict[str, Any], is_wgs_84: bool, points: Points) -> list[str]:
    """Returns the names of its styles."""
    said = feature.get("properties") or {}
    properties = said if isinstance(said, dict) else {"Properties": said}
    styles = [key for key in properties if _STYLE.fullmatch(key)]
    html = next((key for key in properties if key.lower() == "description"), "")
    fields: Record = [
        (_text(key), _text(value)) for key, value in properties.items() if key != html and key not in styles
    ]
    more = _members(feature, "geometry", "properties", "id", "geometry_name")
    more |= _members(feature.get("geometry"), "coordinates", "geometries")
    fields += [(_text(key), _text(value)) for key, value in more.items()]
    name = next((text for title, text in fields if read_header(title).target == "name"), "")
    if described := properties.get(html):
        fields = with_description(
            fields, name, _encodable(described) if isinstance(described, str) else _text(described)
        )
    geometries = [*_geometries(feature.get("geometry"))]
    places = [place for kind, each in geometries if kind == "Point" for place in each]
    if geometries and not any(kind == "Point" for kind, _ in geometries):
        points.leave(_SHAPES.get(geometries[0][0], "unknown shape"), name, fields)
    else:
        has_name = any(read_header(title).target == "name" for title, _ in fields)
        label = "" if has_name else _text(feature.get("id"))
        points.add(label, [[*map(_text, _list(place))] for place in places], fields, is_wgs_84)
    return styles


def _geometries(geometry: Any) -> Iterator[tuple[str, list[Any]]]:
    """Each kind, with the coordinates of each of its members."""
    kind = _kind(geometry)
    if kind == "GeometryCollection":
        for each in _list(geometry.get("geometries")):
            yield from _geometries(each)
    elif kind:
        coordinates = geometry.get("coordinates")
        yield kind.removeprefix("Multi"), _list(coordinates) if kind.startswith("Multi") else [coordinates]


def _encodable(text: str) -> str:
    """JSON can spell half of a character."""
    return text.encode(errors="replace").decode()


def _text(value: Any) -> str:
    if isinstance(value, StoredNumber):
        return value
    if isinstance(value, str):
        return tidy(_encodable(value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return ", ".join(f"{_text(key)}: {_text(each)}" for key, each in value.items())
    return "; ".join(map(_text, _list(value)))
