"""WebKit and Firefox, each reduced to two verbs: go to an address, and run a script."""

import json
import os
import shutil
import signal
import socket
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest
from marionette_driver.marionette import Marionette

from harness import eventually

INSTALL = "On Debian: sudo apt-get install firefox-esr webkit2gtk-driver xvfb xauth"
DEAD_PROXY_PORT = 9


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    return found or pytest.fail(f"{names[0]} is not on PATH. {INSTALL}")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False


@contextmanager
def listening(command, port, home, **environment):
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    environment = {**os.environ, "HOME": str(home), **environment}
    process = subprocess.Popen(command, env=environment, start_new_session=True, **quiet)
    try:
        eventually(lambda: is_listening(port))
        yield
    finally:
        os.killpg(process.pid, signal.SIGTERM)
        process.wait()


@contextmanager
def webkit(home):
    port = free_port()

    def post(path, **body):
        request = Request(f"http://127.0.0.1:{port}{path}", json.dumps(body).encode())
        try:
            with build_opener(ProxyHandler({})).open(request, timeout=120) as response:
                return json.load(response)["value"]
        except HTTPError as error:
            pytest.fail(error.read().decode())

    command = [program("xvfb-run"), "-a", program("WebKitWebDriver"), f"--port={port}"]
    with listening(command, port, home):
        browser = next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"))
        options = {"webkitgtk:browserOptions": {"binary": str(browser), "args": ["--automation"]}}
        session = "/session/" + post("/session", capabilities={"alwaysMatch": options})["sessionId"]
        yield (
            lambda url: post(f"{session}/url", url=url),
            lambda script: post(f"{session}/execute/sync", script=script, args=[]),
        )


@contextmanager
def firefox(home):
    """Its proxy is a closed port on this machine, so that it calls nobody."""
    port = free_port()
    settings = {"marionette.port": port, "network.proxy.type": 1}
    for scheme in "http", "ssl":
        settings[f"network.proxy.{scheme}"] = "127.0.0.1"
        settings[f"network.proxy.{scheme}_port"] = DEAD_PROXY_PORT
    settings |= {"network.proxy.failover_direct": False, "network.proxy.allow_bypass": False}
    lines = (f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in settings.items())
    (home / "user.js").write_text("".join(lines))
    command = [program("firefox-esr", "firefox"), "--headless", "--marionette", "--profile", home]
    with listening(command, port, home):
        client = Marionette("127.0.0.1", port=port)
        client.start_session()
        yield client.navigate, lambda script: client.execute_script(script, sandbox=None)
        client.delete_session()


@pytest.fixture(scope="module", params=[webkit, firefox])
def engine(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("profile")) as verbs:
        yield verbs
