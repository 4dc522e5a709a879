import pytest

from polefoot import InputError, parse_case
from polefoot.schedule.columns import Choices
from polefoot.schedule.files import read_table
from polefoot.schedule.outcome import solve_pole
from polefoot.schedule.poles import read_poles
from polefoot.schedule.reading import lay_out
from tests.other_tools import RANGE, STAKING, cases, notes, pls, pls_table
from tests.schedules import asked, depths, layout_of, typed

GROUND = [("soil", "MDS"), ("diameter", "24in")]
FIELDS = "str_no load_case joint_label shear_force bending_moment"
STAKES = "structure_number stake_description latitude longitude pole_property_label"


def reactions(*rows, more=""):
    return pls_table(RANGE, f"{FIELDS} {more}", *rows)


def loads(file, **choices):
    poles = read_poles(layout_of(file, job_wide=GROUND, **choices))
    return {
        pole.name: [(each.shear, each.moment) for each in parse_case(pole.query).reaction] for pole in poles
    }


def test_reactions_are_load_cases_with_their_own_units():
    more = "long_force tran_force long_moment tran_moment found_usage"
    file = pls(
        reactions(
            ("7", "Wind 60°F", "P:g", 12, 600, 0, -12, 0, 600, 0),
            ("7", "Ice", "P:g", 5, 200, 3, 4, 120, 160, 0),
            more=more,
        )
    )
    assert depths(file, job_wide=GROUND) == typed("")
    assert parse_case(read_poles(layout_of(file, job_wide=GROUND))[0].query).reaction[0].name == "Wind 60°F"
    assert "found_usage" in notes(file)
    mixed = file.replace(b'<shear_force units="kips">5<', b'<shear_force units="lbs">5000<')
    assert loads(mixed) == {"7": [(12, 600), (5, 200)]}
    assert asked(file.replace(b' units="ft-k"', b""), job_wide=GROUND) == [("unit", "D")]


def test_each_leg_is_a_pole_and_guy_anchors_are_named():
    rows = [("7", "Wind", "LP:g", 12, 600), ("7", "Wind", "RP:g", 9, 400), ("7", "Wind", "$Gnd1", 20, "0.00")]
    file = pls(reactions(*rows, ("8", "Wind", "P:g", 3, 100)))
    assert loads(file) == {"7 LP": [(12, 600)], "7 RP": [(9, 400)], "8": [(3, 100)]}
    assert "guy anchors, which are not designed here: “7 $Gnd1”" in notes(file)


def test_legs_with_no_joint_labels_are_not_merged_quietly():
    file = pls(
        pls_table(
            RANGE, "str_no load_case shear_force bending_moment", ("7", "A", 12, 600), ("7", "A", 9, 400)
        )
    )
    assert asked(file, job_wide=GROUND) == [("remark", "parts1")]
    assert "name no joints" in notes(file)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_sum_of_the_vertical_forces_shows_which_way_is_down(sign):
    rows = [("7", "Wind", "L:g", 12, 600, sign * 30, -2), ("7", "Wind", "R:g", 12, 600, sign * -10, 2)]
    poles = read_poles(layout_of(pls(reactions(*rows, more="vert_force vert_moment")), job_wide=GROUND))
    read = [parse_case(pole.query).reaction[0] for pole in poles]
    assert [(each.vertical, each.torsion, each.moment) for each in read] == [(30, -2, 600), (-10, 2, 600)]


def test_a_pls_pole_file_has_a_table_for_each_case_and_is_named_for_itself():
    fields = "joint_label x_force x_usage y_force x_moment y_moment"
    tables = [
        pls_table(
            "joint_support_reactions", fields, ("P:g", 3 * n, 0, 4 * n, 80 * n, 60 * n), title=f"Case {n}"
        )
        for n in (1, 2)
    ]
    table = read_table(pls(*tables, pls_table("point_loads", "a", [1])), file_name="Str 17.xml")
    layout = lay_out(table, Choices(job_wide=GROUND))
    case = parse_case(read_poles(layout)[0].query)
    assert case.name == "Str 17"
    assert [(each.name, each.shear, each.moment) for each in case.reaction] == [
        ("Case 1", 5, 100),
        ("Case 2", 10, 200),
    ]
    assert "Not used: the tables “point_loads”." in layout.notes


