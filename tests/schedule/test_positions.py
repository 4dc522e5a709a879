import pytest

from polefoot import InputError, case_link, parse_case, solve
from polefoot.schedule.outcome import solve_pole
from polefoot.schedule.poles import read_poles
from tests.other_tools import cases, notes
from tests.schedules import CASE, HEAD, ROW, asked, depths, layout_of, typed


def placed(head, cells):
    return f"{HEAD},{head}\n{ROW},{cells}"


def position(file, name="1", **choices):
    case = cases(file, **choices)[name]
    return case.get("latitude"), case.get("longitude")


@pytest.mark.parametrize(
    ("head", "cells"),
    [
        ("Latitude,Longitude", "45.125,-93.2625"),
        ("Long.,Lat.", "-93.2625,45.125"),
        ("GPS_LAT,GPS_LNG", "45.125°,−93.2625°"),
        ("Lat (°N),Lon (°W)", "45.125,93.2625"),
        ("Latitude (NAD 83),Longitude (NAD83)", '"45,125","-93,2625"'),
        ("Lat,Long", "45.125 N,93.2625 W"),
        ("Lat,Long", "45°07′30″N,93°15′45″W"),
        ("Lat,Long", "N 45 07.5,W 93 15.75"),
        ("Lat,Long", "45d07m30sN,-93:15:45"),
        ("X,Y", "-93.262500,45.125000"),
        ("POINT_X,POINT_Y", "-93.26250001,45.12500004"),
        ("Coordinates", '"45.125, -93.2625"'),
        ("Lat/Long", "45°07′30″N 93°15′45″W"),
        ("Lon/Lat", "-93.2625 45.125"),
        ("GPS", '"93.2625W, 45.125N"'),
        ("Lat,Lon,Latitude,Longitude", "45.125,-93.2625,45.1,-93.3"),
    ],
)
def test_a_position_is_written_as_plain_degrees(head, cells):
    assert position(placed(head, cells)) == ("45.125", "-93.2625")
    assert depths(placed(head, cells)) == typed("")


@pytest.mark.parametrize(
    ("cells", "why"),
    [
        ("-93.2625,45.125", "swapped"),
        ("-80.1,40.2", "swapped"),
        ("4996512.3,479361.2", "too large for degrees. Export latitude"),
        (f"45.125,\n{ROW},,-93.2", "both a latitude and a longitude"),
        ("0,0", "0, 0"),
        ("45 61 00,-93.2", "not understood"),
        ("45.1 E,93.2 N", "not understood"),
        ("45.1,-93.2 E", "not understood"),
        ("45.123.456,-93.123.456", "not understood"),
    ],
)
def test_a_bad_position_is_named_and_kept_as_a_remark_and_its_pole_is_solved(cells, why):
    file = placed("Lat,Long", cells)
    assert position(file) == (None, None)
    assert why in notes(file).partition("No position for “1”")[2]
    assert cells.split(",")[0] in cases(file)["1"]["remarks"]
    assert depths(file) == typed("")


@pytest.mark.parametrize(
    ("head", "cells", "said"),
    [
        ("Easting,Northing", "479361.2,4996512.3", "Export latitude and longitude"),
        ("X,Y", "12.5,40.25", "Export latitude and longitude"),
        ("X (m),Y (m)", "12.512345,40.251234", "Export latitude and longitude"),
        ("Latitude (NAD27),Longitude (NAD27)", "45.125,-93.2625", "No position is read"),
        ("Latitude", "45.125", "No position is read"),
        ("Position", "Left", "Not used: column F"),
    ],
)
def test_what_is_not_plainly_degrees_is_listed_as_unused(head, cells, said):
    assert position(placed(head, cells)) == (None, None)
    assert said in notes(placed(head, cells))


def test_lateral_and_longitudinal_loads_are_not_taken_for_a_position():
    assert asked(placed("Lat (kips),Long (kips)", "12,3")) == [("column", "F"), ("column", "G")]


def test_degrees_do_not_settle_the_decimal_mark_of_loads():
    file = "Pole;Soil;Dia (m);Shear (kN);Moment (kN-m);Lat;Lon\n1;MDS;1;20;1.250;45.123456;9.123456"
    assert asked(file) == [("decimal", "E")]


def test_one_name_in_two_places_is_not_one_pole_and_a_stray_is_pointed_out():
    file = placed(
        "Lat,Lon", f"45.1,-93.2\n{ROW},45.2,-93.2\n2{ROW[1:]},45.1,93.2\n3{ROW[1:]},,\n4{ROW[1:]},45,-93"
    )
    first, *_ = read_poles(layout_of(file))
    assert "Rows 2 and 3 are in different places" in first.problems[0]
    assert isinstance(solve_pole(first.query), str)
    assert "No position for “3”: the file gives none" in notes(file)


def test_a_longitude_that_lost_its_sign_is_pointed_out():
    rows = "\n".join(f"{n}{ROW[1:]},45.1,{east}" for n, east in enumerate((-93.2, 93.2, -93.3), 1))
    assert "Far from the other poles: “2”." in notes(f"{HEAD},Lat,Lon\n{rows}")


