"""What is said of the land that was found. Never that a line is clear: the coast cannot tell."""

from collections.abc import Iterator, Mapping

from sailings.notation.style import Style
from sailings.world.land import INLAND_M, Crossing, Survey
from sailings.world.land_legs import ERROR_M, REACH_M

_MOST_LISTED = 3


def land_notes(surveys: Mapping[str, Survey], style: Style) -> Iterator[str]:
    """For ways between the same two ends, each under its name."""
    said: dict[str, list[str]] = {}
    for name, found in surveys.items():
        for finding in _findings(found, style):
            said.setdefault(finding, []).append(name)
    for finding, names in said.items():
        yield f"The {names[0]} {finding}" if len(names) == 1 else f"Each line {finding}"

    for index, word in enumerate(("start", "end")):
        ends = [found.ends[index] for found in surveys.values()]
        inland_m, excused_m = ends[0].inland_m, max(end.excused_m for end in ends)
        if inland_m is None:
            yield f"The {word} lies inland, more than {_rough(REACH_M, style)} from the coast."
        elif inland_m > INLAND_M:
            far = _rough(inland_m, style)
            yield f"The {word} lies inland, {far} from the coast, which lacks most rivers."
        elif excused_m:
            lies = f"{_rough(inland_m, style)} ashore" if inland_m > ERROR_M else "at the shore"
            yield (
                f"The {word} lies {lies}, as a port's position often does. Land next to it, for "
                f"{_rough(excused_m, style)}, is taken for harbour or river and is not counted."
            )


def _findings(found: Survey, style: Style) -> Iterator[str]:
    def place(leg: int, along_m: float) -> str:
        position = style.position(found.legs[leg].line.position_at(along_m))
        run_m = found.run_m[leg] + along_m
        where = f"{position} ({_rough(run_m, style)} along)" if run_m else "the start"
        return where + f" on the leg to waypoint {leg + 2}" * (len(found.legs) > 1)

    def stretch(crossing: Crossing) -> str:
        return f"for {_rough(crossing.length_m, style)} from {place(crossing.leg, crossing.from_m)}"

    if len(found.crossings) > _MOST_LISTED:
        first, longest = found.crossings[0], max(found.crossings, key=lambda each: each.length_m)
        which = "first and longest" if first is longest else f"first {stretch(first)}, and longest"
        yield f"crosses land {len(found.crossings):,} times: {which} {stretch(longest)}."
    elif found.crossings:
        yield f"crosses land {'; and '.join(map(stretch, found.crossings))}."
    if found.close:
        first_leg, *others = found.close
        later = f", and on {len(others):,} later leg{'s' * (len(others) > 1)}" if others else ""
        yield (
            f"comes within the coast's own error of land, about {ERROR_M:.0f} m, at "
            f"{place(first_leg, found.close[first_leg])}{later}. "
            "Check that on a nautical chart."
        )


def _rough(distance_m: float, style: Style) -> str:
    """The coast is not known to the millimetre, whatever the precision chosen."""
    return Style(units=style.units).distance(distance_m)
