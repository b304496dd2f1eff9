"""From asking for the page to the first answer, against a stock PyScript page."""

import hashlib
import json
import shutil
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from benchmarks.result import Result
from benchmarks.slow_link import SlowLink
from harness import CHROMIUM_FLAGS, DIST, Server, find_chromium, link
from sailings.tools import TOOLS, load
from sailings_build.budgets import BUDGETS_MB, sizes_mb
from sailings_build.vendor import NODE_MODULES, WHEELS

RUNS, LINK_RUNS = 7, 3
STOCK = """<!doctype html><link rel="icon" href="data:,">
<script type="module" src="pyscript/core.js"></script><p data-key="distance"></p>
<script type="py" config='{"interpreter": "./pyodide/pyodide.mjs", "packages": ["./%s"]}'>
from geographiclib.geodesic import Geodesic
from pyscript import document
document.querySelector("p").textContent = Geodesic.WGS84.Inverse(35, 140, 37.7, -123.1)["s12"]
document.documentElement.dataset.state = "ready"
</script>"""

# Each time is taken after the frame that shows the change has been painted.
STOPWATCH = """
const after = (selector) => new Promise((done) => new MutationObserver((_, observer) => {
  if (!document.querySelector(selector)) return;
  observer.disconnect();
  requestAnimationFrame(() => setTimeout(() => done(performance.now() / 1000)));
}).observe(document, {
  attributeFilter: ["data-state", "data-land"], childList: true, subtree: true,
}));
window.answered = after('[data-state="ready"] [data-key]');
window.visible = after('canvas[data-land="110m"]');
"""


def write_stock_page(folder):
    shutil.copytree(NODE_MODULES / "@pyscript/core/dist", folder / "pyscript")
    shutil.copytree(NODE_MODULES / "pyodide", folder / "pyodide")
    geographiclib, micropip = (next(WHEELS.glob(f"{n}-*")) for n in ("geographiclib", "micropip"))
    shutil.copy(geographiclib, folder)
    shutil.copy(micropip, folder / "pyodide")
    lock = json.loads((folder / "pyodide/pyodide-lock.json").read_text())
    lock["packages"]["micropip"]["sha256"] = hashlib.sha256(micropip.read_bytes()).hexdigest()
    (folder / "pyodide/pyodide-lock.json").write_text(json.dumps(lock))
    (folder / "index.html").write_text(STOCK % geographiclib.name)


@contextmanager
def fresh_profile(playwright):
    with TemporaryDirectory() as folder:
        profile = playwright.chromium.launch_persistent_context(
            folder,
            executable_path=find_chromium(playwright),
            args=CHROMIUM_FLAGS,
            viewport={"width": 1440, "height": 900},
        )
        profile.add_init_script(STOPWATCH)
        profile.pages[0].wait_for_timeout(1000)  # for the browser itself to start
        yield profile
        profile.close()


def answer(profile, url):
    page = profile.new_page()
    page.goto(url, wait_until="commit")
    return page, page.evaluate("answered")


def visit(profile, server, mount):
    """A whole visit, which leaves behind all that the next can use."""
    page, answer_s = answer(profile, server.url(mount))
    times = {"answer": answer_s}
    if mount == "ours":
        times["visible"] = page.evaluate("visible")
        page.wait_for_selector('[data-offline="ready"]', state="attached")
    page.wait_for_timeout(1000)  # for the browser to finish writing its caches
    page.close()
    return times


def on_loopback(playwright, server):
    first, repeat = {"stock": [], "ours": []}, {"stock": [], "ours": []}
    for _ in range(RUNS):
        for mount in first:
            with fresh_profile(playwright) as profile:
                first[mount].append(visit(profile, server, mount))
                repeat[mount].append(visit(profile, server, mount))

    def middle(visits, mount, moment="answer"):
        return median(times[moment] for times in visits[mount])

    stock_s = middle(first, "stock")
    yield Result("First visit", middle(first, "ours"), stock_s, "s", most=0.5)
    yield Result("Repeat visit", middle(repeat, "ours"), middle(repeat, "stock"), "s", most=0.35)
    yield Result("Form and chart visible", middle(first, "ours", "visible"), stock_s, "s", most=0.1)


def over_the_link(playwright, server):
    """The opening page, and a link to each tool's first example."""
    server.intercept = SlowLink(server.folders.values(), bits_per_s=10e6, round_trip_s=0.05)
    urls = {"stock": server.url("stock"), "no link": server.url("ours")}
    urls |= {n: server.url("ours") + link(n, **load(n).examples[0].fields) for n in TOOLS}
    times = {name: [] for name in urls}
    for _ in range(LINK_RUNS):
        for name, url in urls.items():
            with fresh_profile(playwright) as profile:
                times[name].append(answer(profile, url)[1])
    stock_s = median(times.pop("stock"))
    for name, each in times.items():
        yield Result(f"First visit over 10 Mbit/s: {name}", median(each), stock_s, "s", most=0.5)


def measure():
    for what, size in sizes_mb(DIST).items():
        yield Result(what, size, BUDGETS_MB[what], "MB allowed", most=1)
    with TemporaryDirectory() as stock, sync_playwright() as playwright:
        write_stock_page(Path(stock))
        with Server(stock=Path(stock), ours=DIST) as server:
            yield from on_loopback(playwright, server)
            yield from over_the_link(playwright, server)
