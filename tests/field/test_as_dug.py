"""The as-dug check. Depths in comments were computed by quadrature, apart from this package."""

import json
from dataclasses import replace

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from polefoot import InputError, Layer, case_link, parse_case, result_json, solve
from polefoot.cli import main
from polefoot.field.advice import advice_of, verdict_json
from polefoot.field.check import check_hole
from polefoot.page import dug as screen
from polefoot.schedule.outcome import outcome_of
from polefoot.tables.blows import soil_by_blows
from polefoot.tables.soils import BULLETIN_SOILS

POLE = "diameter=2.43ft&shear=35kip&height=60ft"
SAND = f"soil=MDS&{POLE}"  # 20.150 ft, so planned at 20.5
STRATIFIED = "{0}=soil:SOSC&{0}=top:4,soil:MDS&{0}=top:10,soil:MSC&{0}=top:16,soil:DSS"  # 21.062 ft
FOOTING = "method=ibc&diameter=30in&shear=1800lb&height=5ft"  # 9.007 ft in class 5
SMALL = "diameter=2ft&shear=5kip&height=40ft"


def check(query):
    return check_hole(parse_case(query))


def stops(query):
    verdict = check(query)
    assert (verdict.action, verdict.depth) == ("stop", None)
    return [stop.code for stop in verdict.stops]


def words(query):
    advice = advice_of(check(query))
    return " ".join([advice.lead, advice.headline, *advice.reasons, *advice.assumptions])


@pytest.mark.parametrize("soil", ["planned", "MDS", "DDS", "sand,n:11", "gravel,n:40"])
def test_equal_or_better_ground_keeps_the_planned_depth(soil):
    verdict = check(f"{SAND}&found=soil:{soil}&dug_depth=20.5")
    assert (verdict.action, verdict.depth, verdict.left_to_dig) == ("set", 20.5, 0)


def test_water_sends_the_pole_deeper():
    verdict = check(f"{SAND}&found=soil:MDS&found_water=6&dug_depth=20.5")  # 21.635 ft
    assert (verdict.action, verdict.depth, verdict.left_to_dig) == ("dig", 22, 1.5)


def test_layers_send_the_pole_deeper():
    verdict = check(f"{SAND}&{STRATIFIED.format('found')}&dug_depth=21.5")
    assert (verdict.action, verdict.depth, verdict.left_to_dig) == ("dig", 21.5, 0)


def test_the_planned_depth_is_the_cases_own_if_it_has_one():
    assert check(f"{SAND}&depth=23&found=soil:MDS&found_water=6&dug_depth=23").depth == 23
    assert check(f"{SAND}&depth=20.2&found=soil:MDS&dug_depth=20.2").depth == 20.2


def test_the_worst_load_case_governs():
    loads = "reaction=shear:1,moment:10&reaction=shear:35,moment:2100"
    assert check(f"soil=MDS&diameter=2.43&{loads}&found=soil:MDS&found_water=6&dug_depth=20.5").depth == 22


def test_a_limit_is_met_in_the_found_ground():
    pole = "diameter=3ft&shear=5kip&height=40ft&max_rotation=0.06"
    verdict = check(f"soil=DDS&{pole}&found=soil:DSS&dug_depth=20")
    as_found = solve(f"soil=DSS&{pole}")
    assert as_found.depths.governs == "max_rotation"
    assert (verdict.action, verdict.depth) == ("dig", as_found.design_depth)


@pytest.mark.parametrize(
    ("kind", "blows", "soil"),
    [("sand", n, soil) for n, soil in [(0, "LDS"), (10, "LDS"), (11, "MDS"), (30, "MDS"), (31, "DDS")]]
    + [("clay", n, soil) for n, soil in [(4, "SOSC"), (5, "MSC"), (8, "MSC"), (9, "SSC")]],
)
def test_table_1_with_boundaries_on_the_weak_side(kind, blows, soil):
    assert soil_by_blows(kind, blows) == soil


@pytest.mark.parametrize(("row", "soil"), [("DDS,n:5", "LDS"), ("LDS,n:50", "LDS"), ("NONE,n:50", "NONE")])
def test_of_description_and_count_the_weaker_counts(row, soil):
    assert check(f"{SAND}&found=soil:{row}&dug_depth=5").record.bands[0].soil == soil


@pytest.mark.parametrize("wet", ["soil=MDS&water=0", "soil=MSS", "layer=weight:65pcf,phi:33"])
def test_planned_water_counts_in_a_dry_hole(wet):
    query = f"{wet}&{SMALL}&found=soil:LDS&dug_depth=30"
    assert check(query).needed == solve(f"soil=LSS&{SMALL}").design_depth
    assert "water rises with the seasons" in words(query)


def test_a_submerged_soil_is_water_found():
    assert check(f"{SAND}&found=soil:MDS&found=top:6,soil:MSS&dug_depth=22").depth == 22