STAKED = pls_table(
    STAKING,
    STAKES,
    ("7", "Structure Hub", 45.1, -93.1, ""),
    ("7", "P1", 45.10001, -93.1, "DF-70-H2"),
    ("7", "Guy anchor 1", 45.1002, -93.1, ""),
    ("8", "Structure Hub", 45.2, -93.2, ""),
    ("8", "LP", 45.20001, -93.2, "LD-70-3"),
    ("8", "RP", 45.19999, -93.2, "LD-70-3"),
    ("9", "Structure Hub", 45.3, -93.3, ""),
)


def test_a_staking_table_gives_each_pole_s_stake_and_only_labels_that_are_understood():
    read = cases(pls(STAKED), later=True)
    assert {name: case["latitude"] for name, case in read.items()} == {
        **{"7": "45.10001", "8 LP": "45.20001", "8 RP": "45.19999", "9": "45.3"}
    }
    assert [read["7"][key] for key in ("wood_class", "pole_length", "species")] == [
        "H2",
        "70ft",
        "douglas_fir",
    ]
    assert read["8 LP"].keys() == {"name", "latitude", "longitude"}
    assert all(text in notes(pls(STAKED)) for text in ("“LD-70-3”", "“7 Guy anchor 1”"))


def test_reactions_and_stakes_join_by_structure_and_leg():
    rows = [
        ("8", "A", "RP:g", 9, 400),
        ("8", "A", "LP:g", 12, 600),
        ("9", "A", "P:g", 1, 50),
        ("10", "A", "P:g", 1, 60),
    ]
    file = pls(reactions(*rows), STAKED)
    read = cases(file, job_wide=GROUND)
    assert [
        (read[name].get("latitude"), read[name]["reaction"].rpartition(":")[2])
        for name in ("8 LP", "8 RP", "9", "10")
    ] == [*(("45.20001", "600ft-k"), ("45.19999", "400ft-k"), ("45.3", "50ft-k"), (None, "60ft-k"))]
    # Its class load must not stand in for the reactions that it lacks.
    assert isinstance(solve_pole(read_poles(layout_of(file, job_wide=GROUND))[0].query), str)


def test_legs_whose_stakes_have_other_names_take_the_hub():
    file = pls(reactions(("8", "A", "1:g", 9, 400), ("8", "A", "2:g", 12, 600)), STAKED)
    assert [cases(file, job_wide=GROUND)[name]["latitude"] for name in ("8 1", "8 2")] == ["45.2", "45.2"]
    assert "take the hub's position" in notes(file)


def test_a_field_that_is_not_known_is_judged_as_any_column():
    file = pls(
        reactions(("7", "A", "P:g", 12, 600, 9, "In swamp"), more="embedded_depth structure_comment_1")
    )
    assert {about for about, _ in asked(file, job_wide=GROUND)} == {"column", "remark"}


def test_an_export_with_neither_table_says_what_to_export():
    with pytest.raises(InputError, match=r"only “sag_tension”\. Export the summary of joint support"):
        read_table(pls(pls_table("sag_tension", "a", [1])))


WIND = ("7", "Wind", "P:g", 12, 600)
EACH_CASE = "joint_support_reactions"


@pytest.mark.parametrize(
    "file",
    [
        pls(pls_table(RANGE, FIELDS, WIND, title="Service loads, unfactored")),
        pls(reactions(WIND)).replace(b"<creator", b'<creator project="Line 12 service loads"'),
        pls(reactions(WIND)).replace(b"<creator", b'<creator notes="Loads are service loads"'),
        pls(reactions(WIND), "<notes>Loads are service loads</notes>"),
    ],
)
def test_titles_and_notes_are_read(file):
    assert cases(file, job_wide=GROUND)["7"]["basis"] == "working"


