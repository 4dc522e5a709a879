"""``polefoot dug``."""

import argparse

from ..base.blocks import Block, Bullets, Facts, Heading, Notes, Paragraph, Table
from ..base.display import Display
from ..field.advice import advice_of, verdict_json
from ..field.check import Verdict, check_hole
from ..field.message import record_facts
from ..field.profiles import column_lines, found_column, planned_column
from ..text.parser import parse_case
from ..views.answer import PRELIMINARY, answer_of
from ..views.as_text import as_text
from .common import add_case, add_json, print_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    add_json(parser)
    parser.epilog = (
        "Add what was found to the planned case: "
        "'...&found=soil:MDS&found=top:8ft,soil:clay,n:6&found_water=6ft&dug_depth=15ft'"
    )


def run(arguments: argparse.Namespace) -> int:
    verdict = check_hole(parse_case(arguments.case))
    if arguments.json:
        print_json(verdict_json(verdict))
    else:
        print(as_text(_blocks(verdict)))
    return 0


def _blocks(verdict: Verdict) -> list[Block]:
    case, advice = verdict.plan.case, advice_of(verdict)
    display = Display(case.units)
    deepest = max(verdict.needed or verdict.planned, verdict.record.reached)
    scope = answer_of(verdict.plan).scope
    return [
        Heading(" · ".join(filter(None, [case.name, f"{advice.lead}: {advice.headline}"]))),
        Bullets(advice.reasons),
        Notes(verdict.plan.cautions),
        Facts(record_facts(verdict.plan, case, verdict.record.reached)),
        *(
            Table(column.title, ["Depth", "Soil"], "ll", column_lines(column, deepest, display))
            for column in (planned_column(verdict.plan), found_column(verdict))
        ),
        Bullets([*advice.assumptions, f"The plan: {scope}"] if scope else advice.assumptions),
        Paragraph(PRELIMINARY),
    ]
