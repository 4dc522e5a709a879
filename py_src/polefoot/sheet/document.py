"""Lays the sheet out."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from ..base.blocks import Block, Bullets, Figure, Notes, Paragraph
from ..base.display import Display
from ..base.errors import InputError
from ..base.markup import escape
from ..base.steps import Step
from ..base.version import __version__
from ..design.result import Result
from ..drawing.qr import qr_svg
from ..drawing.section import section_figures
from ..field.notes import shown_notes
from ..text.writer import case_link
from ..views.answer import PRELIMINARY, answer_of, key_facts
from ..views.as_html import as_html
from ..views.build import detail_blocks, is_described, to_build
from ..views.checks import check_list
from ..views.panels import PANELS
from ..views.place import place_facts
from ..views.standalone import PRINT_WIDTH, standalone_html
from .basis import assumptions
from .substitution import CoherentUnits, printed, sheet_units
from .tables import ground_blocks, input_blocks
from .workings import workings


def sheet_html(result: Result, address: str = "") -> str:
    """The whole calculation as one HTML document. ``address`` is the page's, for the link and its QR code."""
    return standalone_html(_title(result), sheet_body(result, address), sheet_style())


def sheet_style() -> str:
    return Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")


def sheet_body(result: Result, address: str) -> str:
    case = result.case
    movement = PANELS["deflection"] if case.deflection == "py" else None
    sections = {
        "Construction detail": _detail(result),
        "Inputs": _blocks([*input_blocks(case), *ground_blocks(result)]),
        "Assumptions": _blocks([Bullets(assumptions(result))]),
        "Loads": _blocks(
            PANELS["loads"].blocks(result, PRINT_WIDTH) if PANELS["loads"].applies(result) else []
        ),
        "Calculation": _calculation(result),
        "Deflection by p-y": _blocks(
            movement.blocks(result, PRINT_WIDTH) if movement and movement.applies(result) else []
        ),
        "What if": _blocks(PANELS["whatif"].blocks(result, PRINT_WIDTH)),
        "Code limits and backfill": _blocks([Bullets(result.method.rules)]),
    }
    filled = ((title, body) for title, body in sections.items() if body)
    numbered = "".join(f"<h2>{number}. {title}</h2>{body}" for number, (title, body) in enumerate(filled, 1))
    heading = f"<h1>{escape(_title(result))}</h1>"
    return heading + _title_block(result) + _result(result) + numbered + _closing(result, address)


def _title(result: Result) -> str:
    return " – ".join(filter(None, ["Pole embedment", result.case.name]))


def _blocks(blocks: Iterable[Block]) -> str:
    return as_html(blocks, heading_level=3)


def _detail(result: Result) -> str:
    try:
        return _blocks(detail_blocks(result, to_build(result), PRINT_WIDTH)) if is_described(result) else ""
    except InputError:
        return ""


def _title_block(result: Result) -> str:
    case, method = result.case, result.method
    cells = {
        "Project": case.project,
        "Prepared by": case.prepared_by,
        "Checked by": case.checked_by,
        "Date": case.date,
        "Method": f"{method.name} ({method.source})",
        "Program": f"polefoot {__version__}",
    }
    extras = dict(place_facts(case)) | ({"Dug by": case.dug_by} if case.dug_by else {})
    # The last of these fills its row.
    spans = {"Method": 3, "Remarks": 4} | dict.fromkeys(list(extras)[-1:], 5 - len(extras))
    return title_block(cells | extras | ({"Remarks": case.remarks} if case.remarks else {}), spans)


def title_block(cells: Mapping[str, str], spans: Mapping[str, int] = {}) -> str:
    """Boxes in four columns. ``spans`` names those that are wider than one."""
    boxes = "".join(
        f'<div style="grid-column:span {spans.get(name, 1)}"><dt>{name}</dt><dd>{escape(text)}</dd></div>'
        for name, text in cells.items()
    )
    return f'<dl class="title-block">{boxes}</dl>'


def signatures(*signers: str) -> str:
    lines = "".join(f"<div>{signer} (signature, date)</div>" for signer in signers)
    return f'<div class="signatures">{lines}</div>'


def _result(result: Result) -> str:
    answer = answer_of(result)
    lines = (
        f"{answer.required} required. {answer.reason}",
        answer.also,
        answer.scope,
        answer.verdict,
        PRELIMINARY,
    )
    headline = f"{answer.lead}{' ' if result.feasible else ': '}{answer.depth}"
    words = "".join(f"<p>{escape(line)}</p>" for line in lines if line)
    notes = shown_notes(result)
    warnings = [note for note in notes if note.level == "warning"]
    remarks = [note for note in notes if note.level == "info"]
    figures = map(Figure, section_figures(result, PRINT_WIDTH))
    return (
        f'<div class="result{" stopped" * (not result.feasible)}">'
        f"<strong>{escape(headline)}</strong><div>{words}</div></div>"
        f"{_blocks([check_list(result), Notes(warnings), *figures, key_facts(result), Notes(remarks)])}"
    )


def _calculation(result: Result) -> str:
    case = result.case
    units, display = sheet_units(case.units, result.method), case.display
    preface = (
        f"Numbers are substituted in {units.force} and {units.length}. "
        f"P is the shear and M the moment; {result.method.symbols}. "
        "Where a depth stands on both sides, it was found by root finding, and the step proves it."
    )
    if governing := result.governing.load.name:
        preface += f" The depth is worked for the governing case, {governing}."
    parts = [_blocks([Paragraph(preface, aside=True)])]
    for title, steps in workings(result):
        parts.append(f"<h3>{escape(title)}</h3>{_steps(steps, units, display)}")
        if title == "Required depth":
            parts.append(_blocks(result.embedment.tables(display)))
    return "".join(parts)


def _steps(steps: Sequence[Step], units: CoherentUnits, display: Display) -> str:
    rows = []
    for step in steps:
        text = printed(step, units, display)
        note = " (in lb and ft)" if step.pounds_and_feet else ""
        converted = f" = {escape(text.converted)}" if text.converted else ""
        kind, working = "step read", "<p>"
        if step.formula:
            substituted = f'<span class="substituted">{escape(text.substituted)}</span>'
            kind, working = "step", f"<p>= {escape(text.formula)}</p><p>= {substituted} "
        rows.append(
            f'<div class="{kind}"><p><b>{escape(step.clause)}</b> {escape(step.title)}{note}</p>'
            f'<div><i>{escape(step.symbol)}</i>{working}<span class="outcome">= <b '
            f'class="value">{escape(text.result)}</b>{converted}</span></p></div></div>'
        )
    return "".join(rows)


def _closing(result: Result, address: str) -> str:
    link = case_link(result.case, address)
    code = qr_svg(link)
    if address:
        words = f'Open this case: <a href="{escape(link)}" target="_blank" rel="noopener">{escape(link)}</a>'
    else:
        words = (
            "To open this case, put a # and this text after your polefoot page's address: "
            f"<code>{escape(link)}</code>"
        )
    return (
        f'<div class="closing">{code or ""}<div>{signatures("Prepared by", "Checked by")}'
        f"<p>{words}{'' if code else ' (too long for a QR code)'}</p></div></div>"
    )
