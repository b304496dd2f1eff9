"""The datum that a file's words say its positions are on."""

import re

from sailings.geodesy.datums import DATUMS

_GAP = r"[-_ ]?"
# How each datum of DATUMS is written, other than WGS 84.
_SPELLINGS = {
    "wgs72": rf"WGS{_GAP}(?:19)?72|World Geodetic System,? (?:of )?1972",
    "agd66": rf"AGD{_GAP}(?:19)?66|Australian Geodetic Datum,? (?:of )?1966",
    "arc1960": rf"Arc{_GAP}1960",
    "ed50": rf"ED{_GAP}(?:19)?50|European (?:Datum,? )?(?:of |\()?1950",
    "indian1975": rf"Indian(?: Datum)?{_GAP}1975",
    "nad27": rf"NAD{_GAP}(?:19)?27|North American (?:Datum,? )?(?:of )?1927",
    "nzgd49": rf"NZGD{_GAP}(?:19)?49|New Zealand Geodetic Datum,? (?:of )?1949",
    "oldhawaiian": "Old Hawaiian",
    "osgb36": rf"OSGB{_GAP}(?:19)?36",
    "psad56": rf"PSAD{_GAP}(?:19)?56|Provisional South American (?:Datum,? )?(?:of )?1956",
    "pulkovo1942": rf"Pulkovo{_GAP}(?:19)?42",
    "sad69": rf"SAD{_GAP}(?:19)?69|South American (?:Datum,? )?(?:of )?1969",
    "tokyo": r"Tokyo Datum|(?<=Datum)\W{1,4}Tokyo",  # Tokyo alone is a port
}


def stated_datums(text: str) -> list[str]:
    """The datums other than WGS 84 that some words name. Those of DATUMS have their names there."""
    text = " ".join(text.split())
    return [
        DATUMS[key].name
        for key, spelling in _SPELLINGS.items()
        if re.search(rf"(?i)\b(?:{spelling})\b", text)
    ]


def stated_datum(text: str) -> str:
    """What a Route's `datum` is for these words: "", one name, or several joined by "and"."""
    return " and ".join(stated_datums(text))


def datum_key(name: str) -> str:
    """The value of the field `datum` that shifts from this one, or "" if there is none."""
    return next((key for key, datum in DATUMS.items() if datum.name == name), "")
