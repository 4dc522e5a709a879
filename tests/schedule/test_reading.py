"""Schedules to poles. The depths of data/schedule.csv were found independently of this package."""

from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from polefoot import InputError, parse_case, solve
from polefoot.schedule.export import TEMPLATE
from polefoot.schedule.header import read_header
from polefoot.schedule.outcome import outcome_of, solve_pole
from polefoot.schedule.poles import read_poles
from tests.schedules import asked, layout_of

CLEAN = (Path(__file__).parents[1] / "data/schedule.csv").read_text()
DEPTHS = {"101": 18.429, "102": 11.734, "103": 14.552, "104": 18.758, "105A": 10.531}
HEAD = "Pole,Soil,Diameter (in),Shear (kip),Moment (kip-ft)\n"


def poles_of(file, **choices):
    return {pole.name: pole for pole in read_poles(layout_of(file, **choices))}


def case_of(file, **choices):
    (pole,) = poles_of(file, **choices).values()
    assert not pole.problems
    return parse_case(pole.query)


def units_in_a_row(text):
    names = "Structure,Load case,Soil,Diameter,Shear,Moment,Water table,Planned depth"
    return f"{names}\n,,,in,(kips),ft-k,ft,ft\n{text.partition(chr(10))[2]}"


SAME_SCHEDULE = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "windows": CLEAN.replace("(ft-kips)", "(kip·ft)").replace("\n", "\r\n").encode("cp1252"),
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "semicolons, grouped": CLEAN.replace(",", ";").replace(".", ",").replace("1675", "1.675"),
    "grouped": CLEAN.replace("1675", '"1,675"'),
    "titles": f"Project,North line,Date,May\nPole schedule, rev. B\n\n{CLEAN}\nChecked by the line engineer",
    "blank rows": CLEAN.replace("\n", "\n,,,,,,,\n\n"),
    "repeated header": CLEAN.replace("103,", CLEAN.partition("\n")[0] + "\n103,"),
    "upper case, spaces": CLEAN.upper().replace(",", " ,\u00a0"),
    "units row": units_in_a_row(CLEAN),
    "units in cells": CLEAN.replace(",30,", ",2'-6\",").replace(",12,792", ",12000 lb,792"),
    "said once": CLEAN.replace("101,Extreme wind,MDS,30,23.0,1675,,18.5", ",Extreme wind,,,23.0,1675,,"),
    "merged name": CLEAN.replace("101,Extreme", ",Extreme"),
    "totals": CLEAN + "Total,,,,103.2,6897,,",
    "no water": CLEAN.replace(",,19", ",n/a,19").replace(",,11", ",dry,11"),
    "soil names": CLEAN.replace("DDS", "dense dry sand"),
}


@pytest.mark.parametrize("name", SAME_SCHEDULE)
def test_every_way_of_saving_gives_the_same_depths(name):
    depths = {name: solve(pole.query).required_depth for name, pole in poles_of(SAME_SCHEDULE[name]).items()}
    assert depths == pytest.approx(DEPTHS, abs=5e-4)


def test_a_poles_link_carries_all_its_load_cases():
    result = solve(poles_of(CLEAN)["101"].query)
    assert [each.required_depth for each in result.load_cases] == pytest.approx([18.028, 18.429], abs=5e-4)
    assert result.governing.load.name == "Extreme wind"


@pytest.mark.parametrize(
    ("title", "target", "unit"),
    [
        ("Str. #", "name", ""),
        ("diameter_in", "diameter", "in"),
        ('Dia"', "diameter", '"'),
        ("Diameter in mm", "diameter", "mm"),
        ("Shear, kN", "shear", "kN"),
        ("moment_kipft", "moment", "kipft"),
        ("Factored moment [kN·m]", "moment", "kN·m"),
        ("Load (lb)", "shear", "lb"),
        ("Layer 2 top (m)", "layer.2.top", "m"),
        ("Soil 3", "layer.3.soil", ""),
        ("Unit weight (pcf)", "layer.1.weight", "pcf"),
        ("Required depth (ft)", "", ""),
        ("Deflection (in)", "", ""),
        ("Pole height (ft)", "", ""),
    ],
)
def test_headers(title, target, unit):
    assert (read_header(title).target, read_header(title).unit) == (target, unit)


