"""Lines that no way may cross: across shoals, reefs and dams that the coast shows as open water.

They are model-drawn from general knowledge, and from no chart. Each bars a short cut that no
sea-going ship takes, and none marks the edge of a danger. The graph is built round them.
"""

SHOALS = {
    # The coast has the Suez Canal as water, so without this it could not be shut.
    "Suez Canal": "30.75,32.1 30.75,32.5",
    # Northern Europe
    "Afsluitdijk": "52.90,5.00 53.09,5.40",
    "Kalmar Sound": "56.70,16.28 56.65,16.55",
    "Archipelago Sea": "60.20,20.10 60.30,21.00 60.65,21.50",
    "Moonsund": "58.95,23.60 58.90,22.80 58.50,22.60",
    "Limfjord": "57.08,9.25 56.93,9.30",
    "Guldborg Sound": "54.80,11.75 54.83,11.95",
    "Strelasund": "54.27,13.05 54.36,13.20",
    "Horns Rev": "55.56,8.12 55.55,7.45",
    "Menai Strait": "53.25,-4.22 53.19,-4.15",
    "Goodwin Sands": "51.30,1.56 51.17,1.53",
    "Chaussée de Sein": "48.04,-4.70 48.06,-5.10",
    "Chenal du Four": "48.36,-4.74 48.46,-5.08",
    # The Mediterranean
    "Kerkennah Banks": "34.85,10.80 34.70,11.15 34.85,11.65",
    "Euripus": "38.44,23.55 38.49,23.65",
    "Lefkas Canal": "38.80,20.68 38.82,20.78",
    # The Americas
    "Nantucket Shoals": "41.70,-70.00 41.28,-70.00 40.65,-69.45",
    "Diamond Shoals": "35.60,-75.90 35.24,-75.54 35.13,-75.33",
    "Frying Pan Shoals": "33.85,-77.97 33.55,-77.65",
    "Florida Keys": (
        "25.35,-80.50 25.05,-80.40 24.75,-80.80 24.65,-81.40 24.57,-81.80 24.50,-82.30 24.60,-82.95"
    ),
    "Little Bahama Bank": "26.65,-78.90 27.35,-79.10 27.25,-78.30 26.85,-77.45 26.40,-77.10",
    "Great Bahama Bank, west": (
        "25.75,-77.90 26.00,-79.05 25.50,-79.25 24.60,-79.15 23.50,-78.85 22.85,-78.55 "
        "22.45,-77.55 22.05,-76.40 22.15,-75.70 23.15,-75.10"
    ),
    "Great Bahama Bank, Andros": "25.75,-77.90 25.45,-78.15 24.90,-78.10",
    "Great Bahama Bank, east": "23.15,-75.10 23.55,-75.90 24.70,-76.80 25.45,-76.70",
    "Cay Sal Bank": "23.95,-80.40 24.03,-79.80 23.45,-79.50",
    "Caicos Bank": "21.80,-72.25 21.15,-71.70 21.75,-71.55",
    "Silver Bank": "20.85,-69.90 20.40,-69.50",
    "Gulf of Batabanó": "22.75,-82.60 21.75,-82.80 21.60,-81.50",
    "Pedro Bank": "17.05,-77.50 16.85,-78.10 16.95,-78.95",
    "Abrolhos Bank": "-17.75,-39.30 -17.98,-38.60",
    # Africa and the Indian Ocean
    "Bijagós": "11.70,-15.50 11.30,-16.55 10.85,-16.20",
    "Banc d’Arguin": "19.80,-16.15 20.10,-17.10",
    "Farasan Bank": "20.10,40.35 19.75,39.90 18.00,40.75 16.60,41.50",
    "Dahlak Bank": "15.65,40.10 15.55,40.70 16.50,40.15",
    "Clarence Strait": "27.05,55.60 26.80,55.80",
    "Great Chagos Bank": "-5.65,72.00 -6.20,71.30 -6.70,72.00 -6.20,72.70",
    "Adam’s Bridge": "9.30,78.95 9.27,79.30 9.15,79.45 9.08,79.72 8.90,80.02",
    # The Far East and Australia
    "Subei Shoals": "32.60,120.80 33.00,121.85",
    "Paracel Islands": "17.10,111.50 16.65,112.75 16.03,112.50 15.78,111.20",
    "Dangerous Ground": "11.45,114.30 11.45,116.80 9.70,116.60 7.40,113.80 8.85,112.20",
    "Johor Causeway": "1.49,103.76 1.42,103.78",
    "San Juanico Strait": "11.32,124.90 11.36,125.05",
    "Torres Strait reefs": "-9.10,142.95 -9.75,142.95 -10.20,142.55 -10.47,142.20",
    "Endeavour Strait": "-10.70,142.20 -10.95,142.30",
    "Great Barrier Reef, north": (
        "-9.55,144.00 -10.60,143.98 -11.70,143.95 -12.90,143.85 -13.90,144.35 -14.50,145.55 "
        "-15.50,145.82 -16.50,146.10"
    ),
    "Great Barrier Reef, middle": "-16.80,146.30 -17.70,146.80 -18.25,146.90",
    "Great Barrier Reef, south": (
        "-18.50,147.30 -19.20,148.60 -19.70,150.10 -20.90,151.40 -21.20,152.50 -22.30,152.65"
    ),
    "Great South Reef": "-22.55,166.60 -23.00,167.00",
    "Great Sandy Strait": "-25.55,152.80 -25.55,153.08",
}