def test_one_table_s_title_is_asked_about_for_its_own_poles():
    file = pls(reactions(WIND), pls_table(RANGE, FIELDS, ("8", *WIND[1:]), title="Service loads"))
    assert asked(file, job_wide=GROUND) == [("remark", "reactions2")]
    read = cases(file, job_wide=GROUND, remarks={"reactions2": "basis=working"})
    assert [read[name]["basis"] for name in "78"] == ["ultimate", "working"]


def of_case(name, scale):
    fields = "joint_label x_force y_force x_moment y_moment"
    return pls_table(EACH_CASE, fields, ("P:g", 0, 12 * scale, 360 * scale, 480 * scale), title=name)


def test_a_second_table_adds_only_the_loads_that_the_first_lacks():
    assert loads(pls(reactions(WIND), of_case("Wind", 1))) == {"7": [(12, 600)]}
    assert loads(pls(reactions(WIND), of_case("Wind", 1), of_case("Broken", 2))) == {
        "7": [(12, 600), (24, 1200)]
    }
    other = pls_table(EACH_CASE, FIELDS, WIND, ("8", "Wind", "P:g", 3, 100))
    assert loads(pls(reactions(WIND), other)) == {"7": [(12, 600)], "8": [(3, 100)]}


@pytest.mark.parametrize(
    "tables",
    [
        (reactions(WIND), of_case("Wind", 2)),
        (reactions(WIND, ("8", *WIND[1:])), of_case("Broken", 2)),
        (reactions(WIND), pls_table("other_reactions", "a", [1])),
    ],
)
def test_further_loads_that_have_no_plain_place_are_asked_about(tables):
    assert [about for about, _ in asked(pls(*tables), job_wide=GROUND)] == ["remark"]


def verticals(*rows, **choices):
    poles = read_poles(layout_of(pls(reactions(*rows, more="vert_force")), job_wide=GROUND, **choices))
    return [parse_case(pole.query).reaction[0].vertical for pole in poles]


@pytest.mark.parametrize("moment", [0, 0.01])
def test_a_guy_anchor_does_not_decide_which_way_is_down(moment):
    assert verticals((*WIND, -30), ("7", "Wind", "$Gnd1", 20, moment, 40)) == [30]


def test_vertical_forces_of_both_signs_are_asked_about():
    rows = (*WIND, -40), ("8", *WIND[1:], 45)
    assert asked(pls(reactions(*rows, more="vert_force")), job_wide=GROUND) == [("column", "E")]
    assert verticals(*rows, columns={"E": "uplift"}) == [40, -45]
    assert verticals(*rows, columns={"E": "vertical"}) == [-40, 45]


def test_a_stake_s_length_is_checked_and_its_lesser_embedment_is_the_plan():
    def staked(length):
        fields = f"{STAKES} structure_height_or_pole_length actual_embedded_depth modeled_embedded_depth"
        file = pls(pls_table(STAKING, fields, ("7", "P", 45.1, -93.1, "SP-45-3", length, 7, 6.5)))
        return file.replace(
            b"<structure_height_or_pole_length", b'<structure_height_or_pole_length units="m"'
        )

    pole = cases(staked(13.72))["7"]
    assert (pole["pole_length"], pole["depth"]) == ("45ft", "6.5ft")
    assert [about for about, _ in asked(staked(15.24))] == ["column"]


def test_a_structure_with_no_reactions_is_told_so():
    poles = read_poles(layout_of(pls(reactions(WIND), STAKED), job_wide=GROUND))
    assert poles[-1].problems == [
        "The file has no reactions for structure 9. Export them, or enter its loads."
    ]
