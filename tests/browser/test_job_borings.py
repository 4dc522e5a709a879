"""Borings that belong to a job. The pole needs 20.15 ft in medium sand, and 21.63 ft with water at 6 ft."""

import pytest
from playwright.sync_api import expect

from tests.browser.support.finding import import_job
from tests.browser.support.form import enter, field, press
from tests.browser.support.jobs import choose_file, expect_depths, expect_saved, open_jobs, pole
from tests.browser.support.loop import exported, merge, tab

POLE = "diameter=2.43ft&shear=35kip&height=60ft"
DRY, WET = "20.15 ft", "21.63 ft"
AGS = """"GROUP","LOCA"
"HEADING","LOCA_ID","LOCA_LAT","LOCA_LON"
"UNIT","","",""
"DATA","BH1","45.0000","-93.0000"
"DATA","BH2","45.0100","-93.0000"

"GROUP","GEOL"
"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
"UNIT","","ft","ft",""
"DATA","BH1","0","40","Medium dense SAND"
"DATA","BH2","0","40","Medium dense SAND"

"GROUP","ISPT"
"HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL"
"UNIT","","ft",""
"DATA","BH1","5","17"
"DATA","BH2","5","19"

"GROUP","WSTG"
"HEADING","LOCA_ID","WSTG_DPTH"
"UNIT","","ft"
"DATA","BH2","6"
"""


@pytest.fixture
def job(page, site):
    """Its poles have their nearest borings. B has water of its own, and D no position."""
    open_jobs(page, site)
    places = {"A": "45.0005", "B": "45.001&water=6ft", "C": "45.0095"}
    queries = [f"name={name}&soil=DDS&{POLE}&longitude=-93&latitude={at}" for name, at in places.items()]
    import_job(page, "Line", [*queries, f"name=D&soil=MDS&{POLE}"])
    choose_file(page, "site.ags", AGS)
    press(page, "Add 2 borings")
    press(page, "Assign to poles")
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("With no position, and so left as they are: D")
    # A thousandth of a degree of latitude is 365 ft.
    expect(dialog.get_by_role("listitem")).to_have_text(
        ["A BH1, 182 ft away", "B BH1, 365 ft away", "C BH2, 182 ft away"]
    )
    press(page, "Change 3 poles")
    return page


def mend(page, name, change):
    tab(page, "Borings")
    press(page, f"Open boring {name}")
    table = page.locator("textarea[name=boring]")
    table.fill(change(table.input_value()))
    press(page, "Save")
    tab(page, "Poles")


def test_mending_a_boring_solves_its_poles_again_and_their_links_stand_alone(job, new_page, axe):
    assert axe(job) == []
    press(job, "Open boring BH1")
    expect(job.get_by_test_id("boring-log")).to_contain_text("17")
    assert axe(job) == []
    press(job, "Close")
    tab(job, "Poles")
    expect_depths(job, {"A": DRY, "B": WET, "C": WET, "D": DRY})

    mend(job, "BH1", lambda text: f"{text}\nWater at 6 ft")
    expect_depths(job, {"A": WET, "B": WET})
    press(job, "Open A")
    job.wait_for_url(lambda url: "water=" in url)
    elsewhere = new_page()
    elsewhere.goto(job.url)
    expect(elsewhere.get_by_test_id("required-depth")).to_have_text(WET)
    press(job, "Job")
    mend(job, "BH1", lambda text: text.replace("Water at 6 ft", ""))
    expect_depths(job, {"A": DRY, "B": WET})


def test_an_open_question_holds_its_poles(job):
    mend(job, "BH2", lambda text: text.replace("Medium dense SAND", "Quaggy SAND"))
    expect(pole(job, "C")).to_contain_text("Its boring, BH2, has open questions")
    expect(pole(job, "C").locator("[data-title=Design]")).to_be_empty()
    press(job, "Open C")
    expect(job.get_by_role("alert")).to_contain_text(
        "No depth: do not dig. Its boring, BH2, has open questions"
    )
    expect(job.get_by_role("main")).to_be_hidden()


def test_ground_typed_on_a_pole_is_not_overwritten_unasked(job):
    tab(job, "Poles")
    press(job, "Open A")
    enter(job, **{"layer.1.soil": "SSC"})
    expect(job.get_by_role("alert")).to_contain_text("does not follow boring BH1")
    press(job, "Job")
    mend(job, "BH1", lambda text: f"{text}\nWater at 6 ft")
    expect(pole(job, "A")).to_contain_text("BH1, which has changed since")
    press(job, "Use the boring’s ground: A")
    expect_depths(job, {"A": WET})
    press(job, "More for A")
    job.get_by_role("dialog").get_by_label("Boring").select_option(label="No boring")
    press(job, "Open A")
    expect(field(job, "layer.1.soil")).to_have_value("SSC")


def test_a_boring_mended_in_the_office_reaches_a_pole_assigned_on_a_tablet(job, new_page, site):
    expect_saved(job)
    tablet = new_page()
    open_jobs(tablet, site)
    choose_file(tablet, "Line.polefoot.json", exported(job))
    press(tablet, "More for D")
    tablet.get_by_role("dialog").get_by_label("Boring").select_option("BH1")
    expect(pole(tablet, "D")).to_contain_text("Boring BH1")
    mend(job, "BH1", lambda text: f"{text}\nWater at 6 ft")
    expect_depths(job, {"A": WET})
    office, crew = exported(job), exported(tablet)
    merge(job, crew, "Plan changed: D")
    merge(tablet, office, "Borings: BH1")
    for device in (job, tablet):
        expect_depths(device, {"A": WET, "D": WET})
    merge(job, exported(tablet), "has nothing new")

    mend(job, "BH2", lambda text: text.replace("Medium dense", "Loose"))
    mend(tablet, "BH2", lambda text: f"{text}\nWater at 2 ft")
    merge(job, exported(tablet), "Borings: BH2")
    tab(job, "Borings")
    expect(job.locator("[data-boring=BH2]")).to_contain_text("Two versions")
    press(job, "Open boring BH2")
    press(job, "Keep version 2")
    tab(job, "Poles")
    expect(job.get_by_role("button", name="Choose a version")).to_have_count(0)
    expect(pole(job, "C").locator("[data-title=Design]")).not_to_be_empty()
