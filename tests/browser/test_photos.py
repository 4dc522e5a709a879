"""Photos of a hole."""

import struct

import pytest
from playwright.sync_api import expect

from tests.browser.support.form import press
from tests.browser.support.jobs import downloaded, expect_saved, import_schedule, open_jobs
from tests.browser.test_as_dug import open_check, tap, verdict
from tests.browser.test_record import SHARE_SHEET

#: Red on the left, and nothing on the right.
DRAW = """async ([width, height, type]) => {
    const canvas = new OffscreenCanvas(width, height), context = canvas.getContext("2d");
    context.fillStyle = "red";
    context.fillRect(0, 0, width / 2, height);
    return [...new Uint8Array(await (await canvas.convertToBlob({ type })).arrayBuffer())];
}"""
#: Its size, and the colours at its top right and its bottom left.
LOOK = """async (image) => {
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    const at = (x, y) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)].map((each) => +(each > 128));
    return [width, height, at(width - 9, 9), at(9, height - 9)];
}"""
#: The page's policy forbids fetching a blob, so those that it shows are noted as they go by.
NOTE_BLOBS = """const make = URL.createObjectURL;
    window.blobs = {};
    URL.createObjectURL = (blob) => { const address = make(blob); blobs[address] = blob; return address; }"""
SLOW_SCALING = """() => {
    const toBlob = HTMLCanvasElement.prototype.toBlob;
    HTMLCanvasElement.prototype.toBlob = function (...given) {
        window.finish = () => toBlob.apply(this, given);
    };
}"""
NO_ROOM = """() => {
    for (const name of ["put", "add"]) {
        const write = IDBObjectStore.prototype[name];
        IDBObjectStore.prototype[name] = function (...given) {
            if (this.name === "photos") throw new DOMException("", "QuotaExceededError");
            return write.apply(this, given);
        };
    }
}"""
LOSE_PHOTOS = """() => {
    const get = IDBObjectStore.prototype.get;
    IDBObjectStore.prototype.get = function (key) {
        return get.call(this, this.name === "photos" ? "" : key);
    };
}"""
RED, BLACK, WHITE = [1, 0, 0], [0, 0, 0], [1, 1, 1]


@pytest.fixture
def hole(page, site):
    """The page, on the as-dug screen of a saved pole."""
    page.add_init_script(f"{NOTE_BLOBS}; {SHARE_SHEET}")
    open_jobs(page, site)
    import_schedule(page)
    expect_saved(page)
    press(page, "As dug: 101")
    return page


def picture(page, width=400, height=300, kind="png"):
    return bytes(page.evaluate(DRAW, [width, height, f"image/{kind}"]))


def turned(jpeg, remark):
    """With Exif orientation 6, a quarter turn clockwise, and a remark in the same block."""
    exif = b"Exif\0\0MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x112, 3, 1, 6, 0, 0) + remark
    return jpeg[:2] + b"\xff\xe1" + struct.pack(">H", len(exif) + 2) + exif + jpeg[2:]


def choose(page, files):
    with page.expect_file_chooser() as chooser:
        press(page, "Choose photos")
    chooser.value.set_files([{"name": name, "mimeType": "", "buffer": data} for name, data in files.items()])


def thumbnails(page):
    return page.locator(".photos > li > button > img")


def test_an_unsaved_case_takes_none(page, site):
    open_check(page, site)
    expect(page.get_by_text("Save to job to add photos")).to_be_visible()
    expect(page.get_by_role("button", name="Take a photo")).to_have_count(0)


def test_a_photo_is_scaled_down_upright_and_without_its_metadata(hole):
    large = turned(picture(hole, 4000, 3000, "jpeg"), b"Camera 123")
    choose(hole, {"large.jpg": large, "small.png": picture(hole)})
    expect(thumbnails(hole)).to_have_count(2)
    expect_saved(hole)
    hole.reload()
    expect(thumbnails(hole)).to_have_count(2)
    first, second = thumbnails(hole).all()
    assert first.evaluate(LOOK) == [960, 1280, RED, BLACK]
    assert second.evaluate(LOOK) == [400, 300, WHITE, RED]
    kept = first.evaluate("(image) => blobs[image.src].text()")
    assert "JFIF" in kept[:12] and "Exif" not in kept and "Camera 123" not in kept


def test_each_bad_file_is_named_and_the_good_one_is_kept(hole):
    heic = b"\0\0\0\x18ftypheic\0\0\0\0mif1heic"
    choose(hole, {"notes.jpg": b"Rock at 5 ft", "IMG_1.HEIC": heic, "good.png": picture(hole)})
    expect(hole.get_by_role("alert").first).to_contain_text("“notes.jpg”: This is not a picture")
    expect(hole.get_by_role("alert").last).to_contain_text("cannot read HEIC")
    expect(thumbnails(hole)).to_have_count(1)


def test_a_photo_opens_large_and_is_removed_only_after_asking(hole, axe):
    choose(hole, {"hole.png": picture(hole)})
    expect(thumbnails(hole)).to_have_count(1)
    assert axe(hole) == []
    tap(hole, "Photo 1")
    expect(hole.get_by_role("img", name="Photo 1 of the hole")).to_be_visible()
    assert downloaded(hole, "Save").startswith(b"\xff\xd8")
    tap(hole, "Remove")
    assert axe(hole) == []
    tap(hole, "Keep it", "Close", "Photo 1", "Remove", "Remove for good")
    expect(thumbnails(hole)).to_have_count(0)


def test_a_slow_photo_goes_to_the_pole_it_was_taken_for(hole):
    hole.evaluate(SLOW_SCALING)
    choose(hole, {"hole.png": picture(hole)})
    press(hole, "Jobs")
    press(hole, "As dug: 102")
    expect(hole.get_by_role("button", name="Take a photo")).to_be_enabled()
    hole.evaluate("finish()")
    tap(hole, "As planned")
    expect_saved(hole)
    expect(thumbnails(hole)).to_have_count(0)
    press(hole, "Jobs")
    press(hole, "As dug: 101")
    expect(thumbnails(hole)).to_have_count(1)


def test_full_storage_refuses_the_photo_and_keeps_the_record(hole):
    tap(hole, "As planned", "Rock found at +5 ft")
    hole.evaluate(NO_ROOM)
    choose(hole, {"hole.png": picture(hole)})
    expect(hole.get_by_role("alert")).to_contain_text("storage is too full")
    hole.reload()
    expect(verdict(hole)).to_contain_text("Rock at 5 ft")
    expect(thumbnails(hole)).to_have_count(0)


def test_a_stop_s_message_says_that_the_photos_stay_behind(hole):
    choose(hole, {"hole.png": picture(hole)})
    tap(hole, "As planned", "Rock found at +5 ft")
    expect(thumbnails(hole)).to_have_count(1)
    tap(hole, "Send to the engineer")
    assert "Photos: 1. They do not travel in a link" in hole.evaluate("shared.text")


def test_a_photo_that_this_device_lacks_says_so(hole):
    hole.evaluate(LOSE_PHOTOS)
    choose(hole, {"hole.png": picture(hole)})
    tap(hole, "Photo 1 is not on this device")
    expect(hole.get_by_role("dialog")).to_contain_text("has not reached this device")
