"""Prints the tables of docs/accuracy.md: python tests/benchmarks/accuracy.py [NAMES].

Needs the test requirements, and GeographicLib's command-line tools (geographiclib-tools).
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from benchmarks import accuracy_geodesy, accuracy_sailings
from benchmarks.references import show

MEASURES = {m.__name__: m for m in (*accuracy_sailings.MEASURES, *accuracy_geodesy.MEASURES)}


def main(names):
    if unknown := set(names) - set(MEASURES):
        return f"There is no table {', '.join(unknown)}. They are {', '.join(MEASURES)}."
    for name in names or MEASURES:
        show(MEASURES[name])
    return 0


sys.exit(main(sys.argv[1:]))
