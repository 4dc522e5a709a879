"""The calculation package: contents, then every pole's sheet."""

import re

from ..base.blocks import Paragraph, Table
from ..base.markup import escape
from ..design.result import Result
from ..sheet.document import sheet_body, signatures
from ..views.answer import PRELIMINARY
from ..views.as_html import as_html, table_html
from .cover import Cover, name_link, state_html

_COLUMNS = ("No.", "Pole", "Planned depth", "Status", "Remarks")


def package_opening(cover: Cover) -> str:
    """All that goes before the sheets."""
    rows = [
        [
            str(number),
            name_link(number, each.name, each.has_sheet),
            each.planned or "–",
            state_html(each),
            "<b>No sheet.</b> " * (not each.has_sheet) + escape(each.reason),
        ]
        for number, each in cover.numbered()
    ]
    footers = "".join(_footer(number, each.name) for number, each in cover.numbered() if each.has_sheet)
    return (
        cover.opening("Calculation package", footers)
        + f'<div class="summary">{table_html(Table("Contents", _COLUMNS, "rlrll", rows))}</div>'
        + as_html([Paragraph(PRELIMINARY, aside=True)])
        + signatures("Prepared by", "Checked by")
    )


def _footer(number: int, name: str) -> str:
    """Names the pole on each printed page of its sheet."""
    text = re.sub(r"[^A-Za-z0-9]", lambda mark: f"\\{ord(mark[0]):x} ", f"No. {number}: {name[:60]}")
    return (
        f"#pole-{number}{{page:pole-{number}}}"
        f'@page pole-{number}{{@bottom-left{{content:"{text}";font:8pt Arial,sans-serif}}}}'
    )


def numbered_sheet(number: int, result: Result, address: str) -> str:
    # Each sheet's figures use the same ids. Users' text cannot match, since its quotes are escaped.
    body = re.sub(r' id="|="url\(#', rf"\g<0>p{number}-", sheet_body(result, address))
    return f'<section class="sheet" id="pole-{number}"><p class="aside">No. {number}</p>{body}</section>'
