"""CI has every checker and the reference collection, so there a skip is a failure."""

import shutil
import subprocess
import sys

import pytest

from support import ROOT

TESTS = """
import pytest

def test_passes(): pass
def test_skips(): pytest.skip("no gpsbabel")
@pytest.mark.skipif(True, reason="no xmllint")
def test_is_marked(): pass
@pytest.mark.xfail
def test_is_known_to_fail(): assert False
"""


@pytest.fixture
def run_pytest(tmp_path):
    shutil.copy(ROOT / "tests/conftest.py", tmp_path)
    (tmp_path / "test_some.py").write_text(TESTS)
    (tmp_path / "test_whole.py").write_text("import pytest\npytest.importorskip('no_checker')")

    def run(*options):
        command = [sys.executable, "-m", "pytest", *options]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    return run


def test_a_contributor_may_skip(run_pytest):
    result = run_pytest()
    assert result.returncode == 0
    assert "1 passed, 3 skipped, 1 xfailed" in result.stdout


def test_every_kind_of_skip_fails_with_its_reason_under_xdist(run_pytest):
    result = run_pytest("--no-skips", "-n", "1")
    assert result.returncode == 1
    assert "1 failed, 1 passed, 1 xfailed, 2 errors" in result.stdout
    for reason in "no gpsbabel", "no xmllint", "could not import 'no_checker'":
        assert f"No test may be skipped under --no-skips. Skipped: {reason}" in result.stdout
