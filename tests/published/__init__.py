"""Expected figures from outside the project, a module for each source.

Angles are in degrees, with north and east positive, and a pair is a latitude and a longitude.
Figures are on WGS 84 unless a table says otherwise.
"""


def north(degrees, minutes, seconds=0):
    return degrees + minutes / 60 + seconds / 3600


east = north


def west(degrees, minutes, seconds=0):
    return -east(degrees, minutes, seconds)
