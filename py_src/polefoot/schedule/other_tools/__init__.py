"""PLS XML, KML, KMZ and GeoJSON, each read as a table. Imported only when such a file arrives."""

import re
from pathlib import PurePath

from ...base.errors import InputError, quoted
from ...text.cells import decode
from ...text.xml_files import is_xml, read_xml
from ..table import Table
from .geojson import read_geojson
from .kml import kml_parts, read_kml
from .pls import read_pls

# ArcGIS writes this attribute without declaring its prefix.
_SCHEMA_LOCATION = re.compile(rb'\sxsi:schemaLocation="[^"]{0,999}"')


def read_other(data: bytes, encoding: str, file_name: str) -> Table:
    """A zip, XML or JSON. Raises InputError."""
    is_zip = data.startswith(b"PK")
    if not (is_zip or is_xml(data)):
        return read_geojson(*decode(data, encoding))
    parts = kml_parts(data) if is_zip else [data]
    roots = [read_xml(_SCHEMA_LOCATION.sub(b"", part), encoding) for part in parts]
    root = roots[0]
    if is_zip or root.tag in ("kml", "Document", "Folder", "Placemark"):
        return read_kml(roots)
    if any(table.get("tagname") for table in root.iter("table")):
        return read_pls(root, PurePath(file_name).stem.strip("-"))
    raise InputError(
        "file",
        f"This is XML of a kind that polefoot does not read ({quoted(root.tag)}). Export the poles as XLSX, "
        "CSV, KML or PLS XML.",
    )
