"""Crew cards. The pole needs 20.150 ft in medium dry sand, and 21.635 ft with water at 6 ft."""

import pytest

from polefoot import parse_case
from polefoot.drawing.qr import qr_svg
from polefoot.field.card import card_of
from polefoot.field.card_html import card_html, cards_html

ADDRESS = "https://example.org/polefoot/"
PLAN = "name=P-1&soil=MDS&diameter=2.43ft&shear=35kip&height=60ft"
HOLE = f"{PLAN}&hole=48in&backfill=stone"


def facts(query):
    return dict(card_of(query, ADDRESS).hole)


def test_a_planned_pole():
    card = card_of(HOLE, ADDRESS)
    assert (card.name, card.advice.lead, card.advice.headline) == ("P-1", "Dig to", "20 ft 6 in")
    assert card.soil[0] == ("All the way", "Medium dry sand")
    assert card.link.startswith(f"{ADDRESS}#")
    assert parse_case(card.link) == parse_case(HOLE)
    assert facts(HOLE) == {
        "Hole diameter": "48 in",
        "Backfill": "Crushed stone",
        "Pole or footing": "29.16 in round",
        "Spoil, before it swells": "9.55 yd³",  # π × 2² × 20.5 / 27 = 9.541
        "Backfill volume, no waste": "6.02 yd³",  # less π × 1.215² × 20.5 / 27 = 3.521
    }


def test_what_was_not_entered_is_not_guessed():
    assert facts(PLAN)["Hole diameter"] == facts(PLAN)["Backfill"] == "Not specified"
    assert facts(PLAN)["Spoil"] == facts(PLAN)["Backfill volume"] == "Needs the hole diameter"


def test_the_as_dug_verdict_sets_the_depth_and_the_volumes():
    query = f"{HOLE}&found=soil:MDS&found_water=6&dug_depth=20.5"
    assert card_of(query, ADDRESS).advice.headline == "22 ft 0 in"
    assert facts(query)["Spoil, before it swells"] == "10.24 yd³"  # π × 2² × 22 / 27 = 10.239


def test_a_hole_dug_too_deep_takes_more_backfill():
    # 6.020 around the pole, and π × 2² × 1.5 / 27 = 0.698 beneath it
    assert facts(f"{HOLE}&found=soil:MDS&dug_depth=22")["Backfill volume, no waste"] == "6.72 yd³"


@pytest.mark.parametrize(
    ("change", "headline", "reason"),
    [
        ("depth=18", "Call the engineer", "too shallow"),
        ("rock=15", "Call the engineer", "Rock at 15 ft"),
        ("depth=24&rock=22", "Call the engineer", "Rock at 22 ft"),
        ("found=soil:MDS&found_rock=12", "Call the engineer", "Rock at 12 ft"),
        ("found_rock=12", "Finish the as-dug check", "Choose the soil"),
        ("water=deep", "No depth: do not dig", "not a number"),
        ("remarks=" + "x" * 70_000, "No depth: do not dig", "64 KB"),
    ],
    ids=lambda text: text[:20],
)
def test_a_pole_that_must_not_be_set_shows_no_depth_and_no_volume(change, headline, reason):
    card = card_of(f"{HOLE}&{change}", ADDRESS)
    assert (card.advice.action, card.advice.headline) == ("stop", headline)
    assert reason in " ".join(card.advice.reasons)
    assert "yd³" not in str(card.hole)


def test_warnings_are_printed():
    assert "past the 10" in cards_html([PLAN.replace("2.43", "1.5")], ADDRESS)
    assert "Its boring is gone." in card_html(card_of(PLAN, ADDRESS, cautions=["Its boring is gone."]))


def test_one_card_and_one_code_for_each_pole():
    html = cards_html([PLAN, "name=P-2", f"{PLAN}&remarks={'x' * 1600}"], ADDRESS, "North line")
    assert (html.count("<article"), html.count("<svg"), html.count("too long for a QR code")) == (3, 2, 1)
    assert "<h2>P-2</h2>" in html


def test_users_text_stays_text():
    mark = "<script>x</script>"
    record = f"found=soil:MDS&dug_depth=9&dug_note={mark}&dug_on={mark}&project={mark}"
    html = cards_html([f"{PLAN.replace('P-1', mark)}&{record}", f"name={mark}&{mark}=1"], ADDRESS, mark)
    assert "<script" not in html
    assert "<dd>&lt;script&gt;x&lt;/script&gt;</dd>" in html


def test_a_saved_pole_s_code_names_it_and_holds_its_case():
    card = card_of(HOLE, ADDRESS, "a b&c")
    assert card.link.startswith(f"{ADDRESS}?pole=a%20b%26c#")
    assert parse_case(card.link) == parse_case(HOLE)
    assert qr_svg(card.link) in card_html(card)


def test_a_saved_pole_whose_case_is_too_long_gets_a_code_for_scan_alone():
    html = card_html(card_of(f"{PLAN}&remarks={'x' * 1600}", ADDRESS, "k3"))
    assert qr_svg(f"{ADDRESS}?pole=k3") in html
    assert "works only with Scan in polefoot" in html


def test_a_held_pole_gets_no_depth_on_its_card_or_through_its_code():
    html = card_html(card_of(HOLE, ADDRESS, "k3", ["Two versions await a choice."]))
    assert "No depth: do not dig" in html and "Two versions await a choice." in html
    assert "20 ft" not in html and "yd³" not in html
    assert qr_svg(f"{ADDRESS}?pole=k3") in html
    assert "<svg" not in card_html(card_of(HOLE, ADDRESS, problems=["Held."]))


def test_the_position_the_boring_and_the_crew_are_printed():
    record = "found=soil:MDS&dug_depth=20.5&dug_by=AB&dug_latitude=44.5001&dug_longitude=-93.25"
    html = cards_html([f"{PLAN}&latitude=44.5&longitude=-93.25&boring=B-2&{record}"], ADDRESS)
    for text in ("Position 44.500000, -93.250000 · Boring B-2", "<dd>AB</dd>", "<dd>44.500100, -93.250000"):
        assert text in html
