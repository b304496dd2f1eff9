"""N. Bowditch, "The American Practical Navigator", 2019, volume 1, chapter 12, by article.

With them are four questions from the US Coast Guard's examinations. All were read from
transcriptions. A problem is what is given, and then each answer twice: as printed, and as the same
method gives it when nothing is rounded on the way. A minute of latitude is a mile throughout.
"""

from published import east, north, west

GREAT_CIRCLE = {
    "1208, example 1": (
        {"start": "22 S, 116 E", "end": "20 S, 31 E"},
        {
            "arc_deg": (78.23, 78.225581),
            "distance_nm": (4693.8, 4693.534855),
            "initial_course_deg": (252.99, 252.986803),
        },
    ),
    "1207, example 1": (
        {"start": "22 S, 116 E", "end": "20 S, 31 E"},
        {"distance_nm": (4693.5, 4693.534855)},
    ),
    "1208, example 3": (
        {"start": "22 S, 116 E", "end": "20 S, 31 E"},
        {"final_course_deg": (289.4, 289.350654)},  # corrected misprint: 287.4
    ),
    "1208, example 2": (
        {"start": "28 N, 122 W", "end": "24 S, 151 E"},
        {
            "arc_deg": (98.55, 98.553708),
            "distance_nm": (5913.1, 5913.222501),
            "initial_course_deg": (247.3, 247.302536),
        },
    ),
    "1207, example 2": (
        {"start": "28 N, 122 W", "end": "24 S, 151 E"},
        {"distance_nm": (5913.2, 5913.222501)},
    ),
    "1209, example 1": (
        {"vertex": "41 21.2 N, 160 34.4 W", "dlo_deg": 12},
        {"lat": (north(40, 43.5), 40.726418)},
    ),
    "1209, example 2, 300 NM": (
        {"vertex": "41 21.2 N, 160 34.4 W", "distance_nm": 300},
        {
            "lat": (north(41, 9.8), 41.161713),
            "lon_west": (west(167, 13.3), -167.221199),
            "lon_east": (west(153, 55.5), -153.925468),
        },
    ),
    "1209, example 2, 600 NM": (
        {"vertex": "41 21.2 N, 160 34.4 W", "distance_nm": 600},
        {
            "lat": (north(40, 35.7), 40.591620),
            "lon_west": (west(173, 47.3), -173.792413),
            "lon_east": (west(147, 21.5), -147.354254),
        },
    ),
    "1209, example 3": (
        {"start": "28 N, 125 W", "course_deg": 249},
        {
            "vertex_lat": (north(34, 28.9), 34.482152),  # corrected misprint: 34°29.9′N
            "vertex_lon": (west(85, 44.1), -85.728806),
        },
    ),
    "1209, example 3, 130°W": (
        {"start": "28 N, 125 W", "course_deg": 249, "lon": "130 W"},
        {"lat": (north(26, 11.3), 26.187724)},
    ),
    "1209, example 3, 135°W": (
        {"start": "28 N, 125 W", "course_deg": 249, "lon": "135 W"},
        {"lat": (north(24, 8.5), 24.138942)},
    ),
    "1209, example 3, 140°W": (
        {"start": "28 N, 125 W", "course_deg": 249, "lon": "140 W"},
        {"lat": (north(21, 51.3), 21.854218)},
    ),
    "table 1209a, 5° of arc": (
        {"start": "28 N, 125 W", "course_deg": 249, "distance_nm": 300},
        {"lat": (north(26, 6.6), 26.110724), "dlo_west_deg": (5.2, 5.198962)},
    ),
    "table 1209a, 10° of arc": (
        {"start": "28 N, 125 W", "course_deg": 249, "distance_nm": 600},
        {"lat": (north(24, 2.5), 24.041201), "dlo_west_deg": (10.2, 10.224952)},
    ),
    "table 1209a, 15° of arc": (
        {"start": "28 N, 125 W", "course_deg": 249, "distance_nm": 900},
        {"lat": (north(21, 48.8), 21.813041), "dlo_west_deg": (15.1, 15.085661)},
    ),
    "table 1209a, 50° of arc": (
        {"start": "28 N, 125 W", "course_deg": 249, "distance_nm": 3000},
        {"lat": (north(3, 24.2), 3.404147), "dlo_west_deg": (45.8, 45.760369)},
    ),
    "table 1209b, 5° of arc": (
        {"start": "28 N, 125 W", "course_deg": 291, "distance_nm": 300},
        {"lat": (north(29, 41.2), 29.687089), "dlo_west_deg": (5.4, 5.374227)},
    ),
    "table 1209b, 10° of arc": (
        {"start": "28 N, 125 W", "course_deg": 291, "distance_nm": 600},
        {"lat": (north(31, 9.0), 31.150311), "dlo_west_deg": (10.9, 10.919375)},
    ),
    "table 1209b, 15° of arc": (
        {"start": "28 N, 125 W", "course_deg": 291, "distance_nm": 900},
        {"lat": (north(32, 22.1), 32.369025), "dlo_west_deg": (16.6, 16.623432)},
    ),
    # Corrected misprint: the book gives 110° and 6,600 NM as the arc of these figures.
    "table 1209b, 70° of arc": (
        {"start": "28 N, 125 W", "course_deg": 291, "distance_nm": 4200},
        {
            "lat": (north(27, 15.1), 27.252092),
            "dlo_west_deg": (80.7, 80.685451),
            "lon": (154.3, 154.314549),  # corrected misprint: 154.3°W
        },
    ),
    "1211, example 1": (
        {"start": "28 N, 125 W", "course_deg": 291},
        {
            "vertex_lat": (north(34, 28.9), 34.482152),
            "vertex_lon": (west(164, 15.9), -164.271194),
            "vertex_distance_nm": (2040, 2038.779501),
        },
    ),
    "1213, example 1": (
        {"start": "36 57.7 N, 075 42.2 W", "end": "45 39.1 N, 001 29.8 W", "limit": "47 N"},
        {
            "lon_reach_limit": (west(30, 16.0), -30.268726),
            "lon_leave_limit": (west(18, 57.5), -18.947927),
        },
    ),
    "USCG, from Panama": (
        {"start": "08 50.0 N, 80 21.0 W", "end": "12 36.0 N, 128 16.0 E"},
        {
            "distance_nm": (8664, 8663.658738),
            "initial_course_deg": (306.6, 306.598458),
            "vertex_lat": (north(37, 30.2), 37.503958),
        },
    ),
    "USCG, from California": (
        {"start": "38 17 N, 123 16 W", "end": "35 01 N, 142 21 E"},
        {
            "distance_nm": (4330, 4329.550794),
            "initial_course_deg": (300.9, 300.924848),
            "vertex_lat": (north(47, 40.5), 47.672390),
            "vertex_lon": (west(167, 18.5), -167.304143),
        },
    ),
}

