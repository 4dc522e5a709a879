"""The placemarks of a KML or KMZ file."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from xml.etree.ElementTree import Element

from ...base.errors import InputError
from ...text.cells import MOST_BYTES
from ..archive import checked_parts
from ..table import Table
from .descriptions import plain_text, with_description
from .records import Points, tidy

_CONTAINERS = ("kml", "Document", "Folder")
_SHAPES = {"Polygon": "polygon", "LineString": "line", "LinearRing": "line", "Track": "track"}
_OTHERS = {
    "NetworkLink": "link to another map",
    **dict.fromkeys(("GroundOverlay", "ScreenOverlay", "PhotoOverlay"), "picture"),
}
_DEEPEST_FOLDER = 50
_PROSE = ("description", "Snippet", "snippet")
#: Any other element that holds only text, such as an address, is a field.
_NO_FIELD = ("name", "visibility", "open", "styleUrl", "balloonVisibility", *_PROSE)


def kml_parts(data: bytes) -> list[bytes]:
    """Every KML file in a KMZ: its first often only links to the others. Raises InputError."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = [
                part
                for part in checked_parts(archive, "Save it without its pictures.")
                if part.filename.lower().endswith(".kml") and not part.filename.startswith("__MACOSX")
            ]
            if sum(part.file_size for part in parts) > MOST_BYTES:
                raise InputError(
                    "file",
                    "Unzipped, its KML is larger than the limit of 20 MB. Split it, or export GeoJSON.",
                )
            if parts:
                # Reading no more than a part's stated size exposes one that understates it.
                return [archive.open(part).read(part.file_size + 1) for part in parts]
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        pass
    raise InputError("file", "This KMZ is damaged, cut short or locked. Export it again, or as KML.")


def read_kml(roots: Sequence[Element]) -> Table:
    points = Points()
    for root in roots:
        titles = {
            field.get("name", ""): plain_text(field.findtext("displayName"))
            for field in root.iter("SimpleField")
        }
        _read_feature(root, [], titles, points)
    return points.table()


def _read_feature(feature: Element, folders: list[str], titles: Mapping[str, str], points: Points) -> None:
    name, html = tidy(feature.findtext("name")), "\n".join(prose := _prose(feature))
    if feature.tag in _OTHERS:
        points.leave(_OTHERS[feature.tag], name)
    elif feature.tag == "Placemark":
        fields = with_description([*_fields(feature, titles)], name, html)
        places = [place for point in feature.iter("Point") for place in _places(point)]
        places += [_model_place(location) for location in feature.iter("Location")]
        shape = next((kind for tag, kind in _SHAPES.items() if feature.find(f".//{tag}") is not None), "")
        if shape and not places:
            points.leave(shape, name, fields)
        else:
            points.add(name, places, [*fields, ("Folder", " / ".join(filter(None, folders)))])
    elif feature.tag in _CONTAINERS:
        if len(folders) > _DEEPEST_FOLDER:
            raise InputError("file", f"Its folders lie more than {_DEEPEST_FOLDER} deep. Flatten them.")
        start, is_folder = len(points), feature.tag == "Folder"
        for child in feature:
            if child.tag in (*_CONTAINERS, *_OTHERS, "Placemark"):
                _read_feature(child, [*folders, name * is_folder], titles, points)
        said = [re.sub(r"(?i)\.km[lz]$", "", name) * (not is_folder), *map(plain_text, prose)]
        said += [f"{title}: {text}" for title, text in _fields(feature, titles) if text]
        if lines := [*filter(None, said)]:
            where = "A folder's description" if is_folder else "The map's title or description"
            is_whole = len(folders) <= 1 and not is_folder
            points.remark("folder", where, lines, None if is_whole else start)


def _prose(feature: Element) -> list[str]:
    return [*dict.fromkeys(_html(each) for each in feature if each.tag in _PROSE)]


def _html(found: Element) -> str:
    """It is usually text, but may stand as elements."""
    return (found.text or "") + "".join(
        f"<{each.tag}>{each.text or ''} {each.tail or ''}" for each in found.iter() if each is not found
    )


def _fields(feature: Element, titles: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for each in feature.iterfind("ExtendedData//*"):
        name = each.get("name", "")
        if each.tag == "Data":
            yield plain_text(each.findtext("displayName")) or tidy(name), tidy(each.findtext("value"))
        elif each.tag not in ("displayName", "value") and not len(each):
            yield titles.get(name) or tidy(name) or each.tag, tidy(each.text)
    for each in feature:
        if each.tag not in _NO_FIELD and not len(each) and (text := tidy(each.text)):
            yield each.tag[0].upper() + each.tag[1:], text


def _places(point: Element) -> list[list[str]]:
    # Spaces part one place from the next, but people also type them after commas.
    written = re.sub(r" ?, ?", ",", tidy(point.findtext("coordinates")))
    places = [place.split(",") for place in written.split()]
    # With decimal commas, nothing shows which comma parts the numbers.
    return [place if len(place) <= 3 else [",".join(place), "?"] for place in places]


def _model_place(location: Element) -> list[str]:
    return [tidy(location.findtext(axis)) for axis in ("longitude", "latitude")]
