"""How datums are written, as regular expressions in which a space may be a dash or left out."""

_OF = r"(?:,? (?:of )?|,? \()"  # before a year: `Datum 1950`, `Datum of 1950`, `Datum (1950)`

# By their keys in DATUMS. Those within about 2 m of WGS 84 count as it.
SPELLINGS = {
    "wgs84": rf"WGS (?:19)?84|World Geodetic (?:System|Datum){_OF}(?:19)?84|CRS 84"
    r"|(?:ETR[SF]|EUREF|ITR[SF])(?: [0-9]{2,4})?|SIRGAS(?: 2000)?|SWEREF 99|RGF 93|PZ 90"
    rf"|NAD (?:19)?83|North American(?: Datum)?{_OF}(?:19)?83|GDA (?:(?:19)?94|2020)"
    r"|Geocentric Datum of Australia|(?:NZGD|JGD|CGCS|KGD|GDM) 20[0-9]{2}|TWD 97"
    rf"|(?:New Zealand|Japanese|Korean) Geodetic Datum{_OF}20[0-9]{{2}}|Hartebeesthoek(?: 94)?"
    r"|(?:European|International) Terrestrial Reference (?:System|Frame)",
    "wgs72": rf"WGS (?:19)?72|World Geodetic (?:System|Datum){_OF}(?:19)?72",
    "agd66": rf"AGD (?:19)?66|Austr(?:a?l(?:ian)?)? Geod(?:etic)?(?: Datum)?{_OF}(?:19|')?66"
    "|Australian 1966",
    "arc1960": "Arc 1960",
    "ed50": rf"(?!(?-i:[Ee]d)\s)ED (?:19)?50|Europe(?:an)?(?: Datum)?{_OF}"  # not `2nd ed 1950`
    r"(?:(?:1st|First) Adjustment,? )?1950|European Datum 50",
    "indian1975": rf"Indian(?: Datum)?{_OF}1975",
    "nad27": rf"NAD (?:19)?27|N(?:orth|\.) American(?: Datum)?{_OF}(?:19)?27",
    "nzgd49": rf"NZGD (?:19)?49|(?:New Zealand )?Geodetic Datum{_OF}(?:19|')49|New Zealand 1949",
    "oldhawaiian": "Old Hawaiian",
    "osgb36": r"OSGB(?: (?:19)?36)?|Ord Srvy (?:GB|Grt Britn)"
    rf"|Ordnance Survey (?:of )?(?:Great Britain|GB)(?: Datum)?{_OF}1936",
    "psad56": rf"PSAD (?:19)?56|Prov(?:isional|\.)? S(?:outh|o|\.)? Am(?:erican|rican|rcn)?"
    rf"(?: Datum)?{_OF}(?:19|')?56",
    "pulkovo1942": r"(?:Pulkovo (?:19)?|SK |СК )42(?! \((?:58|83)\))",
    "sad69": rf"SAD (?:19)?69|S(?:outh|th) Am(?:erican|rcn)(?: Datum)?{_OF}(?:19|')?69",
    "tokyo": r"Tokyo (?:Datum|1918)|日本測地系(?!20)"
    r"|(?:Datum|GCS)(?!,\s)[-:=,;|\"(\s]{1,4}(?:is )?Tokyo(?! (?:Bay|Wan|Ko)\b)",
}

# Datums that are not shifted here. A family's name may be followed by its member's.
OTHERS = (
    r"(?:European|(?:North|South) American|Australian Geodetic|New Zealand Geodetic) Datum"
    rf"(?!\W{{1,3}}(?:ED|NAD|SAD|AGD|NZGD) [0-9])(?:{_OF}19[0-9]{{2}}\)?)?"
    r"|Pulkovo(?! Airport)(?: 19[0-9]{2}(?: \([0-9]{2}\))?)?|European 19(?:79|87)"
    r"|Timbalai(?: 1948)?"
    r"|(?-i:ED) (?:19)?(?:79|87)|AGD (?:19)?84|WGS (?:19)?(?:60|66)|Kertau(?: 19[46]8)?"
    r"|DHDN|RT90|CH 1903|KKJ|TWD 67|GCJ 02|BD 09|[GH]GRS 87|PRS 92|OSNI(?: 1952)?|SK 95"
    r"|Arc 1950|Indian 19(?:54|60)|Beijing (?:19)?54|Xi'?an (?:19)?80|Luzon 1911|Rom[ae] 1940"
    r"|Ireland 1965|Hong Kong 19(?:63|80)|Hjorsey(?: 1955)?|Nahrwan(?: 1967)?|Ain el Abd(?: 1970)?"
    r"|Adindan|Campo Inchauspe|C[oó]rrego Alegre|Qornoq|Bermuda 1957|Guam 1963|Naparima(?: 19..)?"
)
# Places and ellipsoids, which name a datum only beside that word or in a coordinate's heading.
PLACES = (
    "Tokyo|Potsdam|Amersfoort|Batavia|Bessel|Bogota|Cape|Carthage|Everest|Hayford|Indian|Lisbon"
    "|Luzon|Merchich|Minna|Monte Mario|NTF|Puerto Rico|Rauenberg|Zanderij"
)

# The EPSG codes of each datum, of its latitudes and longitudes, and of its grids.
EPSG_CODES = {
    "wgs84": "[46](?:326|258|269|283|167|612|674|617|171|619|148|152)|4(?:979|978|937|490|759)"
    "|6318|6668|78[45].|3857|3395|32[67]..|258..|269..|283..",
    "wgs72": "[46]322|32[23]..",
    "agd66": "[46]202|202..",
    "arc1960": "[46]210|210..",
    "ed50": "[46]230|230..",
    "indian1975": "[46]240|240..",
    "nad27": "[46]267|267..",
    "nzgd49": "[46]272|272..",
    "oldhawaiian": "[46]135",
    "osgb36": "[46]277|27700",
    "psad56": "[46]248|248..",
    "pulkovo1942": "[46]284|284..",
    "sad69": "[46]618|4291|291..",
    "tokyo": "[46]301|301..",
}
