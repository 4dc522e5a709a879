"""What maps and pole lists say beside their values, and the ways in which they write a position."""

import pytest

from polefoot.schedule.poles import read_poles
from tests.other_tools import cases, extended, feature, geojson, kml, notes, placemark
from tests.schedules import asked, layout_of

LOADED = {"Soil": "MDS", "Diameter_in": 24, "Shear_kip": 12, "Moment_kipft": 600}
WOOD = {"Soil": "MDS", "Class": 3, "Length_ft": 45}
POINT, PIN = feature({"name": "A", **LOADED}), placemark("A", extended(LOADED))
LINE = "<LineString><coordinates>1,2 3,4</coordinates></LineString>"


@pytest.mark.parametrize(
    "file",
    [
        geojson(POINT, name="Service loads"),
        geojson(POINT, description="Loads are service loads."),
        geojson(POINT, metadata={"basis": "service loads"}),
        geojson({**POINT, "basis": "working"}),
        kml("<Snippet>Loads are service loads.</Snippet>", PIN),
    ],
)
def test_a_map_s_plain_words_are_read(file):
    assert cases(file)["A"]["basis"] == "working"


@pytest.mark.parametrize(
    "file",
    [
        geojson(POINT, metadata={"water": {"high": 2}}),
        geojson({"type": "FeatureCollection", "name": "Service loads", "features": [POINT]}),
        kml(placemark("A", "<Snippet>standing water</Snippet>" + extended(LOADED))),
        kml(PIN, placemark("Section A", f"<description>Soft clay</description>{LINE}", "")),
        kml(PIN, placemark("Section A", extended({"Water table (ft)": 2}) + LINE, "")),
        geojson(POINT, feature({"groundwater": 2}, [[1, 2], [3, 4]], "LineString")),
    ],
)
def test_a_map_s_doubtful_words_are_asked_about(file):
    assert [about for about, _ in asked(file)] == ["remark"]


def test_an_answer_to_one_shape_hides_no_other():
    file = kml(PIN, placemark("Swamp", LINE, ""), placemark("Steep slope", LINE, ""))
    assert asked(file, remarks={"lines": "ignore"}) == [("remark", "lines2")]


def test_harmless_words_are_only_listed():
    route = placemark("Route", extended({"Shape_Length": "310 ft", "Phase": 3}) + LINE, "")
    file = kml(placemark("A", "<address>4 Elm St</address>" + extended(LOADED)), route)
    assert not asked(file)
    assert "“Address”" in notes(file)
    assert "the map's name “poles”" in notes(geojson(POINT, name="poles"))


@pytest.mark.parametrize(
    ("title", "cell", "said"),
    [
        ("Coordinates", "53.4,-2.2", "read as latitude, then longitude"),
        ("Coordinates", "-2.2,53.4,0", "read as longitude, then latitude"),
        ("Lat/Lon", "53.4, -2.2, 80", ""),
        ("Lon/Lat", "-2.2,53.4", ""),
        ("Coordinates", "53.4 N 2.2 W", ""),
        ("WKT", "POINT (-2.2 53.4)", ""),
        ("geometry", "MultiPointZ ((-2.2 53.4 0))", ""),
    ],
)
def test_a_pair_s_order_is_said_unless_the_file_gives_it(title, cell, said):
    file = f'{title},Pole,Soil,Class,Length (ft)\n"{cell}",A,MDS,3,45'
    assert [cases(file)["A"][key] for key in ("latitude", "longitude")] == ["53.4", "-2.2"]
    assert said in notes(file) if said else ", then l" not in notes(file)


@pytest.mark.parametrize(("latitude", "is_flagged"), [(45.2, False), (45.123, False), (45.1301, True)])
def test_a_point_that_belies_its_own_fields_is_flagged(latitude, is_flagged):
    file = kml(placemark("A", extended({**WOOD, "Latitude": latitude, "Longitude": -93.25})))
    assert ("Two positions disagree for “A”" in notes(file)) == is_flagged


def test_degrees_in_another_datum_are_not_called_eastings():
    assert "asting" not in notes(geojson(POINT, crs={"properties": {"name": "EPSG:4267"}}))


def test_twins_with_no_loads_are_told_to_take_names_apart():
    file = "Lead,Location,Soil,Species,Class,Length (ft)\nNorth,1,MDS,southern pine,3,45\nSouth,1,MDS,,4,45"
    (pole,) = read_poles(layout_of(file))
    assert pole.name == "1"
    assert "name the structures apart" in pole.problems[0]
    assert [*cases(file, columns={"Lead": "name"})] == ["North", "South"]


def test_gis_records_raise_no_question_and_a_girth_is_read():
    records = {"INSTALLYEAR": 1987, "SymbolRotation": 90, "Enabled": 1, "SUBTYPECD": 2, "GLC (in)": 37.7}
    pole = cases(geojson(feature({"name": "A", **WOOD, **records})))["A"]
    assert (pole["wood_class"], pole["diameter"]) == ("3", "12.0003in")
    assert asked(geojson(feature({"name": "A", **WOOD, "Rotation": 2})))


def test_pins_may_be_labelled_with_sizes_or_less_than_names():
    def pins(label, fields):
        return kml(*(placemark(label, extended({"Pole": name, **fields})) for name in ("P1", "P2")))

    read = cases(pins("45-3", {"Soil": "MDS"}))
    assert {name: case["wood_class"] for name, case in read.items()} == {"P1": "3", "P2": "3"}
    assert asked(pins("Pin", WOOD)) == [("column", "A")]


@pytest.mark.parametrize("fields", [WOOD, {"Class": 3, "Length_ft": 45}])
def test_a_description_s_table_may_have_a_header_row(fields):
    rows = "".join(f"<tr>{''.join(f'<td>{c}</td>' for c in row)}</tr>" for row in (fields, fields.values()))
    pole = cases(kml(placemark("A", f"<description><![CDATA[<table>{rows}</table>]]></description>")))["A"]
    assert (pole["wood_class"], pole["pole_length"]) == ("3", "45ft")