def test_good_soil_in_a_shallow_hole_is_not_assumed_to_go_on():
    record = "found=soil:NONE&found=top:3,soil:DDS"
    assert check(f"{SAND}&{record}&dug_depth=20.5").action == "set"
    assert check(f"{SAND}&{record}&dug_depth=4").action == "dig"
    assert "Nobody has seen the soil below 4 ft" in words(f"{SAND}&{record}&dug_depth=4")


def test_poor_soil_in_a_shallow_hole_is_assumed_to_go_on():
    verdict = check(f"{SAND}&found=soil:LDS&dug_depth=3")
    assert verdict.needed == solve(f"soil=LDS&{POLE}").design_depth


def test_unseen_soil_is_the_weaker_layer_by_layer():
    plan = f"layer=soil:MDS&layer=top:5,soil:SOSC&layer=top:12,soil:DDS&{POLE}"
    both = f"layer=soil:LDS&layer=top:1,soil:MDS&layer=top:5,soil:SOSC&layer=top:12,soil:MDS&{POLE}"
    assert check(f"{plan}&found=soil:LDS&found=top:1,soil:MDS&dug_depth=4").needed == solve(both).design_depth


def test_a_hole_that_agrees_so_far_keeps_the_planned_layers_beneath_it():
    plan = f"{STRATIFIED.format('layer')}&{POLE}&found=soil:SOSC"
    verdict = check(f"{plan}&dug_depth=3")
    assert (verdict.action, verdict.depth, verdict.left_to_dig) == ("set", 21.5, 18.5)
    assert "large_increase" in stops(f"{plan}&dug_depth=5")


def test_an_unfinished_hole_is_told_to_check_again():
    assert "Dig on, then set" in (said := words(f"{SAND}&found=soil:MDS&dug_depth=8"))
    assert "12 ft 6 in to go. Check again" in said


def test_a_hole_that_is_too_deep_keeps_its_depth():
    query = f"{SAND}&found=soil:MDS&dug_depth=22"
    assert check(query).depth == 20.5
    assert "1 ft 6 in deeper than this" in words(query)


def test_fill_that_the_plan_expects_is_no_reason_to_stop():
    assert check(f"{SAND}&neglect=3&found=soil:NONE&dug_depth=2").action == "set"
    assert stops(f"{SAND}&neglect=3&found=soil:NONE&dug_depth=4") == ["no_strength_at_toe"]


def test_soil_that_the_plan_gives_no_strength_gains_none():
    pole = f"layer=soil:NONE&layer=top:4,soil:MDS&{SMALL}&found_water=4&dug_depth=20"
    assert (
        check(f"{pole}&found=soil:SSC&found=top:4,soil:MDS").needed
        == check(f"{pole}&found=soil:planned").needed
    )


@pytest.mark.parametrize(
    ("query", "reasons"),
    [
        (f"{SAND}&found=soil:DDS&found_rock=15", ["rock"]),
        (f"{SAND}&found=soil:MDS&found_water=6&found_rock=21&dug_depth=21", ["rock"]),
        (f"{SAND}&rock=21&found=soil:MDS&found_water=6&dug_depth=20.5", ["rock"]),
        (f"{SAND}&found=soil:SOSC&dug_depth=20.5", ["large_increase", "over_ten_diameters"]),
        (f"soil=DDS&{POLE}&found=soil:MSS&dug_depth=16", ["large_increase", "over_ten_diameters"]),
        (
            "soil=MDS&diameter=2.2&shear=35&height=60&found=soil:MDS&found_water=6&dug_depth=21",
            ["over_ten_diameters"],
        ),
        (f"{SAND}&pole_length=85&found=soil:MDS&found_water=6&dug_depth=20.5", ["clearance"]),
        (f"{SAND}&pole_length=21&found=soil:MDS&found_water=6&dug_depth=20.5", ["pole_too_short"]),
        (f"{SAND}&found=soil:NONE&dug_depth=20.5", ["no_strength_at_toe"]),
        (f"{SAND}&found=soil:DDS&found=top:20,soil:NONE&dug_depth=20.5", ["no_strength_at_toe"]),
        (
            f"{SAND}&found=soil:DDS&found=top:21,soil:NONE&found=top:24,soil:DDS&dug_depth=25",
            ["no_strength_at_toe"],
        ),
        (f"{SAND}&depth=18&found=soil:DDS&dug_depth=18", ["plan_fails"]),
        (f"{SAND}&depth=21&frost=22&found=soil:MDS&dug_depth=21", ["plan_fails"]),
        (f"{SAND}&rock=15&found=soil:MDS&dug_depth=21", ["plan_fails"]),
        (f"layer=weight:60pcf,phi:33&{SMALL}&found=soil:planned&found_water=2&dug_depth=9", ["cannot_check"]),
        (f"method=rus&{SAND}&found=soil:planned&found_water=5&dug_depth=20", ["water_not_checked"]),
        (f"{FOOTING}&soil_class=4&found=soil:sand&found_water=3&dug_depth=8", ["water_not_checked"]),
        (f"{FOOTING}&soil_class=5&found=soil:SOSC&dug_depth=9", ["no_strength_at_toe"]),
        (
            f"{FOOTING}&soil_class=4&vertical=9kip&backfill=sand&found=soil:clay&dug_depth=8",
            ["fails_as_found"],
        ),
        (
            f"{FOOTING}&soil_class=5&constrained=yes&found=soil:NONE&found=top:1,soil:clay&dug_depth=6",
            ["weak_under_slab"],
        ),
    ],
)
def test_stop_and_call(query, reasons):
    assert stops(query) == reasons


