"""Formats that polefoot does not read, each refused by name with what to export instead."""

import io
import re
import zipfile
from typing import NamedTuple

from ..base.errors import InputError


class _Format(NamedTuple):
    name: str
    advice: str
    #: How the file starts; for a zip, a part's name; and its endings, for a file that shows neither.
    start: str = ""
    part: str = ""
    endings: str = ""


_TABLE = "Copy its table into a spreadsheet, and save that as XLSX or CSV."
_SAVE = "Save it as XLSX or CSV."
_POINTS = "Export the poles as GeoJSON, KML or CSV, in WGS 84 latitude and longitude."
_LIST = "Export a report of the poles, with their class, length or groundline loads, as XLSX or CSV."
_UNPACK = "Unpack it, and choose the file inside."
_PROLOG = r"\s*(?:<[?!][^>]*>\s*)*"
_FORMATS = (
    _Format(
        "a SPIDAcalc project",
        _LIST,
        r'\s*[{\[](?!.*"FeatureCollection").*(?:/schema/spidacalc|"clientFile"\s*:|"leads"\s*:\s*\[)',
        r"\.spida$|^project\.json$",
        "spida",
    ),
    _Format("an O-Calc Pro pole (PPLX)", _LIST, _PROLOG + r"<PPL\b", r"\.pplx$", "pplx ppl pplld"),
    _Format(
        "a PLS model or backup",
        "Export its reactions or its staking table as XML, or copy them into a spreadsheet.",
        r"\s*TYPE='[^']*'\s+VERSION='",
        endings="pol tow don bak xyz cri",
    ),
    _Format("a PDF", f"Ask for the table as XLSX or CSV. {_TABLE}", r"\s*%PDF-", endings="pdf"),
    _Format(
        "a shapefile, or a part of one",
        _POINTS,
        r"\x00\x00\x27\x0a|[\x03\x83\x30].[\x01-\x0c][\x01-\x1f].{8}\x00\x00|(?:PROJCS|GEOGCS)\[",
        r"\.shp$",
        "shp shx dbf prj sbn sbx",
    ),
    _Format("a GeoPackage", _POINTS, r"SQLite format 3\x00.{52}GP", r"\.gpkg$", "gpkg"),
    _Format("a GIS project or geodatabase", _POINTS, "", r"\.(gdbtable|qgs)$", "gdbtable qgz aprx mxd"),
    _Format("a GPX file", _POINTS, _PROLOG + r"<gpx\b", endings="gpx"),
    _Format("a GML file", _POINTS, _PROLOG + r"<(?:ogr|wfs|gml):FeatureCollection\b"),
    _Format("a LandXML file", _POINTS, _PROLOG + r"<LandXML\b"),
    _Format("TopoJSON", _POINTS, r'\s*\{\s*"type"\s*:\s*"Topology"'),
    _Format("Esri JSON", _POINTS, r'\s*\{(?!.*"FeatureCollection").*"geometryType"\s*:\s*"esriGeometry'),
    _Format(
        "a CAD drawing (DWG, DXF or DGN)",
        "Export its table of poles or points as CSV, or the points as KML.",
        r"AC10\d\d\x00|AutoCAD Binary DXF|\s*(?:999\s*\n[^\n]*\n\s*)*0\s*\nSECTION\s*\n",
        endings="dwg dxf dgn",
    ),
    _Format(
        "a gINT or Access database",
        "Export its borings as AGS or DIGGS, or its table as XLSX or CSV.",
        r"\x00\x01\x00\x00Standard (?:Jet|ACE) DB",
        endings="gpj glb mdb accdb",
    ),
    _Format("an SQLite database", "Export its table as CSV.", r"SQLite format 3\x00"),
    _Format(
        "a picture",
        "Ask for the table as XLSX or CSV, or type it into a spreadsheet.",
        r"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*|RIFF.{4}WEBP|.{4}ftyp(?:hei|mif|avif)"
        rf"|{_PROLOG}<svg\b",
        endings="png jpg jpeg gif tif tiff bmp webp heic",
    ),
    _Format("a Word document", _TABLE, r"\{\\rtf", r"^word/", "doc docx rtf"),
    _Format("a PowerPoint presentation", _TABLE, "", r"^ppt/", "ppt pptx"),
    _Format("an Outlook message", "Save its attachment, and choose that.", endings="msg"),
    _Format("an OpenDocument file (ODS)", _SAVE, "", r"^content\.xml$", "ods odt"),
    _Format("an Apple Numbers or Pages file", "Export it as XLSX or CSV.", "", r"\.iwa$", "numbers pages"),
    _Format("a binary workbook (XLSB)", _SAVE, "", r"^xl/workbook\.bin$"),
    _Format("an Excel 2003 XML workbook", _SAVE, _PROLOG + r"<(?:ss:)?Workbook\b"),
    _Format("a web page (HTML)", _TABLE, r"(?i:\s*(?:<[?!][^>]*>\s*)*<(?:html|head|body|meta|table>))"),
    _Format("a compressed archive", _UNPACK, r"\x1f\x8b|7z\xbc\xaf|Rar!\x1a"),
)
# Word, Outlook and DGN files start as these do, so the name is tried first.
_OLD_OFFICE = _Format("an old .xls workbook, or one with a password", "Save it as XLSX with no password.")
_OTHER_ZIP = _Format("a zip archive", _UNPACK)
#: Text may be a table whatever its name, unless the name ends in one of these.
_TEXT_ENDINGS = ("spida", "pplx", "ppl", "pol", "tow", "don", "gpx", "dxf")
_SAMPLE = 4096


