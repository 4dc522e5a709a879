"""Crew cards as one self-contained HTML document: a screen or a printed page for each pole."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from ..base.blocks import Block, Bullets, Facts, Heading
from ..base.markup import escape
from ..base.version import __version__
from ..drawing.qr import MOST_CHARACTERS, qr_svg
from ..views.answer import PRELIMINARY
from ..views.as_html import as_html
from ..views.standalone import CLOSING
from .card import Card, card_of

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_MORE = "Open the case for the rest."
#: Cards with more lines than these print in smaller type, so that they keep to one page.
_CROWDED, _PACKED = 14, 28
#: A longer link gets a larger code: a camera needs each module to be about half a millimetre.
_LONG_LINK = 600


def cards_html(queries: Iterable[str], address: str, title: str = "") -> str:
    """``address`` is the page's, for the QR codes; ``title`` names the job."""
    return opening(title) + "".join(card_html(card_of(query, address), title) for query in queries) + CLOSING


def opening(title: str) -> str:
    heading = escape(f"Crew cards: {title}" if title else "Crew cards")
    style = Path(__file__).with_name("card.css").read_text(encoding="utf-8")
    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        '<meta name="viewport" content="width=device-width,initial-scale=1">'
        f"<title>{heading}</title><style>{style}</style></head><body><main><h1>{heading}</h1>"
    )


def card_html(card: Card, title: str = "") -> str:
    advice, name = card.advice, _cut(card.name, 60) or "Unnamed pole"
    job = " · ".join(
        _cut(each, 60) for each in dict.fromkeys([title, card.project]) if each and each != card.name
    )
    where = " · ".join(f"{label} {_cut(text, 40)}" for label, text in card.place)
    place = f'<p class="place">{escape(where)}</p>' if where else ""
    reasons, warnings = _some(advice.reasons, 5), _some(card.warnings, 5)
    soils = [("Soil assumed", _some_pairs(card.soil)), ("Soil found", _some_pairs(card.found))]
    record = [(label, _cut(text, 300 if label == "Note" else 50)) for label, text in card.record]
    texts = [*reasons, *warnings, *advice.assumptions, *(text for _, text in record)]
    lines = sum(1 + len(text) // 80 for text in texts) + 1.5 * max(len(pairs) for _, pairs in soils)
    lines += 3 * (len(name) > 25) + 4 * (len(card.link) > _LONG_LINK) + 12 * bool(card.detail) + bool(where)
    size = "packed" if lines > _PACKED else "crowded" if lines > _CROWDED else "roomy"
    columns = "".join(_section("soil", Heading(label), Facts(pairs)) for label, pairs in soils if pairs)
    hole = _section("hole", Facts(card.hole)) if card.hole else ""
    parts = [
        f"<header><h2>{escape(name)}</h2><p>{escape(job)}</p>{place}</header>",
        f'<div class="answer {advice.action}"><p class="basis">{escape(card.basis)}</p>'
        f'<p class="lead">{escape(advice.lead)}</p> <p class="headline">{escape(advice.headline)}</p>'
        f"{as_html([Bullets(reasons)])}</div>",
        f'<div class="built">{hole}{card.detail}</div>' if card.detail else hole,
        f'<div class="columns">{columns}</div>',
        _section("record", Facts(record)) if record else "",
        _section("assumed", Bullets(advice.assumptions)) if advice.assumptions else "",
        _section("warnings", Heading("Warnings on the plan"), Bullets(warnings)) if warnings else "",
        _footer(card),
    ]
    return f'<article class="card {size}">{"".join(parts)}</article>'


def _section(name: str, *blocks: Block) -> str:
    return f'<div class="{name}">{as_html(blocks, heading_level=3)}</div>'


def _footer(card: Card) -> str:
    link, how = card.link, "Scan to open this pole and make the as-dug check."
    if not link or len(link) > MOST_CHARACTERS:
        link, how = card.job_link, "This case is too long for a QR code. " * bool(card.link)
        how += "This code works only with Scan in polefoot, on a device that has the job." * bool(link)
    code = qr_svg(link) if link else None
    figure = f'<div class="code{" large" if len(link) > _LONG_LINK else ""}">{code}</div>' if code else ""
    return f"<footer>{figure}<p><b>{how}</b><br>{PRELIMINARY}<br>polefoot {__version__}</p></footer>"


def _cut(text: str, most: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 1] + "…"


def _some(texts: Sequence[str], most: int) -> list[str]:
    if len(texts) <= most:
        return list(texts)
    return [*texts[: most - 1], f"And {len(texts) - most + 1} more. {_MORE}"]


def _some_pairs(pairs: Sequence[tuple[str, str]], most: int = 9) -> list[tuple[str, str]]:
    """The last lines are kept: they hold rock and water."""
    if len(pairs) <= most:
        return list(pairs)
    return [*pairs[: most - 4], (f"{len(pairs) - most + 1} more", _MORE), *pairs[-3:]]
