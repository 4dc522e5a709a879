"""``polefoot boring``."""

import argparse
import re
import sys
from pathlib import Path

from ..base.blocks import Block, Bullets, Facts, Heading, Notes, Paragraph
from ..base.display import Display
from ..base.errors import InputError, Note, quoted
from ..field.boring.columns import MEANINGS
from ..field.boring.drawing import draw_log
from ..field.boring.enquiry import Question, typed_depth
from ..field.boring.entries import AS_READ
from ..field.boring.mapping import SOIL_NAMES
from ..field.boring.parting import listed
from ..field.boring.reader import Boring
from ..views.as_text import as_text
from .boring_input import Placed, read_file, read_tables
from .common import print_json, write_output

#: Each option that answers a question: its form, its purpose, and its answers other than a depth.
_OPTIONS = {
    "unit": (
        "[COLUMN=]UNIT",
        "of the depths, or of a column of strengths",
        ["ft", "m", "psf", "kPa", "ksf", "tsf"],
    ),
    "depths": ("WHICH", "what a row's one depth is", ["samples", "bottom", "top"]),
    "column": ("COLUMN=MEANING", "what the column with that letter holds", list(MEANINGS)),
    "soil": ("LINES=SOIL", f"like 4,5=MDS; {AS_READ} goes by the rest of each row", [*SOIL_NAMES, AS_READ]),
    "water": ("[LINE=]DEPTH", "with its unit; the shallowest water counts", ["none"]),
    "line": ("LINE=DEPTH", "the top soil that a remark leaves with no strength", ["ignore", "rock"]),
}
_TAKE_DEPTHS = ("water", "line")
_LOG_WIDTH = 600


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="AGS, DIGGS, or a table as text or XLSX; - reads standard input"
    )
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print each boring's name, case and questions")
    output.add_argument("--table", action="store_true", help="print the borings as plain tables, to mend")
    parser.add_argument("-o", "--output", type=Path, metavar="LOG.svg", help="also draw the log")
    parser.add_argument("--boring", default="", metavar="NAME", help="only this one of the file's")
    parser.add_argument("--sheet", default="", metavar="NAME", help="of a workbook")
    parser.add_argument("--encoding", default="", help="of text that is not Unicode (default cp1252)")
    answers = parser.add_argument_group(
        "answering questions", "Each question shows the options that answer it."
    )
    answers.add_argument(
        "--cautious", action="store_true", help="take the cautious choice wherever there is one"
    )
    for name, (form, purpose, words) in _OPTIONS.items():
        purpose = f"{purpose} ({'or ' * (name in _TAKE_DEPTHS)}{', '.join(words)})"
        answers.add_argument(f"--{name}", action="append", default=[], metavar=form, help=purpose)


def run(arguments: argparse.Namespace) -> int:
    if arguments.table and arguments.output:
        raise InputError("-o", "It draws a log. Send what --table prints to a file with > instead.")
    if arguments.table:
        text, notes = read_tables(arguments)
        print(as_text([_notes(notes)]), file=sys.stderr)
        print(text, end="")
        return 0
    answers = _answers(arguments)
    placed, notes, lines = read_file(arguments, answers)
    borings = [each.boring for each in placed]
    _check_used(answers, borings)
    if arguments.output:
        write_output(arguments.output, _drawn(borings, arguments.output))
    if arguments.json:
        notes += [f"{each.name}: {note}" for each in borings for note in each.notes]
        print(as_text([_notes(notes)]), file=sys.stderr)
        print_json([_json(each, lines) for each in placed])
        return 0
    # The case is not wrapped, so that it can be copied whole.
    cases = [each.case() or "none until every question is answered" for each in borings]
    texts = [
        f"{as_text(_blocks(each, lines))}\n\nCase: {case}" for each, case in zip(placed, cases, strict=True)
    ]
    print("\n\n".join([as_text([_notes(notes)])] * bool(notes) + texts))
    return 0


def _notes(notes: list[str]) -> Notes:
    return Notes([Note("boring", note, level="info") for note in notes])


def _drawn(borings: list[Boring], path: Path) -> str:
    if path.suffix.lower() != ".svg":
        raise InputError("-o", "The log is drawn as SVG. End its name with .svg.")
    if borings[1:]:
        names = listed((each.name for each in borings), 30)
        raise InputError("-o", f"One log is drawn at a time. Choose with --boring: {names}.")
    if not borings[0].entries:
        raise InputError("-o", f"There is nothing to draw yet. {borings[0].open_questions[0].text}")
    return draw_log(borings[0], _LOG_WIDTH)


