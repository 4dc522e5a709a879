"""The plan of the line, and the poles nearest to the device."""

import math

import pytest
from playwright.sync_api import expect

from tests.browser.support.cases import SAMPLE
from tests.browser.support.finding import expect_as_dug, import_job
from tests.browser.support.form import press
from tests.browser.support.jobs import open_jobs

#: A minute of latitude is a nautical mile, to 0.1%.
DEGREE_M = 60 * 1852
#: The middle of all the plan's pixels in one colour of the theme, from the window's corner.
MIDDLE_OF_COLOUR = """(canvas, name) => {
    const probe = document.createElement("canvas").getContext("2d");
    probe.fillStyle = getComputedStyle(canvas).getPropertyValue(name);
    probe.fillRect(0, 0, 1, 1);
    const pixels = (pen, ...size) => new Uint32Array(pen.getImageData(0, 0, ...size).data.buffer);
    const [wanted] = pixels(probe, 1, 1), { width, height } = canvas, box = canvas.getBoundingClientRect();
    const found = [];
    pixels(canvas.getContext("2d"), width, height).forEach((pixel, at) => pixel === wanted && found.push(at));
    const middle = (values) => (Math.min(...values) + Math.max(...values) + 1) / 2;
    return found.length ? [box.x + middle(found.map((at) => at % width)),
                           box.y + middle(found.map((at) => Math.floor(at / width)))] : null;
}"""
SOLVED, DUG, ATTENTION = "--accent", "--good", "--bad"
AGREES = "found=soil:MDS&dug_depth=21ft&dug_on=2026-03-02"


def place(east=0, north=0, start=(45, -93)):
    """So many metres from the start."""
    longitude = start[1] + east / DEGREE_M / math.cos(math.radians(start[0]))
    return {"latitude": start[0] + north / DEGREE_M, "longitude": (longitude + 180) % 360 - 180}


def pole(name, at, more=""):
    return f"name={name}&{SAMPLE}&latitude={at['latitude']:.8f}&longitude={at['longitude']:.8f}&{more}"


LINE = [pole("A", place()), pole("B", place(300), AGREES), pole("C", place(300, 100), "depth=12ft")]


def open_map(page, site, queries):
    open_jobs(page, site)
    import_job(page, "North line", queries)
    press(page, "Map")
    expect(page.get_by_text("Not solved yet: 0")).to_be_visible()
    plan = page.get_by_test_id("line-plan")
    plan.scroll_into_view_if_needed()
    return plan


def where(plan, colour):
    plan.evaluate("() => new Promise(requestAnimationFrame)")
    return plan.evaluate(MIDDLE_OF_COLOUR, colour)


def span(plan):
    return math.dist(where(plan, SOLVED), where(plan, DUG))


def near(expected):
    """A mark's edges are blended over a pixel each side."""
    return pytest.approx(expected, abs=2)


def picked(page):
    return page.get_by_role("region", name="Picked on the plan").get_by_role("listitem")


@pytest.mark.parametrize(
    ("start", "units", "unit", "metres"),
    [((45, -93), "us", "ft", 0.3048), ((78.2, 15.6), "si", "m", 1), ((-16.8, 179.999), "si", "m", 1)],
    ids=["usual", "far north", "across 180°"],
)
def test_the_plan_is_to_its_scale_with_north_up(page, site, start, units, unit, metres):
    poles = [("A", 0, 0, ""), ("B", 300, 0, AGREES), ("C", 300, 100, "depth=12ft")]
    plan = open_map(
        page, site, [pole(n, place(x, y, start), f"units={units}&{more}") for n, x, y, more in poles]
    )
    bar = page.get_by_test_id("scale-bar")
    length, shown_unit = bar.locator("..").inner_text().split()
    assert shown_unit == unit
    per_metre = bar.bounding_box()["width"] / (float(length) * metres)
    x, y = where(plan, SOLVED)
    assert 300 * per_metre > 400
    assert where(plan, DUG) == near([x + 300 * per_metre, y])
    assert where(plan, ATTENTION) == near([x + 300 * per_metre, y - 100 * per_metre])


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_tap_gives_status_and_depth_and_the_way_back_keeps_the_view(new_page, site, axe, scheme):
    page = new_page(color_scheme=scheme)
    plan = open_map(page, site, [*LINE, f"name=D&{SAMPLE}"])
    legend = ["Needs attention: 1", "Solved or enough: 1", "Dug and agrees: 1", "Not solved yet: 0"]
    expect(page.get_by_role("list", name="Legend").get_by_role("listitem")).to_have_text(legend)
    expect(page.get_by_text("1 pole with no position")).to_be_visible()
    page.mouse.click(*where(plan, ATTENTION))
    expect(picked(page)).to_contain_text("Plan fails")
    press(page, "Zoom out")
    page.mouse.click(*where(plan, SOLVED))
    expect(picked(page)).to_contain_text("Dig to 20 ft 6 in")
    assert axe(page) == []
    before = span(plan)
    press(page, "As dug: A")
    expect_as_dug(page, "A")
    page.go_back()
    expect(picked(page)).to_have_attribute("data-pole", "A")
    assert span(plan) == near(before)


