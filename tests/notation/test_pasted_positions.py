import pytest

from sailings import InputError, Position, run
from sailings.formats.points import read_points
from sailings.notation.positions import read_longitude, read_position

GOOGLE = "https://www.google.com/maps"


@pytest.mark.parametrize(
    "link",
    [
        f"{GOOGLE}/place/The+Rock/@41.2,-9.1,14z/data=!4m6!3m5!1s0x1:0x2!8m2!3d41.25!4d-9.5!16s?e=t",
        f"{GOOGLE}/place/{'%C3%A9' * 90}/@41.2,-9.1,14z/data=%213d41.25%214d-9.5",
        f"{GOOGLE}/@41.2,-9.1,14z/data=!3d41.25!4d-9.5",
        f"{GOOGLE}/place/41%C2%B015'00.0%22N+9%C2%B030'00.0%22W/@41.2,-9.1,14z",
        f"{GOOGLE}/search/41.25,+-9.5?entry=tts",
        f"{GOOGLE}/search/?api=1&query=41.25%2C-9.5",
        "maps.google.co.uk/maps?ll=41.2,-9.1&q=loc:41.25,-9.5",
        "https://maps.apple.com/?ll=41.25,-9.5&q=Dropped%20Pin",
        "https://maps.apple.com/?sll=41.2,-9.1&q=41.25,-9.5",
        "https://maps.apple.com/place?center=41.2,-9.1&coordinate=41.25,-9.5&name=Pin",
        "https://www.openstreetmap.org/?mlat=41.25&mlon=-9.5#map=12/41.2/-9.1",
        "geo:0,0?q=41.25,-9.5(The%20Rock)",
        "geo:41.2,-9.1?z=9&q=41.25,-9.5",
    ],
)
def test_a_link_gives_its_pin(link):
    assert read_position(link) == Position(41.25, -9.5)


@pytest.mark.parametrize(
    "link",
    [
        f"{GOOGLE}/place/The+Rock/@41.2,-9.1,14z",
        f"{GOOGLE}/search/marina/@41.2,-9.1,14z",
        f"{GOOGLE}/place/A/@41.2,-9.1,14z/data=!3d41.25!4d-9.5!3d41.3!4d-9.6",
        f"{GOOGLE}/dir/A/B/@41.2,-9.1,14z/data=!3d41.25!4d-9.5",
        "https://maps.app.goo.gl/abc",
        "https://maps.apple.com/?ll=41.2,-9.1&z=9",
        "https://maps.apple.com/?q=marina&sll=41.2,-9.1",
        "https://www.openstreetmap.org/#map=12/41.2/-9.1",
        "https://example.org/?q=41.25,-9.5",
        "geo:41.2,-9.1?q=marina",
        "https://",
    ],
)
def test_the_centre_of_the_view_is_no_pin(link):
    with pytest.raises(InputError, match="link does not plainly"):
        read_position(link)


@pytest.mark.parametrize(
    ("text", "north", "east"),
    [
        ("12°30′ Nord, 45°45′ Est", 1, 1), ("12,5 süd 45,75 OST", -1, 1),
        ("12°30′ Sur 45°45′ Oeste", -1, -1), ("Ouest 45.75, Nord 12.5", 1, -1),
        ("12.5 zuid, 45.75 west", -1, -1), ("12°30′00″ ю. ш. 45°45′00″ з. д.", -1, -1),
        ("12,5° С, 45,75° В", 1, 1), ("12,5° Ν, 45,75° Δ", -1, -1),
        ("南緯12度30分0秒 西経45度45分0秒", -1, -1), ("북위 12도30분 동경 45도45분", 1, 1),
        ("12°30′LS 45°45′BT", -1, 1),
    ],
)  # fmt: skip
def test_hemispheres_in_other_languages(text, north, east):
    assert read_position(text) == Position(12.5 * north, 45.75 * east)


@pytest.mark.parametrize(
    "text", ["12 Nord, 45 O", "12 Nord 45 Sud", "-12 Sud, 45 Est", "12 Ν, 45 E", "12 N, 45 Α"]
)
def test_other_languages_leave_no_more_doubt(text):
    with pytest.raises(InputError):
        read_position(text)


def test_a_word_for_a_hemisphere_may_be_a_cell_or_a_name():
    assert read_longitude("9°30′ Ouest") == -9.5
    first, second = read_points("Sud 43.5, -5.5\nOst 44.5, -6.5").waypoints
    assert (first.name, first.position) == ("Sud", Position(43.5, -5.5))
    assert (second.name, second.position) == ("Ost", Position(44.5, -6.5))


@pytest.mark.parametrize(
    ("sentence", "cause"),
    [
        ("$GPGGA,120000,{},6,00,,,M,,M,,", "estimated"),
        ("$GPGGA,120000,{},7,00,,,M,,M,,", "by hand"),
        ("$GPGGA,120000,{},8,00,,,M,,M,,", "simulated"),
        ("$GPRMC,120000,A,{},0,0,010126,3.1,E,N", "has no fix"),
        ("$GPRMC,120000,A,{},0,0,010126,,,E,V", "estimated"),
        ("$GPGLL,{},120000,A,S", "simulated"),
    ],
)
def test_a_sentence_that_is_no_fix(sentence, cause):
    with pytest.raises(InputError, match=cause):
        read_position(sentence.format("1230.0,S,04545.0,E"))


def test_an_easterly_variation_is_no_estimate():
    sentence = "$GNRMC,120000,A,1230.0,S,04545.0,E,0,0,010126,3.1,E,D,V"
    assert read_position(sentence) == Position(-12.5, 45.75)


@pytest.mark.parametrize(
    ("xyz", "is_noted"),
    [
        ("412000.5 305000.25 61.2", True),
        ("448251 5411932 35", True),
        ("3771793.968 140253.342 5124304.349", False),
        ("5080000 3857000 2000", False),  # on the ground at the equator
        ("29814000 29814000 0", False),
    ],
)
def test_x_y_z_that_look_like_a_grid(xyz, is_noted):
    for report in run("convert", {"xyz": xyz}), run("baseline", {"from": "0, 0", "to_xyz": xyz}):
        assert any("an easting, a northing" in note.text for note in report.notes) == is_noted
