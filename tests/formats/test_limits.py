"""Files past the limits, damaged files, and long ones."""

import json
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from route_files import gpx, points, read_all, refusal, route_of, workbook, write, zipped
from sailings import InputError
from sailings.formats.catalogue import READABLE, WRITERS
from sailings.formats.decoding import limits
from sailings.formats.reading import read_routes
from sailings.formats.writing import write_route

POINT = '<wpt lat="1" lon="2"/>'
PLACEMARK = "<Placemark><Point><coordinates>1,2</coordinates></Point></Placemark>"

marks = st.text("<>\"'&[]{},;:-e9 \n\t", max_size=4).map(str.encode)


def file_of(count, format):
    places = [(n / 100, n / 50) for n in range(count)]
    if format == "xlsx":
        return workbook(S=[("lat", "lon"), *places])
    if format == "lines":
        return "".join(f"{lat} {lon}\n" for lat, lon in places).encode()
    return write(route_of(*places), format).data


every_format = pytest.mark.parametrize("format", [*WRITERS, "xlsx", "lines"])


def test_a_file_over_50_mb():
    assert "limit of 50 MB" in refusal(b" " * 50_000_001)


def test_an_archive_over_50_mb_is_refused_before_it_is_unpacked():
    job = read_routes(zipped({"a.kml": b" " * 25_000_001, "b.kml": b" " * 25_000_000}))
    with pytest.raises(InputError, match="50 MB once unzipped"):
        next(job)


def test_an_archive_that_understates_its_size():
    data = zipped({"a.gpx": gpx(" " * 100_000 + POINT)})
    size = len(gpx(" " * 100_000 + POINT)).to_bytes(4, "little")
    assert "damaged" in refusal(data.replace(size, (50).to_bytes(4, "little")))


def test_other_limits_on_archives():
    inner = zipped({"a.gpx": gpx(POINT)})
    assert points(zipped({"inner.zip": inner})) == [(1, 2)]
    assert "nested deeper" in refusal(zipped({"a.zip": zipped({"b.zip": inner})}))
    assert "limit of 1,000" in refusal(zipped({f"{n}.txt": "" for n in range(1001)}))
    assert "unusual way" in refusal(zipped({"a.gpx": gpx(POINT)}, zipfile.ZIP_BZIP2))
    assert "cut short" in refusal(inner[:-30])


def test_100_000_points_and_no_more():
    assert len(points(gpx(POINT * 100_000))) == 100_000
    assert "limit of 100,000" in refusal(gpx(POINT * 100_001))


@every_format
def test_every_reader_counts_its_points(format, monkeypatch):
    most, too_many = file_of(20, format), file_of(21, format)
    monkeypatch.setattr(limits, "MOST_POINTS", 20)
    assert len(points(most)) == 20
    assert "more points than the limit" in refusal(too_many)


def test_json_that_would_fill_the_memory():
    assert "limit of 2,000,000" in refusal("[" + "[]," * 2_000_000 + "[]]")


def test_nesting():
    assert points(f"<kml>{'<Folder>' * 60}{PLACEMARK}{'</Folder>' * 60}</kml>") == [(2, 1)]
    assert "64 levels" in refusal(gpx("<a>" * 100_000))
    assert "64 levels" in refusal("[" * 100_000)
    assert "64 levels" in refusal('{"type":' * 100_000)


@pytest.mark.parametrize(
    "declaration",
    [
        '<!ENTITY a "aa"><!ENTITY b "&a;&a;">',
        '<!ENTITY b SYSTEM "no-such-file.txt">',
        '<!ENTITY % b "x">',
        '<!ATTLIST wpt lat CDATA "5">',
    ],
)
def test_declarations_are_refused(declaration):
    text = f"<!DOCTYPE gpx [{declaration}]>{gpx(POINT)}"
    assert "entities" in refusal(text)
    assert "entities" in refusal(text.encode("utf-16"))
    assert "entities" in refusal(zipped({"xl/workbook.xml": text}))


def test_a_line_or_tag_without_end():
    assert "longer than the limit" in refusal("lat,lon\n" + "1" * 1_100_000)
    assert "longer than the limit" in refusal(gpx(f'<wpt lat="{"1" * 1_100_000}"/>'))


@pytest.mark.parametrize(
    "data",
    [
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
        b"\xd0\xcf\x11\xe0\xa1\xb1",
        "Dear Sir,\nThank you.\n",
        "<html><body>1.5, 2.5</body></html>",
        json.dumps([[1.5, 2.5]]),
        "$GPWPL,4917.16,N,12310.64,W,003*65\n",
        zipped({"a.txt": "words", "b.txt": "more words"}),
    ],
)
def test_other_files_are_told_the_formats_that_work(data):
    assert READABLE in refusal(data)


@every_format
def test_a_damaged_file_gives_a_route_or_an_input_error(format):
    whole = file_of(3, format)

    @given(st.integers(0, len(whole)), st.integers(0, 8), st.binary(max_size=3) | marks)
    def check(at, length, inserted):
        try:
            assert read_all(whole[:at] + inserted + whole[at + length :])[0].route.waypoints
        except InputError as error:
            cause = error.cause
        else:
            return
        assert "\n" not in cause

    check()


@every_format
def test_reading_pauses_often_and_never_goes_back(format):
    fractions = list(read_routes(file_of(3000, format)))
    assert len(fractions) >= 6
    assert fractions == sorted(fractions)
    assert fractions[0] < 0.5 < fractions[-1] <= 1


@pytest.mark.parametrize("format", WRITERS)
def test_writing_pauses_often(format):
    fractions = list(write_route(route_of(*[(1, 2)] * 3000), format))
    assert len(fractions) >= 15
    assert fractions == sorted(fractions)
