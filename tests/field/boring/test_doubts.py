"""What lies outside a file's usual fields, and would deepen the hole."""

import pytest

from polefoot.field.boring.drawing import draw_log
from tests.borings import ground, read
from tests.exchange_files import AGS3, AGS4, ags_group, diggs, first_text, lithology, measurement, split

LAYERS = "LOCA_ID GEOL_TOP:m GEOL_BASE:m GEOL_DESC"
HOLE = ags_group("LOCA", "LOCA_ID LOCA_GL:m", "BH1|25") + ags_group(
    "GEOL", LAYERS, "BH1|0|3|Stiff CLAY", "BH1|3|9|Dense SAND"
)
SOUND = "0 SSC, 3 DDS"
MOND = "MOND_TYPE MOND_RDNG MOND_UNIT"
LITHOLOGY = lithology(("0 10", "Stiff CLAY"), ("10 30", "Dense SAND"))


def with_group(name, headings, *rows):
    return first_text(HOLE + ags_group(name, f"LOCA_ID {headings}", *(f"BH1|{row}" for row in rows)))


def check(text, expected):
    found = ground(text)
    assert expected[2:] in found and found[0] == "?" if expected[0] == "?" else found == expected


@pytest.mark.parametrize(
    ("group", "expected"),
    [
        *((("MOND", MOND, f"{kind}|4|m"), f"? type {kind}: 4 m") for kind in ("GWL", "DIP", "DEPTH", "XY")),
        (("MOND", MOND, "SWL|4|"), "? type SWL: 4"),
        (("MOND", MOND, "GMP|4|%", "DBSE|8|m"), SOUND),
        (("MOND", MOND, "WDEP|6|m", "WLEV|20.5|mOD", "WLEV|19|mAOD"), f"{SOUND}, water 4.5"),
        (("WSTG", "WSTG_DPTH:m", "6", "24.2"), "? a depth or an elevation"),
        (("POBS", "PREF_TDEP:m POBS_HEAD:m", "8|3"), f"{SOUND}, water 5"),
        (("MONR", "MONP_DIS:m MONR_HEAD:m", "8|3"), f"{SOUND}, water 5"),
        (("MONR", "MONR_HEAD:m", "3"), "? a head above the tip"),
        (("TRIX", "SAMP_TOP:m TRIX_DEVF:kN/m2", "1|36"), "0 SOSC, 3 DDS"),
        (("MONG", "MONG_REM", "Artesian"), "0 SSC, 3 DSS, water 0"),
        (("TRIG", "SAMP_TOP:m TRIG_REM", "1|Too soft to test"), "? Too soft"),
        (("TRIG", "SAMP_TOP:m TRIG_REM", "1|Saturated, and cut to length"), SOUND),
        (("BKFL", "BKFL_DESC", "Concrete"), SOUND),
        (("LOCA", "LOCA_FILL:m", "2"), "? Fill: 2 m"),
        (("LOCA", "LOCA_FILL:m", "0"), SOUND),
        (("GCHM", "SAMP_TOP:m GCHM_CODE GCHM_RESL GCHM_UNIT", "1|LOI|45|%"), "0 NONE, 3 DDS"),
        (("GCHM", "SAMP_TOP:m GCHM_CODE GCHM_RESL GCHM_UNIT", "1|LOI|2|%"), SOUND),
        (("ISPT", "ISPT_TOP:m ISPT_NVAL", "2.9|6"), "0 MSC, 3 LDS"),
        (("ISPT", "ISPT_TOP:m ISPT_NVAL", "2.55|6"), "0 MSC, 3 DDS"),
        (("ISPT", "ISPT_TOP:m ISPT_NVAL ISPT_ERAT:%", "4|34|40"), "0 SSC, 3 MDS"),
        (("ISPT", "ISPT_TOP:m ISPT_NVAL ISPT_ERAT:%", "4|28|90"), "0 SSC, 3 MDS"),
        (("LOCA", "LOCA_TERM", "Refusal"), "? names no rock"),
        (("LOCA", "LOCA_TERM", "Refusal on concrete"), "? may bear on the depth"),
        (("LOCA", "LOCA_REM", "SPT hammer ID AR123, energy ratio 42%"), "? energy ratio 42%"),
        (("LOCA", "LOCA_REM", "Stability: Unstable"), "? Unstable"),
        (("LOCA", "LOCA_REM", "Hole backfilled with water"), "? “Note: Hole backfilled with water”"),
    ],
)
def test_ags(group, expected):
    check(with_group(*group), expected)


@pytest.mark.parametrize(
    "remark",
    [
        "Location scanned with CAT prior to excavation. Trial pit remained stable and dry.",
        "Coordinates from handheld GPS.",
        "No visual or olfactory evidence of contamination.",
        "SPT hammer ID AR123, energy ratio 72%",
        "Groundwater: None encountered. Stability: Stable. Weather: Fine",
    ],
)
def test_a_routine_remark_asks_nothing(remark):
    assert ground(with_group("LOCA", "LOCA_REM", remark)) == SOUND


def test_a_refusal_that_is_not_rock_ends_what_is_known():
    assert (
        read(with_group("LOCA", "LOCA_TERM", "Refusal"), {"line.5": "ignore"}).case().endswith("known_to=9m")
    )


