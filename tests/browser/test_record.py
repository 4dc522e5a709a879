"""Initials, position, spare height and sending a stop, on the as-dug screen."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_as_dug import PLAN, WET, open_check, tap, verdict

PLACED = f"{PLAN}&latitude=60&longitude=10"
STOPPED = f"{WET}&pole_length=85ft&found_rock=15ft&dug_by=AB&dug_on=2026-03-04"
SLOW_FIX = """navigator.geolocation.getCurrentPosition = (found) => {
    window.arrive = () => found({ coords: { latitude: 60, longitude: 10, accuracy: 5 } });
}"""
SHARE_SHEET = "navigator.share = async (data) => { window.shared = data; }"
NO_SHARING = "navigator.share = undefined; navigator.clipboard.writeText = () => Promise.reject(new Error());"
HOLD_PYTHON = "() => { Worker.prototype.postMessage = () => {}; }"


def open_another(page, site, case):
    page.goto(site.link(case.replace("P-7", "P-8")))
    tap(page, "As dug")
    expect(page.get_by_text("P-8 · Planned depth")).to_be_visible()


def test_initials_sign_only_a_new_record_s_first_entry(page, site):
    initials = page.locator("[name=dug_by]")
    open_check(page, site)
    initials.fill("AB")
    page.goto("about:blank")
    open_another(page, site, PLAN)
    expect(initials).to_have_value("")
    expect(page.get_by_role("button", name="Clear record")).to_be_disabled()
    tap(page, "As planned")
    expect(initials).to_have_value("AB")

    for record, expected in ((f"{WET}&dug_by=CD", "CD"), (WET, "")):
        page.goto(site.link(record))
        expect(verdict(page)).to_contain_text("Dig to")
        tap(page, "Rock found at +5 ft")
        expect(verdict(page)).to_contain_text("Rock at 5 ft")
        expect(initials).to_have_value(expected)


def test_a_position_is_kept_judged_and_cleared(new_page, site):
    page = new_page(permissions=["geolocation"], geolocation={"latitude": 60, "longitude": 10, "accuracy": 6})
    position = page.get_by_test_id("dug-position")
    open_check(page, site, PLACED)
    tap(page, "Use my position")
    expect(position).to_have_text("60.000000, 10.000000, within 20 ft")
    expect(page).to_have_url(re.compile("dug_latitude=60"))

    page.context.set_geolocation({"latitude": 60.001, "longitude": 10, "accuracy": 6})
    tap(page, "Use my position")
    expect(position).to_contain_text("wrong pole: the crew's position is 365 ft")
    tap(page, "As planned", "Planned: 20 ft 6 in")
    expect(verdict(page)).to_contain_text("wrong pole")
    tap(page, "Clear position")
    expect(verdict(page)).to_contain_text("the load is 95%")
    expect(position).to_have_count(0)
    tap(page, "Undo")
    expect(position).to_contain_text("60.001000")


def test_a_refused_position_says_what_to_do_and_starts_no_record(new_page, site):
    page = new_page(permissions=[])
    open_check(page, site)
    tap(page, "Use my position")
    expect(page.get_by_role("alert")).to_contain_text("Location is refused. Allow it")
    expect(page.get_by_role("button", name="Clear record")).to_be_disabled()


def test_a_slow_position_keeps_later_entries_and_never_lands_on_another_pole(page, site):
    page.add_init_script(SLOW_FIX)
    open_check(page, site)
    tap(page, "Use my position", "As planned", "Planned: 20 ft 6 in")
    page.evaluate("arrive()")
    expect(page.get_by_test_id("dug-position")).to_contain_text("60.000000")
    expect(verdict(page)).to_contain_text("Set at the planned depth")

    tap(page, "Use my position")
    open_another(page, site, PLAN)
    page.evaluate("arrive()")
    expect(page.get_by_text("is not kept")).to_be_visible()
    expect(page.get_by_role("button", name="Clear record")).to_be_disabled()


def test_spare_height_turns_a_stop_into_a_depth(page, site):
    page.goto(site.link(f"{WET}&pole_length=85ft"))
    expect(verdict(page)).to_contain_text("The plan gives it no spare height")
    page.get_by_role("button", name="Pole", exact=True).click()
    tap(page, "Add spare height")
    expect(page.locator("[name=spare_height]")).to_be_focused()
    page.locator("[name=spare_height]").fill("2")
    tap(page, "See the record")
    expect(verdict(page)).to_contain_text("Dig to 22 ft 0 in")
    expect(page.get_by_test_id("dug-reasons")).to_contain_text("6 in is left")
    expect(page.get_by_role("button", name="Send to the engineer")).to_have_count(0)


def test_a_stop_is_shared_with_its_reasons_and_a_link_that_opens_it(page, new_page, site):
    page.add_init_script(SHARE_SHEET)
    page.goto(site.link(STOPPED))
    page.locator("[name=found_rock]").fill("12")
    tap(page, "Send to the engineer")
    text = page.evaluate("shared.text")
    for part in ("P-7", "Rock at 12 ft", "clearance", "Planned depth: 20 ft 6 in", "AB", "2026-03-04"):
        assert part in text
    assert "Photos" not in text
    engineer = new_page()
    engineer.goto(text.splitlines()[-1])
    expect(verdict(engineer)).to_contain_text("Rock at 12 ft")


def test_with_no_share_sheet_it_is_copied(new_page, site):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.add_init_script("navigator.share = undefined")
    page.goto(site.link(STOPPED))
    tap(page, "Send to the engineer")
    expect(page.get_by_text("Message and link copied")).to_be_visible()
    assert re.search("Rock at 15 ft.*found_rock=15", page.evaluate("navigator.clipboard.readText()"), re.S)


def test_with_no_clipboard_it_is_shown_and_a_stale_one_is_never_offered(page, site):
    page.add_init_script(NO_SHARING)
    page.goto(site.link(STOPPED))
    tap(page, "Send to the engineer")
    expect(page.get_by_role("textbox", name="Message")).to_have_value(re.compile("Rock at 15 ft"))
    page.evaluate(HOLD_PYTHON)
    page.goto(site.link(STOPPED.replace("15ft", "12ft")))
    expect(page.get_by_role("dialog")).to_have_count(0)
    expect(page.get_by_role("button", name="Send to the engineer")).to_be_disabled()


@pytest.mark.parametrize(("width", "height", "scheme"), [(1180, 820, "light"), (390, 844, "dark")])
def test_sending_is_in_view_and_leaves_room_to_work(new_page, site, axe, width, height, scheme):
    page = new_page(viewport={"width": width, "height": height}, color_scheme=scheme)
    page.goto(site.link(f"{STOPPED}&latitude=60&longitude=10&dug_latitude=61&dug_longitude=10"))
    expect(verdict(page)).to_contain_text("Call the engineer")
    page.get_by_role("button", name="Clear position").scroll_into_view_if_needed()
    send = page.get_by_role("button", name="Send to the engineer")
    expect(send).to_be_in_viewport(ratio=1)
    assert verdict(page).bounding_box()["height"] < height / 4
    assert send.bounding_box()["height"] >= 44
    assert axe(page) == []
