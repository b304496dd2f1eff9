"""The pins for each Python. docs/contributing.md shows how to check that they have wheels."""

import tomllib
from collections import Counter

import pytest
from packaging.requirements import Requirement

from support import ROOT


def pins():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    lines = project["build-system"]["requires"]
    for file in (ROOT / "requirements").iterdir():
        lines += file.read_text().splitlines()
    bare = (line.partition("#")[0].partition("--hash")[0] for line in lines)
    return [Requirement(line) for line in bare if "==" in line]


@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14", "3.15"])
def test_each_package_is_pinned_once(python):
    environment = {"python_version": python}
    counts = Counter(
        pin.name for pin in pins() if not pin.marker or pin.marker.evaluate(environment)
    )
    assert {name for name, count in counts.items() if count > 1} == set()
    assert {"hatchling", "numpy", "scipy", "pyproj"} <= counts.keys()
