"""A card's plan against a saved pole's."""

import pytest

from polefoot.field.card import card_of
from polefoot.inputs.examples import EXAMPLES
from polefoot.page.scan import differences

PLAN = "name=P7&diameter=2.5&shear=35&height=60&layer=top:0,soil:SSC&layer=top:4,soil:MDS"


@pytest.mark.parametrize(
    "query", [*(each.query for each in EXAMPLES.values()), f"{PLAN}&water=wet&unknown=1"]
)
def test_a_card_agrees_with_the_case_that_it_was_printed_from(query):
    assert differences(card_of(query, "https://example.org/").link, [query]) == [[]]


def test_each_change_is_named_by_its_key():
    plans = [
        PLAN.replace("top:4", "top:4.01"),
        f"{PLAN}&water=9",
        PLAN.replace("35", "36").replace("P7", "P8"),
    ]
    assert differences(PLAN, plans) == [["layer"], ["water"], ["shear", "name"]]


def test_display_units_differ_only_through_bare_numbers():
    plan = "diameter=2.5ft&shear=35kip&soil=MDS&height=60"
    assert differences(plan, [f"{plan}ft&units=si", f"{plan}&units=si"]) == [[], ["height"]]
