"""``polefoot schedule``."""

import json
from pathlib import Path

import openpyxl
import pytest

from polefoot.cli import main

SCHEDULE = Path(__file__).parents[1] / "data/schedule.csv"


def test_json_has_the_governing_case_of_each_pole(capsys, tmp_path):
    assert main(["schedule", str(SCHEDULE), "--json", "-o", str(tmp_path / "out.xlsx")]) == 0
    poles = json.loads(capsys.readouterr().out)
    assert [pole["pole"] for pole in poles if not pole["adequate"]] == ["103"]
    assert poles[0]["required_depth_ft"] == pytest.approx(18.429, abs=5e-4)
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["C2"].value == pytest.approx(18.429, abs=5e-4)


def test_a_bad_row_exits_1_and_the_others_are_reported(capsys, tmp_path):
    (file := tmp_path / "in.csv").write_text(SCHEDULE.read_text().replace("792", "lots"))
    assert main(["schedule", str(file), "--json"]) == 1
    poles = json.loads(capsys.readouterr().out)
    assert ["error" in pole for pole in poles] == [False, True, False, False, False]
    assert poles[1]["error"].startswith("Row 4, column F “Moment (ft-kips)”")


def test_a_question_exits_2_and_names_the_option_that_answers_it(capsys, tmp_path):
    (file := tmp_path / "in.csv").write_text(
        "Pole,Diameter,Shear (kip),Moment (kip-ft),Span\n102,24,12,792,300"
    )
    assert main(["schedule", str(file)]) == 2
    message = capsys.readouterr().err
    assert all(words in message for words in ("--unit B=UNIT", "--soil MDS", "Not used: column E “Span”"))
    assert main(["schedule", str(file), "--unit", "B=in", "--soil", "DDS"]) == 0
    assert "11.73 ft" in capsys.readouterr().out


@pytest.mark.parametrize("output", ["in.csv", "out.pdf", "missing/out.csv"])
def test_a_bad_output_name_harms_nothing(output, capsys, tmp_path):
    (file := tmp_path / "in.csv").write_text(SCHEDULE.read_text())
    assert main(["schedule", str(file), "-o", str(tmp_path / output)]) == 2
    assert capsys.readouterr().err.startswith("polefoot: -o:")
    assert file.read_text() == SCHEDULE.read_text()


def test_a_remark_is_answered_with_an_option(capsys, tmp_path):
    head = "Pole,Soil,Diameter (in),Shear (kip),Moment (kip-ft),Notes"
    (file := tmp_path / "in.csv").write_text(f"{head}\n103,MDS,24,9.5,580,water about 6 ft")
    assert main(["schedule", str(file)]) == 2
    assert "--remark F2=KEY=VALUE" in capsys.readouterr().err
    assert main(["schedule", str(file), "--remark", "F2=hold"]) == 1
    assert main(["schedule", str(file), "--remark", "F2=water=6ft"]) == 0
    assert "14.55 ft" in capsys.readouterr().out


def test_positions_go_into_the_json_and_onto_a_map_even_for_an_unsolved_pole(capsys, tmp_path):
    (file := tmp_path / "in.csv").write_text("Pole,Lat,Lon\n1,45.1234567,93.25 W\n2,,")
    assert main(["schedule", str(file)]) == 2
    assert "--later" in capsys.readouterr().err
    assert main(["schedule", str(file), "--later", "--json", "-o", str(tmp_path / "map.GeoJSON")]) == 1
    printed = capsys.readouterr()
    placed, unplaced = json.loads(printed.out)
    assert (placed["latitude"], placed["longitude"], "latitude" in unplaced) == (45.1234567, -93.25, False)
    assert "1 pole has no position" in printed.err
    assert len(json.loads((tmp_path / "map.GeoJSON").read_text())["features"]) == 2


def test_borings_are_sent_to_their_own_command(capsys, tmp_path):
    (file := tmp_path / "site.ags").write_text('"GROUP","PROJ"\n"HEADING","PROJ_ID"\n')
    assert main(["schedule", str(file)]) == 2
    assert (
        "file: This is AGS, which holds borings and no schedule of poles. Use polefoot boring."
        in capsys.readouterr().err
    )
