"""Schedules in and out of the page."""

import csv
import io
import json

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser.support.form import enter, expect_required, press
from tests.browser.support.jobs import (
    DEPTHS,
    SCHEDULE,
    choose_file,
    confirm_import,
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
from tests.other_tools import kml, placemark, zipped


def workbook(**sheets):
    book = openpyxl.Workbook()
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for row in csv.reader(io.StringIO(text)):
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_the_mapping_is_confirmed_and_units_are_asked_for(page, site, axe):
    open_jobs(page, site)
    assert axe(page) == []
    file = "Mât;Diameter;Shear (kip);Moment (kip·ft);Span\n102;24;12;792,0;300\n103;24;;580;280"
    choose_file(page, "line.csv", file.encode("cp1252"))
    questions = page.get_by_test_id("questions")
    expect(questions).to_contain_text("Column B “Diameter” has no unit")
    expect(questions).to_contain_text("No column gives the soil")
    expect(page.get_by_test_id("import-notes")).to_contain_text("Not used: column A “Mât”, column E “Span”")
    expect(page.get_by_role("button", name="Import 2 poles")).to_be_disabled()
    assert axe(page) == []
    page.get_by_label("Column A gives").select_option(label="Structure")
    page.get_by_label("Unit of column B").select_option("in")
    enter(page, **{"job.soil": "DDS", "job.water": "deep"})
    expect(page.get_by_text("“deep” is not a number")).to_be_visible()
    enter(page, **{"job.water": "40"})
    confirm_import(page, 2)
    expect_depths(page, {"102": DEPTHS["102"], "103": ""})
    expect(pole(page, "103")).to_contain_text("Unsolved")
    expect(pole(page, "103")).to_contain_text("Row 3, column C “Shear (kip)”: This is blank")
    press(page, "Open 103")
    enter(page, soil="MDS", water="6", shear="9.5")
    press(page, "Job")
    expect_depths(page, {"103": DEPTHS["103"]})


@pytest.mark.parametrize("width", [1180, 390])
def test_pasted_cells_give_a_table_and_a_plot(new_page, site, axe, width):
    page = new_page(viewport={"width": width, "height": 820}, color_scheme="dark" if width < 400 else "light")
    open_jobs(page, site)
    press(page, "Paste cells")
    page.get_by_role("textbox").fill(SCHEDULE.replace(",", "\t"))
    press(page, "Continue")
    confirm_import(page, 5)
    expect_depths(page)
    expect(pole(page, "103")).to_contain_text("Plan fails")
    expect(page.get_by_test_id("plan-plot")).to_contain_text("103")
    assert axe(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_names_stay_text_and_rock_shows_as_a_stop(page, site):
    name = "=<img src=x onerror=alert(1)>"
    head = "Pole,Soil,Dia (in),Shear (kip),Moment (kip-ft),Depth (ft),Rock (ft)"
    open_jobs(page, site)
    import_schedule(page, f"{head}\n{name},DDS,24,12,792,7,8", 1, "<b>line.csv")
    expect(page.get_by_role("heading", name="<b>line")).to_be_visible()
    expect(pole(page, name)).to_contain_text("Rock is in the way")
    expect(pole(page, name).locator("[data-title=Design]")).to_be_empty()
    expect(page.get_by_test_id("plan-plot")).to_contain_text("=<img")
    expect(page.locator("main img")).to_have_count(0)
    row = list(csv.reader(io.StringIO(downloaded(page, "Results CSV").decode("utf-8-sig"))))[1]
    assert (row[0], row[1], row[3]) == (f"'{name}", "Stop, with warnings", "")


def test_reading_and_solving_can_be_cancelled(page, site):
    open_jobs(page, site)
    for cancelled in (True, False):
        choose_file(page, f"Cancelled {cancelled}.csv", long_schedule(8000))
        press(page, "Import 8,000 poles")
        if cancelled:
            press(page, "Cancel")
    page.get_by_test_id("solving").get_by_role("button", name="Cancel").click()
    expect(page.get_by_test_id("solving")).to_contain_text("Stopped at")
    expect(page.get_by_role("button", name="Results CSV")).to_be_disabled()
    press(page, "Resume")
    expect(page.get_by_test_id("job-solved")).to_have_attribute("data-poles", "8000")
    press(page, "Next")
    expect(pole(page, "P51")).to_be_visible()
    press(page, "All jobs")
    expect(page.get_by_role("listitem")).to_contain_text(["Cancelled False 8,000 poles"])
    expect(page.get_by_role("listitem")).to_have_count(1)


def test_files_past_the_limits_are_refused(page, site):
    open_jobs(page, site)
    for content, limit in ((b"1" * (20 * 2**20 + 1), "20 MB"), (long_schedule(50_001), "50,000 rows")):
        choose_file(page, "big.csv", content)
        expect(page.get_by_role("alert")).to_contain_text(limit)
        press(page, "Close")


def test_the_whole_flow_offline(restart_browser, site):
    page = restart_browser()
    page.goto(site.url)
    expect(page.get_by_test_id("offline-ready")).to_be_visible()
    site.stop()
    page = restart_browser()
    open_jobs(page, site)
    template = downloaded(page, "Schedule template").decode()
    choose_file(page, "North line.xlsx", workbook(Sample=template, Issued=SCHEDULE))
    expect(page.get_by_test_id("questions")).to_contain_text("Several sheets")
    page.get_by_label("Sheet", exact=True).select_option("Issued")
    confirm_import(page, 5)
    expect_depths(page)
    results = list(openpyxl.load_workbook(io.BytesIO(downloaded(page, "Results XLSX"))).active.values)
    assert {row[0]: f"{row[2]:.2f} ft" for row in results[1:]} == DEPTHS

    press(page, "As dug: 102")
    page.get_by_role("button", name="As planned").click()
    enter(page, dug_depth="12.5")
    expect_saved(page)
    page = restart_browser()
    open_jobs(page, site)
    open_job(page, "North line")
    expect(pole(page, "102")).to_contain_text("As dug: Set at the planned depth 12 ft 6 in")
    press(page, "Dug: 1")
    expect_poles(page, "102")
    press(page, "Crew cards")
    expect(page.frame_locator("iframe").get_by_text("105A").first).to_be_visible()
    press(page, "Close")
    page.goto(results[1][-1])
    expect_required(page, DEPTHS["101"])


def test_an_unknown_column_is_asked_about_and_a_second_import_adds_no_twins(page, site):
    open_jobs(page, site)
    import_schedule(page)
    choose_file(page, "revised.csv", SCHEDULE.replace("Water table", "Seasonal high water"))
    expect(page.get_by_role("dialog")).to_contain_text("is not used, but it is about water")
    page.get_by_label("Column G gives").select_option(label="Not used")
    press(page, "Import 5 poles")
    expect(page.get_by_test_id("revision")).to_contain_text("0 new, 0 changed, 0 gone, 5 the same")


def test_remarks_and_an_elevation_are_settled_in_the_dialog(page, site, axe):
    head = "Pole,Soil,Dia (in),Shear (kip),Moment (kip-ft),Notes"
    rows = "102,DDS,24,12,792,by the old pond\n103,MDS,24,9.5,580,water about 6 ft\n9,MDS,24,9,500,on fill"
    open_jobs(page, site)
    choose_file(page, "line.csv", f"{head}\n{rows}")
    expect(page.get_by_role("button", name="Import 3 poles")).to_be_disabled()
    page.get_by_label("Row 2, column F “Notes” gives").select_option(label="Changes nothing")
    page.get_by_label("Row 3, column F “Notes” gives").select_option(label="Water table")
    page.get_by_label("Row 4, column F “Notes” gives").select_option(label="Leave unsolved for now")
    enter(page, **{"remark.F3": "deep"})
    expect(page.get_by_text("“deep” is not a number")).to_be_visible()
    assert axe(page) == []
    enter(page, **{"remark.F3": "6"})
    confirm_import(page, 3)
    expect_depths(page, {"102": DEPTHS["102"], "103": DEPTHS["103"], "9": ""})
    expect(pole(page, "9")).to_contain_text("says “on fill”")

    head = head.replace("Notes", "Groundwater (ft),Ground elevation (ft)")
    choose_file(page, "levels.csv", f"{head}\nE,MDS,24,9.5,580,26,32")
    expect(page.get_by_test_id("questions")).to_contain_text("a depth or an elevation?")
    page.get_by_label("Column F gives").select_option(label="Water elevation")
    confirm_import(page, 1)
    expect_depths(page, {"E": DEPTHS["103"]})


def test_a_kmz_of_bare_points_comes_in_unsolved_and_goes_out_as_a_map(page, site, axe):
    open_jobs(page, site)
    choose_file(page, "line.pplx", "<Pole/>")
    expect(page.get_by_role("dialog")).to_contain_text("This is an O-Calc Pro pole")
    page.keyboard.press("Escape")
    choose_file(page, "Stakes.kmz", zipped({"doc.kml": kml(placemark("101"), placemark("102", place=""))}))
    expect(page.get_by_test_id("import-notes")).to_contain_text("No position for “102”")
    expect(page.get_by_role("button", name="Import 2 poles")).to_be_disabled()
    press(page, "Give what is missing later")
    expect(page.get_by_test_id("import-notes")).to_contain_text("no size, no load, no soil")
    assert axe(page) == []
    confirm_import(page, 2)
    expect(pole(page, "101")).to_contain_text("Unsolved")
    press(page, "Map")
    placed, unplaced = json.loads(downloaded(page, "Results GeoJSON"))["features"]
    assert (placed["geometry"]["coordinates"], unplaced["geometry"]) == ([-93.25, 45.1234567], None)
    expect(page.get_by_text("1 pole has no position: it is in the file")).to_be_visible()
    assert b"<coordinates>-93.25,45.1234567<" in downloaded(page, "Results KML")
