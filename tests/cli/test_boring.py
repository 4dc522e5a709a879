"""``polefoot boring``."""

import json

import openpyxl
import pytest

from polefoot.cli import main
from tests.exchange_files import AGS4, AGS4_CASE

CLEAN = "Depth (ft);Description;N\n0-4;Soft clay;3\n4-30;Sand;15\nWater at 6 ft\n"
CASE = "layer=top:0ft,soil:SOSC&layer=top:4ft,soil:MDS&water=6ft&known_to=30ft"
NOWHERE = {"latitude": None, "longitude": None}
DOUBTFUL = "Depth;Description;Reading\n0-4;Spongy clay;3\n4-30;Spongy sand;15\nWater at El. 94\n"


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *options, encoding="utf-8"):
        (file := tmp_path / "B-7.txt").write_text(text, encoding=encoding)
        return main(["boring", str(file), *options]), *capsys.readouterr()

    return run


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_clean_log_gives_its_case(run, encoding):
    status, out, _ = run(CLEAN.replace("0-4", "0–4"), "--json", encoding=encoding)
    assert (status, json.loads(out)) == (0, [{"name": "B-7", "case": CASE, "questions": []} | NOWHERE])
    assert run(CLEAN)[1].endswith(f"Case: {CASE}\n")


def test_each_question_gives_the_options_that_answer_it(run):
    def options(*given):
        status, out, _ = run(DOUBTFUL, "--json", *given)
        (boring,) = json.loads(out)
        assert (status, boring["case"]) == (0, None)
        return [question["answers"][0]["option"] for question in boring["questions"]]

    assert options() == ["--column C=n", "--unit ft"]
    first = ["--column", "c=n", "--unit", "ft"]
    assert options(*first) == ["--water 4=0ft", "--soil 2,3=NONE"]
    assert run(DOUBTFUL, *first, "--water", "4=6ft", "--soil", "2,3=read")[1].endswith(f"Case: {CASE}\n")
    assert (
        "soil:NONE&layer=top:4ft,soil:LSS&water=0ft"
        in run(DOUBTFUL, *first, "--cautious", "--soil", "3=LSS")[1]
    )


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("Dear Sir", [], "boring: No column of depths"),
        ('"GROUP","PROJ"', [], "This AGS file logs no layers"),
        ("%PDF-1.7", [], "This is a PDF, which polefoot does not read. Export the borings as AGS"),
        (AGS4, ["--boring", "BH9"], "There is no boring “BH9”. Choose one of: BH1, TP/2."),
        (AGS4, ["-o", "log.svg"], "Choose with --boring: BH1, TP/2."),
        (AGS4, ["--sheet", "GEOL"], "--sheet: All of this file is read"),
        (CLEAN, ["-o", "log.png"], "End its name with .svg"),
        (DOUBTFUL, ["-o", "log.svg"], "There is nothing to draw yet. What does column C"),
        (CLEAN, ["--soil", "9=MDS"], "--soil: Nothing is asked about “9”"),
        (CLEAN, ["--soil", "2=granite"], "--soil: “granite” is not one of"),
        (CLEAN, ["--water", "4"], "a depth with its unit"),
    ],
    ids=range(11),
)
def test_bad_input_exits_2(run, text, options, message):
    status, out, error = run(text, *options)
    assert (status, out, message in error) == (2, "", True)


def test_a_workbook_s_other_sheets_and_comments_are_not_dropped(tmp_path, capsys):
    def cases(*options):
        book.save(file := tmp_path / "log.xlsx")
        assert main(["boring", str(file), "--json", *options]) == 0
        return [boring["case"] for boring in json.loads(capsys.readouterr().out)]

    book = openpyxl.Workbook()
    for line in CLEAN.splitlines():
        book.active.append(line.split(";"))
    other = book.create_sheet("Levels")
    assert cases() == [CASE]
    other.append(["Water at 2 ft"])
    assert (cases(), cases("--sheet", "Sheet")) == ([None, None], [CASE])
    book.active["B2"].comment = openpyxl.comments.Comment("Probably fill", "")
    assert cases("--sheet", "Sheet") == [None]


def test_an_ags_file_s_questions_show_their_lines_and_each_answer_is_for_one_boring(run):
    doubtful = AGS4.replace("Firm brown", "Spongy brown").replace("Stiff grey", "Spongy grey")
    status, out, notes = run(doubtful, "--json")
    first, second = json.loads(out)
    assert (status, first["latitude"], first["longitude"], second["latitude"]) == (0, 56.55, -3.5, None)
    assert "Groups not used: PROJ, BKFL." in notes
    (line,) = second["questions"][0]["lines"]
    assert line["text"] == "0.00; 3.00; Spongy grey CLAY"
    assert run(doubtful, "--table")[1].splitlines()[line["number"] - 1] == line["text"]
    assert f"Line {line['number']}: {line['text']}" in run(doubtful)[1]
    answered = json.loads(run(doubtful, "--json", "--soil", f"{line['number']}=SOSC")[1])
    assert [each["case"] for each in answered] == [None, "layer=top:0m,soil:SOSC&known_to=3m"]


def test_the_tables_of_an_ags_file_read_as_the_file_does(run):
    cases = [AGS4_CASE, "layer=top:0m,soil:SSC&known_to=3m"]
    for text in (AGS4, run(AGS4, "--table")[1]):
        read = [(each["name"], each["case"]) for each in json.loads(run(text, "--json")[1])]
        assert read == list(zip(["BH1", "TP/2"], cases, strict=True))


def test_one_boring_s_log_is_drawn(run, tmp_path):
    status, out, _ = run(AGS4, "--boring", "bh1", "-o", str(file := tmp_path / "log.svg"))
    assert (status, "TP/2\n" in out, "Water at 2.6 m" in file.read_text(encoding="utf-8")) == (0, False, True)
