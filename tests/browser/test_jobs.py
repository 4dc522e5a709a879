"""Jobs on the device."""

import json
from contextlib import suppress

import pytest
from playwright.sync_api import Error, expect

from tests.browser.support.form import enter, expect_required, field, press
from tests.browser.support.jobs import (
    DEPTHS,
    choose_file,
    downloaded,
    expect_depths,
    expect_poles,
    expect_saved,
    import_schedule,
    long_schedule,
    open_job,
    open_jobs,
    pole,
)
from tests.browser.support.releases import MARK, look_for_update, publish_next_release
from tests.browser.support.storage import limit_storage

#: Pole 102 of the schedule.
CASE = "soil=DDS&diameter=24in&shear=12kip&moment=792kip-ft"
FULL = """() => {
    const put = IDBObjectStore.prototype.put;
    window.makeRoom = () => { IDBObjectStore.prototype.put = put; };
    IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); };
}"""
BLOCKED = "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); }"
#: As when a tab is frozen in the background.
DEAF = "Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set() {} })"


@pytest.fixture
def job(page, site):
    """The page, showing the schedule as a saved job."""
    open_jobs(page, site)
    import_schedule(page)
    expect_saved(page)
    return page


def second_tab(page, site, script=""):
    tab = page.context.new_page()
    tab.add_init_script(script)
    open_jobs(tab, site)
    open_job(tab, "North line")
    return tab


def queries(file):
    return [each["query"] for job in json.loads(file)["jobs"] for each in job["poles"]]


def test_a_saved_pole_is_kept_as_typed_and_a_reload_comes_back_to_it(page, site, axe):
    page.add_init_script("StorageManager.prototype.persist = async () => (window.askedToPersist = true)")
    page.goto(site.link(CASE))
    press(page, "Save to job")
    page.get_by_role("dialog").get_by_label("Pole name").fill("7")
    assert axe(page) == []
    press(page, "Save")
    expect(page.get_by_test_id("saving")).to_have_text("Changes are saved to 7 in My job")
    assert page.evaluate("window.askedToPersist")
    enter(page, diameter="2'-0\" or so")
    page.reload()
    expect_saved(page)
    expect(field(page, "diameter")).to_have_value("2'-0\" or so")
    # The browser may drop the history entry's state during a reload.
    page.evaluate("history.replaceState(null, '')")
    page.reload()
    expect_saved(page)
    enter(page, diameter="2'")
    expect_required(page, "11.73 ft")
    assert axe(page) == []
    press(page, "Job")
    expect_depths(page, {"7": "11.73 ft"})


def test_a_killed_tab_loses_nothing(restart_browser, site):
    page = restart_browser()
    open_jobs(page, site)
    import_schedule(page)
    press(page, "Open 102")
    enter(page, diameter="25 in")
    expect_saved(page)
    with page.expect_event("crash"), suppress(Error):
        page.goto("chrome://crash")
    page = restart_browser()
    open_jobs(page, site)
    open_job(page, "North line")
    press(page, "Open 102")
    expect(field(page, "diameter")).to_have_value("25 in")


def test_an_update_comes_back_to_the_pole(job, site, tmp_path):
    expect(job.get_by_test_id("offline-ready")).to_be_visible()
    press(job, "Open 102")
    publish_next_release(site, tmp_path / "next")
    look_for_update(job)
    enter(job, name="102B")
    press(job, "Update")
    expect(job.locator(MARK)).to_be_attached()
    expect(job.get_by_test_id("saving")).to_have_text("Changes are saved to 102B in North line")
    press(job, "Job")
    expect_depths(job, {"101": DEPTHS["101"], "102B": DEPTHS["102"]})


def test_a_link_never_overwrites_a_saved_pole(job, site):
    before = queries(downloaded(job, "Export job"))
    press(job, "Open 101")
    expect_saved(job)
    job.goto(site.link(f"name=101&{CASE}"))
    expect_required(job, "11.73 ft")
    job.reload()
    enter(job, diameter="3 ft")
    expect(job.get_by_test_id("saving")).to_have_count(0)
    press(job, "Jobs")
    assert queries(downloaded(job, "Export all")) == before


def test_two_tabs_follow_each_other(job, site):
    tab = second_tab(job, site)
    for each in (job, tab):
        press(each, "Open 102")
    enter(job, diameter="25 in")
    expect(field(tab, "diameter")).to_have_value("25 in")
    enter(tab, depth="13 ft")
    expect(field(job, "depth")).to_have_value("13 ft")
    press(job, "Job")
    expect_poles(job, *DEPTHS)


