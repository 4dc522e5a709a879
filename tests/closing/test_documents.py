"""The as-built report and the calculation package."""

import re
from collections import Counter
from html import unescape
from urllib.parse import quote

from polefoot import solve
from polefoot.closing.cover import standing_of
from polefoot.closing.review import review_of
from polefoot.sheet import sheet_html
from tests.closings import DUG, PLAN, SOCKET, WET, ask, named, surveyed

ADDRESS = "https://example.org/polefoot/"
WHO = "dug_on=2026-05-01&dug_by=AB&dug_latitude=44.5&dug_longitude=-93.25&dug_accuracy=12ft&dug_note=Windy"
JOB = named(
    [DUG, f"{WET}&dug_depth=21ft", PLAN, "soil=MDS", (DUG, ["Two versions."]), f"{SOCKET}&depth=13ft"]
)


def words(html):
    return " ".join(unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", html, flags=re.S)).split())


def table_rows(html):
    return [words(row) for row in re.findall(r"<tr>(<td.*?)</tr>", html)]


def record(query, problems=(), photos=()):
    return ask("record", number=1, pole={"query": query, "problems": problems}, photos=photos)


def package(poles, title="North line"):
    cover, _ = surveyed(poles, title)
    solved = [[n + 1, poles[n]["query"]] for n, each in enumerate(cover["standings"]) if each["has_sheet"]]
    frame = ask("package", cover=cover)
    return frame["opening"] + ask("sheets", queries=solved, address=ADDRESS) + frame["closing"]


def test_the_summary_leaves_no_pole_out():
    opening = ask("report", cover=surveyed(JOB)[0])["opening"]
    starts = [
        "1 P1 Good 20 ft 6 in 20 ft 6 in 20 ft 6 in",
        "2 P2 Too shallow 20 ft 6 in 22 ft 0 in 21 ft 0 in",
        "3 P3 Not dug 20 ft 6 in – –",
        "4 P4 Unsolved – – –",
        "5 P5 Unsolved – – – Two versions.",
        "6 P6 Stopped",
    ]
    assert [row[: len(start)] for row, start in zip(table_rows(opening), starts, strict=True)] == starts
    assert "Still open: 5 of 6" in opening and opening.count("(signature, date)") == 3


def test_a_part_says_so_and_counts_the_whole_job():
    cover, _ = surveyed(JOB)
    opening = ask("report", cover=cover | {"first": 2, "standings": cover["standings"][1:3]})["opening"]
    assert [row[:4] for row in table_rows(opening)] == ["2 P2", "3 P3"]
    assert all(
        text in words(opening) for text in ("Nos. 2 to 3 of 6", "This is one part", "Still open: 5 of 6")
    )


def test_a_record_has_what_was_planned_found_and_dug():
    text = words(record(f"{WET}&boring=B-2&found_rock=23ft&dug_depth=23ft&{WHO}"))
    planned, found, dug = re.fullmatch(r".* Planned (.*) Found (.*) Dug (Depth reached .*)", text).groups()
    for each in ("Depth 20 ft 6 in", "Hole diameter 48 in", "Soil Medium dry sand", "Boring B-2"):
        assert each in planned
    assert found == "0 to 6 ft Medium dry sand 6 to 23 ft Medium submerged sand Water At 6 ft Rock At 23 ft"
    for each in (
        "reached 23 ft 0 in",
        "needed 22 ft 0 in",
        "2026-05-01",
        "by AB",
        "44.500000, -93.250000",
        "Windy",
    ):
        assert each in dug


def test_a_record_that_cannot_be_checked_is_printed_as_entered():
    text = words(record(f"{WET}&found=top:9,soil:clay,n:5&dug_depth=21&{WHO}", ["Two versions."]))
    for each in ("Unsolved", "from 9ft, Clay, blow count 5", "found at 6ft", "reached 21ft", "AB", "Windy"):
        assert each in text
    assert "20 ft 6 in" not in text


def test_a_photo_that_is_not_at_hand_is_said_to_be_missing():
    html = record(DUG, photos=[True, False, True])
    assert re.findall(r'src="([^"]*)"', html) == ["photo:0", "photo:2"]
    assert "Photo 2 of 3 has not reached" in html


def test_the_package_holds_each_sheet_whole_and_says_why_others_have_none():
    html = package(JOB)
    assert re.findall(r'<section class="sheet" id="pole-(\d)"', html) == ["1", "2", "3", "6"]
    for index in (0, 1, 2, 5):
        assert words(sheet_html(solve(JOB[index]["query"]), ADDRESS).partition("<body>")[2]) in words(html)
    rows = table_rows(html.partition("<section")[0])
    assert ["No sheet." in row for row in rows] == [False, False, False, True, True, False]
    assert "Enter the diameter" in rows[3] and "Two versions." in rows[4]


def test_the_package_has_its_styles_once_and_no_id_twice():
    html = package(JOB)
    assert html.count("<style>") == 1
    assert max(Counter(re.findall(r' id="([^"]+)"', html)).values()) == 1
    for sheet in html.split("<section")[1:]:
        used = set(re.findall(r"url\(#([^)]+)\)", sheet))
        assert used and used <= set(re.findall(r' id="([^"]+)"', sheet))


def test_users_text_stays_text():
    mark = '</style><script>x</script>" id="x" src="photo:0" url(#x)'
    texts = "&".join(f"{key}={quote(mark)}" for key in ("name", "boring", "dug_on", "dug_by", "dug_note"))
    poles = [{"query": f"{DUG}&{texts}"}, {"query": f"{texts}&found={quote(mark)}", "problems": [mark]}]
    cover, sums = surveyed(poles, mark)
    for html in (
        ask("report", cover=cover)["opening"],
        *(ask("record", number=1, pole=pole, photos=[False]) for pole in poles),
        package(poles, mark),
        ask("totals", cover=cover, sums=sums, kind="html"),
    ):
        assert not re.search(r'<script|src="photo|id="x', html)
        assert mark in words(html)


def test_a_hole_dug_just_to_its_plan_does_not_read_as_short():
    standing = standing_of(review_of(f"{PLAN}&units=si&depth=22ft&found=soil:planned&dug_depth=22ft"))
    assert (standing.needed, standing.reached) == ("6.71 m", "6.71 m")