def test_a_limit_that_cannot_be_checked_stops_the_crew():
    no_stiffness = "layer=soil:DDS&layer=top:9,weight:120pcf,phi:33"
    plan = f"{no_stiffness}&{SMALL}&max_rotation=1&dug_depth=9"
    assert check(f"{plan}&found=soil:DDS").action == "set"
    assert stops(f"{plan}&found=soil:planned&found_water=0") == ["cannot_check"]


def test_rock_that_is_out_of_the_way_stops_nothing():
    assert check(f"{SAND}&found=soil:MDS&found_rock=20.5").action == "set"
    assert check(f"{SAND}&rock=21&found=soil:MDS&found_water=6&dug_depth=22").depth == 22


def test_an_ibc_footing_takes_the_weakest_class_found():
    assert check(f"{FOOTING}&soil_class=4&found=soil:sand&found=top:3,soil:clay&dug_depth=8").depth == 9.125
    assert check(f"{FOOTING}&soil_class=4&found=soil:sand,n:10&dug_depth=8").depth == 9.125
    assert check(f"{FOOTING}&lateral_pressure=150&found=soil:clay&dug_depth=8").depth == 9.125
    assert check(f"{FOOTING}&soil_class=5&found=soil:gravel&dug_depth=9").action == "set"
    assert check(f"{FOOTING}&soil_class=5&found=soil:clay&found_water=2&dug_depth=9").action == "set"


def test_an_ibc_footing_counts_nothing_down_to_the_end_of_fill():
    record = "found=soil:NONE&found=top:2,soil:clay&dug_depth=10"
    assert check(f"{FOOTING}&soil_class=5&depth=10&{record}").depth == 11.625  # 11.538 ft


def test_fill_deeper_than_the_whole_footing_still_gives_a_depth():
    post = "method=ibc&soil_class=5&diameter=2ft&shear=10lb&height=1ft"
    verdict = check(f"{post}&found=soil:NONE&found=top:2,soil:clay&dug_depth=3")
    assert verdict.planned < 2
    assert verdict.needed == solve(f"{post}&neglect=2").design_depth


@pytest.mark.parametrize("method", ["broms", "rus"])
def test_a_one_soil_method_takes_the_weakest_throughout(method):
    verdict = check(f"method={method}&soil=MDS&{SMALL}&found=soil:DDS&found=top:5,soil:LDS&dug_depth=12")
    assert verdict.needed == solve(f"method={method}&soil=LDS&{SMALL}").design_depth > verdict.planned


@pytest.mark.parametrize(
    ("record", "fields"),
    [
        ("dug_on=today", ["found.1.soil", "dug_depth"]),
        ("found=soil:sand&dug_depth=5", ["found.1.n"]),
        ("found=soil:planned,n:3&dug_depth=5", ["found.1.soil"]),
        (
            "found=top:2,soil:MDS&found=soil:LDS&found=top:1,soil:LDS&dug_depth=5",
            [f"found.{n}.top" for n in "123"],
        ),
    ],
)
def test_an_incomplete_record_names_its_fields(record, fields):
    with pytest.raises(InputError) as raised:
        check(f"{SAND}&{record}")
    assert [problem.field for problem in raised.value.problems] == fields


def test_the_record_never_changes_the_plan_and_survives_a_link():
    case = parse_case(f"{SAND}&found=soil:NONE,n:0&found_water=0&found_rock=1&dug_depth=400&dug_note=a%26b")
    with_record, without = (result_json(solve(each)) | {"case": ""} for each in (case, SAND))
    assert [note["code"] for note in with_record["warnings"]] == ["as_dug"]
    assert with_record | {"warnings": []} == without
    assert parse_case(case_link(case)) == case


