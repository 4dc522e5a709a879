"""Every header cell and column is used, asked about, or harmless."""

import pytest
from pytest import approx

from polefoot import InputError, solve
from polefoot.schedule.poles import read_poles
from tests.schedules import HEAD, PLAIN, ROW, asked, depths, layout_of, typed, with_column, workbook

POLE = "Structure,Soil,Diameter (in)"
SERVICE_BAND = f",,,Service loads,\n{PLAIN}"
TWO_ROWS = f"{POLE},Shear (kips),,Moment (ft-kips),\n,,,Trans.,Long.,Trans.,Long.\n1,MDS,24,12,10,600,800"
ELEVATION = f"{HEAD},Groundwater (m),Ground elevation (m)\n{ROW},31.5,32"
REPORT = """\
Summary of Joint Support Reactions For All Load Cases:

  Load Case Joint   Long.   Tran.   Vert.   Shear   Tran.   Long.  Bending
            Label   Force   Force   Force   Force  Moment  Moment   Moment
                   (kips)  (kips)  (kips)  (kips)  (ft-k)  (ft-k)   (ft-k)
--------------------------------------------------------------------------
 NESC Heavy   P:g   -0.10  -12.00  -20.00   12.00  600.00   -5.00   600.02
"""


def merged(*ranges):
    return lambda sheet: [sheet.merge_cells(cells) for cells in ranges]


#: Their depths, to 0.1 ft, were found independently of this reader.
EXAMPLES = {
    "service band": (SERVICE_BAND, {}, 17.8),
    "merged service band": (workbook(SERVICE_BAND, merged("D1:E1")), {}, 17.8),
    "service title": (f"Unfactored groundline reactions (service)\n{PLAIN}", {}, 17.8),
    "two rows": (TWO_ROWS, {}, 16.5),
    "two merged rows": (workbook(TWO_ROWS, merged("A1:A2", "B1:B2", "C1:C2", "D1:E1", "F1:G1")), {}, 16.5),
    "second case": (
        f"{HEAD},Extreme wind shear (kips),Extreme wind moment (ft-kips)\n{ROW},20,1100",
        {},
        17.2,
    ),
    "WT": (with_column("WT (ft)", 2), {"columns": {"F": "water"}}, 16.1),
    "elevation": (ELEVATION, {"columns": {"F": "water_elevation"}}, 16.3),
    "report": (REPORT, {"job_wide": [("soil", "MDS"), ("diameter", "24in")]}, 14.2),
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_files_that_once_gave_too_little_depth(name):
    file, choices, depth = EXAMPLES[name]
    assert depths(file, **choices) == [approx(depth, abs=0.05)]
    if "columns" in choices:
        assert asked(file) == [("column", "F")]


@pytest.mark.parametrize(
    ("file", "extra"),
    [
        (f"{POLE},Shear (kips),Moment (ft-kips)\n,,,(service),(service)\n{ROW}", "basis=working"),
        (f"Pole,,,Unfactored reactions\n{PLAIN}", "basis=working"),
        (f"{POLE},SLS shear (kip),SLS base moment (kip-ft)\n{ROW}", "basis=working"),
        (f"{POLE},V (kip),M (kip-ft),Basis\n{ROW},ASD", "basis=working"),
        (with_column("Load type", "Service"), "basis=working"),
        (with_column("FS", 3), "safety_factor=3"),
        (f",,,,,Groundwater\n{HEAD},Depth (ft)\n{ROW},2", "water=2ft"),
        (with_column("Water table (ft bgs)", 2), "water=2ft"),
        (f"{HEAD},Water elev. (ft),Ground elev. (ft)\n{ROW},810,812", "water=2ft"),
        (f"{HEAD},Water level (m AOD),Ground level (m AOD)\n{ROW},31.5,32", "water=0.5m"),
        (f"{HEAD},Groundwater (ft),Ground elevation (ft)\n{ROW},2,812", "water=2ft"),
        (f"{POLE},Vx (kip),Vy (kip),Mx (kip-ft),My (kip-ft)\n1,MDS,24,7.2,-9.6,360,480", ""),
        (
            f"{POLE},Shear X (kip),Shear Y (kip),Moment about X (k-ft),Moment Y (k-ft)\n1,MDS,24,0,12,600,0",
            "",
        ),
        (f"{POLE},Shear (daN),Moment (daN.m)\n1,MDS,24,5337.866,81349.077", ""),
        (f"{HEAD.replace('Diameter', 'Radius')}\n1,MDS,12,12,600", ""),
        (
            f"{POLE},NESC Heavy,,Extreme wind,\n,,,Shear,Moment,Shear,Moment\n,,,k,ft-k,k,ft-k\n"
            "1,MDS,24,5,9,12,600",
            "",
        ),
        (f"{POLE},LC1 shear (k),LC1 moment (k-ft),LC2 shear (k),LC2 moment (k-ft)\n1,MDS,24,,,12,600", ""),
        (f"{POLE},Trans.,,Long.,\n,,,V (k),M (k-ft),V (k),M (k-ft)\n1,MDS,24,7.2,360,9.6,480", ""),
        (f"{POLE},Shear,,Moment,\n,,,X,Y,X,Y\n,,,kip,kip,ft-k,ft-k\n1,MDS,24,7.2,9.6,360,480", ""),
        ("Pole  Soil  Dia (in)  Shear (kip)  Moment (kip-ft)\n1  MDS  24  12  600", ""),
        (
            "Pole   Soil   Dia (in)  Shear (kip) Moment (kip-ft)  Crew\n"
            "P 1    MDS          24           12           600.0",
            "",
        ),
    ],
)
def test_headers_that_say_what_they_mean_are_read(file, extra):
    assert depths(file) == approx(typed(extra), abs=1e-4)


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        *(("Fill (ft)", 6), ("Fill", "yes"), ("Wetland?", "Y"), ("Stick-up", 2), ("Scour, m", 1), ("e", 3)),
        *(
            ("Mz (kip-ft)", 900),
            ("Fz_kN", 40),
            ("Extra", "3 ft"),
            ("", 3),
            ("Ground cover (in)", 30),
            ("N", 4),
        ),
        *(("Wind moment", 900), ("Factored?", "no"), ("Soil profile", "peat on sand"), ("No. of blows", 3)),
        *(
            ("Long. shear (kips)", 10),
            ("Tip el.", 90),
            ("Road drop", 4),
            ("Lat. load", 20),
            ("Boring GWT", 3),
            ("Z (kip)", 3),
            ("Grade (%)", 40),
            ("Profondeur", "2-3"),
        ),
        *(("Water (ft)", 812), ("Layer 2 top (ft)", 805), ("Extreme wind moment (ft-k)", 900)),
    ],
)
def test_a_column_that_may_deepen_the_hole_is_asked_about(title, cell):
    file = with_column(title, cell)
    assert asked(file) == [("column", "F")]
    assert depths(file, columns={"F": "ignore"}) == typed("")


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        *(
            ("County", "Clay"),
            ("Station", "12+50"),
            ("Station (ft)", 1250),
            ("Crew #", 3),
            ("Latitude", 41.2),
        ),
        *(
            ("Northing (ft)", 512345.1),
            ("X (m)", 3051.2),
            ("Ground elevation (ft)", 812),
            ("Voltage (kV)", 69),
        ),
        *(
            ("Work order", 88123),
            ("Pole class", 2),
            ("Structure type", "Tangent"),
            ("Owner", "Rock Water Co"),
        ),
        *(
            ("Location", "Sand Hill Road"),
            ("Ahead span (ft)", 300),
            ("Boring report", "B-3"),
            ("Set on", "2024-05-01"),
        ),
        *(
            ("Fill (ft)", ""),
            ("Long", -93.2),
            ("Drawing no.", 1402),
            ("Guyed", "No"),
            ("Qty", 2),
            ("Span length (ft)", 300),
        ),
    ],
)
def test_other_columns_are_only_listed(title, cell):
    file = with_column(title, cell)
    assert depths(file) == typed("")
    assert f"Not used: column F “{title}”." in layout_of(file).notes


