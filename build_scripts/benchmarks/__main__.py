"""Run the measurements and print them as a Markdown table."""

import argparse
import os
import platform
import sys

from benchmarks import edits, hansen, long_job, memory, py_solve, schedule, size, start_up
from benchmarks.lab import open_lab

MEASUREMENTS = {
    module.__name__.rpartition(".")[2]: module.measure
    for module in (start_up, size, edits, hansen, memory, py_solve, schedule, long_job)
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench.py", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(MEASUREMENTS)}")
    names = parser.parse_args().names or list(MEASUREMENTS)
    if unknown := set(names) - set(MEASUREMENTS):
        parser.error(f"No measurement is named {unknown.pop()}. Choose from {', '.join(MEASUREMENTS)}.")
    missed = False
    with open_lab() as lab:
        machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
        print(f"\n{machine}; CPython {platform.python_version()}; Chromium {lab.browser_version()}\n")
        print("| Measure | Result | From | Must reach | Aim |\n|---|---|---|---|---|")
        for name in names:
            for row in MEASUREMENTS[name](lab):
                print(row.markdown(), flush=True)
                missed |= not row.meets(row.must)
    if missed:
        sys.exit("\nA must-reach target was missed.")


main()