PLANE = {
    "1215, example 1": (
        {"course_deg": 5, "distance_nm": 188.0},
        {"dlat_north_nm": (187.3, 187.284603), "departure_east_nm": (16.4, 16.385280)},
    ),
    "1215, example 2": (
        {"dlat_north_nm": 136.0, "departure_east_nm": -203.0},
        {"course_deg": (303.82, 303.820137), "distance_nm": (244.3, 244.346066)},
    ),
    "1216": (
        {"runs": "158 15.5, 135 33.7, 259 16.1, 293 39.0, 169 40.4"},
        {"course_deg": (192.3, 192.330061), "distance_nm": (67.3, 67.243150)},
    ),
    "1220, first by plane sailing": (
        {"course_deg": 214, "distance_nm": 117.3},
        {"dlat_north_nm": (-97.2, -97.246107), "departure_east_nm": (-65.6, -65.593328)},
    ),
    "1220, second by plane sailing": (
        {"dlat_north_nm": -173.3, "departure_east_nm": 98.6},
        {"course_deg": (150.4, 150.362047), "distance_nm": (199.4, 199.386183)},
    ),
    "1220, traverse": (
        {"runs": "359 28.8, 6 16.4, 266 4.9, 144 3.1, 333 35.8, 280 19.3"},
        {"course_deg": (334.4, 334.412297), "distance_nm": (86.1, 85.933349)},
    ),
}

