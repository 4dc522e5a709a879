"""Scanning a crew card, with a camera that films a picture, or from a photo."""

import base64
import io

import pytest
import segno
from playwright.sync_api import expect

from polefoot.field.card import card_of
from tests.browser.support.cases import SAMPLE, expect_ready_offline
from tests.browser.support.finding import expect_as_dug, import_job
from tests.browser.support.form import press
from tests.browser.support.jobs import expect_saved, open_jobs

#: It gives the size that is asked for, or else 640 by 480, and shows `picture` askew and a little soft.
CAMERA = """window.streams = [];
navigator.mediaDevices.getUserMedia = async ({ video }) => {
    if (window.refusal) throw new DOMException("No", window.refusal);
    await window.permission;
    window.facing = video.facingMode;
    const [width, height] = [video.width?.ideal ?? 640, video.height?.ideal ?? 480];
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const pen = canvas.getContext("2d"), stream = canvas.captureStream(), side = height / 2;
    const film = () => {
        pen.reset();
        pen.fillStyle = "#ccc";
        pen.fillRect(0, 0, width, height);
        pen.setTransform(0.98, 0.17, -0.14, 0.95, width / 2, height / 2);
        pen.filter = "blur(0.7px) contrast(0.6)";
        if (window.picture) pen.drawImage(picture, -side / 2, -side / 2, side, side);
        if (stream.active) setTimeout(film, 300);
    };
    film();
    streams.push(stream);
    return stream;
}"""
POLE_IDS = """async () => {
    const done = (request) => new Promise((resolve) => { request.onsuccess = () => resolve(request.result) });
    for (const { name } of await indexedDB.databases()) {
        const database = await done(indexedDB.open(name));
        if (database.objectStoreNames.contains("poles"))
            return done(database.transaction("poles").objectStore("poles").getAllKeys());
    }
}"""
#: Not as a card spells it: other order, bare numbers, a soil in small letters.
TYPED = "soil=mds&height=60&name=P7&shear=35&diameter=2.43"


@pytest.fixture
def tablet(page, site):
    page.add_init_script(CAMERA)
    open_jobs(page, site)
    return page


def code_of(text):
    picture = io.BytesIO()
    segno.make(text, error="l", micro=False).save(picture, kind="png", scale=5)
    return picture.getvalue()


def link_of(query, site):
    return card_of(query, site.url).link


def film(page, picture):
    source = f"data:image/png;base64,{base64.b64encode(picture).decode()}"
    page.evaluate("src => { window.picture = Object.assign(new Image(), { src }) }", source)


def scan(page, text):
    film(page, code_of(text))
    press(page, "Scan")


def choose_photo(page, picture, name="card.png"):
    page.locator("[name=card-photo]").set_input_files({"name": name, "mimeType": "", "buffer": picture})


def only_pole_id(page):
    expect_saved(page)
    [found] = page.evaluate(POLE_IDS)
    return found


def expect_camera_off(page):
    page.wait_for_function("() => streams.length && streams.every((stream) => !stream.active)")


def expect_in_job(page, name, job):
    expect_as_dug(page, name)
    expect(page.get_by_test_id("saving")).to_contain_text(job)


def said(page):
    return page.get_by_role("dialog").get_by_role("alert")


def test_the_densest_printed_card_opens_its_pole_offline(tablet, site):
    layers = "&".join(f"layer=top:{top},soil:{('MDS', 'SSC')[top % 2]}" for top in range(16))
    query = f"name=P7&{SAMPLE.replace('soil=MDS', layers)}&remarks=x"
    query += "x" * (1470 - len(link_of(query, site)))
    import_job(tablet, "North line", [query])
    press(tablet, "Crew cards")
    code = tablet.frame_locator("iframe").get_by_role("img", name="QR code")
    # 129 squares and a margin: the most that a card has.
    expect(code).to_have_attribute("viewBox", "0 0 137 137")
    code.evaluate("code => { code.style.width = '548px'; code.parentElement.style.maxWidth = 'none' }")
    film(tablet, code.screenshot())
    press(tablet, "Close")
    expect_ready_offline(tablet)
    site.stop()
    press(tablet, "Scan")
    expect_in_job(tablet, "P7", "North line")
    expect_camera_off(tablet)
    assert tablet.evaluate("facing") == "environment"


def test_a_card_with_no_id_finds_the_one_pole_of_its_name_and_plan(tablet, site):
    import_job(tablet, "North line", [f"{TYPED}&dug_note=Started", TYPED.replace("P7", "P8")])
    press(tablet, "All jobs")
    import_job(tablet, "South line", [f"{TYPED}&water=6"])
    scan(tablet, link_of(TYPED, site))
    expect_in_job(tablet, "P7", "North line")


