from typing import NamedTuple

import pytest

from sailings.command.main import main


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def sailings(capsys, monkeypatch, tmp_path):
    """Runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: Outcome(main(arguments), *capsys.readouterr())