def test_edits_that_cross_are_both_kept(job, site):
    tab = second_tab(job, site, DEAF)
    for each in (job, tab):
        press(each, "Open 102")
    enter(job, diameter="25in")
    expect_saved(job)
    enter(tab, diameter="26in")
    expect(tab.get_by_role("alert")).to_contain_text("both versions are kept")
    expect(tab.get_by_role("main")).to_be_hidden()
    expect_saved(tab)
    press(job, "Job")
    expect_poles(job, *DEPTHS)
    expect(pole(job, "102").locator("[data-title=Design]")).to_be_empty()
    press(job, "Choose a version: 102")
    expect(job.get_by_role("dialog").get_by_role("row", name="Diameter")).to_have_text("Diameter26 in25 in")
    press(job, "Keep version 2")
    (filed,) = json.loads(downloaded(job, "Export job"))["jobs"]
    assert "diameter=25in" in filed["poles"][1]["query"]
    assert ["diameter=26in" in each["query"] for each in filed["bin"]] == [True]


def test_full_storage_is_reported_and_the_edit_outlives_a_reload(job, axe):
    press(job, "Open 102")
    job.evaluate(FULL)
    enter(job, diameter="25in")
    expect(job.get_by_test_id("storage-trouble")).to_contain_text("storage is full")
    expect(job.get_by_test_id("saving")).to_contain_text("Not saved")
    assert axe(job) == []
    assert "diameter=25in" in queries(downloaded(job, "Export all jobs"))[1]
    job.evaluate("makeRoom()")
    press(job, "Try again")
    expect_saved(job)
    job.evaluate(FULL)
    enter(job, diameter="26in")
    expect(job.get_by_test_id("saving")).to_contain_text("Not saved")
    job.once("dialog", lambda leaving: leaving.accept())
    job.reload()
    expect_saved(job)
    press(job, "Job")
    expect_poles(job, *DEPTHS)
    assert "diameter=26in" in queries(downloaded(job, "Export job"))[1]


def test_an_import_past_the_browsers_quota_is_kept_for_export(page, site):
    page.goto(site.url)
    expect(page.get_by_test_id("offline-ready")).to_be_visible()
    limit_storage(page, site, 100_000)
    press(page, "Jobs")
    import_schedule(page, long_schedule(600), 600)
    expect(page.get_by_test_id("storage-trouble")).to_contain_text("storage is full")
    assert len(queries(downloaded(page, "Export all jobs"))) == 600


def test_blocked_storage_still_solves_and_exports(page, site):
    page.add_init_script(BLOCKED)
    open_jobs(page, site)
    expect(page.get_by_test_id("storage-trouble")).to_contain_text("blocking storage")
    import_schedule(page)
    expect_depths(page)
    assert len(queries(downloaded(page, "Export all jobs"))) == 5


def test_search_sort_rename_duplicate_and_undo(job):
    job.get_by_label("Search poles").fill("extreme")
    expect_poles(job, "101", "105A")
    job.get_by_label("Search poles").clear()
    job.get_by_role("table").get_by_role("button", name="Required").click()
    expect_poles(job, "105A", "102", "103", "101", "104")
    job.get_by_role("table").get_by_role("button", name="Pole").click()
    press(job, "More for 104")
    job.get_by_label("Pole name").fill("9")
    press(job, "Rename")
    press(job, "More for 103")
    press(job, "Duplicate")
    press(job, "More for 101")
    press(job, "Delete")
    expect_poles(job, "9", "102", "103", "103 (2)", "105A")
    press(job, "Undo")
    press(job, "More for this job")
    press(job, "Delete job and 6 poles")
    expect(job.get_by_text("No jobs yet")).to_be_visible()
    expect_saved(job)
    press(job, "Undo")
    open_job(job, "North line")
    expect_saved(job)
    job.reload()
    expect_poles(job, "101", "102", "103", "103 (2)", "9", "105A")
    press(job, "Need attention: 2")
    expect_poles(job, "103", "103 (2)")


def test_a_newer_or_damaged_file_is_refused_whole(job):
    file = json.loads(downloaded(job, "Export job"))
    damaged = {**file, "jobs": [*file["jobs"], {**file["jobs"][0], "name": "B", "poles": [{"query": 5}]}]}
    for content, reason in (
        (json.dumps({**file, "version": 3}), "newer polefoot"),
        (json.dumps(damaged), "Pole 1 of “B” in it is damaged"),
        (json.dumps(file)[:-9], "cut short"),
        ("[]", "not a polefoot job file"),
    ):
        choose_file(job, "jobs.polefoot.json", content)
        expect(job.get_by_role("alert")).to_contain_text(reason)
        press(job, "Close")
    assert json.loads(downloaded(job, "Export job")) == file
    press(job, "All jobs")
    expect(job.get_by_role("listitem")).to_have_count(1)


def test_back_returns_from_a_pole_to_its_job(job):
    press(job, "Open 102")
    enter(job, water="0")
    expect_saved(job)
    job.go_back()
    expect(pole(job, "102")).to_contain_text("Plan fails")
