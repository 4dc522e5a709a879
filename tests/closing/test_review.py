"""The verdict is about the hole as it was left."""

import random

import pytest

from polefoot.closing.cover import standing_of
from polefoot.closing.review import review_of
from tests.closings import DUG, FENCE, PLAN, SOCKET, WET


@pytest.mark.parametrize(
    ("query", "state", "reason"),
    [
        (DUG, "good", ""),
        (f"{WET}&dug_depth=22ft", "good", "needed 1 ft 6 in more than planned"),
        (f"{PLAN}&found=soil:MDS&dug_depth=21ft", "good", "Dug 6 in too deep"),
        (f"{DUG}&dug_note=Caving", "good", "See the crew's note"),
        (f"{DUG}&latitude=44&longitude=-93&dug_latitude=44.01&dug_longitude=-93", "confirm", "wrong pole"),
        (f"{WET}&dug_depth=20.5ft", "short", "1 ft 6 in short of the 22 ft 0 in"),
        # Past the 20.150 ft that the load needs, but short of the plan.
        (f"{PLAN}&found=soil:MDS&dug_depth=20.25ft", "short", "3 in short of the 20 ft 6 in"),
        (f"{DUG}&depth=24ft", "short", "3 ft 6 in short of the 24 ft 0 in"),
        (f"{PLAN}&found=soil:DDS&dug_depth=20ft", "short", "6 in short"),
        (PLAN, "not_dug", ""),
        (f"{PLAN}&dug_on=&dug_note=", "not_dug", ""),
        (f"{PLAN}&dug_on=today&dug_by=AB", "unfinished", "Choose the soil"),
        (f"{PLAN}&found=soil:MDS", "unfinished", "Enter how deep"),
        (f"{PLAN}&found=soil:MDS&dug_depth=deep", "unfinished", "not a number"),
        (f"{PLAN}&found=soil:MDS&found_rock=12ft", "stopped", "Rock at 12 ft"),
        (f"{PLAN}&depth=18ft", "stopped", "The plan itself fails"),
        (f"{DUG}&depth=18ft", "stopped", "The plan itself fails"),
        (f"{PLAN}&rock=15ft&dug_depth=deep", "stopped", "The plan itself fails"),
        ("soil=MDS&found=soil:MDS&dug_depth=9", "unsolved", "Enter the diameter"),
        ("soil=MDS&diameter=2&depth=10&height=20", "unsolved", "No load"),
        (f"{DUG}&remarks={'x' * 70_000}", "unsolved", "64 KB"),
        (f"{FENCE}&found=soil:planned&dug_depth=9ft", "good", "one hole of 14"),
        (f"{FENCE}&found=soil:planned&dug_depth=9ft&dug_post=line", "confirm", "line post only"),
        (f"{FENCE}&found=soil:planned&dug_depth=9ft&fence_post=end", "confirm", "end post only"),
    ],
    ids=lambda text: text[-30:],
)
def test_how_a_pole_stands(query, state, reason):
    review = review_of(query)
    assert review.state == state
    assert reason in review.reason and bool(reason) == bool(review.reason)


def test_a_socket_that_ends_above_the_plan_is_not_called_good():
    planned = review_of(SOCKET).planned
    review = review_of(f"{SOCKET}&found=soil:planned&found_rock=4ft&dug_depth={planned - 1}ft")
    assert review.verdict.action == "set"
    assert review.state == "confirm" and "pole was cut" in review.reason


def test_the_job_s_own_doubt_keeps_a_pole_open():
    review = review_of(DUG, cautions=["The planned soil has changed since."])
    assert (review.state, review.reason) == ("confirm", "The planned soil has changed since.")


def test_a_held_pole_shows_no_depth():
    standing = standing_of(review_of(DUG, problems=["Two versions await a choice."]))
    assert (standing.state, standing.reason) == ("unsolved", "Two versions await a choice.")
    assert (standing.planned, standing.needed, standing.has_sheet) == ("", "", False)
    assert standing.has_record


@pytest.mark.parametrize(
    ("units", "depth", "text"), [("us", "20.495ft", "20 ft 5⅞ in"), ("si", "6.199m", "6.19 m")]
)
def test_the_depth_reached_is_never_rounded_up(units, depth, text):
    standing = standing_of(review_of(f"{PLAN}&units={units}&found=soil:MDS&dug_depth={depth}"))
    assert (standing.state, standing.reached) == ("short", text)


def test_good_is_never_said_of_a_hole_above_the_depth_that_it_needs():
    chance = random.Random(6)
    for _ in range(40):
        (query, needed), reached = (
            chance.choice([(f"{PLAN}&found=soil:MDS", 20.5), (WET, 22)]),
            chance.randrange(19 * 8, 24 * 8) / 8,
        )
        assert review_of(f"{query}&dug_depth={reached}ft").state == ("good" if reached >= needed else "short")
