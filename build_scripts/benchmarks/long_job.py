"""A job of 10,000 poles with positions: its map is panned, and a tablet's file is merged into it."""

import json
import math
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page

from benchmarks.lab import Lab, probe
from benchmarks.row import Row
from benchmarks.schedule import RESPONSIVE_MS
from tests.browser.support.form import press
from tests.browser.support.jobs import choose_file, expect_saved, long_schedule
from tests.browser.support.loop import exported, tab

POLES = 10_000
RECORD = "&found=soil:planned&dug_depth=24ft&dug_on=2026-05-04&dug_by=AB"


def _schedule() -> str:
    """Ten winding lines of a thousand poles."""
    head, *rows = long_schedule(POLES).splitlines()
    places = (
        f"{45 + n // 1000 * 0.05 + 0.01 * math.sin(n / 40):.6f},{n % 1000 * 0.001 - 93:.6f}"
        for n in range(POLES)
    )
    return "\n".join([f"{head},Latitude,Longitude", *map(",".join, zip(rows, places, strict=True))])


def _all_dug(file: bytes) -> str:
    """As a tablet would return it, with a record on every pole."""
    content = json.loads(file)
    for pole in content["jobs"][0]["poles"]:
        pole["query"] += RECORD
    return json.dumps(content, indent=1)


def _wait_until_solved(page: Page) -> None:
    page.locator(f'[data-testid=job-solved][data-poles="{POLES}"]').wait_for()


def _pan(page: Page) -> None:
    tab(page, "Map")
    plan = page.get_by_test_id("line-plan")
    plan.scroll_into_view_if_needed()
    for _ in range(6):
        plan.hover(position={"x": 300, "y": 200})
        box = plan.bounding_box() or {"x": 0.0, "y": 0.0}
        page.mouse.down()
        for x, y in ((600, 300), (300, 200)):
            page.mouse.move(box["x"] + x, box["y"] + y, steps=20)
        page.mouse.up()
        press(page, "Zoom in")


def measure(lab: Lab) -> Iterator[Row]:
    with lab.calculator() as page, tempfile.TemporaryDirectory() as folder:
        press(page, "Jobs")
        choose_file(page, "Long job.csv", _schedule())
        press(page, f"Import {POLES:,} poles")
        _wait_until_solved(page)
        # From disk, since Playwright would decode a file of its own on the page's thread.
        returned = Path(folder) / "returned.polefoot.json"
        returned.write_text(_all_dug(exported(page)))

        probe(page, "watchPauses")
        _pan(page)
        panning = probe(page, "longestPause")

        probe(page, "watchPauses")
        page.locator("input[name=import]").set_input_files(returned)
        page.get_by_test_id("import-report").wait_for()
        press(page, "Close")
        expect_saved(page)
        page.get_by_test_id("solving").wait_for()
        _wait_until_solved(page)
        merging, megabytes = probe(page, "longestPause"), probe(page, "megabytes")
    basis = "opening the map, then dragging at six scales"
    yield Row("10,000 poles panned: longest pause", panning, " ms", basis, must=RESPONSIVE_MS)
    basis = "a record for every pole, until all are saved and solved again"
    yield Row("10,000 poles merged: longest pause", merging, " ms", basis, must=RESPONSIVE_MS)
    yield Row("Memory after both", megabytes, " MB", "page and worker", must=300)
