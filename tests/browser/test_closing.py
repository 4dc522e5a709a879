"""Closing a job in the page."""

import base64
import json
import re

import pytest
from playwright.sync_api import expect

from polefoot.drawing.qr import qr_svg
from tests.browser.support.form import press
from tests.browser.support.jobs import (
    choose_file,
    downloaded,
    import_schedule,
    long_schedule,
    open_jobs,
    pole,
)
from tests.browser.test_print import expect_page_prints_as_its_preview
from tests.closings import DUG, PLAN, WET

POLES = [
    {"query": f"name=<i>P1</i>&{DUG}&dug_by=AB", "photos": ["here", "elsewhere"]},
    {"query": f"name=P2&{WET}&dug_depth=21ft"},
    {"query": f"name=P3&{PLAN}"},
    {"query": f"name=P4&{PLAN}", "rows": [5], "problems": ["Row 5 has two shears."]},
]


@pytest.fixture
def photo(page, site):
    """A JPEG in base 64, once the page shows a job whose first pole has it."""
    open_jobs(page, site)
    jpeg = base64.b64encode(page.screenshot(type="jpeg")).decode()
    poles = [each | {"id": f"k{order}", "order": order} for order, each in enumerate(POLES, 1)]
    job = {"id": "j", "name": "North line", "created": 1, "poles": poles}
    file = {"format": "polefoot-jobs", "version": 2, "jobs": [job], "photos": {"here": jpeg}}
    choose_file(page, "North line.polefoot.json", json.dumps(file))
    close(page, "Imported")
    expect(page.get_by_test_id("job-solved")).to_be_visible()
    return jpeg


def close(page, dialog):
    page.get_by_role("dialog", name=dialog).get_by_role("button", name="Close").last.click()


def test_it_says_what_is_open_and_changes_nothing(page, photo, axe):
    before = downloaded(page, "Export job")
    press(page, "Close the job")
    still = page.get_by_test_id("still-open")
    expect(still).to_contain_text("Still open: 3 of 4 poles.")
    expect(still.locator("summary")).to_have_text(["Unsolved: 1", "Too shallow: 1", "Not dug: 1"])
    still.get_by_text("Too shallow").click()
    expect(still.get_by_text("P2 The hole was left 1 ft 0 in short")).to_be_visible()
    expect(page.get_by_text("Not on this device: 1 photo.")).to_be_visible()
    assert axe(page) == []
    # Three holes of 20.5 ft, one of them dug.
    assert (
        '"48 in holes, in soil","ft",61.5,20.5,20.5'
        in downloaded(page, "Save the total quantities as CSV").decode()
    )
    press(page, "Open the total quantities")
    expect(page.frame_locator("iframe").get_by_text("In no column, unsolved (1): P4.")).to_be_visible()
    close(page, "Total quantities")
    close(page, "Close the job")
    assert downloaded(page, "Export job") == before


def test_the_report_holds_its_photos_and_stands_alone(page, new_page, photo, axe):
    press(page, "Close the job")
    press(page, "Open the as-built report")
    expect_page_prints_as_its_preview(page, least_pages=2)
    phone = new_page(viewport={"width": 360, "height": 740}, offline=True)
    phone.set_content(downloaded(page, "Save").decode())
    expect(phone.locator("h2")).to_have_text(["<i>P1</i> No. 1", "P2 No. 2"])
    expect(phone.locator("img")).to_have_attribute("src", f"data:image/jpeg;base64,{photo}")
    expect(phone.locator("img")).to_have_js_property("naturalWidth", page.viewport_size["width"])
    expect(phone.get_by_text("Photo 2 of 2 has not reached")).to_be_visible()
    assert axe(phone) == []
    assert phone.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_package_prints_whole_and_its_contents_lead_to_the_sheets(page, photo):
    press(page, "Close the job")
    press(page, "Open the calculation package")
    expect_page_prints_as_its_preview(page, least_pages=13)
    package = page.frame_locator("iframe")
    expect(package.get_by_role("row", name="P4")).to_contain_text("No sheet. Row 5 has two shears.")
    package.get_by_role("link", name="P3", exact=True).click()
    expect(package.get_by_role("heading", name="Pole embedment – P3")).to_be_in_viewport()
    expect(page.get_by_role("button", name="Print", exact=True)).to_be_enabled()


def test_a_held_pole_s_card_has_no_depth_from_the_job_or_from_the_pole(page, site, photo):
    press(page, "Crew cards")
    expect(page.frame_locator("iframe").locator(".headline").last).to_have_text("No depth: do not dig")
    assert qr_svg(f"{site.url}?pole=k4") in downloaded(page, "Save").decode()
    close(page, "Crew cards")
    pole(page, "P4").get_by_role("button").first.click()
    press(page, "Crew card")
    expect(page.frame_locator("iframe").locator(".headline")).to_have_text("No depth: do not dig")


def test_a_long_job_s_package_is_sized_and_taken_in_parts(page, site, axe):
    open_jobs(page, site)
    import_schedule(page, long_schedule(150), poles=150)
    press(page, "Close the job")
    offer = page.get_by_role("region", name="Calculation package")
    expect(offer).to_contain_text("may be too much for a tablet")
    first, last = offer.get_by_label("From pole"), offer.get_by_label("To pole")
    end = int(last.input_value())
    offer.get_by_role("button", name="Next part").click()
    expect(offer.get_by_role("status")).to_contain_text(f"P{end + 1} to P150")
    last.fill("151")
    expect(offer.get_by_role("status")).to_contain_text("from 1 to 150")
    expect(offer.get_by_role("button", name="Open")).to_be_disabled()
    assert axe(page) == []

    # Closed half made, it leaves Python free for the next.
    first.fill("1")
    last.fill("150")
    press(page, "Open the calculation package")
    expect(page.get_by_text("of 150 sheets done")).to_be_visible()
    close(page, "Calculation package")
    first.fill("11")
    last.fill("20")
    said = float(re.search(r"about ([\d.]+) MB", offer.get_by_role("status").inner_text())[1])
    press(page, "Open the calculation package")
    html = downloaded(page, "Save").decode()
    assert re.findall("<h1>Pole embedment – (.*?)</h1>", html) == [f"P{number}" for number in range(11, 21)]
    assert len(html) / 1e6 == pytest.approx(said, rel=0.25)