def refuse_foreign(data: bytes, file_name: str = "", instead: str = "") -> None:
    """Raises InputError for a format that is known and not read. ``instead`` replaces the usual advice."""
    ending = file_name.lower().rpartition(".")[2] if "." in file_name else ""
    if found := _zipped(data, ending) if data.startswith(b"PK\x03\x04") else _plain(data[:_SAMPLE], ending):
        # Nothing is wrong with what an archive holds, and a workbook needs only saving again.
        is_packaging = found.advice in (_UNPACK, _SAVE, _OLD_OFFICE.advice)
        advice = found.advice if is_packaging else instead or found.advice
        raise InputError("file", f"This is {found.name}, which polefoot does not read. {advice}")


def _named(ending: str) -> _Format | None:
    return next((each for each in _FORMATS if ending in each.endings.split()), None)


def _plain(sample: bytes, ending: str) -> _Format | None:
    is_wide = sample.startswith((b"\xff\xfe", b"\xfe\xff"))
    text = sample.decode("utf-16", "ignore") if is_wide else sample.decode("latin-1")
    text = text.removeprefix("\xef\xbb\xbf")
    # The usual table starts with none of these formats' marks, and need not wait for their patterns.
    is_binary = re.search(r"[\x01-\x08]|\x00{4}", text) is not None
    if is_binary or re.match(r"\s*(?:[^\w\s\"]|TYPE=|\d+\s*\n|PROJCS|GEOGCS)", text):
        for each in _FORMATS:
            if each.start and re.match(each.start, text, re.DOTALL):
                return each
    named = _named(ending) if is_binary or ending in _TEXT_ENDINGS else None
    return named or (_OLD_OFFICE if sample.startswith(b"\xd0\xcf\x11\xe0") else None)


def _zipped(data: bytes, ending: str) -> _Format | None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = "\n".join(archive.namelist()).lower()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        # Its own reader says that it is damaged, or too large.
        return _named(ending)
    if re.search(r"^xl[/\\]workbook\d*\.xml$|\.kml$", parts, re.MULTILINE):
        return None
    found = (each for each in _FORMATS if each.part and re.search(each.part, parts, re.MULTILINE))
    return next(found, None) or _named(ending) or (None if "[content_types].xml" in parts else _OTHER_ZIP)
