"""AGS 3 and 4 files."""

import csv
import io
import re

import openpyxl
import pytest

from polefoot.base.errors import InputError
from tests.borings import ground, read
from tests.exchange_files import AGS3, AGS4, AGS4_CASE, ags_group, first_text, split

LAYERS = "LOCA_ID GEOL_TOP:m GEOL_BASE:m GEOL_DESC"
GROUND = ags_group("GEOL", LAYERS, "A|0|3|Stiff CLAY", "A|3|9|Dense SAND")
SOUND = "0 SSC, 3 DDS"


def with_group(name, headings, *rows):
    return ground(first_text(GROUND + ags_group(name, f"LOCA_ID {headings}", *(f"A|{row}" for row in rows))))


def resaved(text, mark=",", decimal="."):
    """As a spreadsheet does: padded, with few quotation marks."""
    out = io.StringIO()
    for row in csv.reader(text.splitlines()):
        cells = [re.sub(r"^(\d+)\.(\d+)$", rf"\1{decimal}\2", cell) for cell in row]
        csv.writer(out, delimiter=mark).writerow(cells + [""] * (9 - len(cells)))
    return out.getvalue()


SAVINGS = {
    "as written": str.encode,
    "bom and crlf": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    "cp1252": lambda text: text.encode("cp1252"),
    "lower case": lambda text: text.lower().encode(),
    "blank cells": lambda text: text.replace('"PROJ"', '"PROJ",""').encode(),
    "title": lambda text: f"Sent on Monday\n\n{text}".encode(),
    "spreadsheet": lambda text: resaved(text).encode(),
    "tabs": lambda text: resaved(text, "\t").encode(),
    "semicolons": lambda text: resaved(text, ";", ",").encode(),
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("text", [AGS4, AGS3], ids=["4", "3"])
def test_a_file_reads_the_same_however_it_was_saved(text, saving):
    boring = split(SAVINGS[saving](text))["borings"][0]
    assert (boring["name"].upper(), boring["latitude"], boring["longitude"]) == ("BH1", 56.55, -3.5)
    assert read(boring["text"]).case() == AGS4_CASE
    assert [each.counts for each in read(boring["text"]).blows] == [(35,), (22,), (float("inf"),)]


@pytest.mark.parametrize("sheet_a_group", [False, True])
def test_a_workbook_of_groups(sheet_a_group):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in filter(None, csv.reader(AGS4.splitlines())):
        if sheet_a_group and row[0] == "GROUP":
            sheet = book.create_sheet(row[1])
        else:
            sheet.append([float(cell) if re.fullmatch(r"\d+\.\d+", cell) else cell for cell in row])
    book.save(file := io.BytesIO())
    assert read(first_text(file.getvalue())).case() == AGS4_CASE


def test_what_is_not_used_is_listed():
    assert split(AGS4 + ags_group("SCPT", "LOCA_ID SCPT_RES", "CPT1|4"))["notes"] == [
        "The position of TP/2 is on a grid (easting and northing), which is not read. "
        "Type the latitude and longitude.",
        "No layers are logged in CPT1, so nothing of theirs is used.",
        "Groups not used: PROJ, BKFL, SCPT.",
        "Fields not used: ISPT_HAM, LOCA_NATE.",
    ]


@pytest.mark.parametrize(
    ("group", "expected"),
    [
        (("IVAN", "IVAN_DPTH:m IVAN_IVAN:kPa", "1|120", "2|40"), "0 MSC, 3 DDS"),
        (("IPEN", "IPEN_DPTH:m IPEN_IPEN:kPa", "1|120"), "0 MSC, 3 DDS"),
        (("TRIT", "SAMP_TOP:m SPEC_DPTH:m TRIT_CU:kPa", "1|0|20"), "0 SOSC, 3 DDS"),
        (("TRIT", "SAMP_TOP:m TRIT_DEVF:kPa", "1|60"), "0 SOSC, 3 DDS"),
        (("LUCT", "SAMP_TOP:ft LUCT_UCS:tsf", "8|1"), "0 MSC, 3 DDS"),
        (("SHBG", "SAMP_TOP:m SHBG_PHI:deg", "4|35"), "0 SSC, 3 MDS"),
        (("SHBG", "SAMP_TOP:m SHBG_PHI:deg SHBG_COND", "4|35|Remoulded"), SOUND),
        (("ISPT", "ISPT_TOP:m ISPT_NVAL ISPT_N60", "4|33|25"), "0 SSC, 3 MDS"),
        (("ISPT", "ISPT_TOP:m ISPT_NVAL ISPT_REP", "4|33|N=8"), "0 SSC, 3 LDS"),
        (("ISPT", "ISPT_TOP:m ISPT_NVAL", "4|0"), "0 SSC, 3 LDS"),
        (
            ("ISPT", "ISPT_TOP:m " + " ".join(f"ISPT_INC{n}" for n in range(1, 7)), "4|9|9|2|2|2|2"),
            "0 SSC, 3 LDS",
        ),
        (("ISPT", "ISPT_TOP:m ISPT_NVAL ISPT_WAT:m", "4|40|3.5"), "0 SSC, 3 DDS, water 3.5"),
        (("DETL", "DETL_TOP:m DETL_BASE:m DETL_DESC", "2|4|From 2m to 4m: peaty"), "? Under line"),
        (("DETL", "DETL_TOP:m DETL_DESC", "5|Below 5.00m: Loose."), "0 SSC, 3 LDS"),
        (("SAMP", "SAMP_TOP:m SAMP_DESC", "1|Soft grey CLAY"), "0 SOSC, 3 DDS"),
        (("DREM", "DREM_TOP:m DREM_REM", "4|Water added to assist drilling"), SOUND),
        (("DREM", "DREM_TOP:m DREM_REM", "4|Blowing sand"), "? Line 4: “blowing” is not understood"),
        (("CORE", "CORE_TOP:m CORE_BASE:m CORE_PREC:%", "4|5|10"), "? Line 4: Core was lost"),
        (
            ("MOND", "MOND_TYPE MOND_RDNG MOND_UNIT", "WDEP|5|m", "WDEP|Dry|m", "WDEP|4|m", "PH|1|"),
            f"{SOUND}, water 4",
        ),
        (("MOND", "MONG_DIS:m MOND_TYPE MOND_RDNG MOND_UNIT", "9|WHD|4|m"), f"{SOUND}, water 5"),
        (("MOND", "MOND_TYPE MOND_RDNG MOND_UNIT", "WDEP|-0.4|m"), "0 SSC, 3 DSS, water 0"),
        (
            ("MOND", "MOND_TYPE MOND_RDNG MOND_UNIT", "PWP|30|kPa"),
            "? Line 5, “Note: these tests are not read",
        ),
        (("WSTG", "WSTG_DPTH:m WSTG_REM", "6|Rose to 4.5m in 20 mins"), f"{SOUND}, water 4.5"),
        (("WSTG", "WSTG_DPTH:m WSTG_REM", "6|Standing at 2.5"), "0 SSC, 3 DSS, water 2.5"),
        (("WSTG", "WSTG_DPTH:m WSTG_REM", "6|Slow"), f"{SOUND}, water 6"),
        (("WSTG", "WSTG_DPTH:m WSTG_REM", "|No groundwater encountered"), SOUND),
        (("PTIM", "PTIM_WAT:m", "Damp"), "? Line 5, “Water during drilling: Damp”"),
        (("LOCA", "LOCA_REM", "Inspection pit hand dug to 1.20m. Backfilled with arisings."), SOUND),
        (("LOCA", "LOCA_REM", "Inspection pit dug to 1.20m. Groundwater at 5m."), f"{SOUND}, water 5"),
        (("LOCA", "LOCA_REM", "Pit sides collapsed."), "? Line 5, “Note: Pit sides collapsed.”"),
        (("LOCA", "LOCA_TERM", "Refusal on sandstone"), f"{SOUND}, rock 9"),
        (("HORN", "HORN_INCL:deg", "90"), SOUND),
        (("HORN", "HORN_INCL:deg", "45"), "? Line 5, “Note: the hole is inclined (45 degrees"),
        (
            ("DPRB", "DPRB_BLOW", "1"),
            "? Line 5, “Note: these tests are not read, and may show weaker ground: dyn",
        ),
        (("IVAN", "IVAN_DPTH:m IVAN_IVAN", "1|40"), "? What unit is column C “su” in?"),
        (("IVAN", "IVAN_DPTH:m IVAN_IVAN:kPa", "|40"), "? Line 5, “Note: this has no depth"),
    ],
)
def test_what_could_weaken_the_ground_is_used_or_asked_about(group, expected):
    found = with_group(*group)
    assert found.startswith(expected) if expected.startswith("?") else found == expected


def test_a_geology_code_can_weaken_a_layer_and_a_legend_can_describe_it():
    codes = ags_group(
        "ABBR", "ABBR_HDNG ABBR_CODE ABBR_DESC", "GEOL_GEOL|E|Embankment fill", "GEOL_LEG|2|Firm CLAY"
    )
    layers = ags_group("GEOL", f"{LAYERS} GEOL_GEOL GEOL_LEG", "A|0|1|Stiff CLAY|E|", "A|1|5|||2")
    assert ground(first_text(codes + layers)) == "0 NONE, 1 MSC"


def test_the_shallowest_water_counts_though_one_group_has_no_unit():
    strikes = ags_group("WSTG", "LOCA_ID WSTG_DPTH", "A|2") + ags_group("WSTG", "LOCA_ID WSTG_DPTH:m", "A|1")
    assert read(first_text(GROUND + strikes)).case().endswith("water=1m&known_to=9m")


def test_a_laboratory_angle_alone_grades_no_sand():
    text = ags_group("GEOL", LAYERS, "A|0|5|SAND") + ags_group(
        "SHBG", "LOCA_ID SAMP_TOP:m SHBG_PHI", "A|1|42"
    )
    assert "No blow count or word says how dense" in ground(first_text(text))


def test_depths_with_no_unit_are_asked_about():
    text = first_text(ags_group("GEOL", LAYERS.replace(":m", ""), "A|0|5|Stiff CLAY"))
    assert (ground(text), ground(text, {"unit": "ft"})) == (
        "? The depths have no unit. What are they in?",
        "0 SSC",
    )


@pytest.mark.parametrize(
    "said", ['Soft CLAY with 3" cobbles, grey', "Soft grey\nCLAY", 'Soft CLAY, cobbles to 3"']
)
def test_inch_marks_and_line_breaks_in_a_description(said):
    assert ground(first_text(GROUND.replace("Stiff CLAY", said))) == "0 SOSC, 3 DDS"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GROUND[:-6], "Line 6 .* cut short"),
        (GROUND.replace('CLAY"', "CLAY"), "Line 5 .* not closed"),
        (GROUND.replace('"Stiff CLAY"', "CLAY, soft"), "Line 5 .* more cells than GEOL has headings"),
        (GROUND.replace('"DATA",', "", 1), "Line 5 .* starts with none of"),
        (GROUND.replace('"A"', '""', 1), "Line 5 .* names no hole"),
        (GROUND.replace("LOCA_ID", "ID"), "GEOL has no LOCA_ID"),
        (GROUND + "\n" * 500_000, "limit of 500,000 lines"),
        (GROUND + " " * 21_000_000, "limit of 20 MB"),
        (ags_group("GEOL", LAYERS, *(f"{n}|0|1|CLAY" for n in range(2001))), "limit of 2,000 borings"),
    ],
    ids=range(9),
)
def test_a_damaged_or_oversized_file_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        split(text)
