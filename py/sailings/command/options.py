"""The options that a tool takes on the command line besides its fields."""

from typing import NamedTuple

from sailings.batch import BATCH_TOOLS
from sailings.report.tool import POINTS, Tool

_MAKE_ROUTES = ("route", "track", "seaway")


class Option(NamedTuple):
    """`value` stands for the option's text in the help; a switch has none."""

    name: str
    value: str
    help: str
    goes_with: str = ""


def options_of(tool: Tool) -> list[Option]:
    options = [
        Option("working", "", "Show each step, with its formula and its numbers"),
        Option("json", "", "Print the whole answer as JSON, in metres and degrees"),
        Option("csv", "TABLE", "Print one table of the answer as CSV, in metres and degrees"),
    ]
    encoding = "The file's encoding, such as windows-1251, if it is not Unicode"
    if any(field.name == POINTS.name for field in tool.fields):
        take = "Take the points from a route file or table; - is standard input"
        options += [
            Option("file", "FILE", take),
            Option("route", "WHICH", "One of the file's routes, by number or name", "file"),
            Option("encoding", "NAME", encoding, "file"),
        ]
    if tool.name in BATCH_TOOLS:
        options += [
            Option("batch", "FILE", "Work every row of a table and print CSV; - is standard input"),
            Option("encoding", "NAME", encoding, "batch"),
        ]
    if tool.name in _MAKE_ROUTES:
        follow = "How closely to follow a great circle; by default 0.1 NM"
        options += [
            Option("export", "FORMAT", "Print a route file: {formats}"),
            Option("tolerance", "DISTANCE", follow, "export"),
            Option("thin", "DISTANCE", "Drop the waypoints not needed to keep this near", "export"),
            Option("name-length", "N", "Shorten names to N characters, no two alike", "export"),
        ]
    return [*options, Option("output", "FILE", "Write to a file, whole or not at all")]