def test_a_metric_log_offers_the_surface_in_metres():
    (question,) = read(with_group("MOND", MOND, "DIP|4|m")).questions
    assert list(question.options) == ["0m", "4m", "none"]


def test_the_project_s_memo_is_of_every_hole_and_its_name_is_not():
    project = ags_group("PROJ", "PROJ_NAME PROJ_MEMO", "Flood bank|Levels to be reduced by 1.5m")
    check(first_text(project + HOLE), "? to be reduced")
    check(first_text(project.replace("Levels to be reduced", "Stepped") + HOLE), SOUND)


def test_readings_under_another_spelling_of_a_hole_s_name():
    strike = ags_group("WSTG", "LOCA_ID WSTG_DPTH:m", "bh 01|4")
    check(first_text(HOLE + strike), f"{SOUND}, water 4")
    twins = split(HOLE + ags_group("GEOL", LAYERS, "BH01|0|5|Stiff CLAY") + strike)["borings"]
    assert ["“bh 01” is not read" in ground(each["text"]) for each in twins] == [True, True]


def test_a_remark_that_names_another_hole_is_asked_of_it():
    remark = ags_group("LOCA", "LOCA_ID LOCA_REM", "BH2|Groundwater at 1m, as in BH1")
    check(first_text(HOLE + ags_group("GEOL", LAYERS, "BH2|0|5|Stiff CLAY") + remark), "? which borings")


def parameter(name, value):
    inner = f"<parameterName>{name}</parameterName><parameterValue>{value}</parameterValue>"
    return f"<otherSamplingFeatureProperty><Parameter>{inner}</Parameter></otherSamplingFeatureProperty>"


def driven(inner):
    return measurement("12", "n_value", 34, f"<DrivenPenetrationTest>{inner}</DrivenPenetrationTest>")


@pytest.mark.parametrize(
    ("member", "inside", "expected"),
    [
        ("", parameter("Fill thickness", 6), "? Fill thickness: 6"),
        (
            "",
            "<waterStrike><WaterStrike><status>Artesian</status></WaterStrike></waterStrike>",
            "0 SSC, 10 DSS, water 0",
        ),
        (measurement("2", "uscs_symbol", "PT"), "", "0 NONE, 10 DDS"),
        (measurement("2", "visual_classification", "A-8"), "", "0 NONE, 10 DDS"),
        (measurement("2", "organic_content:%", 45), "", "0 NONE, 10 DDS"),
        (measurement("2", "organic_content:% void_ratio", "2,0.7"), "", "0 SSC, 10 DDS"),
        (measurement("25", "water_depth:ft", "20 595"), "", "? a depth or an elevation"),
        (driven("<hammerEfficiency>40</hammerEfficiency>"), "", "0 SSC, 10 MDS"),
        (driven('<depthToWater uom="ft">11</depthToWater>'), "", "0 SSC, 10 DDS, water 11"),
        (driven("<hammerMass>70</hammerMass>"), "", "? The blows are not of the standard hammer."),
    ],
    ids=range(10),
)
def test_diggs(member, inside, expected):
    check(first_text(diggs(LITHOLOGY, member, inside=inside)), expected)


def test_a_part_that_is_used_is_not_listed_as_unused():
    units = lithology(("0 8", "<unitName>Fill</unitName>")).replace("Lithology", "Stratigraphy")
    found = split(diggs(LITHOLOGY, units))
    assert (ground(found["borings"][0]["text"]), found["notes"]) == ("0 NONE, 10 DDS", [])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Depth (ft);Soil;Test depth;N\n0-4;Sand;3.5;35\n4-9;Sand", "? No blow count or word"),
        ("Depth (ft);Soil;N;Hammer energy (%)\n0-9;Sand;35;40", "? under 60%"),
        ("Depth (ft);Soil;N;Hammer energy (%)\n0-9;Sand;35;80", "0 DDS"),
        ("Hammer energy: 40%\nDepth (ft);Soil;N\n0-9;Sand;35", "? may bear on the depth"),
        ("Depth (ft);Soil;Water depth (ft)\n0-20;Dense sand;657", "? a depth or an elevation"),
        (
            "Depth (m);Soil;Legend Code;Geology Code\n0-1;Stiff clay;102;MG\n1-8;Stiff clay;201;LC",
            "0 NONE, 1 SSC",
        ),
    ],
)
def test_tables(text, expected):
    check(text, expected)


@pytest.mark.parametrize(("start", "rest", "whole"), [("so", "ft", "soft"), ("in", "organic", "in organic")])
def test_a_word_that_is_cut_by_a_continued_row(start, rest, whole):
    text = AGS3.replace('becoming"', f'becoming {start}"').replace('"firm"', f'"{rest}"')
    assert f"becoming {whole}\n" in first_text(text)


@pytest.mark.parametrize("text", [AGS4, "Café\nDepth (ft);Soil\n0-9;Stiff clay"], ids=["ags", "table"])
def test_a_guessed_encoding_is_noted(text):
    noted = [
        any("cp1252" in note for note in split(text.encode(each))["notes"]) for each in ("cp1252", "utf-8")
    ]
    assert noted == [True, False]


def test_the_drawn_log_is_headed_with_its_name_as_text():
    assert ">A&lt;1</text>" in draw_log(read("Boring “A<1”\nDepth (ft);Soil\n0-9;Stiff clay"), 400)
