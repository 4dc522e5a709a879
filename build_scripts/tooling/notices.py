"""The site's notices page: polefoot's licence, and that of everything shipped with it."""

import json
import zipfile
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path

from tooling.paths import NODE_MODULES, ROOT, SCRIPTS, WEB

# Pyodide's npm package carries no licence texts, so those of what is compiled into it are kept here.
RUNTIME_LICENCES = SCRIPTS / "licences"

PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Licences · polefoot</title>
<style>
body {{ font: 1rem/1.5 system-ui, sans-serif; max-width: 48rem; margin: 0 auto; padding: 1rem }}
summary, nav a {{ padding: 0.65rem 0; cursor: pointer }}
nav a {{ display: inline-block }}
details {{ border-top: 1px solid #8888 }}
pre {{ white-space: pre-wrap; overflow-wrap: anywhere; font-size: 0.85rem }}
</style>
<nav><a href="./">Back to the calculator</a></nav>
<main>
<h1>Licences</h1>
<pre>{own}</pre>
<h2>Software shipped with this page</h2>
{others}
</main>
</html>
"""

Notice = tuple[str, str]


def _wheel_notice(wheel: Path) -> Notice:
    with zipfile.ZipFile(wheel) as archive:
        names = [name for name in archive.namelist() if ".dist-info/" in name and "LICEN" in name.upper()]
        text = "\n\n".join(archive.read(name).decode() for name in names)
    return " ".join(wheel.name.split("-")[:2]), text


def _npm_notices() -> Iterator[Notice]:
    """Every package that the lock file does not mark as a tool, with its licence files."""
    for location, package in json.loads((WEB / "package-lock.json").read_bytes())["packages"].items():
        name = location.removeprefix("node_modules/")
        if name and not package.get("dev"):
            files = sorted((NODE_MODULES / name).glob("LICENSE*"))
            text = "\n\n".join(file.read_text(encoding="utf-8") for file in files)
            yield f"{name} {package['version']}", text


def notices_page(wheels: Iterable[Path]) -> str:
    runtime = [file.read_text(encoding="utf-8").split("\n", 1) for file in RUNTIME_LICENCES.glob("*.txt")]
    notices = [*((title, text) for title, text in runtime), *map(_wheel_notice, wheels), *_npm_notices()]
    sections = []
    for title, text in sorted(notices, key=lambda notice: notice[0].lower()):
        if not text.strip():
            raise ValueError(f"No licence text was found for {title}.")
        sections.append(f"<details><summary>{escape(title)}</summary><pre>{escape(text)}</pre></details>")
    own = escape((ROOT / "LICENSE").read_text(encoding="utf-8"))
    return PAGE.format(own=own, others="\n".join(sections))
