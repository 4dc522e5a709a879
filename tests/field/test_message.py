"""What a crew that must stop sends to the engineer."""

import pytest

from polefoot.page import dug as screen
from tests.field.test_as_dug import SAND

PLAN = f"name=P-7&project=North line&{SAND}"
SIGNED = "dug_by=AB&dug_on=2026-03-04"


def message(query):
    return screen.check(query, 400)["message"]


def test_it_holds_the_pole_every_reason_and_the_record():
    text = message(f"{PLAN}&pole_length=85&found=soil:MDS&found_water=6&found_rock=15&{SIGNED}&dug_note=Hard")
    assert text.startswith("Stopped at P-7, North line.\n- Rock at 15 ft")
    for part in (
        "lose that much clearance",
        "- 0 to 6 ft: Medium dry sand",
        "- From 15 ft: Rock",
        "- Water: At 6 ft",
        "Planned depth: 20 ft 6 in\nDepth reached: 15 ft\nDug by: AB\nDate: 2026-03-04\nNote: Hard",
    ):
        assert part in text


@pytest.mark.parametrize("record", ["", "found=soil:MDS", "found=soil:MDS&found_water=6&dug_depth=20.5"])
def test_there_is_none_without_a_stop(record):
    assert message(f"{PLAN}&{record}") == ""


@pytest.mark.parametrize("record", ["found=soil:MDS", "found=soil:MDS&found_water=six"])
def test_a_failing_plan_is_sent_before_the_record_is_finished(record):
    text = message(f"{PLAN}&depth=18&{SIGNED}&{record}")
    assert "The plan itself fails" in text and "is unfinished" in text and "Dug by: AB" in text


def test_the_position_is_judged_before_any_soil_is_tapped():
    reply = screen.check(f"{PLAN}&latitude=60&longitude=10&dug_latitude=60.001&dug_longitude=10", 400)
    assert (reply["advice"], reply["position"]) == (None, "60.001000, 10.000000")
    assert reply["positionWarnings"][0].startswith("This may be the wrong pole")
