"""The manual's examples run, and print what the manual says that they print."""

import doctest
import re
import shlex
from contextlib import redirect_stderr, redirect_stdout
from io import BytesIO, TextIOWrapper
from pathlib import Path

import pytest

from sailings.command.main import main
from support import ROOT


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    found = re.findall(rf"(?ms)^```{language}\n(.*?)^```$", text)
    assert found
    return found


def shown(arguments):
    """What a terminal shows of a command."""
    terminal = TextIOWrapper(BytesIO(), "utf-8", write_through=True)
    with redirect_stdout(terminal), redirect_stderr(terminal):
        main(arguments)
    return terminal.buffer.getvalue().decode().replace("\r\n", "\n")


@pytest.mark.parametrize("session", blocks("command-line.md", "console"), ids=lambda s: s[2:30])
def test_the_command_line(session, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for step in re.split(r"(?m)^\$ ", session)[1:]:
        line, _, expected = step.partition("\n")
        program, *arguments = shlex.split(line)
        if program == "cat":
            Path(*arguments).write_text(expected, encoding="utf-8")
            continue
        assert program == "sailings"
        got = shown(arguments)
        assert doctest.OutputChecker().check_output(expected, got, doctest.ELLIPSIS), got


def test_the_python_interface():
    session = "\n".join(blocks("python.md", "pycon"))
    examples = doctest.DocTestParser().get_doctest(session, {}, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted) == (0, session.count(">>> "))


def test_the_page_on_the_tools():
    for example in blocks("tools.md", "python"):
        exec(example, {})
