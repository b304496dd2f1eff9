"""The `sailings` command."""

import sys
from collections.abc import Sequence
from pathlib import Path

from sailings.command import console, usage
from sailings.command.arguments import read_options
from sailings.command.calculate import calculate
from sailings.errors import InputError
from sailings.notation.tokens import quoted
from sailings.report.text import one_line
from sailings.tools import TOOLS, load

_HELP = {"--help", "-h"}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command and give its exit status. Whatever goes wrong is told in one line."""
    try:
        try:
            return _dispatch(*(sys.argv[1:] if arguments is None else arguments))
        finally:
            sys.stdout.flush()
    except InputError as error:
        console.warn(f"--{error.field}: {error.cause}" if error.field else error.cause)
        return 2
    except BrokenPipeError:  # the reader has all that it wants, as `head` does
        console.abandon_output()
        return 141
    except OSError as error:
        console.abandon_output()
        console.warn(f"Stopped before the end: {error.strerror or error}.")
        return 1
    except KeyboardInterrupt:
        return 130


def _dispatch(command: str = "--help", *rest: str) -> int:
    if command in TOOLS:
        if _HELP.isdisjoint(rest):
            return calculate(load(command), rest)
        console.say(usage.of_tool(load(command)))
    elif not _HELP.isdisjoint([command, *rest]):
        console.say(usage.of_command())
    elif command == "--version":
        from importlib.metadata import version

        console.say([f"sailings {version('sailings')}"])
    elif command == "serve":
        _serve(read_options(rest, ["port"]).get("port"))
    elif command == "site":
        _site(rest)
    else:
        known = ", ".join([*TOOLS, "serve", "site"])
        raise InputError(f"There is no command {quoted(command)}. Begin with one of {known}.")
    return 0


def _serve(port: str | None) -> None:
    from sailings.command import serving

    if port is not None and not (port.isdecimal() and len(port) <= 5 and int(port) <= 65535):
        raise InputError("Give a number from 1 to 65535, or 0 for any free port.", "port")
    serving.serve(serving.built_site(), None if port is None else int(port))


def _site(arguments: Sequence[str]) -> None:
    from sailings.command import serving

    if len(arguments) != 1 or arguments[0][:1] in ("", "-"):
        raise InputError("Name one folder to write the page to: sailings site FOLDER")
    folder = Path(arguments[0])
    serving.write_site(folder)
    console.say([f"The page is in {one_line(str(folder))}"])
