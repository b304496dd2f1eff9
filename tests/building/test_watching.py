"""What `python build.py serve` serves as its sources change, with a stand-in for the build."""

import os
import sys

import pytest

from sailings_build.vendor import STAMP, BuildError, files_in
from sailings_build.watching import WatchedSite

BUILD = f"""
import pathlib, sys
sources, site = map(pathlib.Path, sys.argv[1:])
sys.path.insert(0, str(sources))
(site / "index.html").write_text("half built")
import page
(site / "index.html").write_text(page.TEXT)
(site / "service-worker.js").write_text("")
(site / "{STAMP}").write_text("")
print("built")
"""


@pytest.fixture
def sources(tmp_path):
    for name in "sources", "site":
        (tmp_path / name).mkdir()
    (tmp_path / "sources/page.py").write_text("TEXT = 'first'")
    return tmp_path / "sources"


def watched(sources):
    site = sources.with_name("site")
    command = [sys.executable, "-c", BUILD, sources, site]
    return WatchedSite(site, command, lambda: files_in(sources))


def save(path, text):
    """Save a file a minute after it was last saved."""
    later = path.stat().st_mtime + 60
    path.write_text(text)
    os.utime(path, (later, later))


def test_changed_code_is_imported_afresh(sources):
    site = watched(sources)
    assert site.files["index.html"].startswith(b"first")
    save(sources / "page.py", "TEXT = 'second'")
    site.rebuild_if_changed()
    assert site.files["index.html"].startswith(b"second")


def test_a_failed_build_is_told_of_and_never_served(sources, capfd):
    site = watched(sources)
    save(sources / "page.py", "TEXT = 1 / 0")
    site.rebuild_if_changed()
    said = capfd.readouterr()
    assert "ZeroDivisionError" in said.err
    assert "The build failed" in said.out
    assert site.files["index.html"].startswith(b"first")

    site.rebuild_if_changed()
    assert capfd.readouterr() == ("", "")
    save(sources / "page.py", "TEXT = 'fixed'")
    site.rebuild_if_changed()
    assert site.files["index.html"].startswith(b"fixed")


def test_a_new_or_deleted_file_is_a_change_and_an_editors_hidden_one_is_not(sources, capfd):
    site = watched(sources)
    capfd.readouterr()
    (sources / ".page.py.swp").touch()
    site.rebuild_if_changed()
    assert capfd.readouterr().out == ""
    for change in (sources / "new.py").touch, (sources / "new.py").unlink:
        change()
        site.rebuild_if_changed()
        assert "Rebuilt" in capfd.readouterr().out


def test_with_no_good_build_there_is_nothing_to_serve(sources):
    save(sources / "page.py", "TEXT = ")
    with pytest.raises(BuildError):
        watched(sources)
