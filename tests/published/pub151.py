"""Voyages of each hard kind from NGA Pub. 151, "Distances Between Ports".

They were read from kaklin/sea-routes, a parsed copy in which a few figures are wrong. So judge by
the spread of the errors, and never by one voyage.
"""

# Two ports, and the miles between them.
VOYAGES = [
    # Across 180°.
    ((21.30833, -157.87083), (-41.28333, 174.78333), 4113),  # Honolulu to Wellington
    ((37.80833, -122.4), (-33.85833, 151.21667), 6448),  # San Francisco to Sydney
    ((37.80833, -122.4), (35.45, 139.65), 4536),  # San Francisco to Yokohama
    ((-33.03333, -71.63333), (35.45, 139.65), 9280),  # Valparaiso to Yokohama
    # By the Suez Canal, the Bosporus and the Dardanelles.
    ((18.93333, 72.85), (31.26667, 32.31667), 3046),  # Bombay to Port Said
    ((41.02083, 28.98583), (46.49639, 30.74444), 352),  # Istanbul to Odessa
    ((41.02083, 28.98583), (37.94056, 23.63556), 364),  # Istanbul to Piraeus
    # Among islands.
    ((-6.1, 106.88333), (31.23333, 121.49167), 2522),  # Jakarta to Shanghai
    ((51.5, 0.01667), (59.325, 18.08333), 1251),  # London to Stockholm
    ((-33.85833, 151.21667), (-41.28333, 174.78333), 1234),  # Sydney to Wellington
    ((-33.85833, 151.21667), (35.45, 139.65), 4330),  # Sydney to Yokohama
    # Round a long coast.
    ((60.4, 5.31667), (68.975, 33.05), 1105),  # Bergen to Murmansk
    ((-34.58333, -58.36667), (9.36667, -79.91667), 5385),  # Buenos Aires to Colon
    ((37.80833, -122.4), (-33.03333, -71.63333), 5140),  # San Francisco to Valparaiso
    # From or to a port up a river.
    ((60.4, 5.31667), (53.54167, 10.15), 486),  # Bergen to Hamburg
    ((9.36667, -79.91667), (29.95, -90.05833), 1389),  # Colon to New Orleans
    ((53.54167, 10.15), (51.5, 0.01667), 425),  # Hamburg to London
    ((53.54167, 10.15), (51.9, 4.46667), 307),  # Hamburg to Rotterdam
    # Open sea.
    ((12.79444, 44.98333), (18.93333, 72.85), 1657),  # Aden to Bombay
    ((60.4, 5.31667), (64.15, -21.93333), 872),  # Bergen to Reykjavik
]
