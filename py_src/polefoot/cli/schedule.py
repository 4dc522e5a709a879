"""``polefoot schedule``."""

import argparse
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ..base.blocks import Block, Bullets, Notes, Paragraph, Table
from ..base.errors import InputError, Note, Problem
from ..inputs.spec import Rows
from ..result_json import result_json
from ..schedule.columns import Choices
from ..schedule.export import TEMPLATE, Entry
from ..schedule.files import BORING_FILE, read_table
from ..schedule.layout import Layout, Question
from ..schedule.outcome import STATUS_NAMES, outcome_of, shown_values, solve_pole, status_text
from ..schedule.poles import read_poles
from ..schedule.questions import LATER
from ..schedule.reading import lay_out
from ..schedule.results_file import KINDS, results_file
from ..schedule.targets import EXTRAS, label_of, plain_targets
from ..text.degrees import place_of
from ..views.answer import PRELIMINARY
from ..views.as_text import as_text, printable
from .common import add_json, print_json, read_input, write_output

SOME_ROWS_FAILED = 1
_LOCAL_PAGE = "http://localhost:8000/"
_ENDINGS = ", ".join(f".{kind}" for kind in KINDS)
_DECIMALS = {"point": ".", "comma": ","}
_SHOWN_KEYS = ("method", "soil", "layer", "diameter", "water", "basis")
_JOB_WIDE = "job_wide_"
_OPTIONS = {
    "sheet": "--sheet NAME",
    "column": "--column {0}=KEY or --column {0}=ignore",
    "basis": "--basis working or --basis ultimate",
    "remark": "--remark {0}=KEY=VALUE, --remark {0}=ignore, or --remark {0}=hold to leave its poles unsolved",
    "unit": "--unit {}=UNIT",
    "decimal": "--decimal point or --decimal comma",
    "missing": "--column HEADER=KEY, or an option like --soil MDS or --diameter 30in",
}


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"{text!r} needs an = between the column and its value")
    return name, value


def _remark_answer(text: str) -> tuple[str, str]:
    place, _, answer = text.partition("=")
    if not answer:
        raise argparse.ArgumentTypeError(f"{text!r} needs an answer, as in G3=water=3ft or G3=ignore")
    return place, answer


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.allow_abbrev = False
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="CSV, TSV, XLSX, a text report, PLS XML, KML, KMZ or GeoJSON; - reads standard input",
    )
    source.add_argument("--template", action="store_true", help="print a schedule to start from")
    add_json(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=f"write results: {_ENDINGS}")
    parser.add_argument(
        "--address", default=_LOCAL_PAGE, help=f"of the page, for links (default {_LOCAL_PAGE})"
    )
    reading = parser.add_argument_group("reading the file", "COLUMN is a header or a capital letter.")
    for option, metavar, purpose in (
        ("--column", "COLUMN=KEY", "what a column gives, or ignore"),
        ("--unit", "COLUMN=UNIT", "the unit of a column's bare numbers"),
    ):
        reading.add_argument(option, action="append", default=[], type=_pair, metavar=metavar, help=purpose)
    reading.add_argument(
        "--remark",
        action="append",
        default=[],
        type=_remark_answer,
        metavar="PLACE=ANSWER",
        help="what a remark gives: values like water=3ft, or ignore, or hold. The place all means the rest.",
    )
    reading.add_argument("--sheet", default="", metavar="NAME", help="of a workbook")
    reading.add_argument("--decimal", choices=list(_DECIMALS), help="settles numbers like 1.234 and 1,234")
    reading.add_argument("--encoding", default="", help="of text that is not Unicode (default cp1252)")
    reading.add_argument(
        "--later", action="store_true", help="list poles with no soil, size or load, as unsolved"
    )
    job_wide = parser.add_argument_group(
        "job-wide values", "Any case key is an option. It fills missing columns and empty cells; give units."
    )
    for key, spec in plain_targets().items():
        if key not in EXTRAS:
            job_wide.add_argument(
                *dict.fromkeys((f"--{key.replace('_', '-')}", f"--{key}")),
                *["--load-case", "--load_case"] * (key == "loading"),
                dest=_JOB_WIDE + key,
                action="append",
                metavar="ROW" if isinstance(spec, Rows) else "VALUE",
                help=spec.label if key in _SHOWN_KEYS else argparse.SUPPRESS,
            )


