"""The calculation sheet. Every printed substitution is redone from its printed text alone."""

import html
import math
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from polefoot import __version__, parse_case, solve
from polefoot.inputs.examples import EXAMPLES
from polefoot.sheet import sheet_html
from tests.cases import ENERCALC, FOOTING, MARKUP, POLE, SAND, STRATIFIED, layered_cases

FUNCTIONS = {
    name: lambda degrees, name=name: getattr(math, name)(math.radians(degrees))
    for name in ("sin", "cos", "tan")
}
FUNCTIONS |= {
    "ln": math.log,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "pi": math.pi,
    "min": min,
    "max": max,
    "abs": abs,
}
# A checker does not round 21.000000000000004 up to 22.
FUNCTIONS["ceil"] = lambda value: math.ceil(value - 1e-6 * abs(value))
AS_PYTHON = str.maketrans(
    {"×": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "√": "sqrt", "π": "pi", "°": ""}
)
STEP = re.compile(r'class="substituted">(.*?)</span>.*?class="value">([−\d,.]+)')

CASES = [
    *(example.query for example in EXAMPLES.values()),
    f"{STRATIFIED}&water=7&neglect=1.5&strength_factor=0.75&depth=25&frost=4&min_depth=10",
    f"{SAND}&slope=20&slope_distance=8&slope_setback=1&max_rotation=0.2&basis=working",
    f"layer=soil:MSC&layer=top:2,soil:NONE&layer=top:5,soil:MDS&{POLE}&safety_factor=1.5",
    "method=ibc&soil_class=4&diameter=2&shear=-1&height=20&moment=-3&basis=ultimate&load_type=W&vertical=1",
    f"layer=soil:NONE&layer=top:3,weight:115,phi:22,cohesion:400,nh:30,k:100&{POLE}",
    "soil=SSC&side=2&moment=580&depth=9",
    "soil=MSC&diameter=2&shear=20&depth=9",
    f"{SAND}&method=broms&strength_factor=0.8",
    f"soil=MSC&{POLE}&method=broms&strength_factor=0.8&neglect=1",
    f"{SAND}&method=rus&strength_factor=0.8",
    f"{FOOTING}&isolated=yes&max_pressure=400&neglect=1&depth=10&basis=ultimate",
    "method=ibc&side=3&moment=300&soil_class=4&depth_limit=pressure&vertical=5",
    "method=ibc&diameter=1&shear=1&constrained=yes&soil_class=4",
    "method=ibc&diameter=2&soil_class=4&isolated=yes&combinations=alternative&load=type:W,shear:3,height:9&load=type:D,vertical:2",
    "soil=MDS&diameter=2&reaction=shear:5,height:30&reaction=shear:9,moment:400",
]


def wrong_steps(sheet):
    steps = STEP.findall(sheet)
    assert len(steps) == sheet.count('class="step"') > 0
    wrong = []
    for substituted, printed in steps:
        redone = eval(html.unescape(substituted).translate(AS_PYTHON), {"__builtins__": {}}, FUNCTIONS)
        numbers = [float(each) for each in re.findall(r"\d+\.?\d*", substituted)]
        # Results have six figures and inputs seven, of which a difference of two keeps only the last.
        subtracted = 1e-6 * max(numbers) if re.fullmatch(r"[\d.]+ − [\d.]+", substituted) else 1e-9
        if not math.isclose(
            redone, float(printed.replace(",", "").replace("−", "-")), rel_tol=2e-5, abs_tol=subtracted
        ):
            wrong.append((substituted, redone, printed))
    return wrong


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("case", CASES, ids=range(len(CASES)))
def test_each_substitution_gives_its_printed_result(case, units):
    assert wrong_steps(sheet_html(solve(replace(parse_case(case), units=units)))) == []


@settings(max_examples=15)
@given(layered_cases(), st.sampled_from(["us", "si"]))
def test_substitutions_hold_for_any_profile(case, units):
    assert wrong_steps(sheet_html(solve(replace(case, units=units)))) == []


def test_a_wrong_step_would_be_caught():
    assert len(wrong_steps(sheet_html(solve(SAND)).replace("35 × 60", "35 × 60.01"))) == 1


def test_the_sheet_has_every_part():
    sheet = sheet_html(
        solve(f"{STRATIFIED}&project=Ridge+line&name=101&prepared_by=AB"), "https://example.org/p/"
    )
    parts = [
        "Ridge line",
        "Pole embedment – 101",
        "AB",
        "Dig to 21 ft 6 in",
        "21.06 ft required",
        "Assumptions",
    ]
    parts += [
        "Hansen formula 9",
        "Coefficients and pressures by zone",
        "Section through the pole",
        "Backfill",
    ]
    parts += [
        f"polefoot {__version__}",
        "Preliminary design",
        'class="qr"',
        "signature",
        "extends the bulletin",
    ]
    assert [part for part in parts if part not in sheet] == []


def test_the_ibc_sheet_gives_the_code_s_rules():
    sheet = sheet_html(solve(ENERCALC))
    assert [
        part
        for part in ("1807.3.3", "eq. 18-3", "529.58", "5,358.14 lb", "Bearing is not checked")
        if part not in sheet
    ] == []


def test_its_one_address_is_the_link_to_its_own_case():
    sheet = sheet_html(solve(STRATIFIED), "https://example.org/p/")
    [link] = re.findall(r'(?:href|src)="([^"]*)"', sheet)
    assert parse_case(html.unescape(link)) == parse_case(STRATIFIED)


def test_a_link_too_long_for_a_qr_code_says_so():
    assert "too long for a QR code" in sheet_html(solve(f"{SAND}&remarks={'x' * 2000}"))


def test_users_text_stays_text():
    case = parse_case("soil=MDS&diameter=2&reaction=shear:9,moment:400")
    texts = dict.fromkeys(["name", "project", "prepared_by", "checked_by", "date", "remarks"], MARKUP)
    sheet = sheet_html(solve(replace(case, reaction=(replace(case.reaction[0], name=MARKUP),), **texts)))
    assert "<img" not in sheet
    assert "<script" not in sheet
    assert html.unescape(sheet).count(MARKUP) >= len(texts) + 1


def test_what_goes_beyond_the_bulletin_is_marked():
    sheet = sheet_html(solve(f"{SAND}&max_rotation=0.2&rock=40&slope=20&slope_distance=5&frost=4&hole=4"))
    assert sheet.count("Beyond the bulletin:") == 5
    assert "If the soil is worse" in sheet
    assert "Depth against auger size" in sheet
    assert "Beyond the bulletin:" not in sheet_html(solve(SAND))


def test_the_title_block_gives_the_position_the_boring_and_the_crew():
    plan = "soil=MDS&diameter=2.43ft&shear=35kip&height=60ft"
    html = sheet_html(solve(f"{plan}&latitude=44.5&longitude=-93.25&boring=B-2&dug_by=AB"))
    for name, text in {"Position": "44.500000, -93.250000", "Boring": "B-2", "Dug by": "AB"}.items():
        assert f"<dt>{name}</dt><dd>{text}</dd>" in html.partition("</dl>")[0]
    assert "<dt>Position" not in sheet_html(solve(plan))
