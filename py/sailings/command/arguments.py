"""Reading the command's arguments.

argparse would take `--from -33.9,151.2` for two options, and its complaints run to many lines.
"""

from collections.abc import Collection, Sequence

from sailings.errors import InputError
from sailings.notation.tokens import quoted


def read_options(
    arguments: Sequence[str], valued: Collection[str], switches: Collection[str] = ()
) -> dict[str, str]:
    """Each `--NAME=TEXT` or `--NAME TEXT` by its name. A switch that is given has empty text."""
    options: dict[str, str] = {}
    rest = list(arguments)
    while rest:
        argument = rest.pop(0)
        name, equals, text = argument.removeprefix("--").partition("=")
        if not argument.startswith("--"):
            raise InputError(
                f"{quoted(argument)} belongs to no option. "
                'Write --FIELD="TEXT", with quotation marks round text that has spaces.'
            )
        if name not in valued and name not in switches:
            known = ", ".join(f"--{option}" for option in (*valued, *switches))
            raise InputError(f"There is no option {quoted('--' + name)} here. Use {known}.")
        if name in options:
            raise InputError(f"--{name} is given twice.")
        if name in switches and equals:
            raise InputError(f"--{name} takes no value.")
        if name in valued and not equals:
            if not rest or rest[0].startswith("--"):
                raise InputError(f"--{name} needs a value.")
            text = rest.pop(0)
        options[name] = text
    return options


def at_most_one(options: Collection[str], *names: str) -> None:
    given = [f"--{name}" for name in names if name in options]
    if len(given) > 1:
        raise InputError(f"Give either {given[0]} or {given[1]}, not both.")
