"""Totals against sums done by hand."""

import math

import pytest

from polefoot import result_json, solve
from tests.closings import BARE, DUG, FENCE, PLAN, SOCKET, WET, WIND, ask, named, surveyed, total_rows

PIER = (
    "soil=MDS&diameter=48in&shear=5&moment=50&depth=20ft&pier=reinforced&fc=4000psi&fy=60"
    "&bar_count=16&bar_size=8&tie_size=4&tie_spacing=12in"
)


def totals(*queries):
    """By item: its unit, then as planned, as planned for the finished holes, and as dug."""
    return {name: tuple(figures) for _, name, *figures in total_rows(*queries) if figures[0]}


def up(number):
    return math.ceil(number * 100) / 100


def test_figures_are_summed_before_they_are_rounded():
    # Each card says 9.55 and 6.02 yd³, of π × 2² × 20.5 / 27 = 9.5411 and, less the pole, 6.0199.
    assert totals(*[PLAN] * 10) == {
        "48 in holes": ("each", 10, 0, 0),
        "48 in holes, in soil": ("ft", 205, 0, 0),
        "Spoil, before it swells": ("yd³", 95.42, 0, 0),
        "Crushed stone": ("yd³", 60.20, 0, 0),
    }


def test_as_dug_counts_finished_holes_to_the_depth_reached():
    found = totals(DUG, f"{WET}&dug_depth=23ft", f"{WET}&dug_depth=21ft", PLAN)
    assert found["48 in holes"] == ("each", 4, 2, 2)
    assert found["48 in holes, in soil"] == ("ft", 82, 41, 43.5)
    # The second pole is set at 22 ft, on 1 ft of made-up bottom.
    assert found["Crushed stone"][3] == up(math.pi * (4 * 43.5 - 1.215**2 * 42.5) / 27)


def test_one_system_of_units_and_one_row_for_one_size():
    metric = f"{BARE}&units=si&depth=7m&hole=1219.2mm&backfill=stone"
    assert totals(metric, metric, PLAN)["1,219 mm holes, in soil"] == ("m", up(14 + 20.5 * 0.3048), 0, 0)
    assert totals(metric, PLAN, PLAN)["48 in holes, in soil"] == ("ft", up(7 / 0.3048 + 41), 0, 0)


def test_rock_is_drilled_apart_from_soil():
    found = totals(f"{SOCKET}&depth=20ft&found=soil:planned&found_rock=11.9ft&dug_depth=21ft")
    assert found["42 in holes, in soil"] == ("ft", 12, 12, 11.9)
    assert found["42 in holes, in rock"] == ("ft", 8, 8, 9.1)
    assert found["Backfill, strength not specified"][1] == up(math.pi * (1.75**2 - 1.25**2) * 20 / 27)


def test_rock_below_the_pole_counts_if_it_was_drilled():
    found = totals(f"{PLAN}&found=soil:MDS&found_rock=21ft&dug_depth=21.5ft")
    assert (found["48 in holes, in soil"][3], found["48 in holes, in rock"][3]) == (21, 0.5)


def test_a_pier_s_concrete_and_cage():
    found = totals(PIER, PIER, PIER.replace("4000psi", "5000psi"))
    assert found["Footings and piers, 4,000 psi"][1] == up(2 * math.pi * 4 * 20 / 27)
    assert found["All concrete"][1] == up(3 * math.pi * 4 * 20 / 27)
    # 3 in of cover at each end leaves 19.5 ft: 21 ties, each on a circle of 41.5 in.
    bars, ties = 48 * 19.5, 63 * math.pi * 41.5 / 12
    assert [found[f"No. {item}"][1] for item in ("8 bars", "8 bars, length", "4 ties", "4 ties, length")] == [
        *(48, bars, 63, up(ties))
    ]
    # ASTM A615 has them at 2.670 and 0.668 lb/ft; its areas are rounded to two figures.
    assert found["All steel, weight"][:2] == ("lb", pytest.approx(2.670 * bars + 0.668 * ties, rel=0.01))


def test_a_pad_under_tamped_fill():
    found = totals(f"{PLAN}&depth=24ft&pad=48in&pad_thickness=12in")
    assert found["48 in pads, 12 in thick"] == ("each", 1, 0, 0)
    assert found["Pads, strength not specified"][1] == up(math.pi * 4 / 27)
    assert found["Crushed stone"][1] == up(math.pi * (4 - 1.215**2) * 23 / 27)


def test_a_square_footing_that_is_dug_too_deep():
    footing = "method=ibc&soil_class=4&side=2ft&shear=1&height=8&depth=9ft&backfill=concrete"
    found = totals(f"{footing}&found=soil:planned&dug_depth=10ft")
    assert found["24 in square holes"] == ("each", 1, 1, 1)
    assert found["Footings and piers, strength not specified"] == ("yd³", 1.34, 1.34, 1.49)  # 36 and 40 ft³


def test_a_hole_with_no_backfill_named_is_still_counted():
    assert totals(f"{BARE}&hole=48in")["Backfill, kind not specified"] == ("yd³", 6.02, 0, 0)


def test_a_sign_has_a_hole_for_each_post_but_one_record():
    sign = f"{WIND}&carries=sign&top_height=8ft&panel_width=9ft&panel_height=3ft&posts=3&post_spacing=3ft"
    dug = f"{sign}&depth=8ft&found=soil:planned&dug_depth=8ft"
    assert totals(dug)["18 in holes, in soil"] == ("ft", 24, 8, 8)
    assert ["Signs and fences, counted as dug for one hole each", "P1"] in [
        row[:2] for row in total_rows(dug)
    ]


def test_a_fence_s_posts_each_have_their_own_depth():
    posts = {each["name"]: each["design_depth_ft"] for each in result_json(solve(FENCE))["posts"]}
    # 100 ft in bays of at most 8 ft has 14 posts.
    counts = {"End posts": 2, "Next-to-end posts (2 at each end)": 4, "Line posts": 8}
    assert totals(FENCE)["18 in holes"][1] == 14
    assert totals(FENCE)["18 in holes, in soil"][1] == up(sum(posts[name] * counts[name] for name in counts))
    assert totals(f"{FENCE}&depth=9ft")["18 in holes, in soil"][1] == 126


def test_poles_that_count_for_nothing_are_named():
    queries = [DUG, BARE, "soil=MDS", (DUG, ["Held."]), f"{PLAN}&found=soil:MDS&found_rock=9ft", PLAN]
    assert totals(*queries)["48 in holes"] == ("each", 2, 1, 1)
    assert [row[:2] for row in total_rows(*queries) if not row[2]] == [
        ["In no column, no hole given", "P2"],
        ["In no column, stopped", "P5"],
        ["In no column, unsolved", "P3"],
        ["In no column, unsolved", "P4"],
        ["Planned only, not dug", "P6"],
    ]
    cover, sums = surveyed(named(queries))
    html = ask("totals", cover=cover, sums=sums, kind="html")
    assert "leave out 4 of the job&#39;s 6 poles" in html and "unsolved (2): P3; P4." in html


def test_a_name_cannot_run_in_a_spreadsheet():
    cover, sums = surveyed([{"query": f"name=%3D1%2B1&{BARE}"}])
    assert '"\'=1+1"' in ask("totals", cover=cover, sums=sums, kind="csv")
