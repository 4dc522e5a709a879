"""Which borings a line goes to, and names that are spelled two ways."""

import pytest

from polefoot.field.boring.reader import read_borings
from tests.borings import read, summary
from tests.exchange_files import split

HEADER = "Boring,Depth (ft),Description\n"
THREE = HEADER + "".join(f"B-{number},0-20,Dense sand\n" for number in (1, 2, 3))
ROWS = "Depth (ft);Description\n0-20;Dense sand\n"


def waters(text):
    """Each boring's water, or "?". It is the same read whole, split, and split then joined."""

    def found(borings):
        return ["?" if each.open_questions else each.water for each in borings]

    tables = [each["text"] for each in split(text)["borings"]]
    assert found(read_borings(text)) == found(map(read, tables)) == found(read_borings("".join(tables)))
    return found(read_borings(text))


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("B-2: water at 3 ft", [None, 3, None]),
        ("B-02 water at 3 ft", [None, 3, None]),
        ("Water at 3 ft (measured in B-2)", [None, 3, None]),
        ("Water at 3 ft in borings B-1 and B-3", [3, None, 3]),
        ("Water at 3 ft in B-1. Water at 5 ft in B-2.", [3, 5, None]),
        ("B-2: water at 5 ft\nWater at 3 ft", [3, 3, 3]),
    ],
)
def test_a_line_that_is_plainly_of_some_borings(line, expected):
    assert waters(THREE + line) == expected


@pytest.mark.parametrize(
    "line",
    [
        "Water at 3 ft. B-2 was dry.",
        "B-2 was dry. Water at 3 ft.",
        "Water at 3 ft (none in B-2)",
        "Water at 3 ft except in B-2",
        "Water at 3 ft north of B-2",
        "Water at 3 ft in B-1 to B-3",
        "Water at 3 ft in B-1 to B-9",
        "Water at 3 ft in B-1 and 2",
        "B-1 - B-3: water at 3 ft",
        "B-1 through B-3 have 4 ft of fill",
        "B-9: ground elevation 100",
    ],
)
def test_any_other_line_with_a_name_is_asked_of_all_as_it_was_typed(line):
    assert waters(THREE + line) == ["?"] * 3
    for table in split(THREE + line)["borings"]:
        assert f"“{line}”" in summary(read(table["text"]))


def test_lines_under_a_title_are_its_own_though_the_rows_name_the_boring_too():
    text = "".join(
        f"Boring {title}\nLat {north} Long -81\nGround elevation {ground}\nWater elevation 78\n"
        f"{HEADER}{title.strip('“”')},0-30,Dense sand\n"
        for title, north, ground in (("“B-1”", 39, 100), ("“B-2”", 40, 80))
    )
    for typed in (text, text.replace("“", "").replace("”", "")):
        assert waters(typed) == [22, 2]
        assert [each["latitude"] for each in split(typed)["borings"]] == [39, 40]


@pytest.mark.parametrize(
    ("first", "foot", "expected"),
    [
        ("", "Water at 3 ft", [None, 3]),
        ("", "\nWater at 3 ft", [3, 3]),
        ("", "Notes:\nWater at 3 ft", [3, 3]),
        ("Notes:\nWater at 8 ft\n", "Notes:\nWater at 3 ft", [8, 3]),
        ("Notes:\nWater at 8 ft\n", "General notes\nWater at 3 ft", [3, 3]),
    ],
)
def test_notes_at_the_foot(first, foot, expected):
    assert waters(f"Boring B-1\n{ROWS}{first}Boring B-2\n{ROWS}{foot}") == expected


@pytest.mark.parametrize("gap", ["", "\n"])
def test_what_stands_above_every_title_is_of_the_boring_below(gap):
    def file(first, second, foot=""):
        return f"{first}\nBoring B-1\n{ROWS}{foot}{gap}{second}\nBoring B-2\n{ROWS}{foot}"

    assert waters(file("Ground elevation 100", "Ground elevation 97", "Water at elev. 95\n")) == [5, 2]
    assert waters(file("Water at 8 ft", "Water at 3 ft"))[1] == 3
    placed = split(file("Lat 39 Long -81", "Lat 40 Long -82"))["borings"]
    assert [each["latitude"] for each in placed] == [39, 40]


def test_two_ground_levels_are_asked_about_and_the_lower_counts():
    text = f"Ground elevation 100\nGround elevation 97\n{ROWS}Water at elev. 95"
    assert (waters(text), read(text, {"line.2": "ignore"}).water) == (["?"], 2)


def test_tests_under_another_spelling_of_a_name():
    tests = "Boring,Depth (ft),N\nB-02,5,3\n"
    assert list(map(summary, read_borings(THREE + tests))) == ["0 DDS", "0 LDS", "0 DDS"]
    twins = THREE.replace("B-3", "B-002")
    assert waters(twins) == [None] * 3
    asked = ["“B-02” is not read" in summary(each) for each in read_borings(twins + tests)]
    assert asked[:3] == [False, True, True]


def test_a_second_table_that_lists_the_borings():
    text = THREE + "\nBoring,Water depth (ft),Latitude,Longitude\nB1,3,39.5,-81\nB2,8,39.6,-81\nB3,,-81,39.7"
    found = split(text)
    assert waters(text) == [3, 8, None]
    assert [each["latitude"] for each in found["borings"]] == [39.5, 39.6, None]
    assert "B-3 seems to have its latitude and longitude swapped" in found["notes"][0]
