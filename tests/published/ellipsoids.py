"""The defining constants of the named ellipsoids, under the names that Sailings gives them."""

# The equatorial radius in metres, and the inverse of the flattening.
BY_FLATTENING = {
    # IOGP, the EPSG Dataset, with each ellipsoid's code.
    "wgs84": (6378137, 298.257223563),  # 7030
    "grs80": (6378137, 298.257222101),  # 7019
    "airy1830": (6377563.396, 299.3249646),  # 7001
    "airy1849": (6377340.189, 299.3249646),  # 7002
    "australian": (6378160, 298.25),  # 7003
    "bessel1841": (6377397.155, 299.1528128),  # 7004
    "cgcs2000": (6378137, 298.257222101),  # 1024
    "clarke1880": (6378249.145, 293.465),  # 7012
    "everest1830": (6377276.345, 300.8017),  # 7015
    "grs67": (6378160, 298.247167427),  # 7036
    "gsk2011": (6378136.5, 298.2564151),  # 1025
    "helmert1906": (6378200, 298.3),  # 7020
    "intl1924": (6378388, 297),  # 7022
    "krassowsky1940": (6378245, 298.3),  # 7024
    "pz90": (6378136, 298.257839303),  # 7054
    "wgs72": (6378135, 298.26),  # 7043
    # J. Robbins, "Coordinates 2.4 Read Me", 1995, at equations 1 and 2.
    "iers1992": (6378136.3, 298.257),
    # The IERS Conventions of 2003 and 2010.
    "iers2010": (6378136.6, 298.25642),
}

# The equatorial and polar radii in metres.
BY_RADII = {
    # The EPSG Dataset.
    "clarke1866": (6378206.4, 6356583.8),  # 7008
    "clarke1880ign": (6378249.2, 6356515),  # 7011
    # The IAU's values of 2015.
    "mercury": (2440530, 2438260),
    "venus": (6051800, 6051800),
    "moon": (1737400, 1737400),
    "mars": (3396190, 3376200),
    "jupiter": (71492000, 66854000),
    "saturn": (60268000, 54364000),
    "uranus": (25559000, 24973000),
    "neptune": (24764000, 24341000),
}
