"""Frames a second while an end is dragged, against a bare Leaflet marker with a line."""

from collections import defaultdict
from math import sin
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from benchmarks.result import Result
from harness import DIST, Server, launch_chromium, link
from sailings_build.vendor import NODE_MODULES

BARE = """<!doctype html><link rel="icon" href="data:,">
<link rel="stylesheet" href="/leaflet/leaflet.css"><script src="/leaflet/leaflet.js"></script>
<div id="map" style="position: fixed; inset: 46px 0 0 430px"></div><script>
const map = L.map("map").setView([40, 190], 3.3);
const line = L.polyline([[35, 140], [38, 237]]).addTo(map);
const marker = L.marker([38, 237], { draggable: true }).addTo(map);
marker.on("drag", () => line.setLatLngs([[35, 140], marker.getLatLng()]));
</script>"""

# The pointer moves once a frame. Only frames in which the line has changed are counted.
DRAG = """async ([handle, line]) => {
  const mark = document.querySelector(handle), { x, y } = mark.getBoundingClientRect();
  const send = (type, turn) => mark.dispatchEvent(new MouseEvent(type, { bubbles: true,
    clientX: x - 150 + 160 * Math.cos(turn), clientY: y + 10 + 160 * Math.sin(turn) }));
  send("mousedown", 0);
  let frames = 0, drawn = "";
  const began = performance.now();
  for (let step = 1; performance.now() - began < 2500; step++) {
    send("mousemove", step / 20);
    await new Promise(requestAnimationFrame);
    await new Promise((done) => setTimeout(done));
    const now = document.querySelector(line).getAttribute("d");
    frames += now !== drawn;
    drawn = now;
  }
  const rate = frames / (performance.now() - began) * 1000;
  send("mousemove", 0.03); // Leaflet ignores a move to the very start
  await new Promise(requestAnimationFrame);
  send("mouseup", 0);
  return rate;
}"""
ROUTE = "\n".join(f"{50 - n / 10:.3f}, {3 * sin(n / 9) - 12 - n / 10:.3f}" for n in range(300))
# Each page's mount and link, its handle, and its line.
PAGES = {
    "bare": ("bare", "", ".leaflet-marker-icon", "path"),
    "end": ("ours", "", '[data-handle="to"]', "path.geodesic"),
    "route": ("ours", link("route", points=ROUTE, speed="12"), ".mark.waypoint", "path.rhumb"),
}
TRIALS = [("bare", 1), ("end", 1), ("route", 1), ("bare", 4), ("end", 4)]


def measure():
    with TemporaryDirectory() as bare, sync_playwright() as playwright:
        Path(bare, "index.html").write_text(BARE)
        chromium, pages, rates = launch_chromium(playwright), {}, defaultdict(list)
        with Server(bare=bare, ours=DIST, leaflet=NODE_MODULES / "leaflet/dist") as server:
            for name, (mount, fragment, *parts) in PAGES.items():
                viewport = {"width": 1440, "height": 900}
                page = chromium.new_page(viewport=viewport, service_workers="block")
                page.goto(server.url(mount) + fragment)
                page.wait_for_selector(".place span" if mount == "ours" else parts[0])
                pages[name] = page, page.context.new_cdp_session(page), parts
            # In turns, so that whatever else the machine is doing weighs on all alike.
            for name, slower in TRIALS * 5:
                page, session, parts = pages[name]
                page.wait_for_timeout(1000)
                session.send("Emulation.setCPUThrottlingRate", {"rate": slower})
                rates[name, slower].append(page.evaluate(DRAG, parts))
                session.send("Emulation.setCPUThrottlingRate", {"rate": 1})

    def result(what, name, slower, least):
        ours, peer = median(rates[name, slower]), median(rates["bare", slower])
        return Result(what, ours, peer, "frames/s", least=least)

    yield result("Dragging an end", "end", 1, least=0.8)
    yield result("The same, the CPU 4 times slower", "end", 4, least=0.7)
    yield result("Dragging one of 300 waypoints", "route", 1, least=0.7)
