"""KML, KMZ and GeoJSON, in and out; and files that are no schedule."""

import json
from xml.etree.ElementTree import fromstring

import pytest

from polefoot import InputError
from polefoot.schedule.export import Entry
from polefoot.schedule.files import read_table
from polefoot.schedule.outcome import outcome_of, solve_pole
from polefoot.schedule.results_file import results_file
from polefoot.text.query import split_query
from tests.other_tools import cases, extended, feature, geojson, kml, notes, placemark, zipped
from tests.schedules import CASE, asked

FIELDS = {"Soil": "MDS", "Class": 3, "Length_ft": 45}
POLE = {
    **{"name": "Pô 1", "soil": "MDS", "wood_class": "3", "pole_length": "45ft"},
    **{"latitude": "45.1234567", "longitude": "-93.25"},
}
KML = kml(placemark("Pô 1", extended(FIELDS)))
GEOJSON = geojson(feature({"name": "Pô 1", **FIELDS}))
ARCGIS = """<description><![CDATA[<html xmlns:fo="http://www.w3.org/1999/XSL/Format"><head>
<META http-equiv="Content-Type" content="text/html"></head><body><table><tr style="a:b">
<td>Pô 1</td></tr><tr><td><table>{}<tr><td>Notes</td><td>&lt;Null&gt;</td></tr>
</table></td></tr></table></body>
<script>function f(a) {{ return a < 3; }}</script></html>]]></description>""".format(
    "".join(
        f"<tr>\n<td>{k}</td>\n\n<td>{v}</td>\n</tr>"
        for k, v in {"FID": 0, "POLE_ID": "Pô 1", **FIELDS}.items()
    )
)
SCHEMA_DATA = "".join(f'<SimpleData name="{key}">{value}</SimpleData>' for key, value in FIELDS.items())
LINES = "<description>Soil: MDS&lt;br&gt;Class: 3&lt;br&gt;Length_ft: 45</description>"
SAME = {
    "Data": KML,
    "SchemaData": kml(
        placemark("Pô 1", f"<ExtendedData><SchemaData>{SCHEMA_DATA}</SchemaData></ExtendedData>")
    ),
    "ArcGIS": kml(placemark("Pô 1", ARCGIS)).replace("<Document>", '<Document xsi:schemaLocation="a b">'),
    "lines": kml(placemark("Pô 1", LINES)),
    "lines that repeat the data": kml(placemark("Pô 1", LINES + extended(FIELDS))),
    "folders": kml(
        f"<Folder><name>North</name><Folder>{placemark('Pô 1', extended(FIELDS))}</Folder></Folder>"
    ),
    "spaces": KML.replace("-93.25,45.1234567,0", "\n -93.25, 45.1234567 \n"),
    "KML in UTF-16": KML.encode("utf-16"),
    "KML in cp1252": KML.encode("cp1252"),
    "KMZ": zipped({"files/a.png": "x", "doc.kml": kml("<NetworkLink/>"), "files/Poles.KML": KML}),
    "GeoJSON": GEOJSON,
    "GeoJSON in UTF-16": GEOJSON.encode("utf-16"),
    "GeoJSON with a mark": GEOJSON.encode("utf-8-sig"),
    "GeoJSON in cp1252": GEOJSON.encode("cp1252"),
    "one feature with an id": json.dumps({**feature(FIELDS), "id": "Pô 1"}),
    "styled": geojson(
        feature(
            {"Name": "Pô 1", "tessellate": -1, "x": None, **FIELDS}, [[-93.25, 45.1234567, 9]], "MultiPoint"
        )
    ),
    "real numbers": GEOJSON.replace('": 3', '": 3.0').replace("45.1234567", "4.51234567E+01"),
    "accents apart": GEOJSON.replace("ô", "o\u0302"),
    "CRS84": geojson(
        feature({"name": "Pô 1", **FIELDS}), crs={"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}
    ),
    "no geometry": geojson(feature({"name": "Pô 1", "lat": 45.1234567, "lon": -93.25, **FIELDS}, None)),
}


@pytest.mark.parametrize("file", SAME.values(), ids=SAME)
def test_every_layout_gives_the_same_pole_and_no_question(file):
    assert cases(file) == {"Pô 1": POLE}


def test_a_guessed_code_page_is_said_and_can_be_changed():
    file = KML.replace("Pô", "Пб").encode("cp1251")
    assert "read as cp1252" in notes(file)
    assert read_table(file, encoding="cp1251").rows[1].cells[0] == "Пб 1"


def test_lines_and_polygons_are_listed_and_an_area_s_words_are_judged():
    line = placemark("Route", "<LineString><coordinates>1,2 3,4</coordinates></LineString>", "")
    file = KML.replace("</Document>", f"{line}</Document>")
    assert [*cases(file)] == ["Pô 1"]
    assert "Not used: 1 line (“Route”)" in notes(file)
    area = feature({"name": "Swamp"}, [[[1, 2], [3, 4], [1, 2]]], "Polygon")
    assert asked(geojson(feature({"name": "1", **FIELDS}), area)) == [("remark", "areas")]
    with pytest.raises(InputError, match="no points, only 1 line"):
        read_table(kml(line).encode())


@pytest.mark.parametrize(
    "file",
    [
        kml(placemark("1", f"<description>Standing <b>water</b></description>{extended(FIELDS)}")),
        kml(placemark("1", f"<description>Soft ground:</description>{extended(FIELDS)}")),
        kml(f"<Folder><name>In peat</name>{placemark('1', extended(FIELDS))}</Folder>"),
        kml(f"<Folder><description>Add 2 ft</description>{placemark('1', extended(FIELDS))}</Folder>"),
        kml("<description>All on fill</description>", placemark("1", extended(FIELDS))),
        kml(placemark("1", f"<description>Soil: LDS</description>{extended(FIELDS)}")),
        geojson(feature({"name": "1", **FIELDS, "site": {"ground": "fill"}})),
        geojson(feature({"name": "1", **FIELDS, "description": "6 ft of fill"})),
    ],
    ids=range(8),
)
def test_text_that_may_change_a_depth_is_asked_about_wherever_it_stands(file):
    assert asked(file)


@pytest.mark.parametrize(
    ("coordinates", "members", "said"),
    [
        ([-93.25, 45.1], {"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::4267"}}}, "not WGS 84"),
        ([479361.2, 4996512.3], {}, "too large for degrees"),
        ([45.1, -93.25], {}, "swapped"),
        (["a", None], {}, "No position"),
    ],
)
def test_coordinates_that_are_not_wgs_84_give_no_position(coordinates, members, said):
    file = geojson(feature({"name": "1", **FIELDS}, coordinates), **members)
    assert "latitude" not in cases(file)["1"]
    assert said in notes(file)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: KML.replace("<kml", '<!DOCTYPE a [<!ENTITY b "c">]><kml'), "entities"),
        (lambda: zipped({"doc.kml": KML.replace("<kml", '<!DOCTYPE a [<!ENTITY b "c">]><kml')}), "entities"),
        (lambda: KML[:-30], "cut short"),
        (lambda: zipped({"doc.kml": KML})[:-30], "KMZ is damaged"),
        (lambda: (whole := zipped({"doc.kml": KML}))[:50] + whole[55:], "KMZ is damaged"),
        (lambda: GEOJSON[:-30], "cut short"),
        (lambda: zipped({"doc.kml": " " * (20 * 2**20 + 1)}), "20 MB"),
        (lambda: kml("<Placemark/>" * 50_001), "50,000"),
        (lambda: kml("<Folder>" * 99, "</Folder>" * 99), "deep"),
        (lambda: '{"poles": []}', "not GeoJSON"),
        (lambda: GEOJSON.replace('"Class"', '"Soil": "LDS", "Class"'), "“Soil” twice"),
        (lambda: '<?xml version="1.0"?><poles/>', "XML of a kind"),
        (lambda: '{"format": "polefoot-jobs", "version": 1}', "polefoot job file"),
        (lambda: '"GROUP","PROJ"\r\n"HEADING","PROJ_ID"'.encode("utf-16"), "boring_file: This is AGS"),
        (lambda: '"**PROJ"\r\n"*PROJ_ID"', "boring_file: This is AGS"),
        (lambda: '<?xml version="1.0"?>\n<Diggs xmlns="a"/>', "boring_file: This is DIGGS"),
        (lambda: "%PDF-1.7", "a PDF"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(make, message):
    file = make()
    with pytest.raises(InputError, match=message):
        read_table(file if isinstance(file, bytes) else file.encode())


AT = "&latitude=45.1234567&longitude=-123.7654321"
ODD = '<b>&"1"]]>'
QUERIES = {
    ODD: f"name=%3Cb%3E%26%221%22%5D%5D%3E&{CASE}{AT}",
    "enough": f"name=enough&{CASE}&depth=20ft{AT}",
    "fails": f"name=fails&{CASE}&depth=9ft{AT}",
    "stop": f"name=stop&{CASE}&rock=4ft{AT}",
    "bare": f"name=bare{AT}",
    "nowhere": f"name=nowhere&{CASE}",
}


def exported(kind, names=QUERIES):
    entries = [Entry(name, QUERIES[name], outcome_of(solve_pole(QUERIES[name]))) for name in names]
    return results_file(entries, "https://example.com/", kind)


def test_geojson_gives_a_depth_only_where_one_may_be_dug_and_keeps_every_pole():
    data, note = exported("geojson")
    features = json.loads(data)["features"]
    said = [each["properties"] for each in features]
    assert [each["name"] for each in said] == [*QUERIES]
    assert [each["status"].partition(",")[0] for each in said[:5]] == [
        "Solved",
        "Plan is enough",
        "Plan fails",
        "Stop",
        "Unsolved",
    ]
    assert said[1]["depth_to_dig"] == "20 ft 0 in"
    assert said[0]["design_depth_ft"] >= said[0]["required_depth_ft"] > 9
    for each in said[2:5]:
        assert each["reason"] and not any(value for key, value in each.items() if "depth" in key)
    assert features[0]["geometry"] == {"type": "Point", "coordinates": [-123.7654321, 45.1234567]}
    assert features[5]["geometry"] is None
    assert note.startswith("1 pole has no position")


def test_kml_keeps_text_as_text_and_fetches_nothing():
    root = fromstring(exported("kml")[0])
    marks = root.findall(".//{*}Placemark")
    assert [each.findtext("{*}name") for each in marks] == [*QUERIES]
    assert [each.findtext(".//{*}coordinates") for each in marks[4:]] == ["-123.7654321,45.1234567", None]
    colours = {f"#{each.get('id')}": each.findtext(".//{*}color") for each in root.iterfind(".//{*}Style")}
    assert len({colours[each.findtext("{*}styleUrl")] for each in marks[1:5]}) == 4
    assert ["Depth to dig" in each.findtext("{*}description") for each in marks[:5]] == [True] * 2 + [
        False
    ] * 3
    assert root.find(".//{*}href") is None


@pytest.mark.parametrize("kind", ["kml", "geojson", "csv"])
@pytest.mark.parametrize("names", [[*QUERIES], ["bare"]])
def test_what_is_exported_imports_as_the_same_cases(kind, names):
    assert cases(exported(kind, names)[0]) == {name: dict(split_query(QUERIES[name])) for name in names}
