"""Checking written files with programs of other makers."""

import shutil
import subprocess

import pytest

from support import shared

SCHEMAS = {"gpx": "gpx_1.1.xsd", "rtz": "rtz_1.2.xsd", "rtz1.0": "rtz_1.0.xsd"}


def program(name, *arguments, data):
    if not shutil.which(name):
        pytest.skip(f"{name} is not installed")
    done = subprocess.run([name, *arguments], input=data, capture_output=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout.decode()


def validate(data, format):
    schema = shared(f"schemas/{SCHEMAS[format]}")
    program("xmllint", "--nonet", "--noout", "--schema", schema, "-", data=data)
