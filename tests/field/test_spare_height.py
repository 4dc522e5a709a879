"""Spare height. SAND needs 20.150 ft, and 21.635 ft with water at 6 ft: 1.5 ft more, once rounded."""

import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from polefoot import InputError, parse_case, solve
from polefoot.cli import main
from tests.cases import LIGHT, SIGN
from tests.field.test_as_dug import SAND, check, stops, words

WET = f"{SAND}&found=soil:MDS&found_water=6&dug_depth=20.5"
LINE = (
    "diameter=2&top_diameter=1&pole_length=70&load_case=preset:heavy&wind_span=600"
    "&wire=conductor:drake,count:3,"
)
WOOD = "wood_class=5&pole_length=35"


@pytest.mark.parametrize(
    ("spare", "left"), [("2ft", "6 in"), ("18in", "nothing"), ("0.4572m", "nothing"), ("19.2in", "1⅛ in")]
)
def test_depth_within_it_is_the_crew_s_to_dig_and_what_is_left_is_rounded_down(spare, left):
    said = words(f"{WET}&pole_length=85&spare_height={spare}")
    assert said.startswith("Dig to 22 ft 0 in")
    assert "will stand 1 ft 6 in lower" in said and f"spare height, {left} is left" in said


def test_in_metres_it_may_be_used_to_the_last():
    # 6.142 m and 6.594 m, rounded up to 6.2 and 6.6.
    case = f"units=si&{SAND}&pole_length=26&found=soil:MDS&found_water=6ft&dug_depth=6.2"
    assert "0.40 m lower. Of its 0.4 m of spare height, nothing is left" in words(f"{case}&spare_height=0.4")
    assert "0.30 m is left" in words(f"{case}&spare_height=0.7")
    assert stops(f"{case}&spare_height=0.39") == ["clearance"]


@pytest.mark.parametrize(
    ("plan", "code", "said"),
    [
        ("pole_length=85", "clearance", "The plan gives it no spare height"),
        ("pole_length=85&spare_height=1", "clearance", "6 in more than its spare height of 1 ft"),
        ("spare_height=1", "clearance", "6 in more than its spare height of 1 ft"),
        ("spare_height=0", "clearance", "has no spare height"),
        ("pole_length=85&spare_height=18", "unit_in_doubt", "read as 18 ft"),
        ("pole_length=85&spare_height=65ft", "clearance", "all that stands above ground"),
        ("pole_length=21&spare_height=5", "pole_too_short", "too short"),
        ("pole_length=85&spare_height=5&rock=21", "rock", "rock at 21 ft"),
    ],
)
def test_a_stop_says_why(plan, code, said):
    assert stops(f"{WET}&{plan}") == [code]
    assert said in words(f"{WET}&{plan}")


def test_it_cannot_be_negative():
    with pytest.raises(InputError, match="spare_height"):
        parse_case(f"{SAND}&spare_height=-1")


@pytest.mark.parametrize(
    "plan",
    [f"{LINE}below_top:2", f"{LINE}height:50", "wood_class=H2&pole_length=50&hole=2&backfill=concrete"],
)
def test_a_pole_whose_loads_follow_its_depth_goes_as_deep_as_a_plan_for_that_ground(plan):
    case = f"soil=MDS&{plan}&spare_height=3&found=soil:MDS&found_water=4&dug_depth=5"
    assert (check(case).action, check(case).depth) == ("dig", solve(f"soil=MDS&water=4&{plan}").design_depth)
    assert "kept at their planned heights" not in words(case)


def test_a_wire_at_a_fixed_height_must_still_be_on_the_pole():
    plan = f"soil=DDS&{LINE}height:60.5"
    said = words(f"{plan}&spare_height=5&found=soil:MDS&dug_depth=5")
    assert said.startswith("Stop") and "too short" in said


