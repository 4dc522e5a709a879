"""A job on its way between the office and the crews."""

import json
import random
import struct
import zlib

from playwright.sync_api import expect

from tests.browser.support.form import enter, press
from tests.browser.support.jobs import choose_file, downloaded, expect_saved


def picture(width=64, height=48, seed=1):
    """A PNG of noise, which no JPEG can make small."""
    noise = random.Random(seed)
    pixels = b"".join(b"\0" + noise.randbytes(3 * width) for _ in range(height))
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0),
        b"IDAT": zlib.compress(pixels, 0),
    }
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        for kind, data in (chunks | {b"IEND": b""}).items()
    )


def add_photo(page, content):
    page.locator("input[name=photos]").set_input_files(
        {"name": "hole.png", "mimeType": "", "buffer": content}
    )


def dig(page, name, photo=None, **entries):
    """From the job's table and back: the hole is as planned, at its planned depth."""
    press(page, f"As dug: {name}")
    page.get_by_role("button", name="As planned").click()
    page.get_by_role("button", name="Planned: ").click()
    enter(page, **entries)
    if photo:
        add_photo(page, photo)
        expect(page.get_by_role("button", name="Photo 1")).to_be_visible()
    expect_saved(page)
    press(page, "Job")


def exported(page):
    return downloaded(page, "Export job")


def job_in(file):
    (job,) = json.loads(file)["jobs"]
    return job


def merge(page, file, *said):
    """Import a job file, and read its report."""
    choose_file(page, "returned.polefoot.json", file)
    expect_report(page, *said)


def expect_report(page, *said):
    for words in said:
        expect(page.get_by_test_id("import-report")).to_contain_text(words)
    press(page, "Close")
    expect_saved(page)


def tab(page, name):
    page.get_by_role("navigation", name="This job").get_by_role("button", name=name).click()
