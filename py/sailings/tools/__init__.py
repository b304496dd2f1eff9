"""The tools. The page, links, the command line and batches all come through here."""

from collections.abc import Mapping
from importlib import import_module

from sailings.errors import InputError
from sailings.report import Report
from sailings.report.tool import Tool

# Each is a module or package here with a TOOL, imported on first use to keep start-up short.
GROUPS = {
    "Navigation": ("sailing", "seaway", "route", "track", "destination", "offtrack", "traverse"),
    "Geodesy": ("convert", "area", "crossing", "separation", "baseline"),
}
TOOLS = tuple(name for names in GROUPS.values() for name in names)


def load(name: str) -> Tool:
    if name not in TOOLS:
        raise InputError(f"There is no tool “{name}”. The tools are {', '.join(TOOLS)}.", "tool")
    tool: Tool = import_module(f"sailings.tools.{name}").TOOL
    return tool


def run(tool: str, fields: Mapping[str, str]) -> Report:
    """Run a tool on the text of its fields. Bad input raises InputError, naming the field."""
    return load(tool).run(fields)