def test_a_measured_wood_pole_is_thinner_at_its_new_groundline():
    # ANSI O5.1, southern pine, 35 ft class 5: 19 in round at the top, and 29 in at 6 ft from the butt.
    verdict = check(f"soil=DDS&{WOOD}&diameter=8.8in&depth=7&spare_height=3&found=soil:MDS&dug_depth=7")
    around = [29 - (depth - 6) * 10 / 29 for depth in (7, verdict.needed)]
    assert math.pi * 8.8 < around[0] and verdict.needed > 7
    assert verdict.as_built.case.diameter * 12 == pytest.approx(8.8 * around[1] / around[0])


@pytest.mark.parametrize("thing", [SIGN, LIGHT])
def test_a_sign_or_a_light_gets_no_credit_for_standing_lower(thing):
    planned = solve(thing)
    dug = f"{thing}&found=soil:clay&dug_depth=3"
    fixed = f"{dug}&pole_length={planned.case.top_height + planned.design_depth}"
    assert stops(fixed) == ["clearance"]
    assert check(f"{fixed}&spare_height=3").depth == check(dug).depth > planned.design_depth
    assert "kept at their planned heights" in words(f"{fixed}&spare_height=3")


def test_a_socket_in_lower_rock_spends_it_and_one_in_higher_rock_does_not():
    plan = "layer=soil:MDS&layer=top:6,rock_strength:1000,rqd:60&diameter=3&shear=35&height=60&pole_length=80"
    lower, higher = (f"{plan}&found=soil:MDS&found_rock={top}" for top in (7.5, 3))
    assert stops(lower) == stops(f"{lower}&spare_height=3in") == ["clearance"]
    assert words(f"{lower}&spare_height=2").startswith("Drill the rock to")
    assert "of spare height" in words(f"{lower}&spare_height=2")
    assert words(f"{higher}&spare_height=0") == words(higher)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    plan=st.sampled_from(
        [
            f"{SAND}&pole_length=85",
            f"{SAND}&pole_length=85&pier=reinforced&fc=4&fy=60",
            f"soil=DDS&{WOOD}",
            f"soil=DDS&{LINE}below_top:2",
        ]
    ),
    found=st.sampled_from(["MDS", "MSS", "LDS", "SOSC", "NONE"]),
    other=st.sampled_from(["", "&found_water=6", "&found_rock=7"]),
    spare=st.floats(0, 6),
)
def test_it_lifts_no_other_stop_and_changes_no_depth(plan, found, other, spare):
    case = f"{plan}&found=soil:{found}&dug_depth=7{other}"
    without, spared = check(case), check(f"{case}&spare_height={spare:.3f}")
    assert (spared.planned, spared.needed) == (without.planned, without.needed)
    others = [[stop for stop in each.stops if stop.code != "clearance"] for each in (without, spared)]
    assert others[0] == others[1]
    assert spared.depth is None or spared.depth - spared.planned <= spare + 1e-3


@pytest.mark.parametrize(
    ("more", "why"), [("", "only the as-dug check uses it"), ("&pier=reinforced&fc=4&fy=60", "planned cage")]
)
def test_the_plan_says_that_it_does_not_use_it(more, why):
    notes = solve(f"{SAND}&spare_height=2{more}").warnings
    assert [note.code for note in notes if "Spare height" in note.message and why in note.message] == [
        "no_effect"
    ]


def test_the_command_gives_it_and_what_is_left(capsys):
    main(["dug", f"{WET}&pole_length=85&spare_height=2"])
    assert "Spare height   2 ft" in capsys.readouterr().out
    main(["dug", f"{WET}&pole_length=85&spare_height=1", "--json"])
    found = json.loads(capsys.readouterr().out)
    assert (found["spare_height_ft"], found["spare_height_left_ft"], found["depth_ft"]) == (1, -0.5, None)


def test_a_schedule_s_column_gives_it(tmp_path, capsys):
    schedule = tmp_path / "poles.csv"
    schedule.write_text("Pole,Class,Length (ft),Soil,Spare height (in)\n1,5,35,DDS,18\n")
    main(["schedule", str(schedule), "--json"])
    assert "pole_length=35ft&spare_height=1.5ft" in capsys.readouterr().out
