"""From the office to the hole and back, on devices that share nothing but files."""

import json

from playwright.sync_api import expect

from tests.browser.support.cases import SAMPLE, expect_ready_offline
from tests.browser.support.form import enter, press
from tests.browser.support.jobs import (
    DEPTHS,
    choose_file,
    expect_depths,
    expect_poles,
    expect_saved,
    import_schedule,
    open_job,
    open_jobs,
    pole,
)
from tests.browser.support.loop import add_photo, dig, exported, job_in, merge, picture, tab
from tests.browser.support.storage import limit_storage, stored_snapshot

#: Poles 102 and 103 of the schedule. Their soils are in the borings.
LINE = """Structure,Boring,Diameter (in),Shear (kips),Moment (ft-kips),Planned depth (ft),Latitude,Longitude
102,B-1,24,12,792,12.5,45.0000,-93.0000
103,B-2,24,9.5,580,15,45.0010,-93.0000
"""
BORINGS = """Boring,Depth (ft),Description,N,Water (ft)
B-1,0-30,Dense sand,40,
B-2,0-30,Medium dense sand,20,6
"""


def device_with(new_page, site, file, **options):
    page = new_page(**options)
    open_jobs(page, site)
    choose_file(page, "North line.polefoot.json", file)
    expect(page.get_by_test_id("job-solved")).to_be_visible()
    return page


def test_the_whole_loop_with_no_signal(page, new_page, site, axe):
    office = page
    open_jobs(office, site)
    import_schedule(office, LINE, 2)
    tab(office, "Borings")
    office.locator("input[name=borings]").set_input_files(
        {"name": "logs.csv", "mimeType": "", "buffer": BORINGS.encode()}
    )
    press(office, "Add 2 borings")
    tab(office, "Poles")
    expect_depths(office, {name: DEPTHS[name] for name in ("102", "103")})

    here = {"latitude": 45.00098, "longitude": -93.0, "accuracy": 4}
    tablet = device_with(new_page, site, exported(office), geolocation=here, permissions=["geolocation"])
    for device in (office, tablet):
        expect_ready_offline(device)
    site.stop()

    tab(tablet, "Map")
    press(tablet, "Nearest to me")
    expect(tablet.get_by_role("button", name="As dug: ").first).to_have_accessible_name("As dug: 103")
    tab(tablet, "Poles")
    dig(tablet, "103", picture(), dug_by="AB")
    dig(tablet, "102")

    # Meanwhile the office makes 102 deeper, and adds a pole.
    revised = LINE.replace("12.5", "14") + "104,B-1,24,12,792,12.5,45.0020,-93.0000\n"
    choose_file(office, "revised.csv", revised)
    press(office, "Import 3 poles")
    expect(office.get_by_test_id("revision")).to_contain_text("1 new, 1 changed, 0 gone, 1 the same")
    press(office, "Apply")

    returned = exported(tablet)
    merge(
        office, returned, "102: As dug, the hole is 1 ft 6 in short", "As-dug record: 102, 103", "Photos: 103"
    )
    expect_poles(office, "102", "103", "104")
    expect(pole(office, "103")).to_contain_text("As dug: Set at the planned depth 15 ft 0 in")
    expect(pole(office, "103")).to_contain_text("AB, 1 photo")
    expect(pole(office, "102")).to_contain_text("1 ft 6 in short")
    assert axe(office) == []
    merged = exported(office)
    merge(office, returned, "has nothing new")
    assert exported(office) == merged

    merge(tablet, merged, "New: 104", "Plan changed: 102")
    press(tablet, "As dug: 102")
    enter(tablet, dug_depth="14 ft")
    press(tablet, "Job")
    merge(office, exported(tablet), "As-dug record: 102")
    merge(tablet, exported(office), "has nothing new")

    press(office, "Close the job")
    office.get_by_role("region", name="As-built report").get_by_role("button").first.click()
    report = office.frame_locator("iframe").locator("body")
    for words in ("14 ft 0 in", "AB", "Not dug"):
        expect(report).to_contain_text(words)
    expect(report.locator("img")).to_have_js_property("naturalWidth", 64)


def test_two_crews_at_one_pole_and_a_pole_that_the_office_deleted(page, new_page, site, axe):
    open_jobs(page, site)
    import_schedule(page)
    sent = exported(page)
    first, second = (device_with(new_page, site, sent) for _ in range(2))
    dig(first, "102", dug_by="AB")
    dig(second, "102", dug_by="CD")
    dig(second, "104")
    for name in ("104", "105A"):
        press(page, f"More for {name}")
        press(page, "Delete")

    files = [
        {"name": f"{n}.json", "mimeType": "", "buffer": exported(each)}
        for n, each in enumerate((second, first))
    ]
    page.locator("input[name=import]").set_input_files(files)
    report = page.get_by_test_id("import-report")
    expect(report).to_contain_text("Deleted on one device and changed on another: 104")
    expect(report).to_contain_text("Two versions to choose between: 102")
    press(page, "Close")
    expect_poles(page, "101", "102", "103", "104")
    expect(pole(page, "102").locator("[data-title=Design]")).to_be_empty()
    press(page, "Keep it: 104")
    press(page, "Choose a version: 102")
    expect(page.get_by_role("dialog").get_by_role("row", name="initials")).to_contain_text("CDAB")
    expect(page.get_by_role("columnheader", name="Made on another device")).to_have_count(2)
    assert axe(page) == []
    press(page, "Keep version 2")
    expect(pole(page, "102")).to_contain_text("AB")

    merge(second, exported(page), "As-dug record: 102", "Moved to the bin: 105A")
    expect(pole(second, "102")).to_contain_text("As dug: Set at the planned depth")
    press(second, "Bin: 2")
    assert axe(second) == []
    press(second, "Restore 102 (record set aside)")
    press(second, "Close")
    expect(pole(second, "102 (record set aside)")).to_contain_text("CD")