# Parallel sailing is the case of no change in latitude.
MID_LATITUDE = {
    "1217, example 1": (
        {"lat": "49 30 N", "dlo_east_arcmin": 210},
        {"departure_east_nm": (136.4, 136.384090)},
    ),
    "1217, example 2": (
        {"lat": "38 15 S", "course_deg": 270, "distance_nm": 215.5},
        {"dlo_east_arcmin": (-274.4, -274.411504)},
    ),
    "1218, example 1": (
        {"start": "15 17.0 N, 151 37.0 E", "course_deg": 70, "distance_nm": 1253},
        {"lat": (north(22, 25.6), 22.425854), "lon": (east(172, 21.2), 172.353270)},
    ),
    "1218, example 2": (
        {"start": "8 48.9 S, 89 53.3 W", "end": "17 06.9 S, 104 51.6 W"},
        {
            "course_deg": (240.4, 240.365194),
            "distance_nm": (1008.3, 1007.139015),
            "departure_east_nm": (-875.4, -875.399906),
        },
    ),
    "1220, parallel": (
        {"start": "44 36.3 N, 031 18.3 W", "course_deg": 270, "distance_nm": 76.5},
        {"lon": (west(33, 5.7), -33.095819)},
    ),
    "USCG, mid-latitude": (
        {"start": "20 00 N, 107 30 W", "end": "24 40 N, 112 30 W"},
        {"course_deg": (315.3, 315.257277), "distance_nm": (394.0, 394.213630)},
    ),
}

# The unrounded answers use the meridional parts of WGS 84.
MERCATOR = {
    "1219, example 1": (
        {"start": "32 14.7 N, 66 28.9 W", "end": "36 58.7 N, 75 42.2 W"},
        {
            "course_deg": (301.8, 301.847389),
            "distance_nm": (538.9, 538.226841),
            "meridional_difference_arcmin": (343.7, 343.694423),
        },
    ),
    "1219, example 2": (
        {"start": "75 31.7 N, 79 08.7 W", "course_deg": 155, "distance_nm": 263.5},
        {"lat": (north(71, 32.9), 71.548132), "lon": (west(72, 34.1), -72.567171)},
    ),
    "1219, parts for 32°": (
        {"lat": "32 14.7 N"},
        {"meridional_parts_arcmin": (2033.4, 2033.454356)},
    ),
    "1219, parts for 36°": (
        {"lat": "36 58.7 N"},
        {"meridional_parts_arcmin": (2377.1, 2377.148779)},
    ),
    "1219, parts for 75°": (
        {"lat": "75 31.7 N"},
        {"meridional_parts_arcmin": (7072.4, 7072.647134)},
    ),
    "1219, parts for 71°": (
        {"lat": "71 32.9 N"},
        {"meridional_parts_arcmin": (6226.1, 6226.313372)},
    ),
    "1220, first by Mercator": (
        {"start": "33 53.3 S, 018 23.1 E", "end": "40 27.1 N, 073 49.4 W"},
        {"course_deg": (310.9, 310.908288), "distance_nm": (6811.5, 6811.329366)},
    ),
    "1220, second by Mercator": (
        {"start": "15 03.7 N, 151 26.8 E", "course_deg": 35, "distance_nm": 57.4},
        {"lat": (north(15, 50.7), 15.845322), "lon": (east(152, 0.7), 152.012433)},
    ),
    "USCG, Mercator": (
        {"start": "37 36 N, 123 00 W", "course_deg": 241, "distance_nm": 2022},
        {"lon": (west(156, 51.7), -156.860085)},
    ),
}