def test_the_command(capsys):
    query = f"{SAND}&found=soil:MDS&found_water=6&dug_depth=20.5&dug_note=wet"
    assert main(["dug", query]) == 0
    assert capsys.readouterr().out.startswith("Dig to: 22 ft 0 in")
    assert main(["dug", query, "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert (data["action"], data["depth_ft"], data["dug_note"]) == ("dig", 22, "wet")
    assert main(["dug", SAND]) == 2
    assert "dug_depth" in capsys.readouterr().err


@pytest.mark.parametrize("plan", [f"{SAND}&units=si", f"{FOOTING}&soil_class=5", f"{SAND}&depth=6.3m"])
def test_the_planned_depth_button_reaches_the_planned_depth(plan):
    typed = screen.check(plan, 400)["marks"][0]["text"]
    advice = screen.check(f"{plan}&found=soil:planned&dug_depth={typed}", 400)["advice"]
    assert (advice["lead"], len(advice["reasons"])) == ("Set at the planned depth", 1)


def rows(key, soils):
    depths = st.lists(st.integers(1, 60), max_size=3, unique=True).map(lambda tops: [0, *sorted(tops)])
    return depths.flatmap(
        lambda tops: st.tuples(
            *(st.sampled_from(soils).map(f"{key}=top:{top / 2}ft,soil:{{}}".format) for top in tops)
        )
    ).map("&".join)


def maybe(key, low, high):
    return st.one_of(st.just(""), st.integers(low, high).map(f"{key}={{}}ft".format))


SOILS = list(BULLETIN_SOILS)
GROUNDS = st.one_of(
    rows("layer", SOILS),
    st.builds("method={}&soil={}".format, st.sampled_from(["broms", "rus"]), st.sampled_from(SOILS)),
    st.sampled_from("345").map("method=ibc&soil_class={}".format),
)
PLANS = st.tuples(
    GROUNDS,
    st.builds("diameter={}ft&shear={}kip&height=30ft".format, st.integers(2, 4), st.integers(1, 20)),
    st.sampled_from(["units=us", "units=si"]),
    maybe("depth", 15, 25),
    maybe("water", 0, 40),
    maybe("neglect", 1, 3),
).map("&".join)
RECORDS = st.tuples(
    rows("found", [*SOILS, "NONE", "planned"]),
    st.integers(1, 35).map("dug_depth={}ft".format),
    maybe("found_water", 0, 30),
    maybe("found_rock", 10, 60),
).map("&".join)


def solved(plan):
    try:
        return solve(plan)
    except InputError:
        assume(False)


@settings(max_examples=100)
@given(PLANS, RECORDS)
def test_never_less_than_planned(plan, record):
    planned, verdict = solved(plan).evaluated_depth, check(f"{plan}&{record}")
    assert verdict.depth >= planned if verdict.action != "stop" else verdict.stops
    assert verdict.depth is None or verdict.depth <= (verdict.record.rock or 99) + 0.01
    json.dumps([verdict_json(verdict), screen.check(f"{plan}&{record}", 358)], allow_nan=False)


@given(PLANS, st.integers(1, 35))
def test_a_sound_plan_found_as_planned_is_set_as_planned(plan, reached):
    result = solved(plan)
    assume(result.evaluated_depth >= result.design_depth)
    assert check(f"{plan}&found=soil:planned&dug_depth={reached}ft").action == "set"


@settings(max_examples=100)
@given(
    st.sampled_from(SOILS), rows("found", [*SOILS, "NONE"]), maybe("found_water", 0, 20), st.integers(1, 30)
)
def test_an_advised_depth_carries_the_load_in_the_soil_as_entered(soil, found, water, reached):
    case = parse_case(f"soil={soil}&{SMALL}&{found}&{water}&dug_depth={reached}")
    depth = check_hole(case).depth
    assume(depth and depth > 0 and case.found[-1].soil != "NONE")
    layers = tuple(Layer(top=row.top, soil=row.soil) for row in case.found)
    assert solve(replace(case, soil=None, layer=layers, water=case.found_water, depth=depth)).check.adequate


def test_a_hole_short_of_its_plan_confirms_nothing():
    short, reached = (
        outcome_of(solve(f"{SAND}&depth=22&found=soil:planned&dug_depth={depth}")) for depth in (20.5, 22)
    )
    assert (short.confirmation, short.short) == (
        "",
        "As dug, the hole is 1 ft 6 in short of the planned 22 ft 0 in.",
    )
    assert (reached.confirmation, reached.short) == ("As dug: Set at the planned depth 22 ft 0 in.", "")


def test_a_hole_at_another_pole_confirms_nothing():
    dug = f"{SAND}&depth=22&found=soil:planned&dug_depth=22&latitude=45&longitude=-93&dug_longitude=-93"
    here, away = (outcome_of(solve(f"{dug}&dug_latitude={at}")) for at in (45, 45.002))
    assert (bool(here.confirmation), away.confirmation) == (True, "")
    assert "wrong pole" in away.warnings[0]