def test_a_deleted_job_waits_in_the_bin_with_its_photos(page, site):
    open_jobs(page, site)
    import_schedule(page)
    dig(page, "102", picture())
    before = exported(page)
    for action in ("Restore North line", "Delete North line"):
        assert exported(page) == before
        press(page, "More for this job")
        press(page, "Delete job and 5 poles")
        expect_saved(page)
        page.reload()
        press(page, "Bin: 1")
        press(page, action)
        if action.startswith("Restore"):
            open_job(page, "North line")
    press(page, "Delete for good")
    expect(page.get_by_role("button", name="Bin: 1")).to_have_count(0)
    expect_saved(page)

    # The file lists the photo and lacks it, so the device can only show it if it has kept it.
    merge(page, json.dumps(json.loads(before) | {"photos": {}}), "Not in this file: 1 photo")
    merge(page, before, "has nothing new")
    assert exported(page) == before


def open_with_room(page, site, size):
    """Chromium remembers a database's room for a while, so the limit is set before one is opened."""
    page.goto(site.link(SAMPLE))
    expect_ready_offline(page)
    stored_snapshot(page)
    limit_storage(page, site, page.evaluate("navigator.storage.estimate()")["usage"] + size)
    press(page, "Jobs")


def test_photos_never_fill_the_room_that_records_need(page, new_page, site):
    open_with_room(page, site, 5_000_000)
    import_schedule(page)
    press(page, "As dug: 102")
    refusal = page.get_by_role("alert").filter(has_text="The photo was not kept")
    for number in range(1, 12):
        add_photo(page, picture(1280, 960, number))
        expect(refusal.or_(page.get_by_role("button", name=f"Photo {number}", exact=True))).to_be_visible()
        if refusal.count():
            break
    expect(refusal).to_contain_text("storage is too full")
    assert number > 1
    press(page, "Job")
    for name in DEPTHS:
        dig(page, name, dug_note="x" * 5000)
    page.reload()
    press(page, "Jobs")
    full = exported(page)
    assert ["x" * 5000 in each["query"] for each in job_in(full)["poles"]] == [True] * 5
    assert len(json.loads(full)["photos"]) == number - 1

    office = new_page()
    open_with_room(office, site, 1_500_000)
    merge(office, full, "could not be stored, so keep the file")
    office.reload()
    assert job_in(exported(office)) == job_in(full)


def test_a_card_that_holds_only_an_id_opens_its_pole_or_says_why_not(page, new_page, site):
    open_jobs(page, site)
    import_schedule(page)
    expect_saved(page)
    link = f"{site.url}?pole={job_in(exported(page))['poles'][1]['id']}"
    here, elsewhere = page.context.new_page(), new_page()
    for each in (here, elsewhere):
        each.goto(link)
    expect(elsewhere.get_by_text("Use Scan where the job is kept")).to_be_visible()
    expect(here.get_by_test_id("saving")).to_contain_text("102 in North line")


def test_a_record_that_is_cleared_or_made_unsaved_is_not_lost(page, site):
    open_jobs(page, site)
    import_schedule(page)
    dig(page, "102", dug_by="AB")
    press(page, "As dug: 102")
    press(page, "Clear record")
    press(page, "Stop saving")
    page.get_by_role("button", name="As planned").click()
    enter(page, dug_depth="13 ft", dug_by="CD")
    press(page, "Save to job")
    press(page, "Put this record on that pole")
    press(page, "Job")
    expect_poles(page, *DEPTHS)
    expect(pole(page, "102")).to_contain_text("CD")
    assert ["dug_by=AB" in each["query"] for each in job_in(exported(page))["bin"]] == [True]


def test_a_crew_that_works_in_metres_is_not_doubted_and_crosses_no_revision(page, new_page, site):
    open_jobs(page, site)
    import_schedule(page)
    tablet = device_with(new_page, site, exported(page))
    press(tablet, "As dug: 102")
    tablet.get_by_label("Units").select_option("si")
    press(tablet, "Job")
    dig(tablet, "102")
    press(page, "Open 102")
    enter(page, frost="3 ft")
    press(page, "Job")
    merge(page, exported(tablet), "As-dug record: 102")
    expect(pole(page, "102")).to_contain_text("As dug: Set at the planned depth 3.81 m")
    expect(pole(page, "102")).not_to_contain_text("bare number")