def test_a_link_keeps_seven_decimals():
    link = case_link(parse_case(f"{CASE}&latitude=-45.1234567&longitude=-123.7654321°"))
    assert "latitude=-45.1234567deg&longitude=-123.7654321deg" in link


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("latitude=45.1", "longitude: A position needs this too"),
        ("latitude=45°07'30\"S&longitude=9", "latitude: .* Write it as -45.125"),
        ("latitude=0.7rad&longitude=9", "latitude: .* not in decimal degrees"),
        ("latitude=-93.2&longitude=45", "latitude: .* between -90 and 90"),
    ],
)
def test_a_link_s_position_is_whole_and_in_decimal_degrees(more, message):
    with pytest.raises(InputError, match=message):
        parse_case(f"{CASE}&{more}")


@pytest.mark.parametrize("title", ["Boring", "Boring No.", "Borehole", "BH #"])
def test_a_boring_column_stands_for_the_soil_until_the_job_gives_it(title):
    (pole,) = read_poles(layout_of(f"Pole,Dia (in),Shear (kips),Moment (ft-kips),{title}\n1,24,12,600,B-2"))
    assert "The boring “B-2” has given no soil yet" in solve_pole(pole.query)
    assert not pole.problems
    assert [solve(f"{pole.query}&soil=MDS").required_depth] == typed("")


def test_a_pole_that_is_held_stays_so_when_its_boring_gives_the_soil():
    file = "Pole,Dia (in),Shear (kips),Moment (ft-kips),Boring,Remarks\n1,24,12,600,B-2,On fill"
    (pole,) = read_poles(layout_of(file, remarks={"F2": "hold"}))
    assert "in doubt" in solve_pole(f"{pole.query}&soil=MDS")


def test_a_blank_soil_beside_a_boring_waits_for_it_and_words_beside_its_name_are_read():
    file = f"{HEAD},Boring\n{ROW},-\n2,,24,12,600,B-2"
    assert [pole.problems for pole in read_poles(layout_of(file))] == [[], []]
    assert "boring" not in cases(file)["1"]
    assert "also goes to poles that name a boring" in notes(
        file, job_wide=[("soil", "MDS")], remarks={"all": "ignore"}
    )
    assert asked(placed("Boring", "B-2 (water at 3 ft)")) == [("remark", "F2")]


def test_names_and_positions_alone_come_in_unsolved_and_say_nothing_else():
    file = "Pole,Lat,Lon\n1,45°07′30″N,93°15′45″W"
    assert asked(file) == [("missing", "")] * 2
    assert cases(file, later=True) == {"1": {"name": "1", "latitude": "45.125", "longitude": "-93.2625"}}
    assert "The file gives no size, no load, no soil" in notes(file, later=True)


@pytest.mark.parametrize(
    "file", ["Pole,Soil,Dia (in)\n1,MDS,24", "Pole,Soil,Shear (kip),Moment (kip-ft)\n1,MDS,1,9"]
)
def test_a_pole_whose_size_or_load_comes_later_gets_no_depth(file):
    (pole,) = read_poles(layout_of(file, later=True))
    assert isinstance(solve_pole(pole.query), str)


def test_a_load_s_height_cannot_come_later():
    assert asked("Pole,Soil,Dia (in),Shear (kips)\n1,MDS,24,12", later=True) == [("missing", "")]


POLE = {"wood_class": "3", "pole_length": "45ft"}


@pytest.mark.parametrize(
    ("head", "cells"),
    [
        ("Length,Class", "45,3"),
        ("Pole Height (ft),Class", "45,3"),
        ("Size", "45-3"),
        ("Height/Class", "45'/3"),
        ("Class", "3/45"),
        ("Pole type", "45 ft Class 3 wood"),
    ],
)
def test_a_pole_list_gives_class_length_and_place(head, cells):
    file = f"Lead,Location,Species,{head},Latitude,Longitude\n1,P-7,Douglas Fir,{cells},45.125,-93.2625"
    place = {"latitude": "45.125", "longitude": "-93.2625"}
    assert cases(file) == {"P-7": {"name": "P-7", "species": "douglas_fir", **POLE, **place}}


@pytest.mark.parametrize(
    "label", ["LD 45-3", "45-3 steel", "45-8", "47-3", "Mar-45", "45-3-2", "45", "45.5-3"]
)
def test_a_label_that_is_not_wholly_understood_leaves_its_pole_unsolved(label):
    good, bad = read_poles(layout_of(f"Pole,Soil,Size\n1,MDS,45-3\n2,MDS,{label}"))
    assert solve(good.query).required_depth == solve("soil=MDS&wood_class=3&pole_length=45ft").required_depth
    assert "is not a wood pole's length and class" in bad.problems[0]
    assert isinstance(solve_pole(bad.query), str)


@pytest.mark.parametrize("length", [12, 35])
def test_a_length_that_may_be_metres_is_asked_about(length):
    assert asked(f"Pole,Soil,Class,Length\n1,MDS,3,{length}") == [("unit", "D")]
