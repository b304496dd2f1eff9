"""Route import and batch at 1,000, 10,000 and 100,000 rows, each against the size before."""

import tracemalloc
from itertools import pairwise
from timeit import repeat

from playwright.sync_api import sync_playwright

from benchmarks.result import Result
from browser.driver import Visitor
from browser.samples import THREE, coastal, gpx
from harness import DIST, Server, launch_chromium, link
from sailings import WGS84
from sailings.batch import run_batch
from sailings.formats.reading import read_routes
from sailings.jobs import finish
from sailings.navigation.routes.passage import lay_off

SIZES = (1_000, 10_000, 100_000)

# Resolves, with the time taken and the longest that the page went without a turn, in seconds.
WATCH = """(selector) => void (window.watched = new Promise((done) => {
  document.addEventListener("change", () => {
    const began = performance.now();
    let last = began, longest = 0;
    const timer = setInterval(() => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
      if (!document.querySelector(selector[0])?.textContent.includes(selector[1])) return;
      clearInterval(timer);
      done([(last - began) / 1000, longest / 1000]);
    }, 10);
  }, { capture: true, once: true });
}))"""


def table(rows):
    return "name,lat,lon\n" + "".join(f"{name},{lat},{lon}\n" for lat, lon, name in coastal(rows))


def open_route(data):
    return finish(lay_off(finish(read_routes(data))[0].route, WGS84))


WORK = {
    "GPX import": (lambda rows: gpx(Long=coastal(rows)), open_route),
    "CSV import": (table, open_route),
    "Batch": (table, lambda data: finish(run_batch("convert", data, {}))),
}


def steps(what, figures, unit):
    for (before, after), size in zip(pairwise(figures), SIZES[1:], strict=True):
        yield Result(f"{what}, {size:,} rows over a tenth as many", after, before, unit, most=12)


def in_cpython():
    for name, (make, work) in WORK.items():
        seconds, megabytes = [], []
        for size in SIZES:
            data = make(size).encode()
            runs = repeat(lambda: work(data), "import gc; gc.enable()", number=1, repeat=3)  # noqa: B023
            seconds.append(min(runs))
            tracemalloc.start()
            work(data)
            megabytes.append(tracemalloc.get_traced_memory()[1] / 1e6)
            tracemalloc.stop()
        yield from steps(f"{name}: time", seconds, "s")
        yield from steps(f"{name}: memory", megabytes, "MB")


def in_the_page():
    with sync_playwright() as playwright, Server(ours=DIST) as server:
        visitor = Visitor(launch_chromium(playwright), server.url("ours"))
        for name, fragment, place in (
            ("GPX import", link("route", points=THREE), ".table summary"),
            ("Batch", link("convert"), "#batch-result"),
        ):
            app, figures = visitor.open(fragment), {}
            app.find("#batch").evaluate("fold => fold.open = true")
            for size in 100, *SIZES:  # the first only loads what reading needs
                app.page.evaluate(WATCH, [place, f" {size:,}{')' if name != 'Batch' else ' rows'}"])
                app.choose_file("Open file", "many", WORK[name][0](size))
                figures[size] = app.page.evaluate("watched")
            yield from steps(f"{name} in the page: time", [figures[n][0] for n in SIZES], "s")
            for size in SIZES[1:]:
                whole_s, pause_s = figures[size]
                what = f"{name} in the page, {size:,} rows: longest pause"
                yield Result(what, pause_s, whole_s, "s in all")


def measure():
    yield from in_cpython()
    yield from in_the_page()
