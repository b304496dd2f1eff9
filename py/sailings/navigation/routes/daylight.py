"""Day, twilight or night at a place and time, from the height of the Sun.

No rising or setting is looked for, so polar day and night need no rule of their own. Import this
module only when it is needed, because the page installs astronomy-engine only then.
"""

from datetime import UTC, datetime, timedelta

import astronomy

from sailings.geodesy import Position

# The true altitude of the Sun's centre as its upper limb sets: 16′ of radius, 34′ of refraction.
SUNSET_DEG = -50 / 60
# Nautical twilight ends here, when the sea horizon can no longer be seen.
DARK_DEG = -12.0
_J2000 = datetime(2000, 1, 1, 12, tzinfo=UTC)


def sun_altitude_deg(position: Position, time: datetime) -> float:
    """Of the Sun's centre, at sea level and without refraction."""
    when = astronomy.Time((time - _J2000) / timedelta(days=1))
    observer = astronomy.Observer(position.lat_deg, position.lon_deg)
    sun = astronomy.Equator(astronomy.Body.Sun, when, observer, ofdate=True, aberration=True)
    seen = astronomy.Horizon(when, observer, sun.ra, sun.dec, astronomy.Refraction.Airless)
    return float(seen.altitude)


def light(position: Position, time: datetime) -> str:
    altitude_deg = sun_altitude_deg(position, time)
    if altitude_deg >= SUNSET_DEG:
        return "day"
    return "twilight" if altitude_deg >= DARK_DEG else "night"
