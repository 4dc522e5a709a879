"""A boring's log, drawn."""

import re
from itertools import combinations
from xml.etree.ElementTree import fromstring

import pytest

from polefoot.drawing.canvas import text_width
from polefoot.page import boring as page
from tests.borings import HEAD

DEEP = "\n".join(
    [
        "Top (m);Bottom (m);Description\n0;0.1;Topsoil\n0.1;0.3;Soft clay\n0.3;0.4;Spongy clay",
        "0.4;14;Sand\n14;26;Stiff clay\n26;30;Sandstone\nTest depth (m);N",
        *(f"{1.2 * (index + 0.5):.1f};{31 + index if index < 22 else 'REF'}" for index in range(25)),
        "Water at 0.5 m",
    ]
)
CROWDED = HEAD + "\n".join(
    f"{n / 10}-{(n + 1) / 10};{'Sand' if n % 2 else 'Clay'};12, 8, 115" for n in range(60)
)


def drawn(text, width=360):
    return fromstring(page.read(text, {}, "", width=width)["boring"]["log"])


def texts(svg):
    return [each for each in svg.iter() if each.tag.endswith("}text")]


def box(text):
    size = float(text.get("font-size", 13))
    width = text_width(text.text, size, text.get("font-weight") == "bold")
    left = float(text.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    return left, float(text.get("y")) - size * 0.85, left + width, float(text.get("y")) + size * 0.15


@pytest.mark.parametrize("width", [300, 360, 419, 420, 760])
@pytest.mark.parametrize("text", [DEEP, CROWDED, f"{HEAD}0+;Dense sand;"], ids=["deep", "crowded", "open"])
def test_labels_keep_apart_and_inside(text, width):
    svg = drawn(text, width)
    boxes = list(map(box, texts(svg)))
    height = float(svg.get("height"))
    assert float(svg.get("width")) == width
    assert all(
        left >= 0 and right <= width and top >= 0 and foot <= height for left, top, right, foot in boxes
    )
    assert not [
        (a, b)
        for a, b in combinations(boxes, 2)
        if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
    ]


def test_it_shows_every_layer_count_and_refusal():
    said = [each.text for each in texts(drawn(DEEP, 760))]
    names = [
        "No strength",
        "Soft saturated clay",
        "Not read yet",
        "Water at 0.5 m",
        "Dense submerged sand",
        "Rock",
    ]
    assert [each for each in said if each in names] == names
    assert said[-26:] == [*map(str, range(31, 53)), "R", "R", "R", "R: refusal"]


def test_a_count_is_plotted_at_its_depth_and_to_scale():
    svg = drawn(f"{HEAD}0-10;Sand;10 @ 5 ft, 30 @ 10 ft\n10-20;Sand;20")
    dots = [
        (float(each.get("cx")), float(each.get("cy"))) for each in svg.iter() if each.tag.endswith("circle")
    ]
    ticks = [each for each in texts(svg) if re.fullmatch(r"\d+", each.text)]
    down = {each.text: float(each.get("y")) - 4.2 for each in ticks if each.get("text-anchor") == "end"}
    across = {each.text: float(each.get("x")) for each in ticks if each.get("text-anchor") == "middle"}
    for (x, y), (count, depth) in zip(dots, [(10, 5), (30, 10), (20, 15)], strict=True):
        assert x == pytest.approx(across["0"] + (across["40"] - across["0"]) * count / 40, abs=0.2)
        assert y == pytest.approx(down["0"] + (down["20"] - down["0"]) * depth / 20, abs=0.2)


def test_nothing_is_drawn_until_the_depths_have_a_unit():
    assert page.read("Depth;Description\n0-4;Stiff clay", {}, "", width=400)["boring"]["log"] is None
