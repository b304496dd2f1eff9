"""Bringing a route that was stored in an earlier version up to date."""

import re
from dataclasses import replace
from itertools import pairwise

from sailings.errors import InputError
from sailings.formats.rtz.source_file import unpack
from sailings.jobs import finish
from sailings.navigation.routes.route import Route

# What makes a file worth reading again: legInfo="Ferries", routeStatus, approvedBy.
_NOTES_OR_STATUS = re.compile(r"""(?i)leg(?:Report|Info|Note.)\s*=\s*["'][^"']|status|approv""")


def from_version_2(route: Route) -> Route:
    """That had an RTZ leg's notes as the remark of the waypoint at which the file ended the leg."""
    if not _NOTES_OR_STATUS.search(text := unpack(route)):
        return route
    from sailings.formats.decoding.limits import Tally
    from sailings.formats.rtz.reader import read_rtz

    try:
        (imported,) = finish(read_rtz(text, Tally()))
    except (InputError, ValueError):
        return route
    old = {waypoint.source_id: waypoint for waypoint in imported.route.waypoints}
    waypoints = list(route.waypoints)
    known = [(n, int(one.source_id)) for n, one in enumerate(waypoints) if one.source_id in old]
    for (start, was_start), (end, was_end) in pairwise(known):
        # The route may have been reversed or split since. A remark that was edited stays one.
        holder = end if was_end > was_start else start
        note = old[waypoints[holder].source_id].leg_note
        if note and waypoints[holder].remark == note:
            waypoints[holder] = replace(waypoints[holder], remark="")
            for index in range(start + 1, end + 1):
                waypoints[index] = replace(waypoints[index], leg_note=note)
    return replace(route, waypoints=tuple(waypoints), source_file=imported.route.source_file)
