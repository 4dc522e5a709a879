"""Boring tables: their layouts, columns and depths. Words and water have files of their own."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from polefoot import InputError, solve
from polefoot.field.boring.reader import read_borings
from polefoot.page import boring as page
from tests.borings import HEAD, ground, read, summary

CLEAN = "Top (ft),Bottom (ft),Description,N\n0,4,Soft clay,3\n4,10.5,Sand,15\n10.5,30,Clay,6\n"
LAYERS = "0 SOSC, 4 MDS, 10.5 MSC"
POLE = "diameter=24in&shear=12kip&moment=600kip-ft"


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.upper().replace(",", "\t").replace("\n", "\r\n"),
        "\ufeffBoring B-1\n\n" + CLEAN.replace(",", " ; ").replace("10.5", "10,5"),
        "From,To,USCS,Blows/ft\nft,ft,,\n0,4,CL,3\n4,10.5,sp-sm,15\n10.5,30,CH,6",
        "Sample No,Elev (m),Depth,Soil,SPT N\n"
        "1,90,0-4 ft,clay,1-1-2\n2,88,4'–10'-6\",sand,5+7+8\n3,80,10.5 ft+,clay,6",
        "Soil type,Depth in feet,Blows,N-value\nclay,0,1-1-2,3\nsand,4,5-7-8,15\nclay,10.5,2-3-3,6",
        "Depth to bottom (in),Material,N\n48,clay,3\n126,sand,15\n360,clay,6",
        "0 to 4 ft\tclay\t3\n4 to 10.5 ft\tsand\t15\n10.5 to 30 ft\tclay\t6\n30 ft\tEnd of boring",
        "0-4 ft CLAY, soft, grey 3\n4-10.5 ft fine to medium SAND (SP) N=15\n10.5-30 ft lean clay 2-3-3",
        "0' 4' clay 3\n4' 10.5' sand 15\n10.5' 30' clay 6",
        "Depth ft|Description|N\n0-2|clay|3\n2-4|same|2\n4-10.5|sand|15\nbelow 10.5|clay|6",
        HEAD + "GL-4;Soft clay;\n4-7;Dense sand;15\n7-10.5;Becoming medium dense;\n10.5-30;Clay;6",
        "Depth (ft),Soil,1st 6 in,2nd 6 in,3rd 6 in\n0-4,Clay,9,1,2\n4-10.5,Sand,1,7,8\n10.5-30,Clay,9,3,3",
        "Depth (ft) Description N\n0-4 Soft clay 3\n4-10.5 Sand, moist 15\n10.5-30 Clay 6",
        "Depth (ft)   Description          N\n----------   -----------         --\n0 - 4        Soft clay\n"
        "4 - 10.5     Brown, moist,       15\n             fine SAND\n10.5 - 30    Clay                 6",
        "| Depth (ft) | Soil | N |\n|---|---|---|\n| 0-4 | Clay | 3 |\n"
        "| 4-10.5 | Sand | 15 |\n| 10.5-30 | Clay | 6 |",
        "Depth (ft),Description,N\n0-4,Clay, gray, soft,3\n4-10.5,Sand, brown,15\n10.5-30,Clay,6",
        HEAD + "0-4;Clay, gray, moist, lean, silty, soft;3\n"
        "4-10.5;Sand, tan, dry, fine, silty;15\n10.5-30;Clay;6",
        "Depth (ft),,Description,Blows,,\nFrom,To,,0-6,6-12,12-18\n"
        "0,4,Clay,9,1,2\n4,10.5,Sand,1,7,8\n10.5,30,Clay,9,3,3",
        "Depth (ft),,,SPT\nFrom,To,Description,N\n0,4,Clay,3\n4,10.5,Sand,15\n10.5,30,Clay,6",
        "Top elev (ft),Bottom elev (ft),Soil,N\n8,4,Clay,3\n4,-2.5,Sand,15\n-2.5,-22,Clay,6",
        "Ground elevation 100 ft\nElevation (ft),Soil,N\n100,Clay,3\n96,Sand,15\n89.5,Clay,6",
        "All depths in feet\nDepth,Thickness,Soil,N\n4,4,Clay,3\n10.5,6.5,Sand,15\n30,19.5,Clay,6",
        "Depth (ft),Depth (m),Soil,N\n0-4,0-1.2,Clay,3\n4-10.5,1.2-3.2,Sand,15\n10.5-30,3.2-9.1,Clay,6",
        "Layer,Depth (ft),Sample,Type,Rec. (in),Colour,USCS,Description,N,N60,MC (%),LL,PI,"
        "Dry density (pcf),-200 (%)\n"
        "1,0-4,S-1,SS,12,Grey,CL,Clay,3,4,31,40,20,95,80\n2,4-10.5,S-2,SS,14,Tan,SP,Sand,15,19,8,,,,4\n"
        "3,10.5-30,S-3,SS,18,Grey,CH,Clay,6,8,28,55,30,98,90",
        # Several tests in a layer: on rows of their own, beside the layers, or in a second table.
        HEAD + "0-4;Clay;9\n2.5;;3\n4-10.5;Sand;35\n4-10.5;Sand;15\n10.5-30;Clay;14\n15-16.5;;6",
        "From (ft),To (ft),Soil,Test depth,N\n0,4,Clay,2,3\n4,10.5,Sand,2.5,9\n10.5,30,Clay,5,15\n,,,15,6",
        "Depth (ft),Soil\n0-4,Clay\n4-10.5,Sand\n10.5-30,Clay\n\nDepth (ft),SPT N\n2,3\n5,15\n8,35\n15,6",
        CLEAN.replace("10.5,30", "Page 2\nTop (ft),Bottom (ft),Description,N\n10.5,30"),
    ],
)
def test_tables_as_people_keep_them(text):
    assert ground(text) == LAYERS


@pytest.mark.parametrize(
    ("text", "depth"),
    [
        ("Depth (ft),Description,No. of blows\n0-30,Dense sand,6", 17.6),
        ("Depth (ft)\tDescription\tN\n0-30\tBrown SAND\t32\n\t\t8\n\t\t5", 17.6),
        ("Top (ft)\tBottom (ft)\tDescription\tBlows per 6 in\t\t\tRec (in)\n0\t30\tSand\t12\t5\t4\t10", 17.6),
        ("Depth (ft),Description,Moisture,N\n0-4,Sand,Moist,15\n4-30,Sand,Saturated,15", 15.4),
        ("Groundwater at 4 ft\nDepth (ft),Description,N\n0-30,Sand,15", 15.4),
        ("Depth (ft);Description\n0-30;M. dense SAND", 14.2),
    ],
)
def test_logs_that_once_gave_too_little_depth(text, depth):
    assert solve(f"{read(text).case()}&{POLE}").required_depth == pytest.approx(depth, abs=0.05)


@pytest.mark.parametrize(
    "text",
    [
        "Depth (ft),Origin,Description,N\n0-8,Fill,Sandy clay,12\n8-30,Alluvium,Clay,12",
        HEAD + "0-8;Made-ground: sandy CLAY;12\n8-30;Stiff CLAY;12",
    ],
)
def test_fill_is_found_wherever_it_is_named(text):
    assert ground(text) == "0 NONE, 8 SSC"
    assert solve(f"{read(text).case()}&{POLE}").required_depth > 18


def test_thicknesses_are_not_depths():
    text = "Layer;Thickness (ft);Description;N\n1;2;Topsoil;\n2;3;Soft clay;2\n3;20;Dense sand;35"
    assert (ground(text), read(text).known_to) == ("0 NONE, 2 SOSC, 5 DDS", 25)


@pytest.mark.parametrize(
    "text",
    [
        "Depth (ft);Layer;Moisture (%)\n0-30;Clay;28",
        "Depth (ft);What we found;Moisture (%)\n0-30;Clay;28",
        "Depth (ft) Description Moisture\n0-30 Clay 28",
        "Depth (ft) Stratum Moisture\n0-30 Clay 28",
    ],
)
def test_a_moisture_content_is_no_blow_count(text):
    assert "No blow count" in ground(text)


def test_single_depths_that_skip_the_surface_are_asked_about():
    text = "Depth from surface (ft);Description;N\n3;Stiff clay;12\n30;Soft clay;2"
    assert "Each row has one depth" in ground(text)
    assert solve(f"{read(text, {'depths': 'bottom'}).case()}&{POLE}").required_depth == pytest.approx(
        21.6, abs=0.05
    )
    assert ground(text, {"depths": "top"}) == "0 NONE, 3 SSC, 30 SOSC"


def test_a_missing_unit_is_asked_about():
    text = CLEAN.replace(" (ft)", "").replace(",N", ",Blows per ft")
    assert "no unit" in ground(text, cautious=True)
    assert (
        read(text, {"unit": "m"})
        .case()
        .endswith("layer=top:4m,soil:MDS&layer=top:10.5m,soil:MSC&known_to=30m")
    )


@pytest.mark.parametrize(
    "header", ["DCP blows", "qc (MPa)", "Blows (per 18 in)", "Water rise", "Reading", ""]
)
def test_an_unknown_column_is_asked_about(header):
    text = f"Depth (ft),Soil,{header},Colour\n0-30,Dense sand,6,Tan"
    assert "What does column C" in ground(text, cautious=True)
    assert (ground(text, {"column.C": "n"}), ground(text, {"column.C": "ignore"})) == ("0 LDS", "0 DDS")
    assert "Columns not used: D “Colour”." in read(text, {"column.C": "n"}).notes


def test_a_list_of_blows_is_summed_only_under_a_header_that_says_so():
    text = "Depth (ft);Soil;{}\n0-30;Sand;8, 25, 30".format
    assert (ground(text("N")), ground(text("Blows/6 in"))) == ("0 LDS", "0 DDS")
    assert "several tests" in ground(text("Blows"))


def test_blows_parted_by_strokes_are_increments_if_the_header_or_the_description_agrees():
    text = "Depth (ft);Soil;{}\n0-30;{};5/7/8".format
    assert ground(text("Blows", "Sand")) == ground(text("N", "Medium dense sand")) == "0 MDS"
    assert "several tests" in ground(text("N", "Sand"))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("0-4,Fill,Clay,12\n4-8,,Clay,12\n8-30,Alluvium,Clay,12", "Line 3: Column B “Origin” is blank"),
        ("0-4,Fill to 9 ft,Clay,12\n4-30,,Clay,12", "Line 2, “Fill to 9 ft”, may bear on the depth"),
        ("0-9,,Sand,35\n9-30,,Sand,35\n,,,6 @ 5 ft", "Line 4, “6 @ 5 ft”, may bear"),
        ("0-4,,Dense sand,35\n4-30,,,35", "Line 3: There is no description"),
        ("0-4,Refusal,Dense sand,35\n4-9,,Clay,2\n9-30,,Clay,2", "but the log goes on"),
    ],
)
def test_what_may_reach_into_another_row_is_asked_about(rows, message):
    assert message in ground(f"Depth (ft),Origin,Description,N\n{rows}")


def test_blows_of_a_larger_sampler_are_asked_about():
    assert "not of the standard sampler" in ground("Depth (ft),Sample type,Soil,Blows\n0-30,MC,Sand,35")


@pytest.mark.parametrize(
    ("depths", "layers"),
    [
        (["1-2.5", "5-6.5", "10-11.5", "15-16.5", "20-21.5"], "0 MDS, 2.5 LDS, 10 DDS, 11.5 SOSC, 20 SSC"),
        (["2.5", "5", "10", "15", "20"], "0 MDS, 2.5 LDS, 10 SOSC, 20 SSC"),
    ],
)
def test_a_sample_stands_for_the_ground_around_it_and_the_weaker_at_a_change(depths, layers):
    samples = ["Sand;15", ";6", "Same;35", "Clay;3", "Clay;12"]
    assert ground(HEAD + "\n".join(map(";".join, zip(depths, samples, strict=True)))) == layers


def test_a_long_way_between_samples_is_asked_about():
    text = HEAD + "1-2.5;Sand;15\n5-6.5;Sand;15\n25-26.5;Sand;35"
    assert "No sample is near" in ground(text)
    assert ground(text, {"soil.gap4": "read"}) == "0 MDS, 25 DDS"


def test_a_gap_between_layers_has_no_strength_unless_someone_chooses():
    text = CLEAN.replace("4,10.5", "6,10.5")
    assert ground(text) == "0 SOSC, 4 NONE, 6 MDS, 10.5 MSC"
    assert ground(text, {"soil.gap3": "MDS"}) == LAYERS


def test_rock_ends_the_layers():
    assert ground(CLEAN + "30,35,Weathered limestone,REF\n35,40,?,") == f"{LAYERS}, rock 30"


def test_nothing_is_assumed_under_a_log_that_ends_in_peat():
    text = HEAD + "0-4;Sand;15\n4-9;Peat;1"
    assert "needs soil beneath" in ground(text, cautious=True)
    assert ground(text, {"soil.under3": "SOSC"}) == "0 MDS, 4 NONE, 9 SOSC"


@pytest.mark.parametrize(
    "text",
    [
        "Hole ID,Depth (ft),Soil,N\nB-1,0-5,Sand,35\n,5-30,Sand,35\nB-2,0-30,Sand,5\nB-2: water at 4 ft",
        "Boring,Depth (ft),Soil,N,GWT\nB-1,0-5,Sand,35,\nB-2,0-30,Sand,5,4\nB-1,5-30,Sand,35,",
        f"Boring B-1\n{HEAD}0-30;Sand;35\n\nLog of boring No. B-2\nWater at 4 ft\n{HEAD}0-30;Sand;5",
        f"{HEAD}B-1\n0-30;Sand;35\nB-2\n0-30;Sand;5\nWater at 4 ft",
    ],
)
def test_several_borings_are_kept_apart(text):
    assert {each.name: summary(each) for each in read_borings(text)} == {
        "B-1": "0 DDS",
        "B-2": "0 LDS, water 4",
    }


def test_water_that_could_be_either_boring_s_goes_to_both():
    text = f"{HEAD}0-30;Sand;35\nWater at 4 ft\n{HEAD}0-30;Sand;5"
    assert [each.water for each in read_borings(text)] == [4, 4]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("4,10.5", "3,10.5"), "Lines 2 and 3 overlap"),
        (CLEAN + CLEAN.partition("\n")[2], "add a Boring column"),
        (CLEAN.replace("4,10.5", "10.5,4"), "Line 3: its bottom is not below"),
        (CLEAN.replace("4,10.5", "-4,10.5"), "If these are elevations"),
        (CLEAN.replace("4,10.5", "4,1O.5"), "Line 3, depth"),
        ("Depth (ft),Soil,N (B-1),N (B-2)\n0-30,Sand,35,5", "side by side"),
        ("Depth (ft),Thickness,Soil,N\n0-4,6,Sand,35", "does not agree"),
        (
            "Depth (ft),Soil,N\n" + "".join(f"{n}-{n + 1},clay,{n % 2 * 9}\n" for n in range(201)),
            "at most 200",
        ),
    ],
)
def test_a_fault_in_the_table_says_where(text, message):
    assert message in ground(text, cautious=True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1\t0\t4\tclay\t3", "not clear which column"),
        ("Depth,Soil,N", "no rows"),
        ("hello", "No column of depths"),
        ("x" * 1_100_000, "1 MB"),
        ('"GROUP","PROJ"\n"HEADING","PROJ_ID"', "an AGS file.*Import"),
        ('<?xml version="1.0"?>\n<Diggs xmlns="http://diggsml.org/schemas/2.6">', "a DIGGS file.*Import"),
    ],
    ids=range(6),
)
def test_what_is_no_boring_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read_borings(text)


def test_the_bulletins_stratified_example_from_a_boring():
    case = read("Depth (ft),Soil,N\n0-4,clay,2\n4-10,sand,20\n10-16,clay,6\n16-40,wet sand,40").case()
    assert solve(f"{case}&diameter=2.43&shear=35&height=60").required_depth == pytest.approx(21.062, abs=5e-4)


def test_the_page_keeps_shallower_water_that_is_already_entered():
    def water(held):
        return page.read(CLEAN + "Water at 6 ft", {}, "us", water=held)["boring"]["water"]

    assert (water(""), water("9"), water("24 in")) == ("6ft", "6ft", "")


PIECES = [
    "Depth",
    "Top (m)",
    "to",
    "Soil",
    "N",
    "ft",
    "0",
    "4",
    "9",
    "1e9",
    "0-4",
    "4-9",
    "5+",
    "sand",
    "rock",
]
PIECES += ["peat", "same", "EOB", '50/3"', "WOH", "(", "=", "²", "٣", "-", '"', "", "1,5"]
PIECES += ["water at 4", "B-1", "Elev", "Thickness", "su", "wet", "refusal", "fill to 3 ft"]
TABLES = st.builds(
    lambda head, lines, mark: head.replace(",", mark) + "\n".join(mark.join(line) for line in lines),
    st.sampled_from(["", CLEAN, "Depth,Soil,N\n", "Top,Bottom,Soil\n", "To (m),Soil,N\n"]),
    st.lists(st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=4), max_size=4),
    st.sampled_from([",", "\t", " "]),
)


@settings(max_examples=150)
@given(TABLES, st.sampled_from(["top", "bottom", "samples"]))
def test_any_text_gives_a_case_that_solves_or_a_question_or_a_clear_error(text, depths):
    answers = {"unit": "ft", "depths": depths}
    try:
        json.dumps(page.read(text, answers, "si"), allow_nan=False)
    except InputError as error:
        assert {problem.field for problem in error.problems} == {"boring"}
    else:
        for case in filter(None, (each.case() for each in read_borings(text, answers, cautious=True))):
            assert solve(f"{case}&{POLE}").required_depth > 0
