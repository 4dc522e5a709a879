"""Crew cards in the page, on a phone and on paper."""

import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from polefoot.field.card import card_of
from polefoot.field.card_html import card_html, cards_html
from tests.browser.support.cases import (
    SAMPLE,
    SAMPLE_FT,
    WITH_WATER,
    WITH_WATER_FT,
    expect_depth,
    open_and_store,
)
from tests.browser.support.form import press
from tests.browser.support.jobs import downloaded, import_schedule, long_schedule, open_jobs, pole

PLAN = "name=P-7&soil=MDS&diameter=2.43ft&shear=35kip&height=60ft&hole=48in&backfill=stone"
LAYERS = "&".join(f"layer=top:{top},soil:{('MDS', 'SSC')[top % 2]}" for top in range(16))
FOUND = "&".join(f"found=top:{top},soil:{('sand,n:5', 'NONE', 'clay,n:3')[top % 3]}" for top in range(16))
#: From the barest card to one with too much of everything.
CASES = [
    PLAN,
    "name=Unsolved&" + "&".join(f"wrong{number}=1" for number in range(30)),
    f"{PLAN}&depth=18ft",
    f"{PLAN}&found=soil:NONE&found=top:1,soil:sand,n:20&found_water=9&dug_depth=12&dug_on=today&dug_note=Wet",
    f"{PLAN}&latitude=44.5&longitude=-93&boring={'W' * 60}&found=soil:MDS&found_water=6"
    f"&dug_depth=20.5&dug_on=today&dug_by={'W' * 60}&dug_latitude=44.6&dug_longitude=-93&dug_accuracy=9",
    f"{PLAN}&remarks={'x' * 1200}&found=soil:MDS&dug_depth=22",
    f"name={'W' * 200}&project={'W' * 200}&{LAYERS}&diameter=1.3&shear=35&height=300&pole_length=80&water=9"
    f"&neglect=1&vertical=-5&strength_factor=1.5&load_factor=1&{FOUND}"
    f"&found_rock=30&dug_depth=17&dug_note={'W' * 200}",
]


def test_the_card_opens_from_the_calculator_and_saves(page, site, axe):
    name = "<i>P-7</i>"
    page.goto(site.link(PLAN.replace("P-7", quote(name))))
    page.get_by_role("button", name="Crew card").click()
    card = page.frame_locator("iframe").get_by_role("article")
    expect(card.get_by_role("heading", level=2)).to_have_text(name)
    for text in ("Dig to 20 ft 6 in", "48 in", "Crushed stone", "9.55 yd³", "6.02 yd³", "Medium dry sand"):
        expect(card).to_contain_text(text)
    expect(card.get_by_role("img", name="QR code")).to_be_visible()
    assert axe(page) == []
    with page.expect_download() as saved:
        page.get_by_role("dialog").get_by_role("button", name="Save").click()
    assert "20 ft 6 in" in saved.value.path().read_text(encoding="utf-8")


def test_the_card_carries_the_as_dug_verdict_and_the_note_as_text(page, site):
    note = "<img src=x onerror=alert(1)>"
    page.goto(site.link(f"{PLAN}&found=soil:MDS&found_rock=12ft&dug_note={quote(note)}"))
    page.get_by_role("button", name="Crew card").click()
    card = page.frame_locator("iframe").get_by_role("article")
    expect(card).to_contain_text("Stop Call the engineer")
    expect(card).to_contain_text(note)
    expect(card).not_to_contain_text("Dig to")


def test_a_whole_job_gets_every_card_in_order(page, site):
    open_jobs(page, site)
    import_schedule(page, long_schedule(12), poles=12)
    page.get_by_role("button", name="Crew cards").click()
    cards = page.frame_locator("iframe")
    expect(cards.locator("h2")).to_have_text([f"P{number}" for number in range(1, 13)])
    expect(cards.locator("svg")).to_have_count(12)


def test_a_saved_pole_s_own_card_names_it_in_the_code(page, site):
    open_jobs(page, site)
    import_schedule(page, long_schedule(2), poles=2)
    pole(page, "P2").get_by_role("button").first.click()
    press(page, "Crew card")
    html = downloaded(page, "Save").decode()
    saved = page.evaluate("history.state.pole")
    assert saved and card_html(card_of(page.url, site.url, saved), "P2") in html


def test_a_saved_pole_s_link_opens_its_case_on_any_device_and_with_no_signal(page, site):
    page.goto(card_of(SAMPLE, site.url, "k3").link)
    expect_depth(page, SAMPLE_FT)
    open_and_store(page, site, SAMPLE)
    site.stop()
    page.goto(card_of(WITH_WATER, site.url, "k4").link)
    expect_depth(page, WITH_WATER_FT)


@pytest.mark.parametrize("paper", ["Letter", "A4"])
def test_each_card_prints_on_one_page(page, site, paper):
    page.set_content(cards_html(CASES, site.url, "North line"))
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == len(CASES)


def test_cards_read_on_a_phone(new_page, site, axe):
    page = new_page(viewport={"width": 360, "height": 740})
    page.set_content(cards_html(CASES, site.url, "North line"))
    assert axe(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
