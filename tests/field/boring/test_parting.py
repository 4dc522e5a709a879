"""A file of many borings, parted into a table for each."""

import io
import random
import re
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from polefoot.base.errors import InputError
from polefoot.field.boring.reader import read_borings
from polefoot.page import boring as page
from tests.borings import HEAD, ground, read
from tests.exchange_files import split

SOILS = [
    "Soft clay",
    "Sand, dense",
    'Gravel; with 3" cobbles',
    "Fill",
    "Same",
    "Wet sand",
    "Spongy silt",
    "Shale",
]
COUNTS = ["", "3", "14", "4-5-6", '50/3"', "12, 8, 35"]
LINES = [
    "Water at 7 ft",
    "{}: water at 3 ft",
    "Groundwater:",
    "Water at El. 96 in {}",
    "Ground elevation 101",
    "Note: 2 ft of fill over all borings",
    "Auger refusal at 11 ft",
    "{} 12 ft",
    "Depths in m",
    "Water at 2 ft except in {}",
    "Water at 5 ft in {} and B-2",
    "{} to B-9: ground elevation 99",
    "Notes:",
    "Logged by: AB",
    "",
]


def table_of_many(chance):
    names = chance.sample(["B-1", "B-2", "BH3", "TP-10", "7"], chance.randint(2, 4))
    layout, mark = chance.choice(["column", "titles", "restarts"]), chance.choice("\t|")
    header = ["Boring"] * (layout == "column") + [chance.choice(["Depth (ft)", "Depth"]), "Description", "N"]

    def lines():
        return [
            [line.format(chance.choice(names))] for line in chance.sample(LINES, chance.choice([0, 0, 1, 2]))
        ]

    rows = [*lines(), *[header] * (layout == "column")]
    for name in names:
        rows += [[f"Boring {name}"], *lines()] * (layout == "titles") + [header] * (layout != "column")
        for top in range(0, chance.randint(1, 4) * 4, 4):
            lead = [name if not top or chance.random() < 0.5 else ""] * (layout == "column")
            rows.append([*lead, f"{top}-{top + 4}", chance.choice(SOILS), chance.choice(COUNTS)])
        rows += lines()
    return "\n".join(mark.join(row) for row in rows)


def outcome(boring):
    """All but the numbers of its lines, and what is quoted from them."""
    questions = sorted(re.sub(r"(?i)lines? [\d, ]+|“.*?”", "", each.text) for each in boring.open_questions)
    entries = [(each.top, each.bottom, each.said, each.soil) for each in boring.entries]
    return boring.name, boring.case(), entries, boring.blows, questions


@pytest.mark.parametrize("seed", range(4))
def test_each_table_reads_as_its_boring_did_in_the_whole(seed):
    chance = random.Random(seed)
    for _ in range(25):
        text, cautious = table_of_many(chance), chance.random() < 0.7
        alone = [read(each["text"], {"unit": "ft"}, cautious) for each in split(text)["borings"]]
        assert list(map(outcome, alone)) == list(
            map(outcome, read_borings(text, {"unit": "ft"}, cautious))
        ), text


def test_a_lone_boring_keeps_its_text_and_takes_the_file_s_name():
    text = f"{HEAD}0-9;Stiff clay;\n"
    assert split(text.replace("\n", "\r\n").encode("utf-16"), "North yard.csv") == {
        "borings": [{"name": "North yard", "text": text, "latitude": None, "longitude": None}],
        "notes": [],
    }


@pytest.mark.parametrize(
    "line",
    [
        "Latitude: 39.5; Longitude: -81.25",
        "Lat 39°30'00\"N Long 81°15'00\"W",
        "Latitude (N): 39.5; Longitude (W): 81.25",
        "Lat/Long: 39.5, -81.25",
        "Latitude;39,5\nLongitude;81,25 W",
        "Latitude = N 39 30.0\nLongitude = W 81 15.0",
    ],
)
def test_a_position_in_a_line(line):
    (boring,) = split(f"{HEAD}0-9;Stiff clay;\n{line}")["borings"]
    assert (boring["latitude"], boring["longitude"], ground(boring["text"])) == (39.5, -81.25, "0 SSC")


def test_positions_in_columns_and_why_some_are_not_used():
    found = split(
        "Boring,Lat,Longitude (deg),Depth (ft),Description\n"
        "B-1,39.5,-81.25,0-4,Soft clay\nB-1,,,4-9,Stiff clay\nB-2,139.5,-81,0-9,Stiff clay\n"
        "B-3,39.5,-81,0-4,Soft clay\nB-3,39.6,-81,4-9,Stiff clay\nB-4,,,0-9,Stiff clay\nB-4 Easting: 304128"
    )
    assert [each["latitude"] for each in found["borings"]] == [39.5, None, None, None]
    assert [note.split(". Type")[0] for note in found["notes"]] == [
        "The position of B-2 is not a latitude and longitude: “139.5, -81”",
        "The position of B-3 is given in ways that do not agree",
        "The position of B-4 is on a grid (easting and northing), which is not read",
    ]


def workbook(**sheets):
    book = openpyxl.Workbook()
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append(line.split(";"))
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_a_workbook_with_a_sheet_for_each_boring():
    sheets = {"North": f"{HEAD}0-9;Sand;15\nWater at 4 ft", "South": f"{HEAD}0-9;Clay;3"}
    found = split(workbook(**sheets))["borings"]
    assert [(each["name"], ground(each["text"])) for each in found] == [
        ("North", "0 MDS, water 4"),
        ("South", "0 SOSC"),
    ]
    with pytest.raises(InputError, match="“SPT” does not say whose tests"):
        split(workbook(**sheets, SPT="Test depth (ft);N\n3;2"))


def test_a_workbook_with_sheets_of_places_tests_and_layers():
    found = split(
        workbook(
            Holes="Boring;Latitude;Longitude;Water depth (ft)\nB-1;39.5;-81;6\nB-2;39.6;-81;",
            SPT="Boring;Test depth (ft);N\nB-1;3;15\nB-2;3;5",
            Layers="Boring;Depth (ft);Description\nB-1;0-9;Dense sand\nB-2;0-9;Dense sand",
        )
    )["borings"]
    assert [(each["latitude"], ground(each["text"])) for each in found] == [
        (39.5, "0 MDS, water 6"),
        (39.6, "0 LDS"),
    ]


def zipped():
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr(zipfile.ZipInfo("site.ags"), "")
    return file.getvalue()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\0\1\0\0Standard Jet DB\0", "a gINT or Access database.*Export the borings as AGS or DIGGS"),
        (zipped(), "a zip archive.*Unpack it"),
        (b"#GEFID= 1, 1, 0", "a GEF file.*Export"),
        (b"", "is empty"),
    ],
    ids=range(4),
)
def test_another_format_is_refused_by_name(data, message):
    with pytest.raises(InputError, match=message):
        split(data)


def test_the_page_gets_the_case_only_once_it_is_settled():
    text = "Depth (m);Description\n0-4;Sand"
    assert page.read(text, {}, "")["boring"]["case"] is None
    assert page.read(text, {}, "", cautious=True)["boring"]["case"] == "layer=top:0m,soil:LDS&known_to=4m"


@pytest.mark.skipif(sys.platform == "emscripten", reason="It starts a process.")
def test_a_paste_loads_no_reader_of_files_and_no_drawing():
    code = (
        "import sys; from polefoot.page.boring import read; read('0-4 ft Stiff clay', {}, 'us');"
        "print([name for name in sys.modules if name.endswith(('.exchange', 'boring.drawing'))])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
