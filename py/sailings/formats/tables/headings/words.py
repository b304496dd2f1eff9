"""The words of one heading, and what they say of a coordinate."""

import re
import unicodedata
from functools import lru_cache
from itertools import pairwise

from sailings.notation.datums import without_datums


def vocabulary(**words: str) -> dict[str, str]:
    """Each word with its meaning, from each meaning with its words."""
    return {word: meaning for meaning, spellings in words.items() for word in spellings.split()}


AXES = vocabulary(
    latitude="lat lats latitude latitudes lattitude latitud latitudine breite breitengrad breedte "
    "breedtegraad bredde breddegrad φ phi широта 緯度 纬度",
    longitude="lon lons long lng longitude longitudes longtitude longitud longitudine lange laenge "
    "langengrad laengengrad lengte lengtegraad lengde lengdegrad længde længdegrad λ lambda "
    "долгота 経度 经度 經度",
)
PARTS = vocabulary(
    minutes="min mins minute minutes minuten minuti minutos m mm mmm mmmm mmmmm",
    seconds="sec secs second seconds sekunden secondes secondi segundos s ss sss ssss",
    letter="hem hemi hemisphere dir direction ref ns ew h sign cardinal indicator",
)
# O is east in some languages and west in others.
COMPASS = vocabulary(
    N="n north nord norte noord",
    S="s south sud sued sur sul zuid syd",
    E="e east est este leste ost oost",
    W="w west ouest oeste ovest vest",
    O="o",
)

# Words that say how a coordinate is written, and not which one it is.
_FORMS = vocabulary(
    degrees="d dd ddd dddd ddddd dddddd deg degs degree degrees grad",
    plain="dec decimal wgs gps geodetic in and or",
    letter="n s e w north south east west",
    other_unit="rad radian radians gon gons",
)
_SEXAGESIMAL = re.compile(r"d*m+s+|d+m+s*|mm+|ss+|hp|gms|sexagesimal")  # ddmmss, dm, hp
_DIFFERENCES = {"diff", "difference", "delta", "δ", "change"}
_RUN_TOGETHER = re.compile(  # fromlat, dlon, latmin
    r"\b(from|to|start|end|lat|lon|long|d|δ)(lat|lon|long|lng)\b"
    r"|\b(lat|lon|long)(deg|min|sec|dd|d|m|dir|hem|sign|ns|ew)\b"
)


@lru_cache(maxsize=1024)
def words(heading: str) -> tuple[str, ...]:
    """The words and numbers of a heading, in lower case, and without accents or any datum."""
    heading = without_datums(heading[:100])
    # A space goes into startLat and GPSLat.
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", " ", heading)
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.replace("∆", "Δ"))
        text = "".join(c for c in text if not unicodedata.combining(c))
    text = text.lower()
    return tuple(re.findall(r"[^\W\d]+|\d+", _RUN_TOGETHER.sub(r"\1\3 \2\4", text)))


def key(heading: str) -> str:
    """A heading with its words run together."""
    return "".join(words(heading))


def form(word: str) -> str | None:
    """What a word says of how a coordinate is written, if anything."""
    return "sexagesimal" if _SEXAGESIMAL.fullmatch(word) else _FORMS.get(word)


def is_difference(heading: str) -> bool:
    """Whether this is D.Lat, ΔLon or the like, which is no coordinate."""
    label = words(heading)
    return not _DIFFERENCES.isdisjoint(label) or any(
        one == "d" and other in AXES for one, other in pairwise(label)
    )


def promises_minutes(heading: str) -> bool:
    forms = {form(word) or PARTS.get(word) for word in words(heading)}
    marked = re.search("[°º].*['′’]", heading[:100])
    return "sexagesimal" in forms or {"degrees", "minutes"} <= forms or bool(marked)
