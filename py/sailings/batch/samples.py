"""A small table for each tool, to show the headings."""

SAMPLES = {
    "sailing": (
        "name,from_lat,from_lon,to_lat,to_lon\n"
        "Yokohama to San Francisco,34°50.0′N,140°10.0′E,37°45.0′N,122°42.0′W\n"
        "Cape Town to Hobart,-33.9,18.4,-43.1,147.5\n"
    ),
    "destination": (
        "name,lat,lon,course,distance\n"
        "Canaries,27°20.0′N,018°30.0′W,252,2400 NM\n"
        "Baffin Bay,75.5283,-79.145,155,488 km\n"
    ),
    "convert": (
        "name,x,y,z\n"
        "North Sea,3771793.968,140253.342,5124304.349\n"
        "Geostationary,36515241,-21082085,0\n"
    ),
    "baseline": (
        "name,from_lat,from_lon,from_height,to_lat,to_lon,to_height\n"
        "Mont Blanc to Etna,45.8328,6.865,4860,37.7511,14.995,3400\n"
    ),
    "seaway": ("name,from,to,speed\nBiscay,Le Havre,Lisbon,12\nTasman Sea,AUSYD,NZAKL,14\n"),
    "offtrack": (
        "name,from,to,position\n"
        "Noon fix,48°30.0′N 005°45.0′W,43°20.0′N 009°50.0′W,45°40.0′N 007°10.0′W\n"
    ),
    "crossing": (
        "name,from,course,second_from,second_course\n"
        "Lizard and Wolf Rock,49°57.6′N 005°12.1′W,221,49°56.7′N 005°48.5′W,138\n"
    ),
}
