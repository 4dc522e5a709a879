"""A revised schedule, imported into the job that the first one made."""

import pytest
from playwright.sync_api import expect

from tests.browser.support.form import enter, field, press
from tests.browser.support.jobs import (
    DEPTHS,
    SCHEDULE,
    choose_file,
    expect_depths,
    expect_poles,
    import_schedule,
    open_jobs,
    pole,
)
from tests.browser.support.loop import dig, exported, job_in


@pytest.fixture
def job(page, site):
    open_jobs(page, site)
    import_schedule(page)
    return page


def revise(page, content, poles):
    choose_file(page, "revised.csv", content)
    press(page, f"Import {poles} poles")
    return page.get_by_test_id("revision")


def test_the_same_schedule_changes_nothing(job):
    dig(job, "102")
    expect(revise(job, SCHEDULE, 5)).to_contain_text("0 new, 0 changed, 0 gone, 5 the same")
    expect(job.get_by_role("button", name="Apply")).to_be_disabled()


def test_new_changed_and_gone_are_shown_first_and_a_dug_hole_is_flagged(job, axe):
    for name in ("101", "102", "104"):
        dig(job, name)
    press(job, "Open 103")
    enter(job, frost="4 ft")
    press(job, "Job")
    before = exported(job)
    # 102 takes the loads and soil of 103, which need 14.55 ft. 104 and 105A are gone.
    lines = SCHEDULE.splitlines()[:3]
    lines += [
        f"{name},NESC Medium,MDS,24,9.5,580,6,{depth}" for name, depth in ((102, 15), (103, 15), (106, 15))
    ]
    revision = revise(job, "\n".join(lines), 4)
    expect(revision).to_contain_text("1 new, 2 changed, 2 gone, 1 the same")
    expect(revision.get_by_role("alert")).to_have_text("Already dug, and not as the revised plan needs: 102")
    expect(revision.locator("[data-changed='102']")).to_contain_text("2 ft 6 in short")
    expect(revision.locator("[data-changed='103']").get_by_role("row")).to_have_count(3)
    expect(revision).to_contain_text("These stay, since they are dug: 104")
    assert axe(job) == []
    press(job, "Close")
    assert exported(job) == before

    revise(job, "\n".join(lines), 4).get_by_label("Move to the bin: 105A").check()
    press(job, "Apply")
    expect_poles(job, "101", "102", "103", "104", "106")
    press(job, "Undo")
    expect_poles(job, *DEPTHS)
    expect_depths(job)
    assert ["name=106" in each["query"] for each in job_in(exported(job))["bin"]] == [True]

    revise(job, "\n".join(lines), 4)
    press(job, "Apply")
    expect_depths(job, {"102": DEPTHS["103"], "105A": DEPTHS["105A"]})
    expect(pole(job, "102")).to_contain_text("2 ft 6 in short")
    expect(pole(job, "102")).to_contain_text("the plan has changed its soil")
    press(job, "Open 103")
    expect(field(job, "frost")).to_have_value("4 ft")


def test_a_staking_table_gives_positions_and_changes_no_depth(job):
    choose_file(job, "staking.csv", "Structure,Latitude,Longitude\n101,45,-93\n102,45.001,-93")
    press(job, "Import 2 poles")
    expect(job.get_by_test_id("revision")).to_contain_text("0 new, 2 changed, 3 gone")
    press(job, "Apply")
    expect_depths(job)
    assert ["latitude=45" in each["query"] for each in job_in(exported(job))["poles"]] == [True] * 2 + [
        False
    ] * 3


def test_undo_leaves_what_has_been_done_since(job):
    # The offer to undo would run out on a slow machine.
    job.evaluate(
        "() => { const set = setTimeout; setTimeout = (call, ms) => set(call, ms === 12000 ? 1e6 : ms); }"
    )
    revise(job, SCHEDULE.replace(",12.5", ",13").replace(",,19", ",,20") + "9,Wind,DDS,24,12,792,,13", 6)
    press(job, "Apply")
    dig(job, "9")
    press(job, "Open 102")
    enter(job, depth="15 ft")
    press(job, "Job")
    press(job, "Undo")
    expect(job.get_by_text("Not undone, since they have been changed: 102, 9.")).to_be_visible()
    for name, planned in {"102": 15, "104": 19, "9": 13}.items():
        expect(pole(job, name).locator("[data-title=Planned]")).to_have_text(f"{planned} ft 0 in")


def test_a_pole_that_gets_shallower_is_called_out(job):
    revision = revise(
        job, "Structure,Load case,Shear (kips),Moment (ft-kips)\n102,Ice,13,800\n103,Ice,3,100", 2
    )
    expect(revision).to_contain_text("Check that no load has been left out: 103")