def test_pls_pole_reactions_are_taken_by_size_and_that_is_said():
    file = (
        "Load Case\tJoint\tLong.\tTran.\tVert.\tShear\tBending\n"
        "\tLabel\tForce\tForce\tForce\tForce\tMoment\n"
        "\t\t(kips)\t(kips)\t(kips)\t(kips)\t(ft-k)\n"
        "Wind\tP:g\t0\t-23\t-12\t-23\t-1675\n"
    )
    job_wide = [("soil", "MDS"), ("diameter", "30in")]
    (load,) = case_of(file, job_wide=job_wide).reaction
    assert (load.shear, load.moment, load.vertical) == (23, 1675, 12)
    notes = " ".join(layout_of(file, job_wide=job_wide).notes)
    assert "taken by their size" in notes
    assert "negative is taken as downward" in notes
    assert "in place of its components, column C “Long. Force”, column D “Tran. Force”" in notes


def test_spans_beside_reactions_are_listed_and_left_out():
    layout = layout_of(f"{HEAD.strip()},Wind span,Line angle\n1,MDS,30,5,100,700,n/a")
    assert not layout.questions
    assert "Not used: column F “Wind span”, column G “Line angle”." in layout.notes


def test_components_give_their_resultant():
    head = "Soil,Dia (in),Tran. Force (kip),Long. Force (kip),Tran. Moment (ft-k),Long. Moment (ft-k)"
    case = case_of(f"{head}\nMDS,30,-3,4,500,-1200")
    assert (case.shear, case.moment) == (5, 1300)


def test_layers_come_from_numbered_columns_or_from_one_cell():
    layers = [(each.top or 0, each.soil) for each in parse_case(poles_of(TEMPLATE)["2"].query).layer]
    assert layers == [(0, "MSC"), (4, "MDS"), (12, "DDS")]
    case = case_of("Layers\tDia (m)\tMoment (kNm)\nsoil:MSC; top:48in,soil:MDS\t0.6\t100")
    assert [(each.top or 0, each.soil) for each in case.layer] == layers[:2]
    assert case.units == "si"


def test_a_column_with_no_unit_is_asked_about():
    file = "Pole,Soil,Diameter,Shear (tons),Moment\n1,MDS,30,5,100 kip-ft"
    assert asked(file) == [("unit", "C"), ("unit", "D")]
    with pytest.raises(InputError, match="has no unit"):
        poles_of(file)
    case = case_of(file, units={"Diameter": "in", "D": "kip"})
    assert (case.diameter, case.shear, case.moment) == (2.5, 5, 100)


def test_a_header_and_a_units_row_that_disagree_are_asked_about():
    assert asked(f"{HEAD},,ft,kips,ft-k\n1,MDS,30,5,100") == [("unit", "C")]


def test_job_wide_values_need_units_and_yield_to_the_file():
    with pytest.raises(InputError, match="water: “6” has no unit"):
        layout_of(CLEAN, job_wide=[("water", "6")])
    poles = poles_of(CLEAN, job_wide=[("water", "2ft"), ("side", "1ft"), ("layer", "soil:SOSC")])
    cases = [parse_case(poles[name].query) for name in ("102", "103")]
    assert [(case.water, case.side, case.layer) for case in cases] == [(2, None, ()), (6, None, ())]


@pytest.mark.parametrize(
    ("number", "decimal", "moment"), [("1.234", ".", 1.234), ("1.234", ",", 1234), ("1,234", ",", 1.234)]
)
def test_a_number_that_reads_two_ways_is_asked_about(number, decimal, moment):
    file = f"{HEAD.replace(',', ';')}1;MDS;30;5;{number}"
    assert asked(file) == [("decimal", "E")]
    assert case_of(file, decimal=decimal).moment == moment


def test_working_loads_are_known_by_their_headers():
    file = "Soil,Dia (in),Service shear (kip),{} moment (kip-ft)\nMDS,30,5,100"
    assert case_of(file.format("Service")).basis == "working"
    assert [about for about, _ in asked(file.format("Factored"))] == ["column"]


