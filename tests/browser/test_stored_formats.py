"""What each release stored opens whole."""

import json
from contextlib import suppress

import pytest
from playwright.sync_api import Error, expect

from tests.browser.support.form import press
from tests.browser.support.jobs import (
    DATA,
    DEPTHS,
    choose_file,
    downloaded,
    expect_depths,
    expect_poles,
    expect_saved,
    import_schedule,
    open_job,
    open_jobs,
    pole,
)
from tests.browser.support.loop import expect_report, exported
from tests.browser.support.storage import until

RELEASE = DATA / "release-0.1"
#: The upgrade's last step is to make the store of photos.
CUT_OFF = """{
    const make = IDBDatabase.prototype.createObjectStore;
    IDBDatabase.prototype.createObjectStore = function (name, options) {
        const store = make.call(this, name, options);
        if (name === "photos" && !sessionStorage.mended) { %s }
        return store;
    };
}"""
ABORT = "store.transaction.abort();"
HANG = "const wait = () => { store.count().onsuccess = wait; }; wait(); window.upgrading = true;"


def expect_the_job_of_release_0_1(page):
    expect_depths(page, {name: DEPTHS[name] for name in ("101", "102", "103")})
    expect(pole(page, "102")).to_contain_text("2026-05-04")
    expect(pole(page, "102")).to_contain_text("As dug: Set at the planned depth 12 ft 6 in")
    expect(pole(page, "104")).to_contain_text("Row 6, column D")
    filed = json.loads((RELEASE / "job.polefoot.json").read_text(encoding="utf-8"))
    jobs = json.loads(downloaded(page, "Export job"))["jobs"]
    for each in jobs[0]["poles"]:
        del each["id"], each["order"]
    assert [{"name": job["name"], "poles": job["poles"]} for job in jobs] == filed["jobs"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_job_file_of_release_0_1_opens_whole(page, site, encoding):
    open_jobs(page, site)
    text = (RELEASE / "job.polefoot.json").read_text(encoding="utf-8")
    choose_file(page, "job.polefoot.json", text.encode(encoding))
    expect_the_job_of_release_0_1(page)
    press(page, "More for 102")
    press(page, "Duplicate")
    expect(pole(page, "102 (2)").locator("[data-title=Dug]")).to_be_empty()


def store_database(page, site, version, release=RELEASE):
    page.goto(site.url)
    page.evaluate(
        """([{name, jobs, poles, borings, photos}, version]) => new Promise((resolve) => {
            const opening = indexedDB.open(name, version);
            opening.onupgradeneeded = () => {
                const filled = (name, records) => {
                    const store = opening.result.createObjectStore(name, { keyPath: "id" });
                    if (name !== "jobs") store.createIndex("job", "job");
                    for (const record of records) store.put(record);
                    return store;
                };
                filled("jobs", jobs);
                const poleStore = filled("poles", poles);
                if (!borings) return;
                poleStore.createIndex("photos", "photos", { multiEntry: true });
                filled("borings", borings);
                const photoStore = opening.result.createObjectStore("photos");
                for (const [id, text] of Object.entries(photos))
                    photoStore.put(Uint8Array.from(atob(text), (each) => each.charCodeAt(0)).buffer, id);
            };
            opening.onsuccess = () => resolve(opening.result.close());
        })""",
        [json.loads((release / "database.json").read_text(encoding="utf-8")), version],
    )
    press(page, "Jobs")


def test_the_database_of_release_0_1_opens_whole(page, site):
    store_database(page, site, 1)
    open_job(page, "North line")
    expect_the_job_of_release_0_1(page)


def test_a_newer_database_is_left_alone(page, site):
    store_database(page, site, 99)
    expect(page.get_by_test_id("storage-trouble")).to_contain_text("newer polefoot")


def test_an_upgrade_that_fails_leaves_the_old_database_whole(page, site):
    page.add_init_script(CUT_OFF % ABORT)
    store_database(page, site, 1)
    expect(page.get_by_test_id("storage-trouble")).to_be_visible()
    assert page.evaluate("indexedDB.databases()") == [{"name": "polefoot-jobs", "version": 1}]
    page.evaluate("sessionStorage.mended = 1")
    page.reload()
    open_job(page, "North line")
    expect_the_job_of_release_0_1(page)


def test_a_browser_killed_during_the_upgrade_loses_nothing(restart_browser, site):
    page = restart_browser()
    page.add_init_script(CUT_OFF % HANG)
    store_database(page, site, 1)
    until(page, lambda: page.evaluate("window.upgrading"))
    with page.expect_event("crash"), suppress(Error):
        page.goto("chrome://crash")
    page = restart_browser()
    open_jobs(page, site)
    open_job(page, "North line")
    expect_the_job_of_release_0_1(page)


def test_a_file_of_release_0_1_merges_by_pole_name_after_asking(page, site, axe):
    file = (RELEASE / "job.polefoot.json").read_bytes()
    open_jobs(page, site)
    import_schedule(page)
    press(page, "All jobs")
    choose_file(page, "job.polefoot.json", file)
    expect(page.get_by_role("dialog")).to_contain_text("paired only by name")
    assert axe(page) == []
    press(page, "Merge into North line")
    expect_report(page, "As-dug record: 102", "Two versions to choose between: 104")
    expect_poles(page, *DEPTHS)
    expect(pole(page, "102")).to_contain_text("As dug: Set at the planned depth 12 ft 6 in")
    merged = exported(page)
    choose_file(page, "job.polefoot.json", file)
    press(page, "Merge into North line")
    expect_report(page, "has nothing new")
    assert exported(page) == merged

    choose_file(page, "job.polefoot.json", file)
    press(page, "Import as a new job")
    expect(page.get_by_role("heading", name="North line (2)")).to_be_visible()


@pytest.mark.parametrize("source", ["file", "database"])
def test_the_job_of_release_0_6_opens_whole_and_still_merges(page, site, source):
    file = (DATA / "release-0.6/job.polefoot.json").read_bytes()
    if source == "file":
        open_jobs(page, site)
        choose_file(page, "job.polefoot.json", file)
    else:
        store_database(page, site, 2, DATA / "release-0.6")
        open_job(page, "North line")
    expect_poles(page, "101", "102", "103", "105A")
    expect_depths(page, {name: DEPTHS[name] for name in ("101", "102", "103")})
    said = {"101": "AB, 1 photo", "102": "1 ft 6 in short", "103": "Boring B-1", "105A": "Choose a version"}
    for name, words in said.items():
        expect(pole(page, name)).to_contain_text(words)
    expect_saved(page)
    held, filed = (json.loads(each) for each in (exported(page), file))
    assert (held["jobs"], held["photos"]) == (filed["jobs"], filed["photos"])

    # The job began as this file. Its clocks hold digests of that, which must not change with the release.
    choose_file(page, "job.polefoot.json", (RELEASE / "job.polefoot.json").read_bytes())
    press(page, "Merge into North line")
    expect_report(page, "has nothing new")
