"""Jobs for the map and the scanner."""

import json

from playwright.sync_api import expect

from tests.browser.support.jobs import choose_file


def import_job(page, name, queries):
    """From a job file, so that each case is stored exactly as it is typed here."""
    job = {"name": name, "poles": [{"query": query} for query in queries]}
    choose_file(page, "job.json", json.dumps({"format": "polefoot-jobs", "version": 1, "jobs": [job]}))
    expect(page.get_by_role("heading", name=name, exact=True)).to_be_visible()


def expect_as_dug(page, name):
    expect(page.get_by_role("dialog")).to_have_count(0)
    expect(page.locator("[name=dug_depth]")).to_be_visible()
    page.wait_for_url(lambda url: f"name={name}" in url.replace("#", "&").split("&"))
