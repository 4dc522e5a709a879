"""Set up, then run every check. Other arguments go to pytest, which then runs alone."""

import argparse

from tooling import browsers, toolchain
from tooling.runtime_tests import run_tests_in_runtime
from tooling.website import build_site

STAGES = ["lint", "merging", "runtime", "pytest"]


def lint_and_check_types() -> None:
    print("Checking style and types ...", flush=True)
    toolchain.python("-m", "ruff", "check")
    toolchain.python("-m", "ruff", "format", "--check")
    toolchain.python("-m", "mypy")
    toolchain.node_tool("@biomejs/biome/bin/biome", "ci", "--error-on-warnings")
    for project in (".", "service-worker"):
        toolchain.node_tool("typescript/bin/tsc", "--project", project)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument(
        "--engines", action="store_true", help="also run the main flows in Firefox and WebKit"
    )
    parser.add_argument("--only", choices=STAGES, help="run this stage alone")
    options, for_pytest = parser.parse_known_args()
    stages = [options.only] if options.only else ["pytest"] if for_pytest else STAGES

    toolchain.set_up_checks()
    runtime = build_site()
    if "lint" in stages:
        lint_and_check_types()
    if "merging" in stages:
        toolchain.node_tool("vitest/vitest.mjs", "run")
    if "runtime" in stages:
        run_tests_in_runtime(runtime, for_pytest)
    if "pytest" in stages:
        browsers.set_up_chromium()
        if options.engines:
            browsers.set_up_other_engines()
        toolchain.python("-m", "pytest", *(["--engines"] if options.engines else []), *for_pytest)


if __name__ == "__main__":
    main()