def _answers(arguments: argparse.Namespace) -> dict[str, str]:
    answers = {}
    for name, (form, _, words) in _OPTIONS.items():
        for typed in getattr(arguments, name):
            subjects, _, value = typed.rpartition("=")
            answer = next((word for word in words if word.lower() == value.lower()), "")
            if not answer and (name not in _TAKE_DEPTHS or typed_depth(value) is None):
                depth = ["a depth with its unit"] * (name in _TAKE_DEPTHS)
                raise InputError(f"--{name}", f"{quoted(value)} is not one of: {', '.join(depth + words)}.")
            if not subjects and (form.startswith(("COLUMN", "LINE")) or answer == "none"):
                raise InputError(f"--{name}", f"Write it as {form.replace('[', '').replace(']', '')}.")
            for subject in (subjects.upper() if "COLUMN" in form else subjects).split(","):
                answers[f"{name}.{subject.strip()}".rstrip(".")] = answer or value
    return answers


def _check_used(answers: dict[str, str], borings: list[Boring]) -> None:
    """An answer that meets no question or row is a slip, unless reading stopped short of it."""
    if not all(boring.entries for boring in borings):
        return
    known = {key for boring in borings for question in boring.questions for key in question.keys}
    known |= {f"soil.{each.key}" for boring in borings for each in boring.entries if each.is_open_to_choice}
    for key in sorted(answers.keys() - known - {"water"}):
        name, _, subject = key.partition(".")
        if not subject:
            borings[0].notes.append(f"--{name} is not used: the file says it itself.")
        elif name != "column":
            raise InputError(
                f"--{name}", f"Nothing is asked about {quoted(subject)}. Check it, or leave it out."
            )


def _replies(question: Question) -> list[tuple[str, str]]:
    """The options that would answer it, each with its meaning. The cautious one is first."""
    if not question.keys:
        return []
    name = question.keys[0].partition(".")[0]
    subjects = ",".join(key.partition(".")[2] for key in question.keys)
    options = dict(question.options)
    if question.has_cautious:
        options[next(iter(options))] += " (cautious)"
    if name == "soil":
        options["SOIL"] = f"One of {', '.join(SOIL_NAMES)}"
    if question.takes_depth:
        depth = {"DEPTH": "A depth, with its unit"}
        options = options | depth if question.has_cautious else depth | options
    return [
        (f"--{name} {subjects}{'=' * bool(subjects)}{answer}", label) for answer, label in options.items()
    ]


def _lines(question: Question, lines: dict[int, str]) -> dict[int, str]:
    """Those that it speaks of."""
    named = " ".join(re.findall(r"\b[Ll]ines? (\d+(?:(?:, | and )\d+)*)", re.sub("“.*?”", "", question.text)))
    return {number: lines[number] for number in map(int, re.findall(r"\d+", named)) if number in lines}


def _json(placed: Placed, lines: dict[int, str]) -> dict[str, object]:
    boring, latitude, longitude = placed
    questions = [
        {
            "message": each.text,
            "answers": [{"option": option, "label": label} for option, label in _replies(each)],
            "lines": [{"number": number, "text": text} for number, text in _lines(each, lines).items()],
        }
        for each in boring.open_questions
    ]
    position = {"latitude": latitude, "longitude": longitude}
    return {"name": boring.name, "case": boring.case(), "questions": questions, **position}


def _blocks(placed: Placed, lines: dict[int, str]) -> list[Block]:
    boring, latitude, longitude = placed
    display = Display(boring.system)
    entries = [
        f"{each.depths(display)}: {SOIL_NAMES.get(each.soil or '', 'Not settled')}. "
        f"{each.place.capitalize()}, “{each.said}”. {each.reason}"
        for each in boring.entries
    ]
    blocks: list[Block] = [Heading(boring.name), Bullets(entries)]
    position = [f"It lies at latitude {latitude}, longitude {longitude}."] * (latitude is not None)
    blocks.append(_notes(boring.notes + position))
    for question in boring.open_questions:
        blocks += [
            Paragraph(f"Question: {question.text}"),
            Bullets([f"Line {number}: {text}" for number, text in _lines(question, lines).items()]),
            Facts([(f"  {option}", label) for option, label in _replies(question)]),
        ]
    return blocks
