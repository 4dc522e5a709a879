import pytest

from polefoot.base.errors import InputError
from polefoot.text.foreign import refuse_foreign
from tests.other_tools import zipped


def zip_of(*names):
    return zipped(dict.fromkeys(names, "x"))


OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(40)


@pytest.mark.parametrize(
    ("data", "name", "named", "advice"),
    [
        (b'{"label": "Line", "leads": [{"locations": []}]}', "a.json", "SPIDAcalc", "XLSX or CSV"),
        ('{"clientFile": "a.client"}'.encode("utf-16"), "", "SPIDAcalc", "XLSX or CSV"),
        (zip_of("project.json"), "", "SPIDAcalc", "XLSX or CSV"),
        (zip_of("other"), "Line.SPIDA", "SPIDAcalc", "XLSX or CSV"),
        (b'\xef\xbb\xbf<?xml version="1.0"?>\r\n<PPL DATE="x">', "", "O-Calc", "XLSX or CSV"),
        (b"<Pole/>", "a.pplx", "O-Calc", "XLSX or CSV"),
        (b"TYPE='PLS_POLE INPUT FILE' VERSION='16' UNITS='US'\r\n", "", "PLS model", "as XML"),
        (bytes(range(40)), "line.bak", "PLS model or backup", "as XML"),
        (b"%PDF-1.7\n", "schedule.csv", "PDF", "XLSX or CSV"),
        (b"\0\0\x27\x0a" + bytes(96), "", "shapefile", "GeoJSON"),
        (b"\x03\x7c\x05\x11\x02\0\0\0\x61\0\x20\0" + bytes(20), "", "shapefile", "GeoJSON"),
        (b'GEOGCS["GCS_WGS_1984"]', "", "shapefile", "GeoJSON"),
        (zip_of("poles/a.dbf", "poles/a.SHP"), "a.zip", "shapefile", "GeoJSON"),
        (b"SQLite format 3\0" + bytes(52) + b"GPKG", "", "GeoPackage", "GeoJSON"),
        (b'<?xml version="1.0"?><gpx version="1.1">', "", "GPX", "KML"),
        (b'{"geometryType": "esriGeometryPoint", "features": []}', "", "Esri JSON", "GeoJSON"),
        (b"AC1032" + bytes(9), "", "CAD drawing", "CSV"),
        (b"  0\r\nSECTION\r\n  2\r\nHEADER", "", "CAD drawing", "CSV"),
        (b"\0\x01\0\0Standard Jet DB\0", "", "gINT or Access", "AGS"),
        (b"\x89PNG\r\n\x1a\n", "", "picture", "XLSX"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF\0\x01", "", "picture", "XLSX"),
        (zip_of("[Content_Types].xml", "word/document.xml"), "", "Word", "XLSX"),
        (OLE, "log.doc", "Word", "XLSX"),
        (OLE, "a.xlsx", "old .xls", "no password"),
        (zip_of("mimetype", "content.xml"), "", "ODS", "XLSX"),
        (zip_of("[Content_Types].xml", "xl/workbook.bin"), "", "XLSB", "XLSX"),
        (b"<!DOCTYPE html>\n<HTML><table>", "a.xls", "web page", "XLSX"),
        (zip_of("a.csv"), "a.zip", "zip archive", "Unpack"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_format_is_refused_by_name_with_what_to_export(data, name, named, advice):
    with pytest.raises(InputError, match=f"^file: This is .*{named}.*{advice}"):
        refuse_foreign(data, name)


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"Pole,Shear\n1,2\n",
        "Pole\tShear\n".encode("utf-16"),
        "Pole\tShear\n".encode("utf-16-be"),
        "Pole\tShear\n".encode("utf-32"),
        b"AC1001,30,MDS\n",
        b'"GROUP","PROJ"\r\n',
        b'<?xml version="1.0"?><Diggs xmlns="http://diggsml.org/schemas/2.6">',
        b'<?xml version="1.0"?><root><table tagname="a"/></root>',
        b"<kml><description><html></html></description></kml>",
        b'{"features": [{"properties": {"leads": []}}], "type": "FeatureCollection"}',
        zip_of("[Content_Types].xml", "xl/workbook.xml"),
        zip_of("doc.kml", "files/a.png"),
    ],
    ids=range(13),
)
@pytest.mark.parametrize("name", ["", "a.xls", "a.csv.bak", "a.pdf"])
def test_what_polefoot_reads_passes_whatever_its_name(data, name):
    assert refuse_foreign(data, name) is None


def test_the_caller_may_say_what_to_export_unless_only_the_wrapping_is_wrong():
    with pytest.raises(InputError, match=r"a PDF, which polefoot does not read\. Ask for AGS\.$"):
        refuse_foreign(b"%PDF-1.4", instead="Ask for AGS.")
    with pytest.raises(InputError, match="Unpack"):
        refuse_foreign(zip_of("a.ags"), instead="Ask for AGS.")