def test_a_resultant_that_is_less_than_its_components_is_asked_about():
    file = f"{HEAD},Mx (ft-k),My (ft-k)\n{ROW},600,800"
    assert asked(file) == [("column", "F"), ("column", "G")]
    assert depths(file, columns={"E": "ignore"}) == depths(PLAIN.replace("600", "1000"))


def test_any_columns_can_be_made_a_further_load_case():
    file = f"{HEAD},Storm V (kip),Storm M (kip-ft)\n{ROW},20,1100"
    assert depths(file, columns={"F": "case.2.shear", "G": "case.2.moment"}) == [approx(17.2, abs=0.05)]


def test_a_band_that_may_change_its_columns_is_asked_about():
    assert asked(f",,,Per anchor bolt,\n{PLAIN}") == asked(f",,,Guy,\n{PLAIN}") == [("remark", "D1")]
    assert depths(f",,Pole data,Groundline reactions,\n{PLAIN}") == typed("")


def test_an_aside_in_a_header_counts_even_if_the_cells_have_units():
    assert asked(with_column("Water (above tip)", "12 ft")) == [("unit", "F")]
    assert asked(PLAIN.replace("Soil", "Soil (under the fill)")) == [("remark", "headerB")]


def test_a_factor_beside_loads_of_no_stated_basis_is_asked_about():
    file = with_column("Load factor", 2.5)
    assert asked(file) == [("basis", "")]
    assert depths(file, job_wide=[("basis", "working")]) == typed("basis=working&load_factor=2.5")


def test_water_above_the_ground_is_a_bad_cell():
    (pole,) = read_poles(layout_of(f"{HEAD},Water elevation (ft),Elevation (ft)\n{ROW},813,812"))
    assert "above the ground" in pole.problems[0]


@pytest.mark.parametrize(
    ("title", "cell"),
    [("Slope (%)", "50"), ("Slope", "50%"), ("Slope", "2H:1V"), ("Slope", "1V:2H"), ("Slope (H:V)", "2:1")],
)
def test_a_slope_may_be_a_percentage_or_a_ratio(title, cell):
    (pole,) = read_poles(layout_of(with_column(title, cell)))
    assert "slope=26.5651deg" in pole.query


@pytest.mark.parametrize("cell", ["2", "0.5", "2:1"])
def test_a_slope_that_reads_two_ways_is_asked_about(cell):
    assert asked(with_column("Slope", cell)) == [("unit", "F")]


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Stiff clay", "SSC"),
        ("CLAY, firm", "MSC"),
        ("wet loose sand", "LSS"),
        ("Soft to stiff clay", "SOSC"),
        ("Medium sand", "LDS"),
        ("Very loose sand", "LDS"),
    ],
)
def test_soils_by_their_everyday_names(name, code):
    file = PLAIN.replace("MDS", f'"{name}"')
    assert depths(file) == depths(PLAIN.replace("MDS", code))
    assert any(f"is read as {code}" in note for note in layout_of(file).notes)


@pytest.mark.parametrize(
    "name", ["Stiff clay fill", "Sensitive stiff clay", "Dense sand over clay", "Stiff sand"]
)
def test_a_soil_that_is_not_wholly_understood_gives_no_depth(name):
    (pole,) = read_poles(layout_of(PLAIN.replace("MDS", name)))
    with pytest.raises(InputError, match="soil"):
        solve(pole.query)
