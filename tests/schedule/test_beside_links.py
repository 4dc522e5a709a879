"""Columns and job-wide values beside a pole's own."""

import pytest

from polefoot import parse_case
from polefoot.schedule.outcome import solve_pole
from polefoot.schedule.poles import read_poles
from tests.other_tools import cases
from tests.schedules import CASE, HEAD, PLAIN, ROW, layout_of

GROUND = "soil=MDS&diameter=24in"
TWO = (
    f"{GROUND}&reaction=name:Ice,shear:5kip,moment:200kip-ft&reaction=name:Wind,shear:12kip,moment:600kip-ft"
)
AT_HEIGHT = f"{GROUND}&shear=12kip&height=50ft&vertical=9kip"


def pole(link, titles, cells, **choices):
    return read_poles(layout_of(f'Structure,Link,{titles}\nA,"#{link}",{cells}', **choices))[0]


def loads(link, titles, cells, **choices):
    """Each case's shear, groundline moment, vertical load and torsion."""
    case = parse_case(pole(link, titles, cells, **choices).query)
    return sorted(
        (each.shear, (each.moment or 0) + each.shear * each.height, each.vertical, each.torsion)
        for each in case.reaction or [case]
    )


@pytest.mark.parametrize(
    ("link", "titles", "cells", "expected"),
    [
        (CASE, "Uplift (kip)", "60", [(12, 600, -60, 0)]),
        (CASE, "Uplift (kip)", "", [(12, 600, 0, 0)]),
        (CASE, "Moment (kip-ft)", "900", [(12, 900, 0, 0)]),
        (CASE, "Shear (kip),Moment (kip-ft),Torsion (kip-ft)", ",,5", [(12, 600, 0, 5)]),
        (CASE, "Vx (kip),Vy (kip)", "12,16", [(20, 600, 0, 0)]),
        (CASE, "Load case,Shear (kip),Moment (kip-ft)", "Ice,1,50", [(1, 50, 0, 0), (12, 600, 0, 0)]),
        (CASE, "Shear (kip),Moment (kip-ft)", ",\nA,,1,50", [(1, 50, 0, 0), (12, 600, 0, 0)]),
        (AT_HEIGHT, "Load height (ft)", "60", [(12, 720, 9, 0)]),
        (AT_HEIGHT, "Shear (kip),Moment (kip-ft)", "10,400", [(10, 400, 9, 0)]),
        (AT_HEIGHT, "Vertical (kip)", "20", [(12, 600, 20, 0)]),
        (AT_HEIGHT, "Uplift (kip)", "60", [(12, 600, -60, 0), (12, 600, 9, 0)]),
        (f"{CASE}&vertical=-60kip", "Vertical (kip)", "9", [(12, 600, -60, 0), (12, 600, 9, 0)]),
        (TWO, "Vertical (kip)", "20", [(5, 200, 20, 0), (12, 600, 20, 0)]),
        (TWO, "Shear (kip),Moment (kip-ft)", "7,300", [(5, 200, 0, 0), (7, 300, 0, 0), (12, 600, 0, 0)]),
        (TWO, "Load case,Moment (kip-ft)", "ice,300", [(5, 300, 0, 0), (12, 600, 0, 0)]),
    ],
)
def test_a_load_column_changes_only_its_own_value_of_a_link(link, titles, cells, expected):
    assert loads(link, titles, cells) == expected


def test_a_link_s_load_wins_over_a_job_wide_one():
    assert loads(AT_HEIGHT, "Shear (kip)", "10", job_wide=[("height", "1ft")]) == [(10, 500, 9, 0)]


@pytest.mark.parametrize(
    ("link", "titles", "cells", "reason"),
    [
        (TWO, "Moment (kip-ft)", "900", "which one this row changes"),
        (TWO, "Load case,Moment (kip-ft)", "Broken,900", "no load case “Broken”"),
        (f"{TWO},vertical:9kip", "Vertical (kip)", "1", "which one this row changes"),
        ("soil=MDS&wood_class=3&pole_length=45ft", "Shear (kip)", "2", "no height or moment"),
        (f"{CASE}&basis=ultimate", "Service moment (kip-ft)", "600", "the columns' are working"),
    ],
)
def test_a_load_that_has_no_one_place_in_a_link_leaves_its_pole_unsolved(link, titles, cells, reason):
    read = pole(link, titles, cells)
    assert reason in read.problems[0]
    assert isinstance(solve_pole(read.query), str)


def test_a_vertical_load_beside_loads_by_type_is_not_dropped():
    file = 'Pole,Soil,Diameter (in),Load,Uplift (kip)\nA,MDS,24,"type:W,shear:2kip,height:20ft",60'
    assert "more than one kind of load" in solve_pole(read_poles(layout_of(file))[0].query)


def test_a_job_wide_shear_does_not_replace_its_components():
    file = "Pole,Soil,Diameter (in),Vx (kip),Vy (kip),Moment (kip-ft)\nA,MDS,24,3,4,100"
    assert cases(file, job_wide=[("shear", "1kip")])["A"]["shear"] == "5kip"


LINKED = f'Structure,Link\nA,"#{CASE}&basis=ultimate"'


@pytest.mark.parametrize(
    ("file", "key", "value", "is_idle"),
    [
        (PLAIN, "soil", "soft clay", True),
        (PLAIN, "layer", "soil:MSC", True),
        (PLAIN, "moment", "900kip-ft", True),
        (PLAIN, "water", "3ft", False),
        (PLAIN, "vertical", "3kip", False),
        (f"{PLAIN}\n2,,24,12,600", "soil", "MSC", False),
        (f"{PLAIN}\n2,MDS,24,12,", "moment", "900kip-ft", False),
        (f"{PLAIN}\n1,,,13,700", "soil", "MSC", True),
        (f"{HEAD.replace('Diameter', 'Radius')}\n{ROW}", "diameter", "18in", True),
        (LINKED, "soil", "MSC", True),
        (LINKED, "basis", "working", True),
        (LINKED, "diameter", "18in", True),
        (LINKED, "vertical", "3kip", True),
        (LINKED, "water", "3ft", False),
    ],
)
def test_a_job_wide_value_that_fills_nothing_is_named(file, key, value, is_idle):
    layout = layout_of(file, job_wide=[(key, value)])
    assert any(note.startswith("Not used: the job-wide") for note in layout.notes) == is_idle
    assert (read_poles(layout) == read_poles(layout_of(file))) == is_idle
