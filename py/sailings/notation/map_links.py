"""The pin in a link to a map. Such a link also holds the centre of the view, which is no pin."""

import re
from urllib.parse import parse_qsl, unquote

from sailings.errors import InputError

_NUMBER = r"[-+]?[0-9]++(?:\.[0-9]++)?+(?:e[-+][0-9]++)?+"
_PAIR = rf"({_NUMBER}), *+({_NUMBER})"
_SEARCHED = (  # loc:35.2,140 (label), or 35°10'n 140°00'e
    rf"(?:loc:)? *+({_NUMBER}[, ] *+{_NUMBER}|(?:[0-9]++°[0-9.'\"]*+[nsew] ?){{2}}) *+(?:\(.*\))?"
)
_MAPS = r"(?:/maps(?:/search)?)?/?"
# https://maps.apple.com/place, or geo:0,0
_LINK = r"(?:geo:[^?]*+|(?:https?://)?(?:www\.|maps\.)?(?P<site>[^/?#]++)(?P<path>[^?#]*+))"


def pin(link: str) -> str:
    """The position that a link in lower case marks, as a person would type it."""
    match = re.match(rf"{_LINK}\??(?P<query>[^#]*+)", link)
    site, path = (match["site"] or "android", match["path"] or "") if match else ("", "")
    query = dict(parse_qsl(match["query"])) if match else {}
    pins = []
    if site == "android":
        pins = _searched(query.get("q"))
    elif re.fullmatch(r"google\.[a-z.]+", site) and "/dir/" not in path:
        pins = _google(unquote(path), query)
    elif site in ("apple.com", "apple"):
        # Apple's `ll` is the centre of the view, unless `q` gives it a label.
        labelled = query.get("ll") if "q" in query else None
        pins = (
            _searched(query.get("coordinate")) or _searched(query.get("q")) or _searched(labelled)
        )
    elif site in ("openstreetmap.org", "osm.org"):
        pins = _searched(f"{query.get('mlat')},{query.get('mlon')}")
    if len(set(pins)) != 1:
        raise InputError(
            "This link does not plainly give one position. "
            "Paste the position itself, or the full link to a pin."
        )
    return pins[0]


def _google(path: str, query: dict[str, str]) -> list[str]:
    if pins := re.findall(rf"!3d({_NUMBER})!4d({_NUMBER})", f"{path} {query.get('data', '')}"):
        return [", ".join(pair) for pair in pins]
    if place := re.match(r"/maps/(?:place|search)/([^/]++)", path):
        return _searched(place[1].replace("+", " "))
    if view := re.match(rf"/maps/@{_PAIR}(?:,|$)", path):  # a link to nothing but a view
        return [f"{view[1]}, {view[2]}"]
    return _searched(query.get("q") or query.get("query")) if re.fullmatch(_MAPS, path) else []


def _searched(text: str | None) -> list[str]:
    """The text of a search, if it is for a position."""
    match = re.fullmatch(_SEARCHED, text or "")
    return [re.sub(", *", ", ", match[1])] if match else []
