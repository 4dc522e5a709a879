"""DIGGS files."""

import pytest

from polefoot.base.errors import InputError
from tests.borings import ground
from tests.exchange_files import EPSG, diggs, first_text, lithology, located, measurement, split

LAYERS = lithology(("0 10", "Stiff gray CLAY"), ("10 30", "Dense SAND"))
SOUND = "0 SSC, 10 DDS"
STRIKE = "<waterStrike><WaterStrike>{}</WaterStrike></waterStrike>"


def read(*members, **hole):
    return ground(first_text(diggs(*members, **hole)))


def driven(*sets, more=""):
    return f"<DrivenPenetrationTest>{more}{''.join(map(_drive_set, sets))}</DrivenPenetrationTest>"


def _drive_set(typed):
    blows, inches = typed.split("/")
    return f'<DriveSet><blowCount>{blows}</blowCount><penetration uom="in">{inches}</penetration></DriveSet>'


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_clean_file_asks_nothing_in_any_encoding(encoding):
    text = diggs(
        LAYERS, measurement("12 13.5", "n_value", 14), inside=STRIKE.format(located(20, "waterLocation"))
    )
    (boring,) = split(text.replace("B-1", "Forêt 1").encode(encoding))["borings"]
    assert (boring["name"], ground(boring["text"])) == ("Forêt 1", "0 SSC, 10 MDS, water 20")


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        (("12", "n_value", "", driven("9/6", "4/6", "4/6")), "0 SSC, 10 LDS"),
        (("12", "n_value", 40, driven("9/6", "4/6", "9/6")), "0 SSC, 10 MDS"),
        (("12", "n_value", 0, driven("50/3")), SOUND),
        (("12", "n_value", "", driven("WOH/18")), "0 SSC, 10 LDS"),
        (("12 13.5", "n_value", 0), "0 SSC, 10 LDS"),
        (("12 17", "n_value", 0), SOUND),
        (("12", "n_value", 40, driven(more="<penetrationTestType>Modified Cal</penetrationTestType>")), "?"),
        (("12", "n_value", 40, driven(more='<hammerMass uom="lbm">70</hammerMass>')), "?"),
        (
            ("2", "lab_penetrometer_measurement:% visual_classification", "1,Lean clay", "", 0),
            "0 MSC, 10 DDS",
        ),
        (("2", "water_content:% shear_strength_undrained:lbf/ft2", "20,500"), "0 SOSC, 10 DDS"),
        (("2 4 6", "undrained_shear_strength:kPa", "120 40 120"), "0 MSC, 10 DDS"),
        (("2", "compressive_strength_unconfined:tonf[US]/ft2", 1), "0 MSC, 10 DDS"),
        (("2", "undrained_shear_strength", 1), "?"),
        (("", "undrained_shear_strength:kPa", 10), "?"),
        (("12", "friction_angle_peak:deg cohesion_peak:kPa", "34,2"), "0 SSC, 10 MDS"),
        (("2 4", "tip_resistance:MPa", "1 2"), "?"),
        (("25", "water_depth:ft water_temperature", "22,9 18.5,9"), f"{SOUND}, water 18.5"),
        (("25", "water_elevation:ft", "580 585"), f"{SOUND}, water 15"),
        (("2", "liquid_limit:%", 40), SOUND),
    ],
)
def test_what_could_weaken_the_ground_is_used_or_asked_about(test, expected):
    found = read(LAYERS, measurement(*test))
    assert found[0] == "?" if expected == "?" else found == expected


def test_a_description_is_made_from_its_parts():
    parts = (
        "<lithDescription/><Constituent><codeValue>sand</codeValue><abundanceCode>Minor</abundanceCode></Constituent>"
        "<Constituent><codeValue>clay</codeValue><abundanceCode>Major</abundanceCode></Constituent>"
        "<FieldProperties><consistency>soft</consistency><moistureCondition>wet</moistureCondition></FieldProperties>"
    )
    assert read(lithology(("0 5", "Stiff CLAY"), ("5 20", parts))) == "0 SSC, 5 SOSC, water 5"