def test_only_a_pole_that_may_be_dug_has_a_depth(page, site):
    cases = {
        "Enough": ("depth=23ft", "Dig to 23 ft"),
        "Fails": ("depth=12ft", "Plan fails"),
        "Rock": ("rock=8ft", "Rock is in the way"),
        "Unsolved": ("water=wet", "Unsolved"),
        "Unfinished": ("found=soil:sand", "The as-dug check is unfinished"),
        "Dug": (AGREES, "Dug and agrees"),
    }
    plan = open_map(page, site, [pole(name, place(), more) for name, (more, _) in cases.items()])
    plan.click()
    press(page, "Show more of these 6")
    for item, (name, (_, words)) in zip(picked(page).all(), cases.items(), strict=True):
        expect(item).to_contain_text(words)
        assert ("Dig to" in item.inner_text()) == (name == "Enough")


def test_drag_wheel_pinch_keys_and_fit(new_page, site):
    page = new_page(has_touch=True)
    plan = open_map(page, site, LINE)
    whole = span(plan)
    press(page, "Zoom out")
    assert span(plan) == near(whole / 2)
    x, y = where(plan, SOLVED)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 60, y + 20, steps=4)
    page.mouse.up()
    assert where(plan, SOLVED) == near([x - 60, y + 20])
    expect(picked(page)).to_have_count(0)
    page.mouse.wheel(0, 250)
    expect(page.get_by_test_id("scale-bar").locator("..")).to_have_text("500 ft")
    assert span(plan) == near(whole / 4)
    assert where(plan, SOLVED) == near([x - 60, y + 20])

    touch = page.context.new_cdp_session(page)
    for kind, reach in (("touchStart", 30), ("touchMove", 45), ("touchMove", 60), ("touchEnd", 0)):
        fingers = [{"x": x - 60 + side * reach, "y": y + 20} for side in (-1, 1) if reach]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    assert span(plan) == near(whole / 2)
    assert where(plan, SOLVED) == near([x - 60, y + 20])

    plan.press("ArrowLeft")
    assert where(plan, SOLVED) == near([x + 20, y + 20])
    plan.press("f")
    assert span(plan) == near(whole)
    for key, name in ("nA", "nB", "pA", "pC"):
        plan.press(key)
        expect(picked(page)).to_have_attribute("data-pole", name)


def test_a_stray_pole_is_named_and_does_not_shrink_the_line(page, site):
    plan = open_map(page, site, [*LINE[:2], pole("Stray", place(start=(45, 93)), "depth=12ft")])
    expect(page.get_by_text("Stray is 6,2")).to_be_visible()
    assert span(plan) > 400
    assert where(plan, ATTENTION) is None
    press(page, "Show every pole")
    expect(picked(page)).to_have_attribute("data-pole", "Stray")
    assert where(plan, ATTENTION)


def test_with_no_positions_it_says_how_to_give_them(page, site):
    open_jobs(page, site)
    import_job(page, "North line", [f"name=A&{SAMPLE}"])
    press(page, "Map")
    expect(page.get_by_text("No pole in this job has a position")).to_contain_text("Latitude and Longitude")


def test_nearest_to_me(new_page, site, axe):
    page = new_page(permissions=["geolocation"], viewport={"width": 390, "height": 844})
    open_map(page, site, LINE)
    nearest = page.get_by_role("region", name="Nearest poles")

    def stand(east, north, accuracy):
        page.context.set_geolocation({**place(east, north), "accuracy": accuracy})
        press(page, "Nearest to me")

    stand(300, 30, 5)
    rows = ["B 98 ft south", "C 230 ft north", "A 990 ft west"]
    expect(nearest.get_by_role("listitem")).to_contain_text(rows)
    expect(nearest).to_contain_text("good to 16 ft")
    expect(nearest.locator(".banner")).to_have_count(0)
    assert axe(page) == []
    # Halfway from B to C is 20 m off.
    stand(300, 30, 21)
    expect(nearest).to_contain_text("too rough to tell B from C")
    stand(-16_093, 0, 5)
    expect(nearest).to_contain_text("The nearest pole is 10 mi away")
    press(page, "As dug: A")
    expect_as_dug(page, "A")


def test_refused_location_says_what_to_do(new_page, site):
    page = new_page(permissions=[])
    open_map(page, site, LINE[:1])
    press(page, "Nearest to me")
    expect(page.get_by_role("alert")).to_contain_text("Location is refused. Allow it")
