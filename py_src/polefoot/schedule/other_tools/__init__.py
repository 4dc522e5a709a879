"""PLS XML, KML, KMZ and GeoJSON, each read as a table. Imported only when such a file arrives."""

import re
from dataclasses import replace
from pathlib import PurePath
from xml.etree.ElementTree import Element

from ...base.errors import InputError, quoted
from ...text.cells import decode
from ...text.xml_files import is_xml, read_xml
from ..table import Table
from .geojson import read_geojson
from .kml import kml_parts, read_kml
from .pls import read_pls

# ArcGIS writes this attribute without declaring its prefix.
_SCHEMA_LOCATION = re.compile(r'\sxsi:schemaLocation="[^"]{0,999}"')
_DECLARES_CODE_PAGE = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)""", re.IGNORECASE)


def read_other(data: bytes, encoding: str, file_name: str) -> Table:
    """A zip, XML or JSON. Raises InputError."""
    is_zip = data.startswith(b"PK")
    if not (is_zip or is_xml(data)):
        text, found = decode(data, encoding)
        return replace(read_geojson(text), code_page=_guessed(found))
    roots, guesses = zip(
        *(_parsed(part, encoding) for part in (kml_parts(data) if is_zip else [data])), strict=True
    )
    root = roots[0]
    if is_zip or root.tag in ("kml", "Document", "Folder", "Placemark"):
        table = read_kml(roots)
    elif any(table.get("tagname") for table in root.iter("table")):
        table = read_pls(root, PurePath(file_name).stem.strip("-"))
    else:
        raise InputError(
            "file",
            f"This is XML of a kind that polefoot does not read ({quoted(root.tag)}). Export the poles as "
            "XLSX, CSV, KML or PLS XML.",
        )
    return replace(table, code_page=max(guesses))


def _guessed(encoding: str) -> str:
    return "" if encoding.startswith("utf") else encoding


def _parsed(data: bytes, encoding: str) -> tuple[Element, str]:
    """The root, and the code page if the file does not declare it."""
    if not encoding and _DECLARES_CODE_PAGE.match(data):
        return read_xml(data), ""
    text, found = decode(data, encoding)
    return read_xml(_SCHEMA_LOCATION.sub("", text).encode(), "utf-8"), _guessed(found)