def test_two_columns_for_one_value_are_asked_about():
    file = "Soil,Dia (in),Diameter (ft),Moment (kip-ft)\nMDS,30,3,100"
    assert asked(file) == [("column", "C")]
    assert case_of(file, columns={"B": "ignore"}).diameter == 3


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("7,MDS,wide,5,100", "Row 2, column C “Diameter (in)”: “wide” is not a number"),
        ("7,MDS,-30,5,100", "Row 2, column C “Diameter (in)”: “-30in” is negative"),
        ("7,,30,5,100", "Row 2, column B “Soil”: This is blank"),
        ("7,MDS,30,,100", "Row 2, column D “Shear (kip)”: This is blank, and a blank is not read as zero"),
        ("7,MDS,30,5,100\n7,MDS,30,5,-", "Row 3, column E “Moment (kip-ft)”: This is blank"),
        ("7,MDS,30,5,NaN", "Row 2, column E “Moment (kip-ft)”: “NaN” is not a number"),
        ("7,MDS,30,5,100\n7,MDS,24,5,100", "Rows 2 and 3, column C “Diameter (in)”: “30” and “24” differ"),
        ("7,MDS,30,5,1,600", "Row 2, column F: This row has more cells"),
        (",MDS,30,5,100", "Row 2, column A “Pole”: No structure is named"),
        ("7,MDS,30,0,0", "Row 2, lateral load: There is no lateral load"),
        ("7,MDS,30,5,100\n" * 201, "Row 202: A pole may have at most 200 load cases"),
    ],
    ids=lambda text: text[:30],
)
def test_a_bad_row_unsolves_its_pole_alone(rows, message):
    bad, good = poles_of(f"{HEAD}{rows}\n102,DDS,24,12,792").values()
    assert solve_pole(bad.query, bad.rows, bad.problems).startswith(message)
    # Its saved case and its link must not give a depth either.
    assert outcome_of(solve_pole(bad.query)).status == "unsolved"
    assert solve(good.query).required_depth == pytest.approx(DEPTHS["102"], abs=5e-4)


def test_fifty_thousand_rows_are_read_and_one_more_is_refused():
    file = HEAD + "1,MDS,30,5,100\n" * 50_000
    assert len(layout_of(file).rows) == 50_000
    with pytest.raises(InputError, match="50,000 rows"):
        layout_of(file + "1,MDS,30,5,100")


def read_or_refuse(data):
    with suppress(InputError):
        for pole in poles_of(data).values():
            outcome = outcome_of(solve_pole(pole.query))
            assert outcome.status == "unsolved" or (outcome.required >= 0 and not pole.problems)


TITLES = [
    *("Load case", "Soil", "Side (m)", "Height (ft)", "Layers", "Layer 2 top (ft)", "Soil 2", "phi", "units"),
    *(
        "Vert. Force (kN)",
        "Uplift (lb)",
        "Tran. Force (lb)",
        "Long. Force (lb)",
        "method",
        "Link",
        "load",
        "",
    ),
]
CELLS = st.sampled_from(
    [
        *(
            "",
            "1",
            "-2.5",
            "30",
            "1,234",
            "1.234",
            "1e999",
            "MDS",
            "si",
            "ibc",
            "2'-6\"",
            '"',
            "?",
            "1/0",
            "5 m",
        ),
        *("soil:MDS;top:3ft", "top", ";", "diameter=2", "diameter=x&v=2", "name", "٣", "²", "-", "0"),
    ]
) | st.text(max_size=5)


@settings(max_examples=300)
@given(st.lists(st.sampled_from(TITLES), max_size=4, unique=True), st.booleans(), st.data())
def test_odd_cells_raise_only_input_errors(titles, has_shear, data):
    head = ["Pole", "Dia (in)", "Layer 1 soil", "Shear (kip)" if has_shear else "Moment (kip-ft)", *titles]
    cells = [st.just(usual) | CELLS for usual in ("1", "30", "MDS", "5", *[""] * len(titles))]
    rows = data.draw(st.lists(st.tuples(*cells), max_size=3))
    read_or_refuse("\n".join(map("\t".join, [head, *rows])).encode(errors="replace"))


@given(st.integers(0, len(CLEAN)), st.binary(max_size=12), st.sampled_from([b"", b"\xff\xfe", b"PK\x03\x04"]))
def test_damaged_files_raise_only_input_errors(place, damage, start):
    read_or_refuse(start + CLEAN[:place].encode() + damage + CLEAN[place:].encode())
