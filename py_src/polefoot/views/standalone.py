"""Wraps HTML as one self-contained document that fetches nothing and runs nothing."""

from pathlib import Path

from ..base.markup import escape

#: The width to lay figures out for: it fits between the margins of both Letter and A4.
PRINT_WIDTH = 680
CLOSING = "</main></body></html>\n"
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def style_sheet(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def standalone_html(title: str, body_html: str, css: str = "") -> str:
    return standalone_opening(title, css) + body_html + CLOSING


def standalone_opening(title: str, css: str = "") -> str:
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title>"
        f"<style>{style_sheet('standalone.css')}{style_sheet('blocks.css')}{css}</style></head>"
        '<body><main class="blocks">'
    )
