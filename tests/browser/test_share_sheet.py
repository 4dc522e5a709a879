"""On an iPhone or iPad, files leave through the share sheet. The sheet here is a stand-in."""

import pytest
from playwright.sync_api import expect

from tests.browser.support.cases import SAMPLE
from tests.browser.support.form import press

IPHONE = "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148"
MAC = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/18.0 Safari/605.1.15"
#: Each call takes the next of `refusals`, if there is one.
SHEET = """
Object.assign(window, { refusals: [], shared: [], shareable: true });
navigator.canShare = () => shareable;
navigator.share = async ({ files: [file] }) => {
  if (refusals.length) throw new DOMException("", refusals.shift());
  shared.push([file.name, file.type, await file.text()]);
};
"""
NAME = "P1 crew card.html"
READY = f"{NAME} is ready: Share"


@pytest.fixture
def card_on(new_page, site):
    def open_card(agent, has_touch=True, refusals=()):
        page = new_page(user_agent=agent, has_touch=has_touch)
        page.add_init_script(SHEET)
        page.goto(site.link(f"{SAMPLE}&name=P1"))
        press(page, "Crew card")
        page.evaluate("names => refusals.push(...names)", list(refusals))
        return page

    return open_card


def expect_shared(page, count):
    page.wait_for_function("count => shared.length === count", arg=count)
    html = page.locator("iframe").get_attribute("srcdoc")
    assert page.evaluate("shared") == [[NAME, "text/html", html]] * count


def expect_saved_by_link(page, button):
    with page.expect_download() as saved:
        press(page, button)
    assert saved.value.suggested_filename == NAME
    assert page.evaluate("shared") == []


@pytest.mark.parametrize("agent", [IPHONE, MAC], ids=["iPhone", "iPad"])
def test_the_sheet_opens_at_once_and_cancelling_it_is_no_error(card_on, agent):
    page = card_on(agent, refusals=["AbortError"])
    press(page, "Save")
    press(page, "Save")
    expect_shared(page, 1)
    expect(page.get_by_role("dialog")).to_have_count(1)


def test_a_refused_file_waits_above_the_dialog_until_it_is_shared(card_on, axe):
    page = card_on(IPHONE, refusals=["NotAllowedError", "AbortError"])
    press(page, "Save")
    press(page, READY)
    assert axe(page) == []
    press(page, READY)
    expect_shared(page, 1)
    expect(page.get_by_role("dialog")).to_have_count(1)


def test_each_of_several_files_in_a_row_is_offered_and_the_offer_can_be_closed(card_on):
    page = card_on(IPHONE, refusals=["NotAllowedError", "InvalidStateError", "NotAllowedError"])
    page.get_by_role("button", name="Save", exact=True).evaluate("save => [1, 2, 3].map(() => save.click())")
    for left in (3, 2):
        expect(page.get_by_role("button", name=READY)).to_have_count(left)
        page.get_by_role("button", name=READY).first.click()
    expect_shared(page, 2)
    page.get_by_role("dialog", name="Share or save").get_by_role("button", name="Close").click()
    expect(page.get_by_role("button", name=READY)).to_have_count(0)


def test_a_file_that_cannot_be_shared_is_saved_by_a_link(card_on):
    page = card_on(IPHONE, refusals=["NotAllowedError", "NotAllowedError"])
    press(page, "Save")
    expect_saved_by_link(page, READY)
    page.evaluate("shareable = false")
    expect_saved_by_link(page, "Save")


def test_a_mac_saves_by_a_link(card_on):
    expect_saved_by_link(card_on(MAC, has_touch=False), "Save")
