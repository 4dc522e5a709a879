"""The crew's position. A minute of arc on the mean sphere is 1,853.25 m, so 0.001° is 364.8 ft."""

import json

import pytest

from polefoot import parse_case, result_json, solve
from polefoot.cli import main
from polefoot.field.position import feet_from_plan
from tests.field.test_as_dug import SAND, check, words

PLAN = f"{SAND}&latitude=60&longitude=10"
DUG = "found=soil:MDS&dug_depth=20.5"


def codes(query):
    return [note["code"] for note in result_json(solve(query))["warnings"]]


@pytest.mark.parametrize(
    ("planned", "dug", "feet"),
    [
        ((60, 10), (60.001, 10), 364.8),
        ((60, 10), (60, 10.001), 182.4),
        ((0, 179.9995), (0, -179.9995), 364.8),
        ((0, 0), (0, 0), 0),
    ],
)
def test_the_distance(planned, dug, feet):
    query = "latitude={}&longitude={}&dug_latitude={}&dug_longitude={}".format(*planned, *dug)
    assert feet_from_plan(parse_case(query)) == pytest.approx(feet, abs=0.05)


@pytest.mark.parametrize(
    ("position", "warnings"),
    [
        ("dug_latitude=60.001&dug_longitude=10&dug_accuracy=5m", ["wrong_pole"]),
        ("dug_latitude=60.001&dug_longitude=10", ["wrong_pole"]),
        ("dug_latitude=60.001&dug_longitude=10&dug_accuracy=310", ["wrong_pole"]),
        ("dug_latitude=60.001&dug_longitude=10&dug_accuracy=320", []),
        ("dug_latitude=60.0001&dug_longitude=10&dug_accuracy=3", []),
        ("dug_latitude=60", ["half_a_position"]),
    ],
)
@pytest.mark.parametrize("record", ["", f"&{DUG}"])
def test_only_a_distance_that_the_accuracy_cannot_explain_is_a_warning(position, warnings, record):
    before = codes(f"{PLAN}{record}")
    assert [code for code in codes(f"{PLAN}{record}&{position}") if code not in before] == warnings


def test_a_plan_with_no_position_cannot_be_missed():
    assert codes(f"{SAND}&dug_latitude=60&dug_longitude=10") == codes(SAND)


def test_the_accuracy_is_no_depth_and_its_unit_casts_no_doubt():
    bare = f"soil=MDS&diameter=2.43&shear=35&height=60&{DUG}&dug_latitude=60&dug_longitude=10"
    assert check(f"{bare}&dug_accuracy=300").action == "set"
    assert "unusual_value" not in codes(f"{bare}&dug_accuracy=5m")


def test_a_lost_sign_is_given_in_large_units():
    # 20° of longitude at 60° north: 2 asin(cos 60° sin 10°) is 9.962° of arc.
    assert "1,107.7 km from" in words(f"units=si&{PLAN}&{DUG}m&dug_latitude=60&dug_longitude=-10")


def test_the_command_leads_with_the_warning_and_keeps_its_answer(capsys):
    case = f"{PLAN}&{DUG}&dug_by=AB&dug_latitude=60.001&dug_longitude=10&dug_accuracy=16"
    main(["dug", case])
    said = " ".join(capsys.readouterr().out.split())
    assert "- This may be the wrong pole: the crew's position is 365 ft" in said
    assert "Dug by AB Position 60.001000, 10.000000, within 16 ft" in said
    main(["dug", case, "--json"])
    found = json.loads(capsys.readouterr().out)
    assert (found["action"], found["dug_by"], found["dug_accuracy_ft"]) == ("set", "AB", 16)
    assert [each["code"] for each in found["warnings"]] == ["wrong_pole"]
