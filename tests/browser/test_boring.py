"""The boring dialog. In medium sand the pole needs 20.150 ft, and 21.635 ft with water at 6 ft."""

import re

from playwright.sync_api import expect

POLE = "diameter=2.43ft&shear=35kip&height=60ft"
BORING = 'Depth\tDescription\tN\n0-4\tsoft CLAY\tWOH\n4-10\tSP\t\n10-16\tCL\t2-3-3\n16-40\twet sand\t50/3"'
TWO = (
    "Boring;Depth (ft);Description;N\nB-1;0-40;Clay;2\nB-2;0-9;Vuggy sand;15\nB-2;9-40;Vuggy sand;20\n"
    "B-2: groundwater at El. 94"
)


def tap(page, *names):
    for name in names:
        page.get_by_role("button", name=name).click()


def verdict(page):
    return page.get_by_test_id("dug-verdict")


def paste_boring(page):
    page.locator("textarea[name=boring]").fill(BORING)
    use = page.get_by_role("button", name="Use these layers")
    tap(page, "Feet")
    expect(page.get_by_text("Line 3: No blow count")).to_be_visible()
    expect(use).to_be_disabled()
    page.locator("[name='boring.3']").select_option("MDS")
    return use


def test_a_boring_becomes_the_plans_layers_with_undo(page, site, axe):
    page.goto(site.link(f"layer=soil:MDS&{POLE}"))
    tap(page, re.compile("boring", re.IGNORECASE))
    use = paste_boring(page)
    expect(use).to_be_enabled()
    assert axe(page) == []
    use.click()
    expect(page.get_by_test_id("required-depth")).to_have_attribute("data-ft", re.compile(r"^21\.06"))
    tap(page, "Undo")
    expect(page.get_by_test_id("required-depth")).to_have_attribute("data-ft", re.compile(r"^20\.1[45]"))


def test_a_boring_becomes_the_record(page, site):
    page.goto(site.link(f"soil=MDS&{POLE}"))
    tap(page, "As dug", "Paste a boring")
    paste_boring(page).click()
    tap(page, "Planned: 20 ft 6 in", "Depth reached +1 ft")
    expect(verdict(page)).to_contain_text("Set deeper than planned, at 21 ft 6 in")  # needs 21.062 ft


def use_the_second_boring(page):
    page.locator("textarea[name=boring]").fill(TWO)
    use = page.get_by_role("button", name="Use these layers")
    page.locator("[name='boring.name']").select_option("B-2")
    expect(page.get_by_role("group", name="Lines 3, 4").get_by_role("button").first).to_have_text(
        "No strength (cautious)"
    )
    expect(use).to_be_disabled()
    tap(page, "Take the cautious choice in all 2")
    expect(page.get_by_role("group", name="needs soil beneath")).to_be_visible()
    tap(page, "Medium submerged sand")
    page.get_by_role("textbox", name="How deep is the water?").fill("6 ft")
    expect(page.get_by_role("dialog").get_by_role("status")).to_contain_text("Water is at 6 ft")
    use.click()


def test_one_boring_is_chosen_and_its_water_goes_into_the_plan(page, site):
    page.goto(site.link(f"layer=soil:DDS&{POLE}"))
    tap(page, "Paste a boring")
    use_the_second_boring(page)
    expect(page.get_by_test_id("required-depth")).to_have_attribute("data-ft", re.compile(r"^21\.63"))


def test_its_water_goes_into_the_record(page, site):
    page.goto(site.link(f"soil=MDS&{POLE}"))
    tap(page, "As dug", "Paste a boring")
    use_the_second_boring(page)
    tap(page, "Planned: 20 ft 6 in")
    expect(page.locator("[name=found_water]")).to_have_value(re.compile("^6"))
    expect(verdict(page)).to_contain_text("Dig to 22 ft 0 in")