def test_every_system_counts_where_several_describe_the_same_ground():
    assert read(LAYERS, lithology(("0 10", "<legendCode>A-6</legendCode>"), ("10 30", "SP"))) == SOUND
    assert read(LAYERS, lithology(("4 10", "Soft CLAY"))) == "0 SSC, 4 SOSC, 10 DDS"
    assert read(LAYERS, lithology(("0 10", "<legendCode>FILL</legendCode>"))) == "0 NONE, 10 DDS"
    assert read(LAYERS, lithology(("15", "becoming loose"))) == "0 SSC, 10 LDS"
    assert "Both sand and clay are named" in read(LAYERS, lithology(("0 10", "Dense SAND")))


def test_a_well_s_water_is_measured_from_its_own_top():
    well = (
        '<samplingFeature><Well gml:id="w1"><referencePoint><gml:pos>39.5 -81.25 602</gml:pos>'
        '</referencePoint><samplingFeatureRef xlink:href="#b1"/></Well></samplingFeature>'
    )
    assert (
        read(well, LAYERS, measurement("25", "water_depth:ft", 20).replace("#b1", "#w1"))
        == f"{SOUND}, water 18"
    )


def test_the_unit_of_depth_is_found_or_asked_about():
    assert "Top (m)" in first_text(
        diggs(LAYERS, method='<lrm xlink:href="https://diggsml.org/lrm.xml#md_m"/>')
    )
    assert read(LAYERS, method="") == "? The depths have no unit. What are they in?"


@pytest.mark.parametrize(("foot", "is_asked"), [("39.5 -81.25 570", False), ("39.50005 -81.25 580", True)])
def test_an_inclined_hole_is_asked_about(foot, is_asked):
    line = f"<centerLine><gml:posList>39.5 -81.25 600 {foot}</gml:posList></centerLine>"
    assert ("the hole is inclined" in read(LAYERS, inside=line)) == is_asked


@pytest.mark.parametrize(
    ("point", "system", "expected"),
    [
        ("45.5 9.25", EPSG, (45.5, 9.25)),
        ("-91.25 30.5 19", EPSG, (30.5, -91.25)),
        ("-81.25 39.5 19", EPSG, (39.5, -81.25)),
        ("9.25 45.5 19", 'srsName="urn:diggs:def:crs:DIGGS:0.1:4326_5702"', (45.5, 9.25)),
        ("9.25 45.5", f'{EPSG} axisLabels="longitude latitude"', (45.5, 9.25)),
        ("387516 3742645 6", 'srsName="urn:ogc:def:crs:EPSG::26911"', (None, None)),
        ("10 20 6", "", (None, None)),
    ],
)
def test_a_position(point, system, expected):
    found = split(diggs(LAYERS, point=point, system=system))
    assert (found["borings"][0]["latitude"], found["borings"][0]["longitude"]) == expected
    assert any("Type the latitude" in note for note in found["notes"]) == (expected[0] is None)


def test_what_is_not_used_is_listed():
    text = diggs(
        LAYERS, measurement("2", "liquid_limit:%", 40), inside="<boreholePurpose>Poles</boreholePurpose>"
    )
    assert split(text)["notes"] == ["Parts not used: boreholePurpose, liquid_limit."]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (diggs(), "logs no layers"),
        (diggs(LAYERS)[:-20], "damaged or cut short"),
        (diggs(LAYERS.replace("#b1", "#b2")), "of a hole that is not in this file"),
        (diggs(LAYERS).replace("<Diggs", '<!DOCTYPE Diggs [<!ENTITY a "b">]><Diggs'), "entities"),
        ("<kml/>", "not DIGGS: its root is <kml>. Export"),
    ],
    ids=range(5),
)
def test_what_cannot_be_read_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        split(text)
