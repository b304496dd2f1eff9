"""Rivers and ship canals that the coast lacks, and whose ports lie nearer to some other water.

Each runs downstream to a point in the water by which its ships leave. They are model-drawn from
general knowledge, and serve only to choose that point.
"""

from itertools import pairwise
from math import dist

from sailings.world.seaways.sphere import Point, foot, points_in

RIVERS = {
    "North Sea Canal": "52.37,4.95 52.42,4.80 52.465,4.62 52.467,4.52",
    "New Waterway": "51.69,4.58 51.81,4.67 51.90,4.50 51.90,4.30 51.99,4.07",
    "Scheldt": "50.87,4.35 51.22,4.39 51.30,4.28 51.37,4.22",
    "Kiel Canal": "54.30,9.68 54.34,9.97 54.375,10.18",
    "Trollhätte Canal": "59.38,13.50 58.38,12.32 57.72,11.97 57.68,11.80",
    "Guadalquivir": "37.38,-6.00 37.15,-6.10 36.92,-6.27 36.78,-6.42",
    "Danube": "44.35,28.03 45.25,27.98 45.43,28.08 45.43,28.30 45.33,28.85 45.17,28.82 45.15,29.80",
    "Shatt al Arab": "30.55,47.80 30.43,48.17 30.33,48.29 30.15,48.42 29.88,48.68",
    "Yangtze": "30.58,114.29 29.75,116.00 30.50,117.05 31.33,118.35 32.10,118.75 32.25,119.50 "
    "32.28,119.85 31.96,120.30",
    "Huangpu": "31.05,121.48 31.24,121.50 31.40,121.54",
    "St Lawrence": "44.70,-75.50 45.02,-74.73 45.30,-73.90 45.52,-73.54 46.16,-72.93",
    "Ottawa": "45.45,-75.70 45.64,-74.90 45.45,-74.05 46.16,-72.93",
    "Delaware": "40.21,-74.77 40.07,-74.90 39.95,-75.13 39.82,-75.39",
    "Sabine and Neches": "30.08,-94.09 29.99,-93.92 30.09,-93.73 29.83,-93.96 29.64,-93.83",
    "Calcasieu": "30.23,-93.25 30.05,-93.33 29.72,-93.34",
    "Mississippi": "38.72,-90.18 37.00,-89.17 35.10,-90.10 32.33,-90.90 30.45,-91.20 30.10,-91.00 "
    "29.99,-90.82 30.05,-90.55 29.93,-90.20 29.95,-90.05 29.85,-89.98 29.60,-89.88 28.88,-89.44",
    "Orinoco": "8.14,-63.55 8.36,-62.70 8.55,-61.80 8.65,-60.45",
    "Paraná": "-25.27,-57.66 -27.45,-58.85 -31.70,-60.65 -32.75,-60.72 -32.95,-60.63 "
    "-33.33,-60.21 -33.68,-59.64 -34.09,-59.01 -34.16,-58.95 -34.35,-58.40",
    "Amazon": "-3.75,-73.23 -4.22,-69.95 -3.14,-60.02 -3.15,-58.45 -2.40,-54.70",
}


def nearest_river(p: Point) -> tuple[float, Point]:
    """The distance to the nearest of the rivers, and its mouth."""
    lines = map(points_in, RIVERS.values())
    return min((dist(p, foot(p, a, b)), line[-1]) for line in lines for a, b in pairwise(line))