def test_namesakes_are_chosen_by_job(tablet, site, axe):
    import_job(tablet, "North line", [TYPED])
    press(tablet, "All jobs")
    import_job(tablet, "South line", [TYPED])
    scan(tablet, link_of(TYPED, site).replace("#", "?pole=unknown#"))
    expect(said(tablet)).to_contain_text("2 poles on this device are named P7")
    expect_camera_off(tablet)
    assert axe(tablet) == []
    press(tablet, "Open P7 in North line")
    expect_in_job(tablet, "P7", "North line")


def test_a_card_whose_plan_differs_says_so_first(tablet, site):
    import_job(tablet, "North line", [f"{TYPED}&water=6"])
    scan(tablet, link_of(TYPED, site).replace("#", f"?pole={only_pole_id(tablet)}#"))
    expect(said(tablet)).to_contain_text("The card may be out of date, or this device may be")
    expect(tablet.get_by_text("Differs from the card: Water table.")).to_be_visible()
    press(tablet, "Open P7 in North line")
    expect_in_job(tablet, "P7", "North line")
    assert "water=6" in tablet.url


def test_an_id_alone_opens_its_pole_until_that_is_in_the_bin(tablet, site):
    import_job(tablet, "North line", [TYPED])
    scan(tablet, f"{site.url}?pole={only_pole_id(tablet)}")
    expect(tablet.get_by_text("This code holds no plan")).to_be_visible()
    expect_in_job(tablet, "P7", "North line")
    tablet.go_back()
    press(tablet, "More for P7")
    press(tablet, "Delete")
    press(tablet, "Scan")
    expect(said(tablet)).to_contain_text("is in the bin")
    expect(tablet.get_by_role("button", name="unsaved")).to_have_count(0)
    press(tablet, "Close")
    scan(tablet, link_of(TYPED, site))
    expect(said(tablet)).to_contain_text("P7 is in the bin")
    expect(tablet.get_by_role("button", name="unsaved")).to_be_visible()


def test_a_card_of_no_job_opens_unsaved(tablet, site):
    import_job(tablet, "North line", [TYPED.replace("P7", "P8")])
    scan(tablet, link_of(TYPED, site))
    expect(said(tablet)).to_contain_text("P7 is in no job on this device")
    press(tablet, "Open the card’s case, unsaved")
    expect_as_dug(tablet, "P7")
    expect(tablet.get_by_role("button", name="Save to job")).to_be_visible()


def test_other_codes_are_never_followed(tablet, site):
    import_job(tablet, "North line", [TYPED])
    requested = []
    tablet.context.on("request", lambda request: requested.append(request.url))
    press(tablet, "Scan")
    for text in (f"{site.url}menu?name=P7", f"{site.url}menu?pole=north", "WIFI:S:Yard;T:WPA;P:a=b;;"):
        choose_photo(tablet, b"text", "notes.txt")
        expect(said(tablet)).to_contain_text("notes.txt is not a picture")
        choose_photo(tablet, code_of(text))
        expect(said(tablet)).to_contain_text("not a polefoot case")
    assert not [url for url in requested if "menu" in url]
    press(tablet, "Close")
    expect_camera_off(tablet)


def test_with_no_camera_it_says_why_and_reads_a_photo_of_the_card(tablet, site, axe):
    import_job(tablet, "North line", [TYPED])
    press(tablet, "Crew cards")
    photo = tablet.frame_locator("iframe").get_by_role("article").screenshot(type="jpeg")
    press(tablet, "Close")
    tablet.evaluate("refusal = 'NotAllowedError'")
    press(tablet, "Scan")
    expect(said(tablet)).to_contain_text("The camera is refused. Allow it")
    assert axe(tablet) == []
    for refusal, words in (("NotFoundError", "No camera was found"), ("NotReadableError", "camera is busy")):
        tablet.evaluate("name => { refusal = name }", refusal)
        press(tablet, "Try again")
        expect(said(tablet)).to_contain_text(words)
    tablet.evaluate("Object.defineProperty(window, 'isSecureContext', { value: false }) && 0")
    press(tablet, "Try again")
    expect(said(tablet)).to_contain_text("needs a site served over HTTPS")
    choose_photo(tablet, tablet.screenshot())
    expect(said(tablet).last).to_contain_text("No QR code could be read")
    choose_photo(tablet, photo, "card.jpg")
    expect_in_job(tablet, "P7", "North line")


def test_a_camera_allowed_only_after_closing_is_stopped(tablet):
    import_job(tablet, "North line", [TYPED])
    tablet.evaluate("() => { permission = new Promise((resolve) => { allow = resolve }) }")
    press(tablet, "Scan")
    expect(tablet.get_by_text("Starting the camera")).to_be_visible()
    press(tablet, "Close")
    tablet.evaluate("allow()")
    expect_camera_off(tablet)