def run(arguments: argparse.Namespace) -> int:
    if arguments.template:
        print(TEMPLATE, end="")
        return 0
    output: Path | None = arguments.output
    _check_output(output, arguments.file)
    layout = _layout(arguments)
    entries, reports = [], []
    for pole in read_poles(layout):
        result = solve_pole(pole.query, pole.rows, pole.problems)
        entries.append(Entry(pole.name, pole.query, outcome_of(result)))
        if arguments.json:
            details = {"error": result} if isinstance(result, str) else result_json(result)
            reports.append({"pole": pole.name, **place_of(pole.query), **details})
    if output:
        data, note = results_file(entries, arguments.address, output.suffix.lower()[1:])
        write_output(output, data)
        layout.notes += filter(None, [note])
    print(as_text([Notes([Note("schedule", note, level="info") for note in layout.notes])]), file=sys.stderr)
    unsolved = [entry for entry in entries if entry.outcome.status == "unsolved"]
    for entry in unsolved:
        print(printable(f"polefoot: pole {entry.name}: {entry.outcome.reason}"), file=sys.stderr)
    if arguments.json:
        print_json(reports)
    else:
        print(as_text(_report(layout, entries)))
    return SOME_ROWS_FAILED if unsolved else 0


def _check_output(output: Path | None, source: str) -> None:
    if output and output.suffix.lower()[1:] not in KINDS:
        raise InputError("-o", f"Results are written as {_ENDINGS}. End the name with one of those.")
    if output and output.resolve() == Path(source).resolve():
        raise InputError("-o", "This would overwrite the schedule. Choose another name.")


def _layout(arguments: argparse.Namespace) -> Layout:
    job_wide = [
        (name.removeprefix(_JOB_WIDE), value)
        for name, values in vars(arguments).items()
        if name.startswith(_JOB_WIDE)
        for value in values or ()
    ]
    decimal = _DECIMALS.get(arguments.decimal, "")
    try:
        table = read_table(
            read_input(arguments.file), arguments.sheet, arguments.encoding, Path(arguments.file).name
        )
    except InputError as error:
        if error.problems[0].field == BORING_FILE:
            raise InputError("file", f"{error.problems[0].message} Use polefoot boring.") from None
        raise
    choices = Choices(
        dict(arguments.column),
        dict(arguments.unit),
        job_wide,
        decimal,
        dict(arguments.remark),
        arguments.later,
    )
    layout = lay_out(table, choices)
    if layout.questions:
        unused = [Problem("file", note) for note in layout.notes if note.startswith("Not used")]
        raise InputError.of([*map(_with_option, layout.questions), *unused])
    return layout


def _with_option(question: Question) -> Problem:
    about = "file" if question.about == "missing" else question.about
    if LATER in question.answers:
        return Problem(
            about, f"{question.message} Use {_OPTIONS['missing']}; or --later to leave them unsolved."
        )
    likely = " or ".join(f"--column {question.column}={answer}" for answer in question.answers)
    options = likely or _OPTIONS[question.about].format(question.column)
    return Problem(about, f"{question.message} Use {options}.")


def _report(layout: Layout, entries: Sequence[Entry]) -> list[Block]:
    read_as = "; ".join(
        f"{each.letter} {label_of(each.key)}{f' ({each.unit})' if each.unit else ''}" for each in layout.used
    )
    counts = Counter(entry.outcome.status for entry in entries)
    tally = ", ".join(
        f"{name.lower()} {counts[status]:,}" for status, name in STATUS_NAMES.items() if counts[status]
    )
    columns = ("Pole", "Status", "Required", "Design", "Planned", "Used", "Governing load case")
    remarks = [
        f"{name}: {remark}"
        for name, _, outcome in entries
        for remark in (outcome.reason, outcome.built, *outcome.warnings)
        if remark
    ]
    return [
        Paragraph(f"Columns: {read_as}."),
        Table(f"Poles: {tally}", columns, "llrrrrl", list(map(_line, entries))),
        Bullets(remarks),
        Paragraph(PRELIMINARY),
    ]


def _line(entry: Entry) -> list[str]:
    outcome = entry.outcome
    return [entry.name, status_text(outcome), *shown_values(outcome), outcome.governing]
