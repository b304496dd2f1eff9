"""What is names_by_finding of the land that was survey. Never that a line is clear: the coast cannot tell."""

from collections.abc import Iterator, Mapping

from sailings.notation.style import Style
from sailings.world.land import INLAND_M, Crossing, Survey
from sailings.world.land_legs import ERROR_M, REACH_M

_MOST_LISTED = 3


def land_notes(surveys: Mapping[str, Survey], style: Style) -> Iterator[str]:
    """For ways between the same two ends, each under its name."""
    names_by_finding: dict[str, list[str]] = {}
    for name, survey in surveys.items():
        for finding in _findings(survey, style):
            names_by_finding.setdefault(finding, []).append(name)
    for finding, names in names_by_finding.items():
        yield f"The {names[0]} {finding}" if len(names) == 1 else f"Each line {finding}"

    for index, word in enumerate(("start", "end")):
        ends = [survey.ends[index] for survey in surveys.values()]
        inland_m, excused_m = ends[0].inland_m, max(end.excused_m for end in ends)
        if inland_m is None:
            yield f"The {word} lies inland, more than {_rounded_distance(REACH_M, style)} from the coast."
        elif inland_m > INLAND_M:
            far = _rounded_distance(inland_m, style)
            yield f"The {word} lies inland, {far} from the coast, which lacks most rivers."
        elif excused_m:
            lies = (
                f"{_rounded_distance(inland_m, style)} ashore"
                if inland_m > ERROR_M
                else "at the shore"
            )
            yield (
                f"The {word} lies {lies}, as a port's position often does. Land next to it, for "
                f"{_rounded_distance(excused_m, style)}, is taken for harbour or river and is not counted."
            )


def _findings(survey: Survey, style: Style) -> Iterator[str]:
    def place(leg: int, along_m: float) -> str:
        position = style.position(survey.legs[leg].line.position_at(along_m))
        run_m = survey.run_m[leg] + along_m
        where = f"{position} ({_rounded_distance(run_m, style)} along)" if run_m else "the start"
        return where + f" on the leg to waypoint {leg + 2}" * (len(survey.legs) > 1)

    def stretch(crossing: Crossing) -> str:
        return f"for {_rounded_distance(crossing.length_m, style)} from {place(crossing.leg, crossing.from_m)}"

    if len(survey.crossings) > _MOST_LISTED:
        first, longest = survey.crossings[0], max(survey.crossings, key=lambda each: each.length_m)
        which = "first and longest" if first is longest else f"first {stretch(first)}, and longest"
        yield f"crosses land {len(survey.crossings):,} times: {which} {stretch(longest)}."
    elif survey.crossings:
        yield f"crosses land {'; and '.join(map(stretch, survey.crossings))}."
    if survey.close:
        first_leg, *others = survey.close
        later = f", and on {len(others):,} later leg{'s' * (len(others) > 1)}" if others else ""
        yield (
            f"comes within the coast's own error of land, about {ERROR_M:.0f} m, at "
            f"{place(first_leg, survey.close[first_leg])}{later}. "
            "Check that on a nautical chart."
        )


def _rounded_distance(distance_m: float, style: Style) -> str:
    """The coast is not known to the millimetre, whatever the precision chosen."""
    return Style(units=style.units).distance(distance_m)
