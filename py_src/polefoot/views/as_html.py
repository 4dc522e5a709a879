"""Blocks as an HTML fragment."""

from collections.abc import Iterable
from dataclasses import replace

from ..base.blocks import NOTE_WORDS, Block, Bullets, Facts, Figure, Gauges, Heading, Notes, Paragraph, Table
from ..base.markup import escape


def as_html(blocks: Iterable[Block], heading_level: int = 2) -> str:
    return "".join(_block(block, heading_level) for block in blocks)


def _block(block: Block, level: int) -> str:
    match block:
        case Heading(text):
            return f"<h{level}>{escape(text)}</h{level}>"
        case Paragraph(text, aside):
            return f'<p class="aside">{escape(text)}</p>' if aside else f"<p>{escape(text)}</p>"
        case Bullets(items):
            return f"<ul>{''.join(f'<li>{escape(item)}</li>' for item in items)}</ul>"
        case Gauges(pairs, bars):
            gauges = (_gauge(*pair, *bar) for pair, bar in zip(pairs, bars, strict=True))
            return f'<dl class="checks">{"".join(gauges)}</dl>'
        case Facts(pairs):
            facts = "".join(
                f"<div><dt>{escape(name)}</dt><dd>{escape(value)}</dd></div>" for name, value in pairs
            )
            return f'<dl class="facts">{facts}</dl>'
        case Table():
            return table_html(replace(block, rows=[list(map(escape, row)) for row in block.rows]))
        case Figure(svg, caption):
            return f"<figure>{svg}{f'<figcaption>{escape(caption)}</figcaption>' if caption else ''}</figure>"
        case Notes(notes):
            lines = (
                f'<li class="{note.level}"><b>{NOTE_WORDS[note.level]}.</b> {escape(note.message)}</li>'
                for note in notes
            )
            return f'<ul class="notes">{"".join(lines)}</ul>' if notes else ""


def _gauge(name: str, text: str, status: str, share: float | None) -> str:
    # The words beside the bar say the same.
    bar = "" if share is None else f'<progress aria-hidden="true" value="{min(share, 1):.3f}"></progress>'
    return f'<div class="{status}"><dt>{escape(name)}</dt><dd>{bar}<span>{escape(text)}</span></dd></div>'


def table_html(table: Table) -> str:
    """Its rows are taken as markup, so their text must be escaped already."""

    def cells(tag: str, texts: Iterable[str]) -> str:
        pairs = zip(table.align, texts, strict=True)
        return "".join(f'<{tag} class="{side}">{text}</{tag}>' for side, text in pairs)

    openings = {True: '<tr class="marked">', False: "<tr>"}
    rows = "".join(
        f"{openings[index in table.marked]}{cells('td', row)}</tr>" for index, row in enumerate(table.rows)
    )
    title, head = escape(table.title), cells("th", map(escape, table.columns))
    # A wide table scrolls sideways, so the keyboard must be able to reach it.
    return (
        f'<div class="table" role="group" tabindex="0" aria-label="{title}"><table><caption>{title}</caption>'
        f"<thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></div>"
    )
